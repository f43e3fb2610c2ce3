import { type Entity, liveQuery } from "../core/entities.js";
import { clamp } from "../core/maths.js";
import { PriorityQueue } from "../core/priority-queue.js";
import { createRandom, type Random } from "../core/random.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import type { Air, Ground, Trunks } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { createForestComponents, type ForestComponents } from "./components.js";
import { Revisions } from "./revisions.js";
import type { ForestSettings } from "./settings.js";
import { TREE_SPECIES, type TreeSpecies } from "./species.js";
import { createTrunks } from "./trunks.js";

const GRID_CELL = 6;

export interface Forest {
  readonly settings: ForestSettings;
  readonly species: readonly TreeSpecies[];
  readonly maxSeeds: number;
  /** The forest's own clock, and how fast it runs. */
  year: number;
  yearsPerSecond: number;
  /** Standing trees, snags included. */
  readonly trees: readonly Entity[];
  readonly growing: readonly Entity[];
  readonly seeds: readonly Entity[];
  /** The seeds that came down in this step. */
  readonly landed: Entity[];
  readonly grid: SpatialGrid;
  /** Trees by the year in which they end. Felled ones stay in it, and are passed over. */
  readonly endings: PriorityQueue;
  /** Fractions of a tree's turn that are left over for the next step, and who is next to grow. */
  readonly turns: { seeding: number; growth: number; nextToGrow: number };
  readonly random: { readonly seeding: Random; readonly germination: Random };
  readonly revisions: Revisions;
}

interface Site extends CoreWorld {
  readonly ground: Ground;
  readonly air: Air;
}

export interface ForestWorld extends Site {
  readonly components: CoreWorld["components"] & ForestComponents;
  readonly forest: Forest;
  readonly trunks: Trunks;
}

export function addForest<Base extends Site>(base: Base, settings: ForestSettings): Base & ForestWorld {
  const components = createForestComponents();
  const { minX, maxX, minZ, maxZ } = base.ground.bounds;
  const forest: Forest = {
    settings,
    species: TREE_SPECIES,
    maxSeeds: settings.maxSeeds ?? clamp(Math.round((maxX - minX) * (maxZ - minZ) * 0.007), 200, 50_000),
    year: 0,
    yearsPerSecond: settings.yearsPerMinute / 60,
    trees: liveQuery(base, [components.Tree]),
    growing: liveQuery(base, [components.Growing]),
    seeds: liveQuery(base, [components.Seed]),
    landed: [],
    grid: new SpatialGrid(GRID_CELL),
    endings: new PriorityQueue(),
    turns: { seeding: 0, growth: 0, nextToGrow: 0 },
    random: { seeding: createRandom(base.seed, "seeding"), germination: createRandom(base.seed, "germination") },
    revisions: new Revisions(),
  };
  const trunks = createTrunks(forest.grid, forest.species, base.components.Position, components.Tree);
  return extendWorld(base, components, { forest, trunks });
}

/** How much the forest ages in the current step. */
export function yearsThisStep({ forest, clock }: ForestWorld): number {
  return forest.yearsPerSecond * clock.delta;
}
