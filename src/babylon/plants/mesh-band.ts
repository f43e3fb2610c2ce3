import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { clamp } from "../../core/maths.js";
import { Instances } from "../instances.js";
import { SHADOW_RANGE } from "../sky/sun.js";
import type { PlantKit, Specimen } from "./kit.js";
import { FADE_SHARE, PLANT, SWAY } from "./plant-shaders.js";
import type { Habit } from "./sway.js";

/** The radius, in metres, of the crowns that the ranges are chosen for. */
const USUAL_CROWN = 5;

export interface BandOptions {
  readonly habit: Habit;
  /** Which of each model's meshes to draw. */
  readonly level: 0 | 1;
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
    const { habit, isShadow } = options;
    this.kit = kit;
    this.options = options;
    const material = kit.meshMaterial(isShadow ? SWAY : PLANT, habit);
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

  /** Metres from the eye beyond which it has no plant. */
  get reach(): number {
    return this.options.isShadow ? SHADOW_RANGE : this.kit.stage.quality.meshRanges[this.options.habit][1];
  }

  /** Lists a plant if it belongs in this band, or may once the eye has moved by `slack`. `range` is from the eye to its middle. */
  offer({ x, y, z, height, turn, tint, shaded, model, leanX, leanZ }: Specimen, range: number, slack = 0): void {
    const { habit, level, isShadow } = this.options;
    const { species, crownRadius } = this.kit.models[model];
    const [fine, coarse] = this.kit.stage.quality.meshRanges[habit];
    // A broad crown has large cards in its coarse mesh, so it keeps the fine one for longer.
    const handover = Math.min(coarse, fine * clamp((crownRadius * height) / USUAL_CROWN, 1, 2.5));
    const from = level === 0 || isShadow ? 0 : handover;
    const to = isShadow ? SHADOW_RANGE : level === 0 ? handover : coarse;
    if (range > to + slack || range < from * (1 - FADE_SHARE) - slack || this.kit.host.has(species)) return;
    const batch = this.batches[model] ?? this.addBatch(model);
    batch.set("standing", batch.add(x, y, z, height, 2 * Math.PI * turn), shaded, tint, from + 1e-6, to);
    batch.lean(leanX, leanZ);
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

/** The fine mesh and the coarse one, where the quality has a use for each. */
export function createBands(kit: PlantKit, habit: Habit): MeshBand[] {
  const [fine, coarse] = kit.stage.quality.meshRanges[habit];
  const levels = ([0, 1] as const).filter((level) => (level === 0 ? fine > 0 : coarse > fine));
  return levels.map((level) => new MeshBand(kit, { habit, level }));
}
