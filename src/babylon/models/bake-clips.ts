import type { AnimationGroup, TargetedAnimation } from "@babylonjs/core/Animations/animationGroup.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { clamp, lerp } from "../../core/maths.js";
import { jointsOf } from "./model-options.js";
import { type ModelPart, mergeParts, meshesUnder, partsOfMesh, sourceOf, toModelSpace } from "./model-parts.js";

const FRAMES_PER_SECOND = 30;
const [MIN_FRAMES, MAX_FRAMES] = [24, 240];

/** One clip's rows in the table of poses. */
export interface BakedClip {
  readonly firstRow: number;
  readonly frames: number;
  readonly seconds: number;
}

/** A model's clips as a table, with a row for each frame and a matrix in each column. */
export interface BakedModel {
  /** In their meshes' own spaces, with bone indices that are columns. */
  readonly parts: ModelPart[];
  readonly matrices: Float32Array;
  readonly columns: number;
  readonly clips: ReadonlyMap<AnimationGroup, BakedClip>;
}

/**
 * Poses a model at each frame of each clip, and puts it back as it was. A skinned mesh has a column for each bone. Any
 * other, such as a horn on a joint, has one for itself. So all of the model is drawn in the same way.
 */
export function bakeClips(model: TransformNode, groups: readonly AnimationGroup[]): BakedModel {
  const meshes = meshesUnder(model);
  const firstColumns = [0];
  for (const { skeleton } of meshes)
    firstColumns.push(firstColumns[firstColumns.length - 1] + (skeleton?.bones.length ?? 1));
  const columns = firstColumns[meshes.length];
  const clips = new Map<AnimationGroup, BakedClip>();
  let rows = 0;
  for (const group of groups) {
    const seconds = Math.max(0.01, (group.to - group.from) / group.targetedAnimations[0].animation.framePerSecond);
    const frames = clamp(Math.round(FRAMES_PER_SECOND * seconds), MIN_FRAMES, MAX_FRAMES);
    clips.set(group, { firstRow: rows, frames, seconds });
    rows += frames;
  }
  const matrices = new Float32Array(16 * columns * rows);
  for (const [group, { firstRow, frames }] of clips)
    matrices.set(bakeClip(model, meshes, group, frames, columns), 16 * columns * firstRow);
  const parts = mergeParts(meshes.flatMap((mesh, index) => boundParts(mesh, firstColumns[index])));
  return { parts, matrices, columns, clips };
}

function bakeClip(
  model: TransformNode,
  meshes: AbstractMesh[],
  group: AnimationGroup,
  frames: number,
  columns: number,
): Float32Array {
  const joints = jointsOf(model);
  const tracks = group.targetedAnimations.filter(({ target }) => joints.has(target));
  const original = tracks.map((track) => ownerOf(track)[propertyOf(track)]);
  const rowLength = 16 * columns;
  const rows = new Float32Array(rowLength * (frames + 1));
  for (let frame = 0; frame <= frames; frame++) {
    const time = lerp(group.from, group.to, frame / frames);
    for (const track of tracks) ownerOf(track)[propertyOf(track)] = track.animation.evaluate(time);
    writePose(model, meshes, rows.subarray(frame * rowLength));
  }
  for (const [index, track] of tracks.entries()) ownerOf(track)[propertyOf(track)] = original[index];
  writePose(model, meshes, new Float32Array(rowLength));
  removeRootMotion(rows, frames, columns);
  return rows.subarray(0, rowLength * frames);
}

const propertyOf = ({ animation }: TargetedAnimation): string =>
  animation.targetPropertyPath[animation.targetPropertyPath.length - 1];

/** A track may move a part of a property, such as "rotation.x". */
function ownerOf({ animation, target }: TargetedAnimation): Record<string, unknown> {
  return animation.targetPropertyPath.slice(0, -1).reduce((owner, name) => owner[name], target);
}

function writePose(model: TransformNode, meshes: readonly AbstractMesh[], row: Float32Array): void {
  const toModel = toModelSpace(model);
  let offset = 0;
  for (const mesh of meshes) {
    const placement = mesh.computeWorldMatrix(true).multiply(toModel);
    mesh.skeleton?.prepare(true);
    const bones = mesh.skeleton?.getTransformMatrices(mesh) ?? Matrix.IdentityReadOnly.m;
    for (let bone = 0; bone < (mesh.skeleton?.bones.length ?? 1); bone++, offset += 16)
      Matrix.FromArray(bones, 16 * bone).multiplyToArray(placement, row, offset);
  }
}

/** The island moves the animal, so a clip that walks forward is made to walk on the spot. `rows` has one past the last frame. */
function removeRootMotion(rows: Float32Array, frames: number, columns: number): void {
  for (const element of [12, 14]) {
    // At the end of a loop every bone is as it began, but for the distance that all have gone.
    const drifts = Array.from(
      { length: columns },
      (_, column) => rows[16 * (frames * columns + column) + element] - rows[16 * column + element],
    );
    const drift = drifts.sort((a, b) => a - b)[columns >> 1];
    for (let matrix = 0; matrix < frames * columns; matrix++)
      rows[16 * matrix + element] -= (drift * Math.floor(matrix / columns)) / frames;
  }
}

function boundParts(mesh: AbstractMesh, firstColumn: number): ModelPart[] {
  // Babylon turns a mirrored mesh's triangles round, but here the mirroring is in the table, where it cannot see it.
  const isMirrored = mesh.getWorldMatrix().determinant() < 0;
  return partsOfMesh(sourceOf(mesh)).map((part) => {
    const { vertices } = part;
    const length = 4 * mesh.getTotalVertices();
    const [bones, weights] = mesh.skeleton ? [vertices.matricesIndices, vertices.matricesWeights] : [];
    vertices.matricesIndices = Float32Array.from({ length }, (_, index) => firstColumn + (bones?.[index] ?? 0));
    // Only the first four bones of a vertex are kept, so their weights must add up again.
    vertices.matricesWeights = Float32Array.from({ length }, (_, index) => {
      const first = index - (index % 4);
      const total = weights ? weights[first] + weights[first + 1] + weights[first + 2] + weights[first + 3] : 0;
      return weights && total > 0 ? weights[index] / total : Number(index === first);
    });
    Object.assign(vertices, { matricesIndicesExtra: null, matricesWeightsExtra: null });
    if (isMirrored) part.indices.reverse();
    return part;
  });
}
