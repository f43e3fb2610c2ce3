import type { Ground } from "../../core/surroundings.js";
import type { Habitat } from "../species/species-schema.js";

/** The terrain tests for one type of habitat: land, water or air. Each takes a species' own habitat settings. */
export interface HabitatType<Settings extends Habitat = Habitat> {
  /** What the animal needs, to finish the sentence "There is no …". */
  readonly requirement: string;
  /** Whether trunks and boulders block the way. */
  readonly hasObstacles: boolean;
  /** Where the way ahead is probed, as fractions of the look-ahead distance. */
  readonly probes: readonly number[];
  /** Whether the animal can live at a point on the map. */
  isHabitable(ground: Ground, habitat: Settings, x: number, z: number): boolean;
  /** Whether an animal now at height `y` should head for a point. */
  isPassable(ground: Ground, habitat: Settings, x: number, z: number, y: number): boolean;
  /** How good a home a habitable point would make: above 0, and about 1 for a good one. */
  quality(ground: Ground, habitat: Settings, x: number, z: number): number;
  /** The y at which to spawn an animal. `heightFraction`, from 0 to 1, spreads a group out vertically. */
  spawnHeight(ground: Ground, habitat: Settings, x: number, z: number, heightFraction: number): number;
}

/** The quality of a point that is used only when there is no better. */
export const POOR_QUALITY = 0.04;
