import { type Cells, NO_CELL, wake } from "./cells.js";
import { burn } from "./fire.js";
import { exchangeHeat } from "./heat.js";
import { flowWater, soak } from "./water.js";

/**
 * Advances the fire and water automaton by one tick. Only awake cells, which are warm or wet, and their neighbours are
 * updated. Each stage reads only the result of the stage before, so the order of the cells makes no difference.
 */
export function tickCells(cells: Cells): void {
  const { awake, temperature, water } = cells;
  let isAnyWarm = false;
  let isAnyWet = false;
  // Backwards, since waking a neighbour appends it to the list.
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
    flowWater(cells, awake);
    soak(cells, awake);
  }
  sleepIdleCells(cells);
}

function wakeNeighbours(cells: Cells, cell: number): void {
  for (let side = 0; side < 8; side++) {
    const other = cells.neighbours[8 * cell + side];
    if (other !== NO_CELL) wake(cells, other);
  }
}

function sleepIdleCells({ awake, isAwake, temperature, water }: Cells): void {
  let kept = 0;
  for (const cell of awake) {
    if (temperature[cell] > 0 || water[cell] > 0) awake[kept++] = cell;
    else isAwake[cell] = 0;
  }
  awake.length = kept;
}
