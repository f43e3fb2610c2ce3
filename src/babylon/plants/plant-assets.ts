import { Material } from "@babylonjs/core/Materials/material.js";
import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { PlantAge, PlantLibrary, PlantModel, PlantType } from "../../flora/plant-library.js";
import type { RenderContext } from "../render-context.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createTexture } from "../shading/raw-texture.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import type { HostPlants } from "./host-plants.js";
import { IMPOSTOR_SHADER } from "./plant-shaders.js";
import { windResponseUniform } from "./sway.js";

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

/** The GPU side of a library of plant models: its textures, and factories for its materials. */
export class PlantAssets {
  readonly context: RenderContext;
  readonly models: readonly PlantModel[];
  /** The species for which the host game has given meshes of its own. */
  readonly host: HostPlants;
  private readonly windMap: BaseTexture;
  private readonly atlas: BaseTexture;
  private readonly sheetSize: Vector4;
  private readonly impostorTextures: Record<string, BaseTexture>;

  constructor(
    context: RenderContext,
    { atlas, impostors, models }: PlantLibrary,
    windMap: BaseTexture,
    host: HostPlants,
  ) {
    this.context = context;
    this.models = models.filter(({ age, variant }) => age !== "mature" || variant < context.quality.plantVariants);
    this.host = host;
    this.windMap = windMap;
    this.atlas = context.own(createTexture(context.scene, "plants", atlas, "clamp"));
    this.atlas.hasAlpha = true;
    this.sheetSize = new Vector4(impostors.columns, impostors.rows, 0, 0);
    this.impostorTextures = {
      colourSheet: context.own(createTexture(context.scene, "impostor-colours", impostors.colour, "clamp")),
      normalSheet: context.own(createTexture(context.scene, "impostor-normals", impostors.normal, "clamp")),
    };
  }

  /** The indices of a plant's models of one age, in order of variant. */
  modelsOf(name: string, age: PlantAge): number[] {
    return [...this.models.keys()].filter(
      (index) => this.models[index].species === name && this.models[index].age === age,
    );
  }

  meshMaterial(shader: SurfaceShader, plantType: PlantType): StandardMaterial {
    const uniforms = { windResponse: windResponseUniform(plantType) };
    const material = createSurfaceMaterial(this.context, shader, {
      uniforms,
      vertexTextures: { windMap: this.windMap, scorchMap: this.context.scorchMap },
    });
    material.diffuseTexture = this.atlas;
    material.transparencyMode = Material.MATERIAL_ALPHATEST;
    material.useAlphaFromDiffuseTexture = true;
    material.backFaceCulling = false;
    return material;
  }

  /** The material of impostors between two distances from the eye. */
  impostorMaterial(plantType: PlantType, minDistance: number, maxDistance = 1e9): StandardMaterial {
    const uniforms = {
      lodRange: new Vector4(minDistance, 1e9, maxDistance, 0),
      sheetSize: this.sheetSize,
      windResponse: windResponseUniform(plantType),
    };
    const material = createSurfaceMaterial(this.context, IMPOSTOR_SHADER, {
      uniforms,
      textures: this.impostorTextures,
      vertexTextures: { windMap: this.windMap, scorchMap: this.context.scorchMap },
    });
    material.backFaceCulling = false;
    return material;
  }
}
