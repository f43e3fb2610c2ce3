import { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { GivenPlant, PlantType } from "../../flora/plant-variants.js";
import { canTakeShader } from "../host-shading.js";
import { swayUniforms } from "../plants/sway.js";
import type { RenderContext } from "../render-context.js";
import { isCutOut, readAlbedo } from "./albedo.js";
import { shadeCrown } from "./crown-shading.js";
import { HOST_PLANT_SHADER } from "./host-plant-shader.js";
import { atlasOf, impostorMeshOf } from "./impostor-mesh.js";
import { copyWithShader } from "./material-copy.js";
import type { PlantModels } from "./model-options.js";
import { applyPart, type ModelPart, readModel, sourceOf } from "./model-parts.js";
import { coarsen, type PaintedPart, snagOf } from "./plant-levels.js";

/** The triangles of a coarse level that Skerry makes, which are about those of its own. */
const COARSE_TRIANGLES: Readonly<Record<PlantType, number>> = { tree: 700, herb: 60, crop: 60 };
/** About what a rough PBR material reflects, beside its albedo. */
const PBR_SHEEN = 0.012;

type Levels = readonly [fine: readonly ModelPart[], coarse: readonly ModelPart[]];

/** A host's model of a plant, at a height of 1, with all that is made from it. */
export class HostPlant {
  /** What its impostors are baked from. A material of another sort cannot be read, and then there are none. */
  readonly given: GivenPlant | undefined;
  private readonly main: RenderContext;
  private readonly name: string;
  private readonly plantType: PlantType;
  private readonly levels: { readonly living: Levels; readonly snag: Levels };
  private readonly materials = new Map<string, Material>();

  private constructor(
    main: RenderContext,
    name: string,
    plantType: PlantType,
    levels: HostPlant["levels"],
    given?: GivenPlant,
  ) {
    this.main = main;
    this.name = name;
    this.plantType = plantType;
    this.levels = levels;
    this.given = given;
  }

  static async load(
    main: RenderContext,
    name: string,
    plantType: PlantType,
    { model, coarse, snag }: PlantModels,
  ): Promise<HostPlant> {
    const scale = 1 / heightOf(model);
    const hasOwnLevels = [model, ...model.getChildMeshes()].some((mesh) => (mesh as Mesh).hasLODLevels);
    const fine = readModel(model, scale);
    const givenCoarse = coarse
      ? readModel(coarse, scale)
      : hasOwnLevels
        ? readModel(model, scale, nextLevelOf)
        : undefined;
    const givenSnag = snag && readModel(snag, scale);
    const materials = [
      ...new Set([fine, givenCoarse, givenSnag].flatMap((parts = []) => parts.map(({ material }) => material))),
    ];
    if (!materials.every(canTakeShader))
      return new HostPlant(main, name, plantType, { living: [fine, fine], snag: [givenSnag ?? [], givenSnag ?? []] });

    const albedos = await Promise.all(materials.map(readAlbedo));
    const painted = (parts: readonly ModelPart[]): PaintedPart[] =>
      parts.map((part) => ({ ...part, albedo: albedos[materials.indexOf(part.material)] }));
    const [living, triangles] = [painted(fine), COARSE_TRIANGLES[plantType]];
    const dead = givenSnag ? painted(givenSnag) : plantType === "tree" ? snagOf(living) : [];
    const levels = {
      living: [living, givenCoarse ?? (await coarsen(shadeCrown(living, false), triangles))] as const,
      snag: [dead, await coarsen(dead, triangles / 2)] as const,
    };
    const given = {
      atlas: atlasOf(albedos),
      sheen: materials.some((material) => material.getClassName().startsWith("PBR")) ? PBR_SHEEN : 0,
      living: impostorMeshOf(shadeCrown(living, true), albedos),
      snag: impostorMeshOf(dead, albedos),
    };
    return new HostPlant(main, name, plantType, levels, given);
  }

  /** Makes a mesh for each part of one level. A `shared` one is for every camera, and a `shadow` one for none. */
  createMeshes(context: RenderContext, isSnag: boolean, level: 0 | 1, use: "camera" | "shared" | "shadow"): Mesh[] {
    return this.levels[isSnag ? "snag" : "living"][level].map((part) => {
      const tag = use === "shadow" ? "shadow" : `own-${this.name}`;
      const material = this.given ? this.swayingCopyOf(part.material, use === "shadow") : part.material;
      return applyPart(
        context,
        part,
        use === "shared" ? context.createSharedMesh(tag, material) : context.createMesh(tag, material),
      );
    });
  }

  private swayingCopyOf(original: Material, isShadowOnly: boolean): Material {
    const key = `${original.uniqueId} ${isShadowOnly}`;
    const known = this.materials.get(key);
    if (known) return known;
    const uniforms = { ...swayUniforms(this.plantType), looseness: Number(isCutOut(original)) };
    const material = copyWithShader(this.main, original, HOST_PLANT_SHADER, uniforms);
    // Instances are not sorted, so blended leaves would hide each other, and they would cast no shadow.
    if (isCutOut(original)) material.transparencyMode = Material.MATERIAL_ALPHATEST;
    if (isShadowOnly)
      Object.assign(material, { disableLighting: true, disableColorWrite: true, disableDepthWrite: true });
    this.materials.set(key, material);
    return material;
  }
}

/** Above the node's own origin. */
function heightOf(model: TransformNode): number {
  let height = 1e-6;
  for (const {
    vertices: { positions },
  } of readModel(model))
    for (let y = 1; positions && y < positions.length; y += 3) height = Math.max(height, positions[y]);
  return height;
}

/** The nearest level that `addLODLevel` gave a mesh, or else the mesh. */
function nextLevelOf(mesh: AbstractMesh): Mesh {
  const source = sourceOf(mesh);
  return source.getLODLevels().findLast((level) => level.mesh)?.mesh ?? source;
}
