import { createEntity, type Entity } from "../../core/entities.js";
import { randomAt } from "../../core/hash.js";
import { TURN } from "../../core/maths.js";
import { cos, log, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { surfaceAt } from "../../core/surroundings.js";
import { GRAVITY } from "../../core/world.js";
import { dragForFallSpeed } from "../../wind/drag.js";
import { isSnag } from "../trees.js";
import { type ForestWorld, yearsThisStep } from "../world.js";
import { sampleWindAtSeed } from "./blow-seeds.js";
import { stepsPerUpdate } from "./time-slicing.js";

const LOG_OF_A_TENTH = log(0.1);

/** Trees release seeds in round-robin order. That pauses while `maxSeeds` are in the air, so all get an equal share. */
export function releaseSeeds(world: ForestWorld): void {
  const { trees, species, roundRobin, year, random } = world.forest;
  const { Tree } = world.components;
  // One round of all the trees takes the shortest time between seeds (`every`) of any species. Trees of slower species
  // are skipped at random.
  let yearsPerRound = Infinity;
  for (const each of species) yearsPerRound = Math.min(yearsPerRound, each.seeds.every);
  const treesDue = roundRobin.seedingRemainder + (trees.length * yearsThisStep(world)) / yearsPerRound;
  roundRobin.seedingRemainder = treesDue % 1;
  for (let visited = 1; visited <= treesDue && hasRoomForSeed(world); visited++) {
    if (roundRobin.nextToSeed >= trees.length) roundRobin.nextToSeed = 0;
    const tree = trees[roundRobin.nextToSeed++];
    const { fromAge, every, dropped: coneShare } = species[Tree.species[tree]].seeds;
    if (year - Tree.born[tree] < fromAge || isSnag(world, tree)) continue;
    if (every * random.seeding() >= yearsPerRound) continue;
    if (random.seeding() < coneShare) dropCones(world, tree);
    else shedSeed(world, tree);
  }
}

function hasRoomForSeed({ forest: { seeds, landed, maxSeeds } }: ForestWorld): boolean {
  return seeds.length - landed.length < maxSeeds;
}

/** Only a share of trees, the mother trees, drop cones. Each drops enough seeds to make up for the others. */
function dropCones(world: ForestWorld, tree: Entity): void {
  const { Identity, Tree } = world.components;
  const { mothers } = world.forest.species[Tree.species[tree]].seeds;
  if (randomAt(world.forest.traitHashKey, Identity.id[tree], 0) >= mothers) return;
  for (
    let remaining = 1 / mothers + world.forest.random.seeding();
    remaining >= 1 && hasRoomForSeed(world);
    remaining--
  )
    dropSeed(world, tree);
}

/** Releases one seed into the wind. */
export function shedSeed(world: ForestWorld, tree: Entity): void {
  const seed = createSeed(world, tree);
  placeOnTree(world, seed, tree);
  // The wind is sampled only once in a few steps, and until then the seed would fall through still air.
  if (stepsPerUpdate(world.clock) > 1) sampleWindAtSeed(world, seed);
}

/** Puts one seed on the ground by its tree, as if it fell in a cone. */
export function dropSeed(world: ForestWorld, tree: Entity): void {
  placeOnGround(world, createSeed(world, tree), tree);
}

function createSeed(world: ForestWorld, tree: Entity): Entity {
  const { Position, Velocity, Seed, Tree } = world.components;
  const random = world.forest.random.seeding;
  const {
    launch,
    fallSpeed,
    drag = dragForFallSpeed(fallSpeed),
    eddy,
  } = world.forest.species[Tree.species[tree]].seeds;
  // Reusing a landed seed's entity is several times cheaper than removing one and adding another.
  const seed = world.forest.landed.pop() ?? createEntity(world, [Position, Velocity, Seed]);
  const heading = TURN * random();
  Seed.species[seed] = Tree.species[tree];
  Seed.age[seed] = 0;
  Seed.drag[seed] = drag;
  // An updraught that makes `fallSpeed` the terminal velocity, whatever the drag.
  Seed.airY[seed] = GRAVITY / drag - fallSpeed;
  // The seed's own turbulence, which is added to the wind for its whole flight.
  Seed.eddyX[seed] = between(random, -eddy, eddy);
  Seed.eddyZ[seed] = between(random, -eddy, eddy);
  Seed.airX[seed] = Seed.eddyX[seed];
  Seed.airZ[seed] = Seed.eddyZ[seed];
  // The wander behaviour's target starts on the launch heading.
  Seed.wanderX[seed] = sin(heading);
  Seed.wanderZ[seed] = cos(heading);
  Seed.hasBody[seed] = 0;
  Velocity.x[seed] = launch * Seed.wanderX[seed];
  Velocity.y[seed] = 0;
  Velocity.z[seed] = launch * Seed.wanderZ[seed];
  return seed;
}

/** Starts a seed in the crown or, if its species gives a range of heights, on the trunk. */
function placeOnTree(world: ForestWorld, seed: Entity, tree: Entity): void {
  const { Position, Seed, Tree } = world.components;
  const random = world.forest.random.seeding;
  const { height } = world.forest.species[Tree.species[tree]].seeds;
  offsetFromTrunk(world, seed, tree, height ? 0 : Tree.crownRadius[tree] * Math.sqrt(random()));
  Seed.floor[seed] = Position.y[tree];
  const above = height ? between(random, height[0], height[1]) : Tree.height[tree] * between(random, 0.3, 0.9);
  Position.y[seed] = Position.y[tree] + above;
}

/** The distance from the trunk is exponentially distributed, with nine in ten seeds within `dropRadius`. */
function placeOnGround(world: ForestWorld, seed: Entity, tree: Entity): void {
  const { ground, forest } = world;
  const { Position, Seed, Tree } = world.components;
  const { dropRadius } = forest.species[Tree.species[tree]].seeds;
  offsetFromTrunk(world, seed, tree, (dropRadius * log(1 - forest.random.seeding())) / LOG_OF_A_TENTH);
  const x = Position.x[seed];
  const z = Position.z[seed];
  Seed.floor[seed] = ground.isLoaded(x, z) ? surfaceAt(ground, x, z) : 0;
  Position.y[seed] = Seed.floor[seed];
}

/** Puts a seed at a distance from the trunk, along the heading that it was launched on. */
function offsetFromTrunk(
  { components: { Position, Seed } }: ForestWorld,
  seed: Entity,
  tree: Entity,
  distance: number,
): void {
  Position.x[seed] = Position.x[tree] + distance * Seed.wanderX[seed];
  Position.z[seed] = Position.z[tree] + distance * Seed.wanderZ[seed];
}
