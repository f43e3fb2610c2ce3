import { attach, createBulkEntity, destroyEntity, detach, type Entity } from "../core/entities.js";
import { lerp, smoothstep } from "../core/maths.js";
import { between, type Random } from "../core/random.js";
import type { ForestEvents, TreeInfo } from "./events.js";
import type { TreeSpecies } from "./species-schema.js";
import type { ForestWorld } from "./world.js";

type Cause<Name extends keyof ForestEvents> = ForestEvents[Name]["cause"];

/** A tree as plain data. Its years are relative to the present, so it can be added to any world. */
export interface TreeRecord {
  /** An index into `forest.species`. */
  readonly species: number;
  readonly x: number;
  readonly z: number;
  readonly age: number;
  /** Until it dies or, if it is dead, until it falls. */
  readonly yearsLeft: number;
  readonly fullHeight: number;
  /** A snag is a dead tree that still stands. */
  readonly isSnag: boolean;
}

/** How many random numbers `createSeedling` draws. */
export const SEEDLING_RANDOM_DRAWS = 2;
/** The shares of its species' height that a tree reaches on the poorest soil, and above its tree line. */
const POOR_SOIL_HEIGHT = 0.55;
const TREE_LINE_HEIGHT = 0.6;
/** The most that lifespans and heights differ from the mean, as shares, at a `variation` of 1. */
const LIFESPAN_SPREAD = 0.4;
const HEIGHT_SPREAD = 0.2;

/** A new tree with a random lifespan and full height. Trees are stunted on poor soil, and near their tree line. */
export function createSeedling(world: ForestWorld, species: number, x: number, z: number, random: Random): TreeRecord {
  const { ground } = world;
  const { height, lifespan, variation, habitat } = world.forest.species[species];
  const [, treeLine] = habitat.altitude;
  const exposure = treeLine < 1 ? smoothstep(treeLine - 0.25, treeLine + 0.1, ground.altitudeAt(x, z)) : 0;
  const vigour = lerp(POOR_SOIL_HEIGHT, 1, ground.soilAt(x, z)) * lerp(1, TREE_LINE_HEIGHT, exposure);
  return {
    species,
    x,
    z,
    age: 0,
    yearsLeft: lifespan * (1 + variation * between(random, -LIFESPAN_SPREAD, LIFESPAN_SPREAD)),
    fullHeight: height * vigour * (1 + variation * between(random, -HEIGHT_SPREAD, HEIGHT_SPREAD)),
    isSnag: false,
  };
}

/** Creates a tree's entity, enters it in the forest's indices, and emits `treeAdded`. */
export function addTree(world: ForestWorld, record: TreeRecord, id: number, cause: Cause<"treeAdded">): Entity {
  const { forest } = world;
  const { Position, Identity, Tree, Growing, Snag } = world.components;
  const species = forest.species[record.species];
  const tree = createBulkEntity(world, [Position, Identity, Tree]);
  Position.x[tree] = record.x;
  Position.y[tree] = world.ground.heightAt(record.x, record.z);
  Position.z[tree] = record.z;
  Identity.id[tree] = id;
  Tree.species[tree] = record.species;
  Tree.born[tree] = forest.year - record.age;
  // The year in which it dies or, if it is dead, falls.
  Tree.ends[tree] = forest.year + record.yearsLeft;
  Tree.fullHeight[tree] = record.fullHeight;
  Tree.height[tree] = record.fullHeight;
  Tree.crownRadius[tree] = 0;
  if (record.isSnag) attach(world, tree, Snag);
  else resizeTree(world, tree, heightAtAge(species, record.fullHeight, record.age));
  if (!record.isSnag && record.age < species.growth.years) attach(world, tree, Growing);
  forest.grid.insert(tree, record.x, record.z);
  forest.byId?.set(id, tree);
  forest.expiryQueue.push(tree, Tree.ends[tree]);
  markChanged(world, tree);
  emitTreeEvent(world, "treeAdded", tree, cause);
  return tree;
}

/** Gives a living tree a new height, and a crown to match. */
export function resizeTree(world: ForestWorld, tree: Entity, height: number): void {
  const { forest } = world;
  const { Tree } = world.components;
  updateCanopy(world, tree, -1);
  Tree.height[tree] = height;
  Tree.crownRadius[tree] = height * forest.species[Tree.species[tree]].crown;
  forest.widestCrown = Math.max(forest.widestCrown, Tree.crownRadius[tree]);
  updateCanopy(world, tree, 1);
}

/** Turns a living tree into a snag, which stands for a share of the years that it lived. */
export function killTree(world: ForestWorld, tree: Entity, cause: Cause<"treeDied">): void {
  const { forest } = world;
  const { Tree, Growing, Snag } = world.components;
  emitTreeEvent(world, "treeDied", tree, cause);
  updateCanopy(world, tree, -1);
  detach(world, tree, Growing);
  attach(world, tree, Snag);
  Tree.crownRadius[tree] = 0;
  Tree.fullHeight[tree] = Tree.height[tree];
  Tree.ends[tree] = forest.year + forest.species[Tree.species[tree]].snag * (forest.year - Tree.born[tree]);
  forest.expiryQueue.push(tree, Tree.ends[tree]);
  markChanged(world, tree);
}

export function removeTree(world: ForestWorld, tree: Entity, cause: Cause<"treeRemoved">): void {
  emitTreeEvent(world, "treeRemoved", tree, cause);
  updateCanopy(world, tree, -1);
  world.forest.grid.remove(tree);
  world.forest.byId?.delete(world.components.Identity.id[tree]);
  markChanged(world, tree);
  destroyEntity(world, tree);
}

/** Puts a tree's foot back on ground that has moved. */
export function snapTreeToGround(world: ForestWorld, tree: Entity): void {
  const { Position } = world.components;
  const height = world.ground.heightAt(Position.x[tree], Position.z[tree]);
  if (height !== Position.y[tree]) markChanged(world, tree);
  Position.y[tree] = height;
}

/** Whether a tree is dead but still standing. Only those have no crown. */
export function isSnag(world: ForestWorld, tree: Entity): boolean {
  return world.components.Tree.crownRadius[tree] === 0;
}

/** With `growth.every` above 0, a tree grows in spurts that many years apart. */
export function heightAtAge({ growth }: TreeSpecies, fullHeight: number, age: number): number {
  const ageAtLastSpurt = growth.every > 0 ? growth.every * Math.floor(age / growth.every) : age;
  const t = age >= growth.years ? 1 : ageAtLastSpurt / growth.years;
  return fullHeight * lerp(growth.from, 1, growth.curve === "even" ? t : t * (2 - t));
}

export function recordOf(world: ForestWorld, tree: Entity): TreeRecord {
  const { Position, Tree } = world.components;
  return {
    species: Tree.species[tree],
    x: Position.x[tree],
    z: Position.z[tree],
    age: world.forest.year - Tree.born[tree],
    yearsLeft: Tree.ends[tree] - world.forest.year,
    fullHeight: Tree.fullHeight[tree],
    isSnag: isSnag(world, tree),
  };
}

export function describeTree({ forest, components }: ForestWorld, tree: Entity): TreeInfo {
  const { Position, Identity, Tree } = components;
  return {
    id: Identity.id[tree],
    species: forest.species[Tree.species[tree]].name,
    x: Position.x[tree],
    y: Position.y[tree],
    z: Position.z[tree],
    height: Tree.height[tree],
    crownRadius: Tree.crownRadius[tree],
  };
}

function markChanged({ forest, components: { Position } }: ForestWorld, tree: Entity): void {
  forest.revisions.recordChange(Position.x[tree], Position.z[tree]);
}

/** Adds a tree's crown to the canopy that slows the wind or, with a `sign` of −1, takes it out. */
export function updateCanopy({ wind, components: { Position, Tree } }: ForestWorld, tree: Entity, sign: 1 | -1): void {
  if (wind.settings.woods > 0)
    wind.canopy.addCrown(Position.x[tree], Position.z[tree], Tree.crownRadius[tree], Tree.height[tree], sign);
}

function emitTreeEvent<Name extends keyof ForestEvents>(
  world: ForestWorld,
  name: Name,
  tree: Entity,
  cause: Cause<Name>,
): void {
  const { events } = world.forest;
  if (events?.hasListeners(name)) events.emit(name, { ...describeTree(world, tree), cause } as ForestEvents[Name]);
}
