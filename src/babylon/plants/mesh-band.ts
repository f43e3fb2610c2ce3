import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { Instances } from "../instances.js";
import type { PlantKit, Specimen } from "./kit.js";
import { FADE_SHARE, PLANT, SWAY } from "./plant-shaders.js";
import type { Habit } from "./sway.js";

export interface BandOptions {
  readonly habit: Habit;
  /** Which of each model's meshes to draw, and between which distances. */
  readonly level: 0 | 1;
  readonly from: number;
  readonly to: number;
  /** Drawn only into the sun's shadow map. */
  readonly isShadow?: boolean;
}

/** The plants between two distances from the eye, as meshes: one draw call for each model that is there. */
export class MeshBand {
  readonly options: BandOptions;
  private readonly kit: PlantKit;
  private readonly material: Material;
  /** By model, made when first needed. */
  private readonly batches: (Instances<"standing"> | undefined)[] = [];

  constructor(kit: PlantKit, options: BandOptions) {
    const { habit, from, to, isShadow } = options;
    this.kit = kit;
    this.options = options;
    const material = kit.meshMaterial(isShadow ? SWAY : PLANT, habit, from, to);
    if (isShadow) {
      material.disableLighting = true;
      // Without this the shadow map would use a shader of its own, which knows nothing of the wind.
      material.shadowDepthWrapper = new ShadowDepthWrapper(material, kit.stage.scene, { standalone: true });
    }
    this.material = material;
  }

  begin(): void {
    for (const batch of this.batches) batch?.begin(this.kit.stage.anchor);
  }

  /** `range` is from the eye to the plant's middle. */
  holds(range: number): boolean {
    return range <= this.options.to && range >= this.options.from * (1 - FADE_SHARE);
  }

  add({ x, y, z, height, turn, tint, shaded, model }: Specimen): void {
    if (this.kit.host.has(this.kit.models[model].species)) return;
    const batch = this.batches[model] ?? this.addBatch(model);
    batch.set("standing", batch.add(x, y, z, height, 2 * Math.PI * turn), shaded, tint, 0, 0);
  }

  end(): void {
    for (const batch of this.batches) batch?.end();
  }

  private addBatch(model: number): Instances<"standing"> {
    const { stage, models } = this.kit;
    const { habit, level, isShadow } = this.options;
    const { colours, ...shape } = models[model].levels[level];
    const mesh = stage.createMesh(isShadow ? "shadow" : habit, this.material);
    Object.assign(new VertexData(), { ...shape, colors: colours }).applyToMesh(mesh);
    if (isShadow) {
      // No camera sees it, but the shadow map draws whatever it is given.
      mesh.layerMask = 0;
      mesh.receiveShadows = false;
      stage.shadows?.addShadowCaster(mesh);
    }
    const batch = new Instances(mesh, ["standing"]);
    batch.begin(stage.anchor);
    this.batches[model] = batch;
    return batch;
  }
}

/** The fine mesh, then the coarse one, for as far as each is used. */
export function createBands(kit: PlantKit, habit: Habit): MeshBand[] {
  const [fine, coarse] = kit.stage.quality.meshRanges[habit];
  const bands: BandOptions[] = [
    { habit, level: 0, from: 0, to: fine },
    { habit, level: 1, from: fine, to: coarse },
  ];
  return bands.filter(({ from, to }) => to > from).map((options) => new MeshBand(kit, options));
}
