import { recordOf, type TreeRecord } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Tree records in one flat array, which crosses to and from a worker at no cost. */
export type PackedTrees = Float64Array;

const NUMBERS_PER_TREE = 7;

/** Packs every standing tree of a world. */
export function packTrees(world: ForestWorld): PackedTrees {
  const packed = new Float64Array(world.forest.trees.length * NUMBERS_PER_TREE);
  for (const [index, tree] of world.forest.trees.entries()) {
    const { species, x, z, age, yearsLeft, fullHeight, isSnag } = recordOf(world, tree);
    packed.set([species, x, z, age, yearsLeft, fullHeight, Number(isSnag)], index * NUMBERS_PER_TREE);
  }
  return packed;
}

export function packedTreeCount(packed: PackedTrees): number {
  return packed.length / NUMBERS_PER_TREE;
}

export function unpackTree(packed: PackedTrees, index: number): TreeRecord {
  const at = index * NUMBERS_PER_TREE;
  return {
    species: packed[at],
    x: packed[at + 1],
    z: packed[at + 2],
    age: packed[at + 3],
    yearsLeft: packed[at + 4],
    fullHeight: packed[at + 5],
    isSnag: packed[at + 6] === 1,
  };
}
