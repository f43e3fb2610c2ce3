import { createEntity, type Entity } from "../../core/entities.js";
import { randomAt } from "../../core/hash.js";
import { TURN } from "../../core/maths.js";
import { cos, log, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { surfaceAt } from "../../core/surroundings.js";
import { GRAVITY } from "../../core/world.js";
import { dragOf } from "../../wind/drag.js";
import { isSnag } from "../trees.js";
import { type ForestWorld, yearsThisStep } from "../world.js";

import { noteWind } from "./blow-seeds.js";
import { stepsPerTurn } from "./turns.js";

const LOG_OF_A_TENTH = log(0.1);

/** Trees seed in rotation. While the air is full the rotation waits, so all have the same share of the free places. */
export function releaseSeeds(world: ForestWorld): void {
  const { trees, species, turns, year, random } = world.forest;
  const { Tree } = world.components;
  let round = Infinity;
  for (const kind of species) round = Math.min(round, kind.seeds.every);
  const due = turns.seeding + (trees.length * yearsThisStep(world)) / round;
  turns.seeding = due % 1;
  for (let turn = 1; turn <= due && hasRoom(world); turn++) {
    if (turns.nextToSeed >= trees.length) turns.nextToSeed = 0;
    const tree = trees[turns.nextToSeed++];
    const { fromAge, every, dropped } = species[Tree.species[tree]].seeds;
    if (year - Tree.born[tree] < fromAge || isSnag(world, tree)) continue;
    if (every * random.seeding() >= round) continue;
    if (random.seeding() < dropped) dropCones(world, tree);
    else shedSeed(world, tree);
  }
}

function hasRoom({ forest: { seeds, landed, maxSeeds } }: ForestWorld): boolean {
  return seeds.length - landed.length < maxSeeds;
}

/** A mother tree drops its own share and that of the others, which drop none. */
function dropCones(world: ForestWorld, tree: Entity): void {
  const { Identity, Tree } = world.components;
  const { mothers } = world.forest.species[Tree.species[tree]].seeds;
  if (randomAt(world.forest.motherKey, Identity.id[tree], 0) >= mothers) return;
  for (let left = 1 / mothers + world.forest.random.seeding(); left >= 1 && hasRoom(world); left--)
    dropSeed(world, tree);
}

export function shedSeed(world: ForestWorld, tree: Entity): void {
  const seed = createSeed(world, tree);
  hangOn(world, seed, tree);
  // It would otherwise fall through still air until its first turn.
  if (stepsPerTurn(world.clock) > 1) noteWind(world, seed);
}

export function dropSeed(world: ForestWorld, tree: Entity): void {
  layBeside(world, createSeed(world, tree), tree);
}

function createSeed(world: ForestWorld, tree: Entity): Entity {
  const { Position, Velocity, Seed, Tree } = world.components;
  const random = world.forest.random.seeding;
  const { launch, fallSpeed, drag = dragOf(fallSpeed), eddy } = world.forest.species[Tree.species[tree]].seeds;
  // Taking over a spent seed's entity is several times cheaper than removing one and adding another.
  const seed = world.forest.landed.pop() ?? createEntity(world, [Position, Velocity, Seed]);
  const heading = TURN * random();
  Seed.species[seed] = Tree.species[tree];
  Seed.age[seed] = 0;
  Seed.drag[seed] = drag;
  Seed.airY[seed] = GRAVITY / drag - fallSpeed;
  Seed.eddyX[seed] = between(random, -eddy, eddy);
  Seed.eddyZ[seed] = between(random, -eddy, eddy);
  Seed.airX[seed] = Seed.eddyX[seed];
  Seed.airZ[seed] = Seed.eddyZ[seed];
  Seed.wanderX[seed] = sin(heading);
  Seed.wanderZ[seed] = cos(heading);
  Seed.hasBody[seed] = 0;
  Velocity.x[seed] = launch * Seed.wanderX[seed];
  Velocity.y[seed] = 0;
  Velocity.z[seed] = launch * Seed.wanderZ[seed];
  return seed;
}

/** In the crown, or on the trunk at the height that its species gives. */
function hangOn(world: ForestWorld, seed: Entity, tree: Entity): void {
  const { Position, Seed, Tree } = world.components;
  const random = world.forest.random.seeding;
  const { height } = world.forest.species[Tree.species[tree]].seeds;
  moveOutFrom(world, seed, tree, height ? 0 : Tree.crownRadius[tree] * Math.sqrt(random()));
  Seed.floor[seed] = Position.y[tree];
  const above = height ? between(random, height[0], height[1]) : Tree.height[tree] * between(random, 0.3, 0.9);
  Position.y[seed] = Position.y[tree] + above;
}

/** On the ground, most often near the trunk. */
function layBeside(world: ForestWorld, seed: Entity, tree: Entity): void {
  const { ground, forest } = world;
  const { Position, Seed, Tree } = world.components;
  const { dropRadius } = forest.species[Tree.species[tree]].seeds;
  moveOutFrom(world, seed, tree, (dropRadius * log(1 - forest.random.seeding())) / LOG_OF_A_TENTH);
  const x = Position.x[seed];
  const z = Position.z[seed];
  Seed.floor[seed] = ground.isLoaded(x, z) ? surfaceAt(ground, x, z) : 0;
  Position.y[seed] = Seed.floor[seed];
}

function moveOutFrom({ components: { Position, Seed } }: ForestWorld, seed: Entity, tree: Entity, by: number): void {
  Position.x[seed] = Position.x[tree] + by * Seed.wanderX[seed];
  Position.z[seed] = Position.z[tree] + by * Seed.wanderZ[seed];
}
