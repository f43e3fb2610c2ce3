import { Body, Particle, type World } from "cannon-es";
import type { Entity } from "../../core/entities.js";
import { createVector, setVector } from "../../core/geometry.js";
import { extendWorld, GRAVITY } from "../../core/world.js";
import { pushByWind } from "../../wind/drag.js";
import type { ForestWorld } from "../world.js";

const SEED_MASS = 1e-5;

export interface SeedBodyWorld extends ForestWorld {
  readonly physics: World;
  /** Bodies are reused, because cannon-es mixes up contacts once their ids pass 65,535. */
  readonly seedBodies: { readonly carrying: Map<Entity, Body>; readonly spare: Body[] };
}

export function addSeedBodies<Base extends ForestWorld & { readonly physics: World }>(
  world: Base,
): Base & SeedBodyWorld {
  return extendWorld(world, {}, { seedBodies: { carrying: new Map<Entity, Body>(), spare: [] } });
}

/** Gives seeds the bodies that are free, and puts the wind's force on each before the physics step. */
export function pushSeedBodies(world: SeedBodyWorld): void {
  const { carrying } = world.seedBodies;
  const { seeds, settings } = world.forest;
  const places = Math.min(seeds.length, settings.seedBodies);
  for (let index = seeds.length - 1; carrying.size < places; index--) {
    if (!world.components.Seed.hasBody[seeds[index]]) embody(world, seeds[index]);
  }
  const { Seed } = world.components;
  const { gravity } = world.physics;
  const air = createVector();
  carrying.forEach((body, seed) => {
    const drag = Seed.drag[seed];
    // A host may have changed gravity for its own bodies. A wind makes up the difference for a seed.
    setVector(
      air,
      Seed.airX[seed] - gravity.x / drag,
      Seed.airY[seed] - (GRAVITY + gravity.y) / drag,
      Seed.airZ[seed] - gravity.z / drag,
    );
    pushByWind(body, air, drag, gravity, world.clock.delta);
  });
}

export function followSeedBodies({ seedBodies, components: { Position, Velocity } }: SeedBodyWorld): void {
  seedBodies.carrying.forEach(({ position, velocity }, seed) => {
    Position.x[seed] = position.x;
    Position.y[seed] = position.y;
    Position.z[seed] = position.z;
    Velocity.x[seed] = velocity.x;
    Velocity.y[seed] = velocity.y;
    Velocity.z[seed] = velocity.z;
  });
}

export function freeSeedBodies({ forest, physics, seedBodies }: SeedBodyWorld): void {
  for (const seed of forest.landed) {
    const body = seedBodies.carrying.get(seed);
    if (!body) continue;
    physics.removeBody(body);
    seedBodies.carrying.delete(seed);
    seedBodies.spare.push(body);
  }
}

export function embody({ seedBodies, physics, components }: SeedBodyWorld, seed: Entity): Body {
  const { Position, Velocity, Seed } = components;
  const body = seedBodies.spare.pop() ?? createSeedBody();
  setVector(body.position, Position.x[seed], Position.y[seed], Position.z[seed]);
  setVector(body.velocity, Velocity.x[seed], Velocity.y[seed], Velocity.z[seed]);
  physics.addBody(body);
  seedBodies.carrying.set(seed, body);
  Seed.hasBody[seed] = 1;
  return body;
}

/** It collides with nothing: a particle would fall through a heightfield anyway, so `landSeeds` stops it. */
function createSeedBody(): Body {
  return new Body({
    mass: SEED_MASS,
    shape: new Particle(),
    collisionFilterGroup: 0,
    collisionFilterMask: 0,
    linearDamping: 0,
    angularDamping: 0,
    fixedRotation: true,
    allowSleep: false,
  });
}
