import { type AreaIndex, indexPainted } from "../../core/area-index.js";
import { createKey } from "../../core/hash.js";
import type { Air, Ground, TreeFuel } from "../../core/surroundings.js";
import { type CoreWorld, extendWorld, STEP } from "../../core/world.js";
import type { MaterialName } from "../automaton/materials.js";
import type { Checkpoint } from "../scenario/design.js";
import type { ElementSettings } from "./settings.js";
import { createSparseGrid, type SparseCellGrid } from "./sparse-grid.js";

/** What fire and water need from the rest of the world. */
export interface ElementSurroundings {
  readonly ground: Ground;
  readonly air: Air;
  readonly treeFuel: TreeFuel;
}

/** Where and when the level's scripted fires and floods start, and the last tick at which they are fed. */
export interface PathSources {
  readonly sources: readonly Checkpoint[];
  readonly lastTick: number;
}

/** The state of an island's fire, running water and rain. */
export interface Elements {
  readonly settings: ElementSettings;
  /** Simulation steps in one tick of the fire and water automaton. */
  readonly stepsPerTick: number;
  /** Ticks so far. */
  tick: number;
  /** Goes up whenever the cells change. */
  revision: number;
  /** Millimetres in each tick. */
  rain: number;
  /** How many grid positions have been visited so far, in adding cells for rain to fall on. */
  rainCursor: number;
  readonly sparseGrid: SparseCellGrid;
  /** The cells that are alight. */
  readonly burning: number[];
  pathSources: PathSources | undefined;
  /** The level's overrides of the values that cells take from the ground, by property. */
  readonly overrides: { readonly material: AreaIndex<MaterialName | undefined> } & Record<
    "mass" | "damage" | "wetness",
    AreaIndex<number | undefined>
  >;
  /** The hash key for random variation from cell to cell. */
  readonly hashKey: number;
}

export type ElementsWorld = CoreWorld & ElementSurroundings & { readonly elements: Elements };

export function addElements<Base extends CoreWorld & ElementSurroundings>(
  world: Base,
  settings: ElementSettings,
): Base & ElementsWorld {
  const elements: Elements = {
    settings,
    stepsPerTick: Math.round(settings.tickSeconds / STEP),
    tick: 0,
    revision: 0,
    rain: settings.rain,
    rainCursor: 0,
    sparseGrid: createSparseGrid(settings.cellSize),
    burning: [],
    pathSources: undefined,
    overrides: {
      material: indexPainted(settings.cells, "material"),
      mass: indexPainted(settings.cells, "mass"),
      damage: indexPainted(settings.cells, "damage"),
      wetness: indexPainted(settings.cells, "wetness"),
    },
    hashKey: createKey(world.seed, "elements"),
  };
  return extendWorld(world, {}, { elements });
}

export function secondsPerTick({ stepsPerTick }: Elements): number {
  return stepsPerTick * STEP;
}
