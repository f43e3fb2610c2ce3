export interface Material {
  /** Degrees at which it catches when it is quite dry. */
  readonly flashPoint: number;
  /** Degrees that each unit of burn adds in a tick. */
  readonly burnTemperature: number;
  /** Fuel used in a tick, for each degree above the flash point. */
  readonly burnRate: number;
  readonly maxBurn: number;
  readonly specificHeat: number;
  /** Units of standing water at which a cell is full, and the share of any more that drains away in a tick. */
  readonly holds: number;
  readonly drains: number;
}

export const MATERIAL_NAMES = ["grass", "wood", "water"] as const;
export type MaterialName = (typeof MATERIAL_NAMES)[number];

export const [GRASS, WOOD, WATER] = MATERIAL_NAMES.keys();

/** In the order of their names. Open water never burns, and takes in all the heat and water that reach it. */
export const MATERIALS: readonly Material[] = [
  { flashPoint: 120, burnTemperature: 16, burnRate: 0.005, maxBurn: 200, specificHeat: 1, holds: 60, drains: 0.01 },
  { flashPoint: 200, burnTemperature: 14, burnRate: 0.004, maxBurn: 300, specificHeat: 1.2, holds: 60, drains: 0.01 },
  { flashPoint: Infinity, burnTemperature: 0, burnRate: 0, maxBurn: 200, specificHeat: 4, holds: 0, drains: 1 },
];
