import type { Entity } from "../../core/entities.js";
import type { Body, Habitat } from "../species/species-schema.js";
import type { FaunaWorld } from "../world.js";

/** A way of moving: walking, swimming or flying. */
export interface Locomotion<Settings extends Habitat = Habitat> {
  /** Simulation steps between an animal's steering decisions. */
  readonly stepsPerDecision: number;
  /** Simulation steps between updates of an animal's velocity and pose. */
  readonly stepsPerMove: number;
  /** Adjusts the desired velocity, `world.fauna.steering.desired`, to keep away from terrain and obstacles. */
  avoidHazards(world: FaunaWorld, animal: Entity, body: Body, habitat: Settings): void;
  /**
   * Corrects `Velocity` so that the animal stays in its habitat for the next `seconds`, however poorly it was steered,
   * and poses its body.
   */
  prepareMove(world: FaunaWorld, animal: Entity, body: Body, habitat: Settings, seconds: number): void;
  /** Runs in every step, after the animals' positions have advanced. */
  afterMove?(world: FaunaWorld, animals: readonly Entity[]): void;
}
