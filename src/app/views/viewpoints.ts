import type { Island, Vector } from "skerry";
import type { Pose } from "../modes/mode.js";
import { EYE_HEIGHT } from "../modes/walk.js";
import { beside } from "./animals.js";
import { fire } from "./fire.js";
import { aerial, forest, overhead, shore, summit, wheat } from "./landscapes.js";
import { lake, stream } from "./waters.js";

/** Finds a place to look from, for an island and the direction to its sun. */
export type Viewpoint = (island: Island, sun: Vector) => Pose;

const FINDERS: Record<string, (island: Island, sun: Vector) => Pose | undefined> = {
  start: startingPose,
  aerial,
  overhead,
  shore,
  forest,
  summit,
  lake,
  stream,
  underwater: (island, sun) => beside(island, sun, "fish", { distance: 1.7, rise: -0.1, fromSun: 1.2 }),
  goats: (island, sun) => beside(island, sun, "goat", { distance: 4.8, rise: 1.3, fromSun: 2 }),
  gulls: (island, sun) => beside(island, sun, "gull", { distance: 2.4, rise: 1, fromSun: 2 }),
  wheat,
  fire,
};

/** Named places to look from, found from the island itself so that they work for any seed. Without its subject, each is the aerial view. */
export const VIEWPOINTS = new Map<string, Viewpoint>(
  Object.entries(FINDERS).map(([name, find]) => [name, (island, sun) => find(island, sun) ?? aerial(island, sun)]),
);

export function startingPose({ start }: Island): Pose {
  return { ...start, y: start.y + EYE_HEIGHT, pitch: 0.03, roll: 0 };
}
