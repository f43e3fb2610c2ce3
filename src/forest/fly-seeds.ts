import type { Entity } from "../core/entities.js";
import { createVector, type Vector } from "../core/geometry.js";
import { GRAVITY } from "../core/world.js";
import { dragged, dragOf } from "../wind/drag.js";
import type { ForestWorld } from "./world.js";

/** Moves every seed that has no cannon-es body. */
export function flySeeds(world: ForestWorld): void {
  const { Position, Velocity, Seed } = world.components;
  const { delta } = world.clock;
  const velocity = createVector();
  for (const seed of world.forest.seeds) {
    if (Seed.hasBody[seed]) continue;
    nextSeedVelocity(world, seed, velocity);
    Velocity.x[seed] = velocity.x;
    Velocity.y[seed] = velocity.y;
    Velocity.z[seed] = velocity.z;
    Position.x[seed] += velocity.x * delta;
    Position.y[seed] += velocity.y * delta;
    Position.z[seed] += velocity.z * delta;
  }
}

/** What gravity and the wind make of a seed's velocity in this step. */
export function nextSeedVelocity(world: ForestWorld, seed: Entity, out: Vector): void {
  const { Position, Velocity, Seed } = world.components;
  const { delta } = world.clock;
  const drag = dragOf(world.forest.species[Seed.species[seed]].fallSpeed);
  const wind = world.air.windAt(Position.x[seed], Position.z[seed], Seed.clearance[seed], out);
  out.x = dragged(Velocity.x[seed], wind.x + Seed.eddyX[seed], 0, drag, delta);
  out.y = dragged(Velocity.y[seed], wind.y, -GRAVITY, drag, delta);
  out.z = dragged(Velocity.z[seed], wind.z + Seed.eddyZ[seed], 0, drag, delta);
}
