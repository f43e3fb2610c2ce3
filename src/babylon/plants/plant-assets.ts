import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Vector2 } from "@babylonjs/core/Maths/math.vector.js";
import type { PlantAge, PlantLibrary, PlantModel, PlantType } from "../../flora/plant-library.js";
import type { HostPlant } from "../models/host-plants.js";
import type { RenderContext } from "../render-context.js";
import { createTexture, type Pixels } from "../shading/raw-texture.js";
import type { Uniforms } from "../shading/shared-uniforms.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { IMPOSTOR_SHADER } from "./impostor-shader.js";
import { PLANT_SHADER } from "./plant-shader.js";
import { swayUniforms } from "./sway.js";

/** One plant to be drawn. Code that fills batches reuses a single object, to avoid allocation. */
export class PlantInstance {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  height = 0.5;
  /** Random numbers from 0 to 1 that stay with the plant for life: its heading in whole turns, and its colour. */
  turn = 0.5;
  tint = 0.5;
  /** The share of its height that is in shadow. */
  shadowShare = 0.5;
  /** It shrinks away at this share of the draw distance, which thins ground cover with distance. */
  rangeShare = 0.99;
  /** The share of its height by which its top lies to one side, as it does on a slope. */
  leanX = 0;
  leanZ = 0;
  /** An index into `PlantAssets.models`. */
  model = 0;
}

/** The GPU side of a library of plant models: its textures and its materials. All cameras share it. */
export class PlantAssets {
  readonly models: readonly PlantModel[];
  /** The species for which the host game has given meshes of its own. */
  readonly host: ReadonlyMap<string, HostPlant>;
  private readonly context: RenderContext;
  private readonly uniforms: Uniforms;
  private readonly materials = new Map<string, Material>();

  constructor(
    context: RenderContext,
    { atlas, impostors, models }: PlantLibrary,
    host: ReadonlyMap<string, HostPlant>,
  ) {
    const { scene, shared, quality } = context;
    const textureOf = (name: string, image: Pixels, anisotropy = 1): BaseTexture =>
      context.own(createTexture(scene, name, image, "clamp", anisotropy, quality.isTrilinear));
    this.context = context;
    this.models = models.filter(({ age, variant }) => age !== "mature" || variant < quality.plantVariants);
    this.host = host;
    this.uniforms = {
      atlas: textureOf("plants", atlas, Math.ceil(shared.anisotropy / 4)),
      colourSheet: textureOf("impostor-colours", impostors.colour),
      normalSheet: textureOf("impostor-normals", impostors.normal),
      cardSheet: textureOf("impostor-cards", impostors.cards),
      sheetSize: new Vector2(impostors.columns, impostors.rows),
    };
  }

  /** The indices of a plant's models of one age, in order of variant. */
  modelsOf(name: string, age: PlantAge): number[] {
    return [...this.models.keys()].filter(
      (index) => this.models[index].species === name && this.models[index].age === age,
    );
  }

  /**
   * Each is drawn with the opaque meshes, though its shader cuts it out. Babylon's geometry buffer would draw an
   * alpha-tested material without writing its depth.
   */
  material(plantType: PlantType, use: "mesh" | "shadow" | "impostor"): Material {
    const { quality } = this.context;
    const known = this.materials.get(`${plantType} ${use}`);
    if (known) return known;
    const material = createSurfaceMaterial(this.context, use === "impostor" ? IMPOSTOR_SHADER : PLANT_SHADER, {
      ...this.uniforms,
      ...swayUniforms(plantType),
      meshRange: quality.lodDistances[plantType][1],
      meshShadowRange: quality.meshShadowRange,
      drawRange: plantType === "herb" ? quality.undergrowthRange : 1e9,
    });
    material.backFaceCulling = false;
    // A mirror draws all that it is given, whatever the layer mask.
    if (use === "shadow")
      Object.assign(material, { disableLighting: true, disableColorWrite: true, disableDepthWrite: true });
    this.materials.set(`${plantType} ${use}`, material);
    return material;
  }
}
