import { type Cells, PROPERTY_RANGES, wake } from "./cells.js";
import { MATERIALS, WATER } from "./materials.js";
import { isFlooded } from "./water.js";

/** The temperature that `ignite` gives a cell. All temperatures are in degrees above the air. */
const IGNITION_TEMPERATURE = 3000;
/** Degrees that each unit of wetness adds to the flash point. */
export const DEGREES_PER_WETNESS = 5;

/** Wetness lost in a tick for each degree. */
const DRYING_PER_DEGREE = 0.008;
/** The share of its heat that a cell loses to the air in a tick. */
const COOLING_SHARE = 0.3;
/** A cell cooler than this is set to 0, so that it can go to sleep. */
const MIN_TEMPERATURE = 2;
const MAX_TEMPERATURE = PROPERTY_RANGES.temperature[1];

export function ignite(cells: Cells, cell: number): void {
  cells.temperature[cell] = IGNITION_TEMPERATURE;
  wake(cells, cell);
}

/** Whether a cell is over its flash point, has fuel left (`damage` is fuel burnt, out of `mass`) and is not flooded. */
export function isBurning(cells: Cells, cell: number): boolean {
  return degreesOverFlashPoint(cells, cell) > 0 && cells.damage[cell] < cells.mass[cell] && !isFlooded(cells, cell);
}

/** How fiercely a cell burns: 0 if it does not, and at most its material's `maxBurn`. */
export function burnIntensityOf(cells: Cells, cell: number): number {
  if (!isBurning(cells, cell)) return 0;
  const over = degreesOverFlashPoint(cells, cell);
  const { maxBurn } = MATERIALS[cells.material[cell]];
  // A parabola that eases out, and levels off at `maxBurn`.
  return over >= 2 * maxBurn ? maxBurn : over * (1 - over / (4 * maxBurn));
}

function degreesOverFlashPoint({ material, temperature, wetness }: Cells, cell: number): number {
  return temperature[cell] - MATERIALS[material[cell]].flashPoint - DEGREES_PER_WETNESS * wetness[cell];
}

/** The combustion stage of a tick. Fuel becomes heat, which dries the cell and leaks to the air. Water quenches it. */
export function burn(cells: Cells, activeCells: readonly number[]): void {
  const { material, temperature, mass, damage, wetness } = cells;
  for (const cell of activeCells) {
    const before = temperature[cell];
    if (before === 0) continue;
    if (before < MIN_TEMPERATURE || material[cell] === WATER || isFlooded(cells, cell)) {
      temperature[cell] = 0;
      continue;
    }
    const { burnRate, burnTemperature } = MATERIALS[material[cell]];
    const intensity = burnIntensityOf(cells, cell);
    if (intensity > 0)
      damage[cell] = Math.min(mass[cell], damage[cell] + degreesOverFlashPoint(cells, cell) * burnRate);
    wetness[cell] = Math.max(0, wetness[cell] - DRYING_PER_DEGREE * before);
    temperature[cell] = (1 - COOLING_SHARE) * Math.min(MAX_TEMPERATURE, before + intensity * burnTemperature);
  }
}
