import * as z from "zod";
import { areaSettings } from "../core/area-settings.js";
import { attach, createBulkEntity, createEntity, type Entity } from "../core/entities.js";
import {
  checkSave,
  checkSavedRange,
  entitiesAt,
  indexLookup,
  type NamedComponents,
  restoreTable,
  savedCount,
  savedDoubles,
  savedIndices,
  savedTable,
  saveTable,
} from "../core/saving.js";
import { MAX_SEEDS, MAX_TREES, MAX_YEARS_PER_MINUTE } from "./limits.js";
import { countCrown, isSnag } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Metres. No species comes near it. */
const LARGEST_TREE = 10_000;
/** bitECS never gives out this number. */
const NO_TREE = 0;

const share = z.number().min(0).max(1);
const gridSide = z.int().min(16).max(4096);

/** Turns are taken, and neighbours met, in the order of these lists, so each order is part of the state. */
export const savedForest = z.object({
  year: z.number().min(0),
  yearsPerSecond: z
    .number()
    .min(0)
    .max(MAX_YEARS_PER_MINUTE / 60),
  widestCrown: z.number().min(0).max(LARGEST_TREE),
  turns: z.object({ seeding: share, nextToSeed: savedCount, growth: share, nextToGrow: savedCount }),
  exclusions: z.array(areaSettings),
  trees: savedTable,
  growing: savedIndices,
  grid: z.object({ side: gridSide, trees: savedIndices }),
  endings: z.object({ trees: savedIndices, years: savedDoubles }),
  seeds: savedTable,
  seedGridSide: gridSide.optional(),
});

type SavedForest = z.output<typeof savedForest>;

export function saveForest(world: ForestWorld): SavedForest {
  const { year, yearsPerSecond, widestCrown, turns, exclusions, trees, growing, grid, endings, seeds, seedGrid } =
    world.forest;
  const ranksOf = indexLookup(trees);
  const { items, priorities } = endings.entries();
  return {
    year,
    yearsPerSecond,
    widestCrown,
    turns,
    exclusions: exclusions.areas,
    trees: saveTable(trees, partsOfTrees(world)),
    growing: ranksOf(growing),
    grid: { side: grid.side, trees: ranksOf(grid.items()) },
    endings: { trees: ranksOf(items), years: priorities },
    seeds: saveTable(seeds, partsOfSeeds(world)),
    seedGridSide: seedGrid?.side,
  };
}

export function restoreForest(world: ForestWorld, saved: SavedForest): void {
  const { forest } = world;
  const { year, yearsPerSecond, widestCrown } = saved;
  Object.assign(forest, { year, yearsPerSecond, widestCrown });
  Object.assign(forest.turns, saved.turns);
  forest.exclusions.replace(saved.exclusions);
  restoreTrees(world, saved);
  checkSavedRange(saved.seeds.columns["Seed.species"], 0, forest.species.length - 1, "species of seeds");
  const parts = partsOfSeeds(world);
  restoreTable(saved.seeds, parts, MAX_SEEDS, () => createEntity(world, Object.values(parts)));
  forest.seedGrid?.growTo(saved.seedGridSide ?? 0);
}

function restoreTrees(world: ForestWorld, saved: SavedForest): void {
  const { grid, endings, species } = world.forest;
  const { Position, Growing, Snag } = world.components;
  const { columns } = saved.trees;
  checkSavedRange(columns["Tree.species"], 0, species.length - 1, "species of trees");
  for (const size of ["height", "fullHeight", "crownRadius"])
    checkSavedRange(columns[`Tree.${size}`], 0, LARGEST_TREE, "trees");
  const parts = partsOfTrees(world);
  const components = Object.values(parts);
  const trees = restoreTable(saved.trees, parts, MAX_TREES, () => createBulkEntity(world, components));
  for (const tree of trees) {
    if (isSnag(world, tree)) attach(world, tree, Snag);
    countCrown(world, tree, 1);
  }
  for (const tree of entitiesAt(saved.growing, trees, "growing trees")) attach(world, tree, Growing);
  checkSave(
    saved.grid.trees.length === trees.length && saved.endings.trees.length === saved.endings.years.length,
    "trees",
  );
  grid.growTo(saved.grid.side);
  for (const tree of entitiesAt(saved.grid.trees, trees, "trees"))
    grid.insert(tree, Position.x[tree], Position.z[tree]);
  const treeAt = (rank: number): Entity => trees[rank] ?? NO_TREE;
  for (const [at, rank] of saved.endings.trees.entries()) endings.push(treeAt(rank), saved.endings.years[at]);
}

function partsOfTrees({ components: { Position, Identity, Tree } }: ForestWorld): NamedComponents {
  return { Position, Identity, Tree };
}

function partsOfSeeds({ components: { Position, Velocity, Seed } }: ForestWorld): NamedComponents {
  return { Position, Velocity, Seed };
}
