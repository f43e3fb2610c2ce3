import { type Cells, OUTSIDE, RANGES, wake } from "./cells.js";
import { MATERIALS } from "./materials.js";

/** A cell with this much standing water is flooded, and cannot burn. */
export const FLOODED = 2;
/** What a source adds to each of its cells in a tick. */
export const SOURCE_FLOW = 30;

/** Heights are in centimetres, and water in millimetres. */
const MILLIMETRES = 10;
/** The share of a difference in surface that runs to each neighbour. Their sum is under 1, so a pool never sloshes. */
const CONDUCTANCE = Float64Array.of(0.14, 0.07, 0.14, 0.07, 0.14, 0.07, 0.14, 0.07);
/** However steep the ground, no more than this share of a cell's water runs on in a tick. */
const MOST_RUNNING = 0.85;
/** Units that the ground takes in each tick, even when the cell is not full. */
const SOAK = 0.25;
/** The share of its water that a cell loses in a tick to each neighbour that is off the map. */
const EDGE_LOSS = 0.015;
/** Wetness gained in a tick from each unit of standing water. */
const WETTING = 20;
const WETTEST = RANGES.wetness[1];

export function isFlooded(cells: Cells, cell: number): boolean {
  return cells.water[cell] >= FLOODED;
}

/** The height of a cell's water, in centimetres like the ground's. */
export function surfaceOf({ height, water }: Cells, cell: number): number {
  return height[cell] + water[cell] / MILLIMETRES;
}

export function pour(cells: Cells, cell: number, amount: number): void {
  cells.water[cell] += amount;
  cells.account.added += amount;
  wake(cells, cell);
}

/** Moves water to neighbours with a lower surface. Both sides of a flow work out the same amount, so none is lost. */
export function runWater(cells: Cells, visited: readonly number[]): void {
  const { water, next, release } = cells;
  for (const cell of visited) if (water[cell] > 0) release[cell] = releaseOf(cells, cell);
  for (const cell of visited) next[cell] = water[cell] + netInflow(cells, cell);
  for (const cell of visited) water[cell] = next[cell];
}

/** The share of what its slopes ask for that a cell has the water to give. */
function releaseOf({ neighbours, height, water }: Cells, cell: number): number {
  const surface = MILLIMETRES * height[cell] + water[cell];
  let asked = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === OUTSIDE) continue;
    const drop = surface - (MILLIMETRES * height[other] + water[other]);
    if (drop > 0) asked += CONDUCTANCE[side] * drop;
  }
  return Math.min(1, (MOST_RUNNING * water[cell]) / asked);
}

function netInflow({ neighbours, height, water, release }: Cells, cell: number): number {
  const surface = MILLIMETRES * height[cell] + water[cell];
  let inflow = 0;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other === OUTSIDE) continue;
    const rise = MILLIMETRES * height[other] + water[other] - surface;
    const giver = rise > 0 ? other : cell;
    if (water[giver] > 0) inflow += CONDUCTANCE[side] * rise * release[giver];
  }
  return inflow;
}

/** Standing water wets its cell, sinks into it, and runs off the edge of the map. */
export function soak(cells: Cells, visited: readonly number[]): void {
  const { neighbours, material, wetness, water, account } = cells;
  for (const cell of visited) {
    if (water[cell] === 0) continue;
    if (wetness[cell] < WETTEST) wetness[cell] = Math.min(WETTEST, wetness[cell] + WETTING * water[cell]);
    let edges = 0;
    for (let side = 0; side < 8; side++) if (neighbours[8 * cell + side] === OUTSIDE) edges++;
    const lost = edges * EDGE_LOSS * water[cell];
    const left = water[cell] - lost;
    const { holds, drains } = MATERIALS[material[cell]];
    const soaked = Math.min(left, SOAK + drains * Math.max(0, left - holds));
    water[cell] = left - soaked;
    account.lost += lost;
    account.soaked += soaked;
  }
}
