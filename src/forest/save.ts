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
/** Stands for a felled tree that is still in the expiry queue. bitECS never gives out this id. */
const NO_TREE = 0;

const TREES_PER_YIELD = 4096;

const gridSide = wholeBetween(16, 4096);

/** Trees are updated, and neighbours are found, in the order of these lists, so each order is part of the state. */
export const savedForest = z.object({
  year: z.number().check(z.gte(0)),
  yearsPerSecond: numberBetween(0, MAX_YEARS_PER_MINUTE / 60),
  widestCrown: numberBetween(TREE_SIZES[0], TREE_SIZES[1]),
  /** The round-robin state of seeding and of growth: a fraction of a tree carried over, and the next index. */
  turns: z.object({ seeding: savedFraction, nextToSeed: savedCount, growth: savedFraction, nextToGrow: savedCount }),
  exclusions: z.array(areaSettings),
  trees: savedTable(MAX_TREES, {
    "Tree.height": TREE_SIZES,
    "Tree.fullHeight": TREE_SIZES,
    "Tree.crownRadius": TREE_SIZES,
  }),
  growing: savedIndices,
  /** The spatial hash of trees. `side` is its size in cells, as is `seedGridSide` for the seeds'. */
  grid: z.object({ side: gridSide, trees: savedIndices }),
  /** The expiry queue: trees by the year in which they die or, once dead, fall. */
  endings: z.object({ trees: savedIndices, years: savedDoubles }),
  seeds: savedTable(MAX_SEEDS),
  seedGridSide: z.optional(gridSide),
});

type SavedForest = z.output<typeof savedForest>;

export function saveForest(world: ForestWorld): SavedForest {
  const { year, yearsPerSecond, widestCrown, exclusions, trees, growing, grid, seeds, seedGrid } = world.forest;
  const { seedingRemainder, nextToSeed, growthRemainder, nextToGrow } = world.forest.roundRobin;
  const indicesOf = indexLookup(trees);
  const { items, priorities } = world.forest.expiryQueue.entries();
  return {
    year,
    yearsPerSecond,
    widestCrown,
    turns: { seeding: seedingRemainder, nextToSeed, growth: growthRemainder, nextToGrow },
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
  const { seeding, nextToSeed, growth, nextToGrow } = saved.turns;
  Object.assign(forest.roundRobin, { seedingRemainder: seeding, nextToSeed, growthRemainder: growth, nextToGrow });
  forest.exclusions.replace(saved.exclusions);
  yield* subtask(restoreTrees(world, saved), 0, 0.9);
  const components = componentsOfSeeds(world);
  const createSeed = (): Entity => createEntity(world, Object.values(components));
  yield* subtask(restoreTable(saved.seeds, components, createSeed), 0.9, 1);
  forest.seedGrid?.growTo(saved.seedGridSide ?? 0);
}

function* restoreTrees(world: ForestWorld, saved: SavedForest): Task<void> {
  const { grid, expiryQueue } = world.forest;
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
      // The canopy that slows the wind is not saved, so each crown is added to it again.
      updateCanopy(world, trees[at], 1);
      grid.insert(inGridOrder[at], Position.x[inGridOrder[at]], Position.z[inGridOrder[at]]);
    }
    if (at < growing.length) attach(world, growing[at], Growing);
    if (at < saved.endings.trees.length)
      expiryQueue.push(trees[saved.endings.trees[at]] ?? NO_TREE, saved.endings.years[at]);
  }
}

function componentsOfTrees({ components: { Position, Identity, Tree } }: ForestWorld): NamedComponents {
  return { Position, Identity, Tree };
}

function componentsOfSeeds({ components: { Position, Velocity, Seed } }: ForestWorld): NamedComponents {
  return { Position, Velocity, Seed };
}
