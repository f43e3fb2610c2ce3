import type { Island, Vector } from "skerry";
import type { Pose } from "../modes/mode.js";
import { EYE_HEIGHT } from "../modes/walk.js";
import { animalViewpoint } from "./animals.js";
import { fireViewpoint } from "./fire.js";
import {
  aerialViewpoint,
  forestViewpoint,
  overheadViewpoint,
  shoreViewpoint,
  summitViewpoint,
  wheatViewpoint,
} from "./landscapes.js";
import { meadowViewpoint } from "./meadow.js";
import { lakeViewpoint, streamViewpoint } from "./waters.js";

/** Finds a camera pose for an island, given the direction toward its sun. */
export type Viewpoint = (island: Island, sun: Vector) => Pose;

const FINDERS: Record<string, (island: Island, sun: Vector) => Pose | undefined> = {
  start: startPose,
  aerial: aerialViewpoint,
  overhead: overheadViewpoint,
  shore: shoreViewpoint,
  meadow: meadowViewpoint,
  forest: forestViewpoint,
  summit: summitViewpoint,
  lake: lakeViewpoint,
  stream: streamViewpoint,
  underwater: (island, sun) =>
    animalViewpoint(island, sun, "fish", { distance: 1.7, heightAbove: -0.1, angleFromSun: 1.2 }),
  goats: (island, sun) => animalViewpoint(island, sun, "goat", { distance: 4.8, heightAbove: 1.3, angleFromSun: 2 }),
  gulls: (island, sun) => animalViewpoint(island, sun, "gull", { distance: 2.4, heightAbove: 1, angleFromSun: 2 }),
  wheat: wheatViewpoint,
  fire: fireViewpoint,
};

/**
 * The viewpoints that the menu and the `view` URL parameter offer. Each is searched for on the island, so it works for
 * any seed. One whose subject is missing, such as a lake, falls back to the aerial view.
 */
export const VIEWPOINTS = new Map<string, Viewpoint>(
  Object.entries(FINDERS).map(([name, find]) => [
    name,
    (island, sun) => find(island, sun) ?? aerialViewpoint(island, sun),
  ]),
);

/** At eye height over the island's starting point. */
export function startPose({ start }: Island): Pose {
  return { ...start, y: start.y + EYE_HEIGHT, pitch: 0.03, roll: 0 };
}
