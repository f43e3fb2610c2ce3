import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { clamp } from "../../core/maths.js";
import type { PlantType } from "../../flora/plant-library.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext } from "../render-context.js";
import { CROSS_FADE_SHARE } from "./foliage-shader.js";
import type { PlantAssets, PlantInstance } from "./plant-assets.js";

/** Metres. The quality's LOD distances suit a crown of this radius. */
const REFERENCE_CROWN_RADIUS = 5;

export interface PlantLodOptions {
  readonly plantType: PlantType;
  /** Which of each model's meshes to draw: 0 is fine, and 1 coarse. */
  readonly level: 0 | 1;
  /** Drawn only into the sun's shadow map. */
  readonly isShadowOnly?: boolean;
}

/** One level of detail (LOD): the plants within a range of distances, with one instanced draw call for each model. */
export class PlantLod {
  readonly options: PlantLodOptions;
  private readonly assets: PlantAssets;
  private readonly context: RenderContext;
  /** By model, made when first needed. A host's plant has one for each material, which its living models share. */
  private readonly batchesByModel: (InstanceBatch<"plantData">[] | undefined)[] = [];
  private readonly batches: InstanceBatch<"plantData">[] = [];

  constructor(context: RenderContext, assets: PlantAssets, options: PlantLodOptions) {
    this.context = context;
    this.assets = assets;
    this.options = options;
  }

  begin(): void {
    for (const batch of this.batches) batch.begin(this.context.renderOrigin);
  }

  /** Metres from the eye beyond which this level draws no plant. */
  get maxDistance(): number {
    return this.options.isShadowOnly
      ? this.context.quality.meshShadowRange
      : this.context.quality.lodDistances[this.options.plantType][1];
  }

  /** Adds a plant that is in this level's range, or within `margin` of it. `distance` is from the eye to its middle. */
  addIfInRange(
    { x, y, z, height, turn, tint, shadowShare, model, leanX, leanZ }: PlantInstance,
    distance: number,
    margin = 0,
  ): void {
    const { plantType, level, isShadowOnly } = this.options;
    const { crownRadius } = this.assets.models[model];
    const [fine, coarse] = this.context.quality.lodDistances[plantType];
    // A broad crown has large foliage cards in its coarse mesh, so it keeps the fine one for longer.
    const switchDistance = Math.min(coarse, fine * clamp((crownRadius * height) / REFERENCE_CROWN_RADIUS, 1, 2.5));
    const from = level === 0 || isShadowOnly ? 0 : switchDistance;
    const to = isShadowOnly ? this.context.quality.meshShadowRange : level === 0 ? switchDistance : coarse;
    if (distance > to + margin || distance < from * (1 - CROSS_FADE_SHARE) - margin) return;
    for (const batch of this.batchesByModel[model] ?? this.addBatches(model)) {
      batch.set("plantData", batch.add(x, y, z, height, 2 * Math.PI * turn), shadowShare, tint, from + 1e-6, to);
      batch.shear(leanX, leanZ);
    }
  }

  end(): void {
    for (const batch of this.batches) batch.end();
  }

  private addBatches(model: number): InstanceBatch<"plantData">[] {
    const { models, host } = this.assets;
    const { species, age } = models[model];
    const isAlike = (other: number): boolean =>
      models[other].species === species && (models[other].age === "snag") === (age === "snag");
    const shared = host.has(species)
      ? this.batchesByModel.find((batches, other) => batches && isAlike(other))
      : undefined;
    const batches = shared ?? this.createMeshes(model).map((mesh) => this.addBatch(mesh));
    this.batchesByModel[model] = batches;
    return batches;
  }

  private createMeshes(model: number): Mesh[] {
    const { context, assets } = this;
    const { plantType, level, isShadowOnly } = this.options;
    const { species, age, levels } = assets.models[model];
    const host = assets.host.get(species);
    // One that has no impostor is drawn with the impostors, at every distance.
    if (host)
      return host.given ? host.createMeshes(context, age === "snag", level, isShadowOnly ? "shadow" : "camera") : [];
    const { colours, uvs, ...shape } = levels[level];
    const mesh = context.createMesh(
      isShadowOnly ? "shadow" : plantType,
      assets.material(plantType, isShadowOnly ? "shadow" : "mesh"),
    );
    Object.assign(new VertexData(), shape).applyToMesh(mesh);
    // Under Babylon's names for them, each would take a varying of its own.
    mesh.setVerticesData("atlasUv", uvs, false, 2);
    mesh.setVerticesData("vertexColour", colours, false, 4);
    return [mesh];
  }

  private addBatch(mesh: Mesh): InstanceBatch<"plantData"> {
    const { context } = this;
    if (this.options.isShadowOnly) {
      // No camera sees it, but the shadow map draws whatever it is given.
      mesh.layerMask = 0;
      mesh.receiveShadows = false;
      context.shared.shadowCasters.add(mesh);
    }
    const batch = new InstanceBatch(mesh, ["plantData"]);
    batch.begin(context.renderOrigin);
    this.batches.push(batch);
    return batch;
  }
}

/** The fine level and the coarse one, leaving out any whose range is empty at this quality. */
export function createLods(context: RenderContext, assets: PlantAssets, plantType: PlantType): PlantLod[] {
  const [fine, coarse] = context.quality.lodDistances[plantType];
  const levels = ([0, 1] as const).filter((level) => (level === 0 ? fine > 0 : coarse > fine));
  return levels.map((level) => new PlantLod(context, assets, { plantType, level }));
}
