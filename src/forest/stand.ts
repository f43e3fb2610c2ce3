import { recordOf, type TreeRecord } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Tree records in one flat array, which crosses to and from a worker at no cost. */
export type Stand = Float64Array;

const FIELDS = 7;

export function packStand(world: ForestWorld): Stand {
  const stand = new Float64Array(world.forest.trees.length * FIELDS);
  for (const [index, tree] of world.forest.trees.entries()) {
    const { species, x, z, age, yearsLeft, fullHeight, isSnag } = recordOf(world, tree);
    stand.set([species, x, z, age, yearsLeft, fullHeight, Number(isSnag)], index * FIELDS);
  }
  return stand;
}

export function standSize(stand: Stand): number {
  return stand.length / FIELDS;
}

export function treeOfStand(stand: Stand, index: number): TreeRecord {
  const at = index * FIELDS;
  return {
    species: stand[at],
    x: stand[at + 1],
    z: stand[at + 2],
    age: stand[at + 3],
    yearsLeft: stand[at + 4],
    fullHeight: stand[at + 5],
    isSnag: stand[at + 6] === 1,
  };
}
