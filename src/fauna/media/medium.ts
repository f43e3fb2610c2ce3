import type { Ground } from "../../core/surroundings.js";
import type { Habitat } from "../species-schema.js";

/** What land, water or air means for where an animal can be. */
export interface Medium<Kind extends Habitat = Habitat> {
  /** What the animal needs, to finish the sentence "There is no …". */
  readonly need: string;
  readonly hasObstacles: boolean;
  /** Where the way ahead is probed, as shares of how far the animal looks. */
  readonly probes: readonly number[];
  /** Whether it can live at a point on the map. */
  suits(ground: Ground, habitat: Kind, x: number, z: number): boolean;
  /** Whether an animal now at height `y` should head for a point. */
  isPassable(ground: Ground, habitat: Kind, x: number, z: number, y: number): boolean;
  /** How good a home a suitable point would make: above 0, and about 1 for a good one. */
  appeal(ground: Ground, habitat: Kind, x: number, z: number): number;
  /** The height to place it at. `share`, from 0 to 1, spreads a group out. */
  startingHeight(ground: Ground, habitat: Kind, x: number, z: number, share: number): number;
}

/** The appeal of a place that is used only when there is no better. */
export const LAST_RESORT = 0.04;
