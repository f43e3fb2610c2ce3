import { type Cells, RANGES, wake } from "./cells.js";
import { MATERIALS, WATER } from "./materials.js";
import { isFlooded } from "./water.js";

/** What a source sets its cells to. */
const SOURCE_TEMPERATURE = 3000;
/** Degrees that each unit of wetness adds to the flash point. */
export const DEGREES_PER_WETNESS = 5;

/** Wetness lost in a tick for each degree. */
const DRYING = 0.008;
/** The share of its heat that a cell loses to the air in a tick. */
const COOLING = 0.3;
/** A cell within this many degrees of the air counts as cold, so that a fire's warmth has an end. */
const COLD = 2;
const HOTTEST = RANGES.temperature[1];

export function ignite(cells: Cells, cell: number): void {
  cells.temperature[cell] = SOURCE_TEMPERATURE;
  wake(cells, cell);
}

export function isBurning(cells: Cells, cell: number): boolean {
  return overFlashPoint(cells, cell) > 0 && cells.damage[cell] < cells.mass[cell] && !isFlooded(cells, cell);
}

/** How fiercely a cell burns: 0 if it does not, and at most its material's `maxBurn`. */
export function burnOf(cells: Cells, cell: number): number {
  if (!isBurning(cells, cell)) return 0;
  const over = overFlashPoint(cells, cell);
  const { maxBurn } = MATERIALS[cells.material[cell]];
  return over >= 2 * maxBurn ? maxBurn : over * (1 - over / (4 * maxBurn));
}

function overFlashPoint({ material, temperature, wetness }: Cells, cell: number): number {
  return temperature[cell] - MATERIALS[material[cell]].flashPoint - DEGREES_PER_WETNESS * wetness[cell];
}

/** Burning turns fuel to heat. Heat dries a cell, and leaks to the air, or all at once to water. */
export function burn(cells: Cells, visited: readonly number[]): void {
  const { material, temperature, mass, damage, wetness } = cells;
  for (const cell of visited) {
    const before = temperature[cell];
    if (before === 0) continue;
    if (before < COLD || material[cell] === WATER || isFlooded(cells, cell)) {
      temperature[cell] = 0;
      continue;
    }
    const { burnRate, burnTemperature } = MATERIALS[material[cell]];
    const strength = burnOf(cells, cell);
    if (strength > 0) damage[cell] = Math.min(mass[cell], damage[cell] + overFlashPoint(cells, cell) * burnRate);
    wetness[cell] = Math.max(0, wetness[cell] - DRYING * before);
    temperature[cell] = (1 - COOLING) * Math.min(HOTTEST, before + strength * burnTemperature);
  }
}
