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
import { seedsInTurn } from "./turns.js";

const LOOK_AHEAD_SECONDS = 0.5;
/** The share of a crown's radius that is too dense to fly through. */
const CROWN_CORE = 0.5;
const MOST_OBSTACLES = 16;

/** One seed as the behaviours see it. Steering is level, so every y stays 0. */
interface Pilot extends Agent {
  maxSpeed: number;
  readonly wandering: Wandering;
  readonly ahead: { obstacles: Obstacle[]; count: number; clearance: number; lookAhead: number };
  readonly force: Vector;
  readonly total: Vector;
}

export interface SeedPilotWorld extends ForestWorld {
  readonly seedPilot: Pilot;
}

export function addSeedPilot<Base extends ForestWorld>(world: Base): Base & SeedPilotWorld {
  const obstacles = Array.from({ length: MOST_OBSTACLES }, () => ({ x: 0.5, z: 0.5, radius: 0.5 }));
  const random = world.forest.random.wandering;
  const seedPilot: Pilot = {
    position: createVector(),
    velocity: createVector(),
    maxSpeed: 0.5,
    wandering: { point: createVector(), distance: 1, jitter: createVector(0.5, 0, 0.5), random },
    ahead: { obstacles, count: 0, clearance: 0, lookAhead: LOOK_AHEAD_SECONDS },
    force: createVector(),
    total: createVector(),
  };
  return extendWorld(world, {}, { seedPilot });
}

/** Each seed whose turn it is wanders, keeps with its neighbours and goes round trees. It runs after `blowSeeds`. */
export function steerSeeds(world: SeedPilotWorld): void {
  const { seeds, seedGrid } = world.forest;
  const { Position } = world.components;
  if (seedGrid) {
    seedGrid.clear();
    for (const seed of seeds) seedGrid.insert(seed, Position.x[seed], Position.z[seed]);
  }
  const { first, end } = seedsInTurn(world.clock, seeds.length);
  for (let index = first; index < end; index++) steerSeed(world, seeds[index]);
}

function steerSeed(world: SeedPilotWorld, seed: Entity): void {
  const { Position, Velocity, Seed } = world.components;
  const { steering } = world.forest.species[Seed.species[seed]];
  const pilot = world.seedPilot;
  const { wandering, force, total } = pilot;
  setVector(pilot.position, Position.x[seed], 0, Position.z[seed]);
  setVector(pilot.velocity, Velocity.x[seed], 0, Velocity.z[seed]);
  setVector(wandering.point, Seed.wanderX[seed], 0, Seed.wanderZ[seed]);
  pilot.maxSpeed = steering.topSpeed;

  addForce(setVector(total, 0, 0, 0), wander(pilot, wandering, force), steering.wander);
  if (steering.cohesion > 0 && findCompany(world, seed, steering.sight, force))
    addForce(total, seek(pilot, force, force), steering.cohesion);
  if (steering.avoidance > 0)
    addForce(total, avoidObstacles(pilot, listTreesAhead(world, seed), force), steering.avoidance);

  Seed.wanderX[seed] = wandering.point.x;
  Seed.wanderZ[seed] = wandering.point.z;
  // Under the drag law, a steady push is the same as a wind.
  Seed.airX[seed] += total.x / Seed.drag[seed];
  Seed.airZ[seed] += total.z / Seed.drag[seed];
}

/** Writes the centre of the seeds in sight, and returns whether there are any. */
function findCompany(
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

function listTreesAhead({ forest, seedPilot, components }: SeedPilotWorld, seed: Entity): Pilot["ahead"] {
  const { Position, Tree } = components;
  const { grid } = forest;
  const { position, velocity, ahead } = seedPilot;
  const half = LOOK_AHEAD_SECONDS / 2;
  const reach = half * length2(velocity.x, velocity.z) + CROWN_CORE * forest.widestCrown;
  const count = grid.search(position.x + half * velocity.x, position.z + half * velocity.z, reach);
  ahead.count = 0;
  for (let index = 0; index < count && ahead.count < MOST_OBSTACLES; index++) {
    const tree = grid.found[index];
    if (Position.y[seed] > Position.y[tree] + Tree.height[tree]) continue;
    const obstacle = ahead.obstacles[ahead.count++];
    obstacle.x = Position.x[tree];
    obstacle.z = Position.z[tree];
    obstacle.radius = CROWN_CORE * Tree.crownRadius[tree];
  }
  return ahead;
}
