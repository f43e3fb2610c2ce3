import * as z from "zod/mini";
import { areaSettings } from "../core/area-settings.js";
import { attach, createBulkEntity, createEntity, type Entity } from "../core/entities.js";
import {
  entitiesAt,
  indexLookup,
  type NamedComponents,
  restoreTable,
  savedTable,
  saveTable,
} from "../core/saved-table.js";
import { checkSave, type Range, savedCount, savedDoubles, savedFraction, savedIndices } from "../core/saving.js";
import { numberBetween, wholeBetween } from "../core/schemas.js";
import { subtask, type Task } from "../core/task.js";
import { MAX_SEEDS, MAX_TREES, MAX_YEARS_PER_MINUTE } from "./limits.js";
import { isSnag, updateCanopy } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Metres. No species comes near the top of it. */
const TREE_SIZES: Range = [0, 10_000];
/** Stands for a felled tree that is still in the queue of endings. bitECS never gives out this id. */
const NO_TREE = 0;

const TREES_PER_YIELD = 4096;

const gridSide = wholeBetween(16, 4096);

/** Trees are updated, and neighbours are found, in the order of these lists, so each order is part of the state. */
export const savedForest = z.object({
  year: z.number().check(z.gte(0)),
  yearsPerSecond: numberBetween(0, MAX_YEARS_PER_MINUTE / 60),
  widestCrown: numberBetween(TREE_SIZES[0], TREE_SIZES[1]),
  turns: z.object({ seeding: savedFraction, nextToSeed: savedCount, growth: savedFraction, nextToGrow: savedCount }),
  exclusions: z.array(areaSettings),
  trees: savedTable(MAX_TREES, {
    "Tree.height": TREE_SIZES,
    "Tree.fullHeight": TREE_SIZES,
    "Tree.crownRadius": TREE_SIZES,
  }),
  growing: savedIndices,
  grid: z.object({ side: gridSide, trees: savedIndices }),
  endings: z.object({ trees: savedIndices, years: savedDoubles }),
  seeds: savedTable(MAX_SEEDS),
  seedGridSide: z.optional(gridSide),
});

type SavedForest = z.output<typeof savedForest>;

export function saveForest(world: ForestWorld): SavedForest {
  const { year, yearsPerSecond, widestCrown, turns, exclusions, trees, growing, grid, endings, seeds, seedGrid } =
    world.forest;
  const indicesOf = indexLookup(trees);
  const { items, priorities } = endings.entries();
  return {
    year,
    yearsPerSecond,
    widestCrown,
    turns,
    exclusions: exclusions.areas,
    trees: saveTable(trees, componentsOfTrees(world)),
    growing: indicesOf(growing),
    grid: { side: grid.side, trees: indicesOf(grid.items()) },
    endings: { trees: indicesOf(items), years: priorities },
    seeds: saveTable(seeds, componentsOfSeeds(world)),
    seedGridSide: seedGrid?.side,
  };
}

export function* restoreForest(world: ForestWorld, saved: SavedForest): Task<void> {
  const { forest } = world;
  const { year, yearsPerSecond, widestCrown } = saved;
  Object.assign(forest, { year, yearsPerSecond, widestCrown });
  Object.assign(forest.turns, saved.turns);
  forest.exclusions.replace(saved.exclusions);
  yield* subtask(restoreTrees(world, saved), 0, 0.9);
  const components = componentsOfSeeds(world);
  const createSeed = (): Entity => createEntity(world, Object.values(components));
  yield* subtask(restoreTable(saved.seeds, components, createSeed), 0.9, 1);
  forest.seedGrid?.growTo(saved.seedGridSide ?? 0);
}

function* restoreTrees(world: ForestWorld, saved: SavedForest): Task<void> {
  const { grid, endings } = world.forest;
  const { Position, Growing, Snag } = world.components;
  const { rows } = saved.trees;
  checkSave(saved.grid.trees.length === rows && saved.endings.trees.length === saved.endings.years.length, "trees");
  const components = Object.values(componentsOfTrees(world));
  const createTree = (): Entity => createBulkEntity(world, components);
  const trees = yield* subtask(restoreTable(saved.trees, componentsOfTrees(world), createTree), 0, 0.6);
  const growing = entitiesAt(saved.growing, trees, "growing trees");
  const inGridOrder = entitiesAt(saved.grid.trees, trees, "trees");
  grid.growTo(saved.grid.side);
  // One pass fills four lists, each in its own saved order.
  const longest = Math.max(rows, saved.endings.trees.length);
  for (let at = 0; at < longest; at++) {
    if (at % TREES_PER_YIELD === 0) yield { stage: "entities", fraction: 0.6 + (0.4 * at) / longest };
    if (at < rows) {
      if (isSnag(world, trees[at])) attach(world, trees[at], Snag);
      updateCanopy(world, trees[at], 1);
      grid.insert(inGridOrder[at], Position.x[inGridOrder[at]], Position.z[inGridOrder[at]]);
    }
    if (at < growing.length) attach(world, growing[at], Growing);
    if (at < saved.endings.trees.length)
      endings.push(trees[saved.endings.trees[at]] ?? NO_TREE, saved.endings.years[at]);
  }
}

function componentsOfTrees({ components: { Position, Identity, Tree } }: ForestWorld): NamedComponents {
  return { Position, Identity, Tree };
}

function componentsOfSeeds({ components: { Position, Velocity, Seed } }: ForestWorld): NamedComponents {
  return { Position, Velocity, Seed };
}
