import { createEntity, type Entity } from "../core/entities.js";
import { between, pick } from "../core/random.js";
import { isSnag } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** The strongest eddy, in metres a second along each axis. */
const EDDY = 5;

/** Trees draw lots to seed, one lot a year each, so that all have the same chance at the free places in the air. */
export function releaseSeeds(world: ForestWorld): void {
  const { forest } = world;
  const { Tree } = world.components;
  const random = forest.random.seeding;
  const turns = forest.turns.seeding + forest.trees.length * yearsThisStep(world);
  forest.turns.seeding = turns % 1;
  for (let turn = 1; turn <= turns && forest.seeds.length - forest.landed.length < forest.maxSeeds; turn++) {
    const tree = pick(random, forest.trees);
    const { seedsPerYear, seedsFrom } = forest.species[Tree.species[tree]];
    if (random() < seedsPerYear && forest.year - Tree.born[tree] >= seedsFrom && !isSnag(world, tree))
      shed(world, tree);
  }
}

function shed(world: ForestWorld, tree: Entity): void {
  const { Position, Velocity, Seed, Tree } = world.components;
  const random = world.forest.random.seeding;
  const reach = Tree.height[tree] * world.forest.species[Tree.species[tree]].crown;
  // Taking over a spent seed's entity is several times cheaper than removing one and adding another.
  const seed = world.forest.landed.pop() ?? createEntity(world, [Position, Velocity, Seed]);
  Seed.species[seed] = Tree.species[tree];
  Seed.age[seed] = 0;
  Seed.clearance[seed] = Tree.height[tree] * between(random, 0.3, 0.9);
  Seed.eddyX[seed] = between(random, -EDDY, EDDY);
  Seed.eddyZ[seed] = between(random, -EDDY, EDDY);
  Seed.hasBody[seed] = 0;
  Position.x[seed] = Position.x[tree] + between(random, -reach, reach);
  Position.y[seed] = Position.y[tree] + Seed.clearance[seed];
  Position.z[seed] = Position.z[tree] + between(random, -reach, reach);
  Velocity.x[seed] = 0;
  Velocity.y[seed] = 0;
  Velocity.z[seed] = 0;
}
