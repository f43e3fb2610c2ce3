import { contains, squareKilometresOf, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { orderPlants } from "../../flora/built-in-grammars.js";
import { type PlantOrder, SPECIMENS } from "../../flora/specimens.js";
import { createTreeForms, wantedTrees } from "../../island/tree-forms.js";
import type { IslandWorld } from "../../island/world.js";
import { copyGrid, type Grid } from "../../terrain/grid.js";
import { exportedRegion } from "../snapshot.js";

/** Boulders are searched for square by square, so a map larger than this many km² is exported without them. */
const MOST_STONY_AREA = 100;

/** One copy of a mesh. `turn` is in whole turns about y. */
export interface Instance extends Readonly<Vector> {
  readonly scale: number;
  readonly turn: number;
}

/** What a model needs besides the snapshot, copied at the same moment. */
export interface Scenery {
  readonly waterLevels: Grid;
  readonly boulders: readonly Instance[];
  readonly orders: readonly PlantOrder[];
  /** The trees and snags that each model stands for, in the order in which `meshPlants` builds the models. */
  readonly trees: readonly (readonly Instance[])[];
}

export function takeScenery(world: IslandWorld): Scenery {
  const { bounds, waterLevels } = exportedRegion(world);
  const boulders: Instance[] = [];
  if (squareKilometresOf(bounds) <= MOST_STONY_AREA) {
    world.boulders.within(bounds, (x, y, z, scale) => {
      if (contains(bounds, x, z)) boulders.push({ x, y, z, scale, turn: randomAt(1, Math.floor(x), Math.floor(z)) });
    });
  }

  const orders = orderPlants(wantedTrees(world), world.grammars);
  const models = orders.flatMap(({ name }) => SPECIMENS.tree.map(({ age }) => ({ species: name, age })));
  const formOf = createTreeForms(world, { models }, { x: 0, y: 0, z: 0, height: 0, turn: 0, tint: 0, model: 0 });
  const trees = models.map((): Instance[] => []);
  for (const tree of world.forest.trees) {
    const { x, y, z, height, turn, model } = formOf(tree);
    if (contains(bounds, x, z)) trees[model].push({ x, y, z, scale: height, turn });
  }
  return { waterLevels: copyGrid(waterLevels), boulders, orders, trees };
}
