import { type AreaIndex, indexPainted } from "../../core/area-index.js";
import { createKey } from "../../core/hash.js";
import type { Air, Ground, TreeFuel } from "../../core/surroundings.js";
import { type CoreWorld, extendWorld, STEP } from "../../core/world.js";
import type { MaterialName } from "../automaton/materials.js";
import type { Checkpoint } from "../scenario/design.js";
import type { ElementSettings } from "./settings.js";
import { createTract, type Tract } from "./tract.js";

export interface ElementSurroundings {
  readonly ground: Ground;
  readonly air: Air;
  readonly treeFuel: TreeFuel;
}

/** The sources of a level's paths, which run up to a tick. */
export interface Direction {
  readonly sources: readonly Checkpoint[];
  readonly lastTick: number;
}

export interface Elements {
  readonly settings: ElementSettings;
  readonly stepsPerTick: number;
  /** Ticks so far. */
  tick: number;
  /** Goes up whenever the cells change. */
  revision: number;
  rain: number;
  /** How far the search for land to rain on has come. */
  rainedOn: number;
  readonly tract: Tract;
  /** The cells that are alight. */
  readonly burning: number[];
  direction: Direction | undefined;
  /** What the level has painted over the land, by property. */
  readonly painted: { readonly material: AreaIndex<MaterialName | undefined> } & Record<
    "mass" | "damage" | "wetness",
    AreaIndex<number | undefined>
  >;
  /** Makes each place a little wetter or drier than the next. */
  readonly key: number;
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
    rainedOn: 0,
    tract: createTract(settings.cellSize),
    burning: [],
    direction: undefined,
    painted: {
      material: indexPainted(settings.cells, "material"),
      mass: indexPainted(settings.cells, "mass"),
      damage: indexPainted(settings.cells, "damage"),
      wetness: indexPainted(settings.cells, "wetness"),
    },
    key: createKey(world.seed, "elements"),
  };
  return extendWorld(world, {}, { elements });
}

export function secondsPerTick({ stepsPerTick }: Elements): number {
  return stepsPerTick * STEP;
}
