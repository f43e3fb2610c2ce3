import type { Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import { setVector } from "../../core/geometry.js";
import { STEP } from "../../core/world.js";
import { readPoint } from "../component-vectors.js";
import { populationOf } from "../population-of.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { nearestVisitor } from "./visitors.js";

/** Calls a custom behaviour that the game gave to `createIsland`. Returns its urgency: 1 if it gave a force, or 0. */
export function runCustomBehaviour(world: FaunaWorld, animal: Entity, { name, settings }: RuleOf<"custom">): number {
  // `situation` is the argument that tells the behaviour about the animal. A visitor is a player or the like.
  const { agent, situation, flock, force } = world.fauna.steering;
  situation.id = world.components.Identity.id[animal];
  situation.time = world.clock.step * STEP;
  situation.settings = settings;
  situation.visitor = nearestVisitor(world, agent.position, Infinity);
  readPoint(world.components.Home, animal, situation.home);
  flock.radius = populationOf(world, animal).species.group.sight;
  const result = world.fauna.behaviours.get(name)?.(agent, situation, setVector(force, 0, 0, 0));
  if (!result) return 0;
  const { x, y, z } = result;
  if (!Number.isFinite(x + y + z))
    throw new SkerryError(
      "invalid-argument",
      `The behaviour "${name}" gave the force (${x}, ${y}, ${z}). Each part must be a finite number.`,
    );
  setVector(force, x, y, z);
  return 1;
}
