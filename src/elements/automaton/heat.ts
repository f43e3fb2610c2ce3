import { clamp } from "../../core/maths.js";
import { type Cells, OUTSIDE, STEP_X, STEP_Y } from "./cells.js";
import { MATERIALS } from "./materials.js";

/** The share of a difference in temperature that passes to each neighbour, on level ground in still air. */
const CONDUCTANCE = Float64Array.of(0.09, 0.05, 0.09, 0.05, 0.09, 0.05, 0.09, 0.05);
/** How much more passes for each metre a second of following wind, and up a slope of 45°. */
const WIND_GAIN = 0.06;
const SLOPE_GAIN = 1;
/** At the most, the eight shares still sum to under 1, which is why heat never overshoots. */
const LEAST_BIAS = 0.3;
const MOST_BIAS = 1.75;

const NEARNESS = Float64Array.from(STEP_X, (x, side) => (x && STEP_Y[side] ? Math.SQRT1_2 : 1));
const SPECIFIC_HEAT = Float64Array.from(MATERIALS, ({ specificHeat }) => specificHeat);

export function heatCapacityOf({ material, mass }: Cells, cell: number): number {
  return SPECIFIC_HEAT[material[cell]] * mass[cell];
}

/** Moves heat to colder neighbours. Both sides of a flow work out the same amount, so only the map's edge loses any. */
export function exchangeHeat(cells: Cells, visited: readonly number[]): void {
  const { temperature, next } = cells;
  for (const cell of visited) next[cell] = temperature[cell] + warmingOf(cells, cell);
  for (const cell of visited) temperature[cell] = next[cell];
}

function warmingOf(cells: Cells, cell: number): number {
  const { neighbours, temperature, height, windX, windY } = cells;
  const own = temperature[cell];
  const capacity = heatCapacityOf(cells, cell);
  const gainPerRise = SLOPE_GAIN / (100 * cells.size);
  let energy = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === OUTSIDE) {
      energy -= CONDUCTANCE[side] * own * capacity;
      continue;
    }
    const difference = temperature[other] - own;
    if (difference === 0) continue;
    const hotter = difference > 0 ? other : cell;
    const wind = windX[hotter] * STEP_X[side] + windY[hotter] * STEP_Y[side];
    const outward = NEARNESS[side] * (WIND_GAIN * wind + gainPerRise * (height[other] - height[cell]));
    const bias = clamp(difference > 0 ? 1 - outward : 1 + outward, LEAST_BIAS, MOST_BIAS);
    energy += CONDUCTANCE[side] * bias * difference * Math.min(capacity, heatCapacityOf(cells, other));
  }
  return energy / capacity;
}
