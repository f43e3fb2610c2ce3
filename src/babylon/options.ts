import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { nearestName, speciesNamed } from "../core/nearest-name.js";
import { checkPlantName } from "../island/plant-settings.js";
import type { IslandWorld } from "../island/world.js";
import { partsOf } from "./host-meshes.js";
import { guessQuality, QUALITIES, type QualityName } from "./quality.js";

export interface ViewOptions {
  /** Left out, it is `low` on phones and software renderers and `high` elsewhere. */
  readonly quality?: QualityName;
  /** A sky, and the haze that goes with it. */
  readonly sky?: boolean;
  readonly sea?: boolean;
  /** Sunlight, skylight and shadows. Left out, they are added only to a scene that has no light. */
  readonly sun?: boolean;
  /** Grass and heather round the camera. */
  readonly undergrowth?: boolean;
  /** Flames, smoke, floods and rain. Without them, burnt and wet ground still show. */
  readonly elements?: boolean;
  /** Your own models for plants, such as `{ pine: mesh }`. Each is copied, with all the meshes below it. */
  readonly plants?: Readonly<Record<string, TransformNode | undefined>>;
  /** Your own models for animals, in metres and facing +z. `null` leaves a species for you to draw. */
  readonly animals?: Readonly<Record<string, TransformNode | null | undefined>>;
  /** Hours after midnight. */
  readonly timeOfDay?: number;
  /** The island is drawn in this node's space. */
  readonly parent?: Node | null;
  /** Set it to stop the view stepping the island, to pause it or to call `update` yourself. */
  readonly paused?: boolean;
}

export function resolveOptions(
  scene: Scene,
  { forest, fauna }: IslandWorld,
  options: ViewOptions,
): Required<ViewOptions> {
  const resolved = {
    quality: options.quality ?? guessQuality(scene.getEngine()),
    sky: options.sky ?? true,
    sea: options.sea ?? true,
    sun: options.sun ?? scene.lights.length === 0,
    undergrowth: options.undergrowth ?? true,
    elements: options.elements ?? true,
    plants: options.plants ?? {},
    animals: options.animals ?? {},
    timeOfDay: options.timeOfDay ?? 16.5,
    parent: options.parent ?? null,
    paused: options.paused ?? false,
  };
  for (const key of Object.keys(options)) {
    if (key in resolved) continue;
    const nearest = nearestName(key, Object.keys(resolved));
    throw new SkerryError("invalid-argument", `attachIsland: there is no option "${key}". Did you mean "${nearest}"?`);
  }
  if (!Object.hasOwn(QUALITIES, resolved.quality)) {
    throw new SkerryError(
      "invalid-argument",
      `attachIsland: quality must be "low" or "high", but it is "${resolved.quality}".`,
    );
  }
  requireInRange("attachIsland", "timeOfDay", resolved.timeOfDay, 0, 24);
  for (const [name, node] of Object.entries(resolved.plants)) {
    checkPlantName(forest, name);
    checkModel(`plants.${name}`, node);
  }
  for (const [name, node] of Object.entries(resolved.animals)) {
    speciesNamed(fauna.species, name, "animal");
    checkModel(`animals.${name}`, node ?? undefined);
  }
  return resolved;
}

function checkModel(option: string, node: TransformNode | undefined): void {
  if (node === undefined || (node instanceof TransformNode && partsOf(node).length > 0)) return;
  throw new SkerryError("invalid-argument", `attachIsland: ${option} must be a mesh, or a node with meshes below it.`);
}
