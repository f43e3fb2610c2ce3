import type { Material } from "@babylonjs/core/Materials/material.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { nearestName, speciesNamed } from "../core/nearest-name.js";
import { checkPlantName } from "../island/plant-settings.js";
import type { IslandWorld } from "../island/world.js";
import {
  type AnimalModel,
  checkAnimalModel,
  checkModel,
  checkPlantModels,
  type PlantModels,
} from "./models/model-options.js";
import { checkQuality, guessQuality, type QualityName } from "./quality.js";
import { isViewLight } from "./sky/view-lights.js";

export interface ViewOptions {
  /** Left out, it is `low` on phones and software renderers, `medium` on built-in graphics and `high` elsewhere. */
  readonly quality?: QualityName;
  /** Lets the view lower the engine's resolution while frames are slow, and raise it again. */
  readonly adaptResolution?: boolean;
  /** The sky, with its sun, moon, stars and clouds. */
  readonly sky?: boolean;
  /** Left out, there is haze if there is a sky. */
  readonly haze?: boolean;
  readonly sea?: boolean;
  /** The surface of lakes and streams. */
  readonly freshWater?: boolean;
  /** Sunlight and skylight. Left out, they are added only if the scene has no light of yours. */
  readonly sun?: boolean;
  /** Where the view gives the sun and the scene has no environment, the sky lights your PBR materials and is mirrored in them. */
  readonly environment?: boolean;
  /** The shadow map, and the broad shade of hills and woods. */
  readonly shadows?: boolean;
  /** Your own material for the ground. Its UVs run from 0 to 1 across `island.bounds`. */
  readonly groundMaterial?: Material | null;
  /** Your own model, of radius 1 round its origin, or `false` for no boulders or pebbles. */
  readonly boulders?: boolean | TransformNode;
  /** Grass, heather and seaweed round the camera. */
  readonly undergrowth?: boolean;
  /** Flames, smoke, floods and rain. Without them, burnt and wet ground still show. */
  readonly elements?: boolean;
  /** Your own models for plants, such as `{ pine: mesh }`. Each gets levels of detail, an impostor, wind and a snag. */
  readonly plants?: Readonly<Record<string, TransformNode | PlantModels | undefined>>;
  /** Your own models for animals, in metres and facing +z. One with clips plays them. `null` leaves a species for you to draw. */
  readonly animals?: Readonly<Record<string, TransformNode | AnimalModel | null | undefined>>;
  /** Hours after midnight. */
  readonly timeOfDay?: number;
  /** How fast the day passes, by the island's clock. */
  readonly hoursPerMinute?: number;
  /** The island is drawn in this node's space. */
  readonly parent?: Node | null;
  /** Set it to stop the view stepping the island, to pause it or to call `update` yourself. */
  readonly paused?: boolean;
}

/** A view's current options, with every default filled in. */
export type ViewSettings = { -readonly [Name in keyof ViewOptions]-?: Exclude<ViewOptions[Name], undefined> };

export const MAX_HOURS_PER_MINUTE = 1440;

/** Fills in the defaults, and throws on an unknown or invalid option. */
export function resolveOptions(scene: Scene, { forest, fauna }: IslandWorld, options: ViewOptions): ViewSettings {
  const defaults: ViewSettings = {
    quality: guessQuality(scene.getEngine()),
    adaptResolution: false,
    sky: true,
    haze: options.sky ?? true,
    sea: true,
    freshWater: true,
    sun: scene.lights.every(isViewLight),
    environment: true,
    shadows: true,
    groundMaterial: null,
    boulders: true,
    undergrowth: true,
    elements: true,
    plants: {},
    animals: {},
    timeOfDay: 17,
    hoursPerMinute: 0,
    parent: null,
    paused: false,
  };
  for (const key of Object.keys(options)) {
    if (key in defaults) continue;
    const nearest = nearestName(key, Object.keys(defaults));
    throw new SkerryError("invalid-argument", `attachIsland: there is no option "${key}". Did you mean "${nearest}"?`);
  }
  const resolved = { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) };
  checkQuality("attachIsland", resolved.quality);
  requireInRange("attachIsland", "timeOfDay", resolved.timeOfDay, 0, 24);
  requireInRange("attachIsland", "hoursPerMinute", resolved.hoursPerMinute, 0, MAX_HOURS_PER_MINUTE);
  if (typeof resolved.boulders !== "boolean") checkModel("boulders", resolved.boulders);
  if (resolved.groundMaterial && typeof resolved.groundMaterial.isReadyForSubMesh !== "function")
    throw new SkerryError("invalid-argument", "attachIsland: groundMaterial must be a Babylon material.");
  for (const [name, node] of Object.entries(resolved.plants)) {
    checkPlantName(forest, name);
    if (node !== undefined) checkPlantModels(`plants.${name}`, node);
  }
  for (const [name, node] of Object.entries(resolved.animals)) {
    speciesNamed(fauna.species, name, "animal");
    if (node != null) checkAnimalModel(`animals.${name}`, node);
  }
  return resolved;
}
