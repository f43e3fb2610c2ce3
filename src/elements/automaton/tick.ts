import { type Cells, OUTSIDE, wake } from "./cells.js";
import { burn } from "./fire.js";
import { exchangeHeat } from "./heat.js";
import { runWater, soak } from "./water.js";

/** One tick of the rules. Each stage reads only what the last one left, so the order of the cells makes no difference. */
export function tickCells(cells: Cells): void {
  const { awake, temperature, water } = cells;
  let isAnyWarm = false;
  let isAnyWet = false;
  for (let index = awake.length - 1; index >= 0; index--) {
    isAnyWarm ||= temperature[awake[index]] > 0;
    isAnyWet ||= water[awake[index]] > 0;
    wakeNeighbours(cells, awake[index]);
  }
  if (isAnyWarm) {
    burn(cells, awake);
    exchangeHeat(cells, awake);
  }
  if (isAnyWet) {
    runWater(cells, awake);
    soak(cells, awake);
  }
  dropQuietCells(cells);
}

function wakeNeighbours(cells: Cells, cell: number): void {
  for (let side = 0; side < 8; side++) {
    const other = cells.neighbours[8 * cell + side];
    if (other !== OUTSIDE) wake(cells, other);
  }
}

function dropQuietCells({ awake, isAwake, temperature, water }: Cells): void {
  let kept = 0;
  for (const cell of awake) {
    if (temperature[cell] > 0 || water[cell] > 0) awake[kept++] = cell;
    else isAwake[cell] = 0;
  }
  awake.length = kept;
}
