import type { Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { Ground } from "../core/surroundings.js";
import type { Agent, Flock } from "../steering/index.js";

/** What a custom behaviour is told about one animal. The object is reused for the next, so keep no part of it. */
export interface Situation {
  readonly id: number;
  /** Seconds simulated so far. */
  readonly time: number;
  /** The `settings` that the species gives this behaviour. */
  readonly settings: Readonly<Record<string, number>>;
  readonly ground: Pick<Ground, "heightAt" | "waterAt" | "biomeAt">;
  /** The position that the animal stays near. */
  readonly home: Readonly<Vector>;
  /** The six nearest animals of the same species, ready for `separation`, `alignment` and `cohesion`. */
  readonly flock: Flock;
  /** The position of the nearest player on foot, aeroplane or point from `island.addVisitor`, however far off. */
  readonly visitor: Readonly<Vector> | undefined;
  /** Use it in place of `Math.random`, and the island stays deterministic. */
  readonly random: Random;
}

/**
 * A steering behaviour written by the game, with the signature of those in `skerry/steering`. It returns a force, or
 * undefined to have no influence.
 */
export type AnimalBehaviour = (agent: Agent, situation: Situation, out: Vector) => Vector | undefined;
