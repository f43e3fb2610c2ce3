import type { Vector } from "../core/geometry.js";
import type { Air, Boulders, FireSensor, Forage, Ground, Trunks } from "../core/surroundings.js";

/** What animals need from the rest of the world: terrain, wind, obstacles, food, fire and players. */
export interface FaunaSurroundings {
  readonly ground: Ground;
  readonly air: Air;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
  readonly forage: Forage;
  readonly fireSensor: FireSensor;
  /** The positions that animals react to: players' feet, aeroplanes, and points that the game adds. */
  readonly visitors: readonly Vector[];
}
