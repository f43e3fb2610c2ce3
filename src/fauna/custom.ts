import type { Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { Ground } from "../core/surroundings.js";
import type { Agent, Flock } from "../steering/index.js";

/** What one animal knows as it thinks. The object is used again for the next, so keep no part of it. */
export interface Situation {
  readonly id: number;
  /** Seconds simulated so far. */
  readonly time: number;
  /** The `settings` of the behaviour in its species. */
  readonly settings: Readonly<Record<string, number>>;
  readonly ground: Pick<Ground, "heightAt" | "waterAt" | "biomeAt">;
  readonly home: Readonly<Vector>;
  /** Its six nearest of its own kind, ready for `separation`, `alignment` and `cohesion`. */
  readonly flock: Flock;
  /** The nearest walker, aeroplane or other visitor, however far off. */
  readonly visitor: Readonly<Vector> | undefined;
  /** Use it in place of `Math.random`, and the island stays deterministic. */
  readonly random: Random;
}

/** A behaviour of a host's own, with the signature of those in `skerry/steering`. It returns undefined to have no say. */
export type AnimalBehaviour = (agent: Agent, situation: Situation, out: Vector) => Vector | undefined;
