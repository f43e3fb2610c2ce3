import { Material } from "@babylonjs/core/Materials/material.js";
import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { PlantAge, PlantLibrary, PlantModel } from "../../flora/plant-library.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createTexture } from "../shading/raw-texture.js";
import { createSurface } from "../shading/surface.js";
import type { Stage } from "../stage.js";
import type { HostPlants } from "./host-plants.js";
import { IMPOSTOR } from "./plant-shaders.js";
import { type Habit, habitUniform } from "./sway.js";

/** One plant, where it stands. Lists reuse a single one of these. */
export class Specimen {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  height = 0.5;
  /** Numbers from 0 to 1 that stay with the plant for life. */
  turn = 0.5;
  tint = 0.5;
  /** The share of its height that is out of the sun. */
  shaded = 0.5;
  /** It has shrunk away at this share of its kind's reach, which thins ground cover with distance. */
  reach = 0.99;
  /** The share of its height by which its top lies to one side, as it does on a slope. */
  leanX = 0;
  leanZ = 0;
  /** An index into the kit's models. */
  model = 0;
}

/** A library of plants, with its textures made and the means to make its materials. */
export class PlantKit {
  readonly stage: Stage;
  readonly models: readonly PlantModel[];
  readonly host: HostPlants;
  private readonly windMap: BaseTexture;
  private readonly atlas: BaseTexture;
  private readonly sheet: Vector4;
  private readonly pictures: Record<string, BaseTexture>;

  constructor(stage: Stage, { atlas, impostors, models }: PlantLibrary, windMap: BaseTexture, host: HostPlants) {
    this.stage = stage;
    this.models = models.filter(({ age, variant }) => age !== "mature" || variant < stage.quality.plantVariants);
    this.host = host;
    this.windMap = windMap;
    this.atlas = stage.own(createTexture(stage.scene, "plants", atlas, "clamp"));
    this.atlas.hasAlpha = true;
    this.sheet = new Vector4(impostors.columns, impostors.rows, 0, 0);
    this.pictures = {
      colourSheet: stage.own(createTexture(stage.scene, "impostor-colours", impostors.colour, "clamp")),
      normalSheet: stage.own(createTexture(stage.scene, "impostor-normals", impostors.normal, "clamp")),
    };
  }

  /** The indices of a plant's models of one age, in order of variant. */
  modelsOf(name: string, age: PlantAge): number[] {
    return [...this.models.keys()].filter(
      (index) => this.models[index].species === name && this.models[index].age === age,
    );
  }

  meshMaterial(shader: SurfaceShader, habit: Habit): StandardMaterial {
    const uniforms = { habit: habitUniform(habit) };
    const material = createSurface(this.stage, shader, {
      uniforms,
      vertexTextures: { windMap: this.windMap, scorchMap: this.stage.scorch },
    });
    material.diffuseTexture = this.atlas;
    material.transparencyMode = Material.MATERIAL_ALPHATEST;
    material.useAlphaFromDiffuseTexture = true;
    material.backFaceCulling = false;
    return material;
  }

  /** For plants from one distance out to their reach. */
  impostorMaterial(habit: Habit, from: number, reach = 1e9): StandardMaterial {
    const uniforms = { band: new Vector4(from, 1e9, reach, 0), sheet: this.sheet, habit: habitUniform(habit) };
    const material = createSurface(this.stage, IMPOSTOR, {
      uniforms,
      textures: this.pictures,
      vertexTextures: { windMap: this.windMap, scorchMap: this.stage.scorch },
    });
    material.backFaceCulling = false;
    return material;
  }
}
