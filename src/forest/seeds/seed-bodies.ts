import { Body, Particle, type World } from "cannon-es";
import type { Entity } from "../../core/entities.js";
import { createVector, setVector, type Vector } from "../../core/geometry.js";
import { extendWorld, GRAVITY } from "../../core/world.js";
import { isValidBody, resetRotation } from "../../physics/valid-values.js";
import { applyWindForce } from "../../wind/drag.js";
import type { ForestWorld } from "../world.js";

const SEED_MASS_KG = 1e-5;

/** A world in which up to `settings.seedBodies` of the seeds fly as cannon-es bodies. */
export interface SeedBodyWorld extends ForestWorld {
  readonly physics: World;
  /**
   * An object pool: `inUse` holds the bodies in use, by seed, and `spare` the free ones. Bodies are reused, because
   * cannon-es mixes up contacts once ids pass 65,535.
   */
  readonly seedBodies: { readonly inUse: Map<Entity, Body>; readonly spare: Body[] };
}

export function addSeedBodies<Base extends ForestWorld & { readonly physics: World }>(
  world: Base,
): Base & SeedBodyWorld {
  return extendWorld(world, {}, { seedBodies: { inUse: new Map<Entity, Body>(), spare: [] } });
}

/** Gives seeds bodies, up to the limit, and puts the wind's force on each before the physics step. */
export function applyWindToSeedBodies(world: SeedBodyWorld): void {
  const { inUse } = world.seedBodies;
  const { seeds, settings } = world.forest;
  const wantedBodies = Math.min(seeds.length, settings.seedBodies);
  for (let index = seeds.length - 1; inUse.size < wantedBodies; index--) {
    if (!world.components.Seed.hasBody[seeds[index]]) attachSeedBody(world, seeds[index]);
  }
  const { Seed } = world.components;
  const { gravity } = world.physics;
  const air = createVector();
  inUse.forEach((body, seed) => {
    repairSeedBody(world, seed, body);
    const drag = Seed.drag[seed];
    // The game may have changed gravity for its own bodies. Extra air velocity cancels the difference for a seed.
    setVector(
      air,
      Seed.airX[seed] - gravity.x / drag,
      Seed.airY[seed] - (GRAVITY + gravity.y) / drag,
      Seed.airZ[seed] - gravity.z / drag,
    );
    applyWindForce(body, air, drag, gravity, world.clock.delta);
  });
}

/** Copies each body's position and velocity to its seed, after the physics step. */
export function syncSeedsFromBodies(world: SeedBodyWorld): void {
  const { Position, Velocity } = world.components;
  world.seedBodies.inUse.forEach((body, seed) => {
    repairSeedBody(world, seed, body);
    const { position, velocity } = body;
    Position.x[seed] = position.x;
    Position.y[seed] = position.y;
    Position.z[seed] = position.z;
    Velocity.x[seed] = velocity.x;
    Velocity.y[seed] = velocity.y;
    Velocity.z[seed] = velocity.z;
  });
}

/** Takes the bodies of landed seeds out of the physics world, and keeps them as spares. */
export function freeSeedBodies({ forest, physics, seedBodies }: SeedBodyWorld): void {
  for (const seed of forest.landed) {
    const body = seedBodies.inUse.get(seed);
    if (!body) continue;
    physics.removeBody(body);
    seedBodies.inUse.delete(seed);
    seedBodies.spare.push(body);
  }
}

/** The motion of a seed's body or, if the game has written NaN or an absurd value to it, that of the seed itself. */
export function validSeedMotion(
  { components: { Position, Velocity } }: SeedBodyWorld,
  seed: Entity,
  body: Body,
): { position: Vector; velocity: Vector } {
  if (isValidBody(body)) return { position: body.position, velocity: body.velocity };
  return {
    position: createVector(Position.x[seed], Position.y[seed], Position.z[seed]),
    velocity: createVector(Velocity.x[seed], Velocity.y[seed], Velocity.z[seed]),
  };
}

function repairSeedBody(world: SeedBodyWorld, seed: Entity, body: Body): void {
  if (isValidBody(body)) return;
  const { position, velocity } = validSeedMotion(world, seed, body);
  setVector(body.position, position.x, position.y, position.z);
  setVector(body.velocity, velocity.x, velocity.y, velocity.z);
  body.force.setZero();
  resetRotation(body);
}

/** Gives a seed a body, at the seed's position and velocity. */
export function attachSeedBody({ seedBodies, physics, components }: SeedBodyWorld, seed: Entity): Body {
  const { Position, Velocity, Seed } = components;
  const body = seedBodies.spare.pop() ?? createSeedBody();
  setVector(body.position, Position.x[seed], Position.y[seed], Position.z[seed]);
  setVector(body.velocity, Velocity.x[seed], Velocity.y[seed], Velocity.z[seed]);
  physics.addBody(body);
  seedBodies.inUse.set(seed, body);
  Seed.hasBody[seed] = 1;
  return body;
}

/** The body collides with nothing. A particle would fall through a heightfield anyway, so `landSeeds` stops it. */
function createSeedBody(): Body {
  return new Body({
    mass: SEED_MASS_KG,
    shape: new Particle(),
    collisionFilterGroup: 0,
    collisionFilterMask: 0,
    linearDamping: 0,
    angularDamping: 0,
    fixedRotation: true,
    allowSleep: false,
  });
}
