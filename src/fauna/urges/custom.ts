import type { Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import { setVector } from "../../core/geometry.js";
import { STEP } from "../../core/world.js";
import { kindOf } from "../kind-of.js";
import type { RuleOf } from "../rule-schema.js";
import { readPlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { nearestVisitor } from "./visitors.js";

/** Asks one of the host's own behaviours. */
export function askHost(world: FaunaWorld, animal: Entity, { name, settings }: RuleOf<"custom">): number {
  const { agent, situation, flock, force } = world.fauna.thought;
  situation.id = world.components.Identity.id[animal];
  situation.time = world.clock.step * STEP;
  situation.settings = settings;
  situation.visitor = nearestVisitor(world, agent.position, Infinity);
  readPlace(world.components.Home, animal, situation.home);
  flock.radius = kindOf(world, animal).species.group.sight;
  const answer = world.fauna.behaviours.get(name)?.(agent, situation, setVector(force, 0, 0, 0));
  if (!answer) return 0;
  const { x, y, z } = answer;
  if (!Number.isFinite(x + y + z))
    throw new SkerryError(
      "invalid-argument",
      `The behaviour "${name}" gave the force (${x}, ${y}, ${z}). Each part must be a finite number.`,
    );
  setVector(force, x, y, z);
  return 1;
}
