import type { Entity } from "../../core/entities.js";
import { createVector, setVector, type Vector } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import { extendWorld } from "../../core/world.js";
import type { Agent } from "../../steering/agent.js";
import { avoidObstacles, type Obstacle } from "../../steering/avoid-obstacles.js";
import { addForce } from "../../steering/forces.js";
import { seek } from "../../steering/seek.js";
import { type Wandering, wander } from "../../steering/wander.js";
import type { ForestWorld } from "../world.js";
import { seedsDueForUpdate } from "./time-slicing.js";

const LOOK_AHEAD_SECONDS = 0.5;
/** The share of a crown's radius that is too dense to fly through. */
const CROWN_CORE = 0.5;
const MAX_OBSTACLES = 16;

/** Scratch space that presents one seed at a time to the steering behaviours. They act in the plane, so y stays 0. */
interface SeedAgent extends Agent {
  maxSpeed: number;
  readonly wandering: Wandering;
  readonly ahead: { obstacles: Obstacle[]; count: number; clearance: number; lookAhead: number };
  readonly force: Vector;
  readonly totalForce: Vector;
}

export interface SeedSteeringWorld extends ForestWorld {
  readonly seedAgent: SeedAgent;
}

export function addSeedSteering<Base extends ForestWorld>(world: Base): Base & SeedSteeringWorld {
  const obstacles = Array.from({ length: MAX_OBSTACLES }, () => ({ x: 0.5, z: 0.5, radius: 0.5 }));
  const random = world.forest.random.wandering;
  const seedAgent: SeedAgent = {
    position: createVector(),
    velocity: createVector(),
    maxSpeed: 0.5,
    wandering: { point: createVector(), distance: 1, jitter: createVector(0.5, 0, 0.5), random },
    ahead: { obstacles, count: 0, clearance: 0, lookAhead: LOOK_AHEAD_SECONDS },
    force: createVector(),
    totalForce: createVector(),
  };
  return extendWorld(world, {}, { seedAgent });
}

/**
 * Applies Reynolds's wander, cohesion and obstacle avoidance to the seeds, time-sliced so that each is updated once in
 * a few steps. It must run after `blowSeeds`, which resets the air velocity that this adds to.
 */
export function steerSeeds(world: SeedSteeringWorld): void {
  const { seeds, seedGrid } = world.forest;
  const { Position } = world.components;
  if (seedGrid) {
    seedGrid.clear();
    for (const seed of seeds) seedGrid.insert(seed, Position.x[seed], Position.z[seed]);
  }
  const { first, end } = seedsDueForUpdate(world.clock, seeds.length);
  for (let index = first; index < end; index++) steerSeed(world, seeds[index]);
}

function steerSeed(world: SeedSteeringWorld, seed: Entity): void {
  const { Position, Velocity, Seed } = world.components;
  const { steering } = world.forest.species[Seed.species[seed]];
  const agent = world.seedAgent;
  const { wandering, force, totalForce } = agent;
  setVector(agent.position, Position.x[seed], 0, Position.z[seed]);
  setVector(agent.velocity, Velocity.x[seed], 0, Velocity.z[seed]);
  setVector(wandering.point, Seed.wanderX[seed], 0, Seed.wanderZ[seed]);
  agent.maxSpeed = steering.topSpeed;

  addForce(setVector(totalForce, 0, 0, 0), wander(agent, wandering, force), steering.wander);
  if (steering.cohesion > 0 && findCentreOfNeighbours(world, seed, steering.sight, force))
    addForce(totalForce, seek(agent, force, force), steering.cohesion);
  if (steering.avoidance > 0)
    addForce(totalForce, avoidObstacles(agent, listTreesAhead(world, seed), force), steering.avoidance);

  Seed.wanderX[seed] = wandering.point.x;
  Seed.wanderZ[seed] = wandering.point.z;
  // With linear drag, a steady force is the same as a wind of force ÷ drag.
  Seed.airX[seed] += totalForce.x / Seed.drag[seed];
  Seed.airZ[seed] += totalForce.z / Seed.drag[seed];
}

/** Writes the mean position of the other seeds in sight to `centre`, and returns whether there are any. */
function findCentreOfNeighbours(
  { forest: { seedGrid }, components: { Position } }: ForestWorld,
  seed: Entity,
  sight: number,
  centre: Vector,
): boolean {
  if (!seedGrid) return false;
  const count = seedGrid.search(Position.x[seed], Position.z[seed], sight);
  setVector(centre, 0, 0, 0);
  for (let index = 0; index < count; index++) {
    const other = seedGrid.found[index];
    if (other === seed) continue;
    centre.x += Position.x[other] / (count - 1);
    centre.z += Position.z[other] / (count - 1);
  }
  return count > 1;
}

function listTreesAhead({ forest, seedAgent, components }: SeedSteeringWorld, seed: Entity): SeedAgent["ahead"] {
  const { Position, Tree } = components;
  const { grid } = forest;
  const { position, velocity, ahead } = seedAgent;
  const halfSeconds = LOOK_AHEAD_SECONDS / 2;
  const reach = halfSeconds * length2(velocity.x, velocity.z) + CROWN_CORE * forest.widestCrown;
  const count = grid.search(position.x + halfSeconds * velocity.x, position.z + halfSeconds * velocity.z, reach);
  ahead.count = 0;
  for (let index = 0; index < count && ahead.count < MAX_OBSTACLES; index++) {
    const tree = grid.found[index];
    if (Position.y[seed] > Position.y[tree] + Tree.height[tree]) continue;
    const obstacle = ahead.obstacles[ahead.count++];
    obstacle.x = Position.x[tree];
    obstacle.z = Position.z[tree];
    obstacle.radius = CROWN_CORE * Tree.crownRadius[tree];
  }
  return ahead;
}
