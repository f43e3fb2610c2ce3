import type { AnimationGroup } from "@babylonjs/core/Animations/animationGroup.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SkerryError } from "../../core/errors.js";
import { didYouMean } from "../../core/nearest-name.js";
import { meshesUnder } from "./model-parts.js";

/** A plant's models, where you would rather make them than have them made. All are to the same scale. */
export interface PlantModels {
  readonly model: TransformNode;
  /** For the middle distance, and for shadows. */
  readonly coarse?: TransformNode;
  /** The tree when it is dead. */
  readonly snag?: TransformNode;
}

const CLIP_ROLES = ["idle", "walk", "run", "graze", "rest", "fly", "glide", "swim"] as const;
export type ClipRole = (typeof CLIP_ROLES)[number];

/** An animal's model, with the clip for each thing that it does. Any that is left out is found by its name. */
export interface AnimalModel {
  readonly model: TransformNode;
  readonly clips?: Readonly<Partial<Record<ClipRole, AnimationGroup | string>>>;
}

/** Either may be given as just a node. */
export function withModel<Models extends { readonly model: TransformNode }>(given: TransformNode | Models): Models {
  return (given instanceof TransformNode ? { model: given } : given) as Models;
}

export function checkModel(option: string, node: unknown): void {
  if (node instanceof TransformNode && meshesUnder(node).length > 0) return;
  const cause = node instanceof TransformNode ? `, but "${node.name}" has none` : "";
  refuse(`${option} must be a mesh, or a node with meshes below it${cause}`);
}

export function checkPlantModels(option: string, given: TransformNode | PlantModels): void {
  const models = withModel(given);
  checkModel(option, models?.model);
  checkKeys(option, models, ["model", "coarse", "snag"]);
  for (const key of ["coarse", "snag"] as const) if (models[key]) checkModel(`${option}.${key}`, models[key]);
}

export function checkAnimalModel(option: string, given: TransformNode | AnimalModel): void {
  const animal = withModel(given);
  checkModel(option, animal.model);
  checkKeys(option, animal, ["model", "clips"]);
  checkKeys(`${option}.clips`, animal.clips ?? {}, CLIP_ROLES);
  const found = clipsOf(animal);
  const names = found.map(({ name }) => name);
  for (const [role, clip] of Object.entries(animal.clips ?? {})) {
    if (clip === undefined || found.includes(clip as AnimationGroup) || names.includes(clip as string)) continue;
    const typed = String(typeof clip === "string" ? clip : clip?.name).slice(0, 60);
    refuse(
      `${option}.clips.${role}: no clip "${typed}" moves this model. ${didYouMean(typed, names)}Its clips are: ${names.join(", ") || "none"}`,
    );
  }
  if (found.length === 0 && meshesUnder(animal.model).some(({ skeleton }) => skeleton)) {
    const remedy = "Load it with its animations and add them to the scene, or give them as clips";
    refuse(`${option} is skinned, but has no clips: no animation group moves it. ${remedy}`);
  }
}

/** What a clip may move in a model: its nodes, its bones, and the nodes that those follow. */
export function jointsOf(model: TransformNode): Set<unknown> {
  const bones = meshesUnder(model).flatMap(({ skeleton }) => skeleton?.bones ?? []);
  return new Set([...model.getDescendants(), ...bones, ...bones.map((bone) => bone.getTransformNode())]);
}

/** The animation groups that move a model, among the scene's and those that were given. */
export function clipsOf({ model, clips = {} }: AnimalModel): AnimationGroup[] {
  const joints = jointsOf(model);
  const groups = new Set([...Object.values(clips), ...model.getScene().animationGroups]) as Set<AnimationGroup>;
  return [...groups].filter((group) => group?.targetedAnimations?.some(({ target }) => joints.has(target)));
}

function checkKeys(option: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined)
    refuse(`${option} has no key "${unknown}". ${didYouMean(unknown, known)}The keys are ${known.join(", ")}`);
}

function refuse(cause: string): never {
  throw new SkerryError("invalid-argument", `attachIsland: ${cause}.`);
}
