/** How the stuff of a cell burns and drains. */
export interface Material {
  /** The temperature at which a dry cell catches fire, in degrees above the air. */
  readonly flashPoint: number;
  /** Degrees that each unit of burn intensity adds in a tick. */
  readonly burnTemperature: number;
  /** Fuel used in a tick, for each degree above the flash point. */
  readonly burnRate: number;
  /** The highest burn intensity. */
  readonly maxBurn: number;
  readonly specificHeat: number;
  /** Millimetres of standing water above which a cell drains faster. */
  readonly waterCapacity: number;
  /** The share of the water over `waterCapacity` that drains away in a tick. */
  readonly drainShare: number;
}

export const MATERIAL_NAMES = ["grass", "wood", "water"] as const;
export type MaterialName = (typeof MATERIAL_NAMES)[number];

/** Indices into `MATERIALS`. */
export const [GRASS, WOOD, WATER] = MATERIAL_NAMES.keys();

/** In the order of `MATERIAL_NAMES`. Open water never burns, and absorbs all the heat and water that reach it. */
export const MATERIALS: readonly Material[] = [
  {
    flashPoint: 120,
    burnTemperature: 16,
    burnRate: 0.005,
    maxBurn: 200,
    specificHeat: 1,
    waterCapacity: 60,
    drainShare: 0.01,
  },
  {
    flashPoint: 200,
    burnTemperature: 14,
    burnRate: 0.004,
    maxBurn: 300,
    specificHeat: 1.2,
    waterCapacity: 60,
    drainShare: 0.01,
  },
  {
    flashPoint: Infinity,
    burnTemperature: 0,
    burnRate: 0,
    maxBurn: 200,
    specificHeat: 4,
    waterCapacity: 0,
    drainShare: 1,
  },
];
