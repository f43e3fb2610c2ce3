import { clamp } from "../../core/maths.js";
import { type Cells, NEIGHBOUR_DX, NEIGHBOUR_DY, NO_CELL } from "./cells.js";
import { MATERIALS } from "./materials.js";

/**
 * The share of a difference in temperature that passes to each neighbour, on level ground in still air. The eight
 * neighbours alternate between straight and diagonal.
 */
const CONDUCTANCE = Float64Array.of(0.09, 0.05, 0.09, 0.05, 0.09, 0.05, 0.09, 0.05);
/** The extra share of heat that passes for each metre a second of following wind, and up a slope of 45°. */
const WIND_GAIN = 0.06;
const SLOPE_GAIN = 1;
/** Bounds on the factor from wind and slope. The eight shares always sum to under 1, so heat never overshoots. */
const MIN_BIAS = 0.3;
const MAX_BIAS = 1.75;

/** One over the distance to each of the eight neighbours, in cells. */
const INVERSE_DISTANCE = Float64Array.from(NEIGHBOUR_DX, (x, side) => (x && NEIGHBOUR_DY[side] ? Math.SQRT1_2 : 1));
const SPECIFIC_HEAT = Float64Array.from(MATERIALS, ({ specificHeat }) => specificHeat);

export function heatCapacityOf({ material, mass }: Cells, cell: number): number {
  return SPECIFIC_HEAT[material[cell]] * mass[cell];
}

/**
 * One explicit step of heat diffusion, biased by wind and slope. The two cells of a pair compute the same flow, so
 * energy is conserved except at the map's edge.
 */
export function exchangeHeat(cells: Cells, activeCells: readonly number[]): void {
  const { temperature, nextValue } = cells;
  for (const cell of activeCells) nextValue[cell] = temperature[cell] + temperatureChangeOf(cells, cell);
  for (const cell of activeCells) temperature[cell] = nextValue[cell];
}

/** `height` is in centimetres. A neighbour off the map counts as air, whose temperature is 0. */
function temperatureChangeOf(cells: Cells, cell: number): number {
  const { neighbours, temperature, height, windX, windY } = cells;
  const ownTemperature = temperature[cell];
  const capacity = heatCapacityOf(cells, cell);
  const gainPerCentimetre = SLOPE_GAIN / (100 * cells.cellSize);
  let energy = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === NO_CELL) {
      energy -= CONDUCTANCE[side] * ownTemperature * capacity;
      continue;
    }
    const difference = temperature[other] - ownTemperature;
    if (difference === 0) continue;
    const hotter = difference > 0 ? other : cell;
    const wind = windX[hotter] * NEIGHBOUR_DX[side] + windY[hotter] * NEIGHBOUR_DY[side];
    const outwardGain =
      INVERSE_DISTANCE[side] * (WIND_GAIN * wind + gainPerCentimetre * (height[other] - height[cell]));
    const bias = clamp(difference > 0 ? 1 - outwardGain : 1 + outwardGain, MIN_BIAS, MAX_BIAS);
    energy += CONDUCTANCE[side] * bias * difference * Math.min(capacity, heatCapacityOf(cells, other));
  }
  return energy / capacity;
}
