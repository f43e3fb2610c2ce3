import { hasComponent } from "bitecs";
import { attach, createEntity, destroyEntity, type Entity } from "../core/entities.js";
import { lerp } from "../core/maths.js";
import { between, type Random } from "../core/random.js";
import type { TreeSpecies } from "./species.js";
import type { ForestWorld } from "./world.js";

const SEEDLING_HEIGHT = 0.15;

/** All that there is to a tree. Its years are counted from now, so it can be set down in any world. */
export interface TreeRecord {
  readonly species: number;
  readonly x: number;
  readonly z: number;
  readonly age: number;
  /** Until it dies or, if it is a snag, until it falls. */
  readonly yearsLeft: number;
  readonly fullHeight: number;
  readonly isSnag: boolean;
}

/** A living tree, as the public API lists it. */
export interface TreeInfo {
  readonly id: number;
  readonly species: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly height: number;
  readonly crownRadius: number;
}

/** A seedling with its own luck. Trees are stunted on poor soil. */
export function seedling(world: ForestWorld, species: number, x: number, z: number, random: Random): TreeRecord {
  const { height, lifespan } = world.forest.species[species];
  return {
    species,
    x,
    z,
    age: 0,
    yearsLeft: (world.forest.settings.lifespan ?? lifespan) * between(random, 0.6, 1.4),
    fullHeight: height * lerp(0.55, 1, world.ground.soilAt(x, z)) * between(random, 0.75, 1.2),
    isSnag: false,
  };
}

export function addTree(world: ForestWorld, record: TreeRecord, id: number): Entity {
  const { forest } = world;
  const { Position, Identity, Tree, Growing, Snag } = world.components;
  const species = forest.species[record.species];
  const tree = createEntity(world, [Position, Identity, Tree]);
  Position.x[tree] = record.x;
  Position.y[tree] = world.ground.heightAt(record.x, record.z);
  Position.z[tree] = record.z;
  Identity.id[tree] = id;
  Tree.species[tree] = record.species;
  Tree.born[tree] = forest.year - record.age;
  Tree.ends[tree] = forest.year + record.yearsLeft;
  Tree.fullHeight[tree] = record.fullHeight;
  Tree.height[tree] = record.isSnag ? record.fullHeight : heightAtAge(species, record.fullHeight, record.age);
  if (record.isSnag) attach(world, tree, Snag);
  else if (record.age < species.yearsToGrow) attach(world, tree, Growing);
  forest.grid.insert(tree, record.x, record.z);
  forest.endings.push(tree, Tree.ends[tree]);
  noteChange(world, tree);
  return tree;
}

export function removeTree(world: ForestWorld, tree: Entity): void {
  world.forest.grid.remove(tree);
  noteChange(world, tree);
  destroyEntity(world, tree);
}

/** Whether there is dry ground at a point that is not kept clear for building. */
export function canStand({ ground }: ForestWorld, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.biomeAt(x, z) !== "pad";
}

/** Puts a tree's foot back on ground that has moved. */
export function reseatTree(world: ForestWorld, tree: Entity): void {
  const { Position } = world.components;
  const height = world.ground.heightAt(Position.x[tree], Position.z[tree]);
  if (height !== Position.y[tree]) noteChange(world, tree);
  Position.y[tree] = height;
}

export function noteChange({ forest, components: { Position } }: ForestWorld, tree: Entity): void {
  forest.revisions.note(Position.x[tree], Position.z[tree]);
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

export function isSnag(world: ForestWorld, tree: Entity): boolean {
  return hasComponent(world, tree, world.components.Snag);
}

/** Fast in youth, and levelling off. */
export function heightAtAge(species: TreeSpecies, fullHeight: number, age: number): number {
  const grown = Math.min(1, age / species.yearsToGrow);
  return lerp(SEEDLING_HEIGHT, fullHeight, grown * (2 - grown));
}

export function listTrees(world: ForestWorld): TreeInfo[] {
  const { Position, Identity, Tree } = world.components;
  const living = world.forest.trees.filter((tree) => !isSnag(world, tree));
  const listed = living.map((tree) => {
    const { name, crown } = world.forest.species[Tree.species[tree]];
    const height = Tree.height[tree];
    const [x, y, z] = [Position.x[tree], Position.y[tree], Position.z[tree]];
    return { id: Identity.id[tree], species: name, x, y, z, height, crownRadius: crown * height };
  });
  return listed.sort((a, b) => a.id - b.id);
}
