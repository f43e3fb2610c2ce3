import { type Cells, NO_CELL, PROPERTY_RANGES, wake } from "./cells.js";
import { MATERIALS } from "./materials.js";

/** A cell with this much standing water is flooded, and cannot burn. */
export const FLOOD_DEPTH_MM = 2;
/** The water that the start of a scripted flood adds to each of its cells in a tick. */
export const SOURCE_FLOW_MM = 30;

/** Heights are in centimetres, and water in millimetres. */
const MM_PER_CM = 10;
/**
 * The share of a difference in water level that flows to each neighbour, alternately straight and diagonal. The sum is
 * under 1, so pools never slosh.
 */
const CONDUCTANCE = Float64Array.of(0.14, 0.07, 0.14, 0.07, 0.14, 0.07, 0.14, 0.07);
/** However steep the ground, no more than this share of a cell's water flows out in a tick. */
const MAX_OUTFLOW_SHARE = 0.85;
/** The water that the ground absorbs in each tick, however little is standing. */
const SOAK_MM = 0.25;
/** The share of its water that a cell loses in a tick to each neighbour that is off the map. */
const EDGE_LOSS_SHARE = 0.015;
/** Wetness gained in a tick from each millimetre of standing water. */
const WETNESS_PER_MM = 20;
const MAX_WETNESS = PROPERTY_RANGES.wetness[1];

export function isFlooded(cells: Cells, cell: number): boolean {
  return cells.water[cell] >= FLOOD_DEPTH_MM;
}

/** The height of a cell's water surface, in centimetres like the ground's. */
export function waterSurfaceOf({ height, water }: Cells, cell: number): number {
  return height[cell] + water[cell] / MM_PER_CM;
}

export function pour(cells: Cells, cell: number, amount: number): void {
  cells.water[cell] += amount;
  cells.waterBalance.added += amount;
  wake(cells, cell);
}

/** Moves water to neighbours with a lower surface. The two cells of a pair compute the same flow, so none is lost. */
export function flowWater(cells: Cells, activeCells: readonly number[]): void {
  const { water, nextValue, outflowScale } = cells;
  for (const cell of activeCells) if (water[cell] > 0) outflowScale[cell] = outflowScaleOf(cells, cell);
  for (const cell of activeCells) nextValue[cell] = water[cell] + netInflow(cells, cell);
  for (const cell of activeCells) water[cell] = nextValue[cell];
}

/** The factor, at most 1, that scales a cell's outflows down to the water that the cell has to give. */
function outflowScaleOf({ neighbours, height, water }: Cells, cell: number): number {
  const surface = MM_PER_CM * height[cell] + water[cell];
  let demand = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === NO_CELL) continue;
    const drop = surface - (MM_PER_CM * height[other] + water[other]);
    if (drop > 0) demand += CONDUCTANCE[side] * drop;
  }
  return Math.min(1, (MAX_OUTFLOW_SHARE * water[cell]) / demand);
}

function netInflow({ neighbours, height, water, outflowScale }: Cells, cell: number): number {
  const surface = MM_PER_CM * height[cell] + water[cell];
  let inflow = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === NO_CELL) continue;
    const rise = MM_PER_CM * height[other] + water[other] - surface;
    const upstream = rise > 0 ? other : cell;
    if (water[upstream] > 0) inflow += CONDUCTANCE[side] * rise * outflowScale[upstream];
  }
  return inflow;
}

/** Standing water wets its cell, sinks into it, and runs off the edge of the map. */
export function soak(cells: Cells, activeCells: readonly number[]): void {
  const { neighbours, material, wetness, water, waterBalance } = cells;
  for (const cell of activeCells) {
    if (water[cell] === 0) continue;
    if (wetness[cell] < MAX_WETNESS)
      wetness[cell] = Math.min(MAX_WETNESS, wetness[cell] + WETNESS_PER_MM * water[cell]);
    let edges = 0;
    for (let side = 0; side < 8; side++) if (neighbours[8 * cell + side] === NO_CELL) edges++;
    const lost = edges * EDGE_LOSS_SHARE * water[cell];
    const left = water[cell] - lost;
    const { waterCapacity, drainShare } = MATERIALS[material[cell]];
    const soaked = Math.min(left, SOAK_MM + drainShare * Math.max(0, left - waterCapacity));
    water[cell] = left - soaked;
    waterBalance.lost += lost;
    waterBalance.soaked += soaked;
  }
}
