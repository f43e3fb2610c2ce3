import { BoundingInfo } from "@babylonjs/core/Culling/boundingInfo.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Entity } from "../../core/entities.js";
import type { Population } from "../../fauna/population.js";
import type { AnimalDrawer } from "../animals/species-layer.js";
import { canTakeShader } from "../host-shading.js";
import { InstanceBatch } from "../instance-batch.js";
import { interleave } from "../interleave.js";
import type { RenderContext } from "../render-context.js";
import { type BakedModel, bakeClips } from "./bake-clips.js";
import { castClips } from "./choose-clip.js";
import { ClipPlayer } from "./clip-player.js";
import { copyWithShader } from "./material-copy.js";
import type { AnimalModel } from "./model-options.js";
import { applyPart, type ModelPart, readModel, triangleCountOf } from "./model-parts.js";
import { simplify } from "./simplify.js";
import { SKIN_SHADER } from "./skin-shader.js";

const COARSE_TRIANGLES = 400;
/** An animal is drawn in full while its radius on screen is over this many pixels. */
const FINE_RADIUS_PIXELS = 10;

type Batch = InstanceBatch<"poseRows">;

/** Prepares a host's model of an animal. The function that it gives makes what draws the species for one camera. */
export async function loadHostAnimal(
  main: RenderContext,
  { species, members }: Population,
  animal: AnimalModel,
): Promise<(context: RenderContext) => AnimalDrawer> {
  const cast = castClips(animal, species);
  const still = readModel(animal.model);
  const isAnimated = cast.size > 0 && still.every(({ material }) => canTakeShader(material));
  const baked = isAnimated
    ? bakeClips(animal.model, [...new Set([...cast.values()].map(({ group }) => group))])
    : undefined;
  const fine = baked ? withSkinMaterials(main, baked) : still;
  const share = COARSE_TRIANGLES / triangleCountOf(fine);
  const coarse = await Promise.all(
    fine.map(async (part) => ({
      ...part,
      indices: await simplify(part.indices, part.vertices.positions ?? [], share),
    })),
  );
  const { min, max } = animal.model.getHierarchyBoundingVectors();

  function createBatch(context: RenderContext, part: ModelPart): Batch {
    const mesh = applyPart(context, part, context.createMesh(`own-${species.name}`, part.material));
    context.shared.shadowCasters.add(mesh);
    if (baked) prepareForSkinning(mesh, Vector3.Distance(min, max) / 2);
    return new InstanceBatch(mesh, baked ? ["poseRows"] : []);
  }

  return (context) => {
    const createLevel = (parts: readonly ModelPart[]): Batch[] =>
      parts.filter(({ indices }) => indices.length > 0).map((part) => createBatch(context, part));
    const near = createLevel(fine);
    const far = share < 1 ? createLevel(coarse) : near;
    const player = baked && new ClipPlayer(context, species, baked, cast);
    const maxNear = Math.max(1, Math.floor(context.quality.fineAnimalTriangles / triangleCountOf(fine)));
    let nearRange = 0;
    return {
      batches: [...new Set([...near, ...far])],
      begin(): void {
        player?.beginFrame();
        nearRange = rangeOfNearest(
          context,
          members,
          maxNear,
          (species.body.radius * context.pixelsPerRadian) / FINE_RADIUS_PIXELS,
        );
      },
      draw(entity, place): void {
        const isNear = place.distance < nearRange;
        player?.play(entity, place.phase, isNear);
        for (const batch of isNear ? near : far) {
          const offset = place.addTo(batch);
          if (player) batch.set("poseRows", offset, player.pose.first, player.pose.second, player.pose.share, 0);
        }
      },
    };
  };
}

function withSkinMaterials(main: RenderContext, { parts, matrices, columns }: BakedModel): ModelPart[] {
  const posesSize = new Vector2(4 * columns, matrices.length / (16 * columns));
  const { TEXTURE_NEAREST_SAMPLINGMODE: nearest, TEXTURETYPE_FLOAT: float } = Constants;
  const poses = main.own(
    RawTexture.CreateRGBATexture(matrices, posesSize.x, posesSize.y, main.scene, false, false, nearest, float),
  );
  Object.assign(poses, { name: "skerry:poses", anisotropicFilteringLevel: 1 });
  const copies = new Map<Material, Material>();
  return parts.map((part) => {
    const material =
      copies.get(part.material) ?? copyWithShader(main, part.material, SKIN_SHADER, { poses, posesSize });
    copies.set(part.material, material);
    return { ...part, material };
  });
}

/** Its vertices are not in the model's space until they are posed, so it is given bounds of this radius. */
function prepareForSkinning(mesh: Mesh, radius: number): void {
  const names: Record<string, string> = { matricesIndices: "joints", matricesWeights: "jointWeights" };
  const kinds = mesh.getVerticesDataKinds().filter((kind) => kind !== "position");
  const attributes = Object.fromEntries(kinds.map((kind) => [names[kind] ?? kind, mesh.getVerticesData(kind) ?? []]));
  for (const kind of kinds) mesh.removeVerticesData(kind);
  interleave(mesh, attributes);
  mesh.setBoundingInfo(new BoundingInfo(Vector3.One().scale(-radius), Vector3.One().scale(radius)));
}

/** The distance from the eye, up to `range`, within which there are at most `count` of some animals. */
function rangeOfNearest(context: RenderContext, animals: readonly Entity[], count: number, range: number): number {
  if (animals.length <= count) return range;
  const { x, y, z } = context.world.components.Position;
  const distances = Float32Array.from(animals, (animal) => context.distanceFromEye(x[animal], y[animal], z[animal]));
  return distances.filter((distance) => distance < range).sort()[count] ?? range;
}
