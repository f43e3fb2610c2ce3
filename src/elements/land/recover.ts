import { approach } from "../../core/maths.js";
import { type Cells, NO_CELL } from "../automaton/cells.js";
import { WATER } from "../automaton/materials.js";
import { resetFromGround } from "./sample-ground.js";
import { NOT_YET, removeCell } from "./sparse-grid.js";
import { isLastStepOfTick } from "./spread.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** Burnt ground regrows in this many years of forest growth, or in the level's `regrowSeconds` if that is sooner. */
const REGROW_YEARS = 4;
/** How fast wetness returns to its usual value, in a cell with no heat or standing water. */
const WETNESS_PER_TICK = 4;

/**
 * Regrows burnt ground and dries wet ground. A cell that has fully recovered is removed from the sparse grid.
 * `yearsPerSecond` is how fast the forest grows.
 */
export function recoverGround(world: ElementsWorld, yearsPerSecond: number): void {
  const { elements, ground } = world;
  const { sparseGrid } = elements;
  if (sparseGrid.byPosition.size === 0 || !isLastStepOfTick(world)) return;
  const { cells, pathCells, column, row, ash, burntOutAt, usualWetness } = sparseGrid;
  const regrowthPerTick =
    secondsPerTick(elements) * Math.max(1 / elements.settings.regrowSeconds, yearsPerSecond / REGROW_YEARS);
  for (const cell of sparseGrid.byPosition.values()) {
    if (ash[cell] > 0 && burntOutAt[cell] !== NOT_YET) regrow(world, cell, regrowthPerTick);
    // A cell in an unloaded region becomes open water, which absorbs its heat and water.
    if (!ground.isLoaded(column[cell] * cells.cellSize, row[cell] * cells.cellSize)) cells.material[cell] = WATER;
    // Leave cells that are warm or hold water, and those prepared for a scripted fire or flood.
    if (cells.isAwake[cell] || pathCells.has(cell)) continue;
    const isRainedOn = elements.rain > 0 && cells.material[cell] !== WATER;
    if (!isRainedOn) cells.wetness[cell] = approach(cells.wetness[cell], usualWetness[cell], WETNESS_PER_TICK);
    const isRecovered =
      ash[cell] === 0 &&
      (cells.material[cell] === WATER || Math.abs(cells.wetness[cell] - usualWetness[cell]) < WETNESS_PER_TICK);
    if (isRecovered && !isRainedOn && !hasActiveNeighbour(cells, cell, elements.rain > 0)) removeCell(sparseGrid, cell);
  }
  elements.revision++;
}

/** Fades a cell's ash, and restores its fuel once the ash is gone. */
function regrow(world: ElementsWorld, cell: number, amount: number): void {
  const { cells, ash, pathCells } = world.elements.sparseGrid;
  // Ground that is still warm stays black, or fast regrowth would feed a fire for ever.
  if (cells.temperature[cell] > 0) return;
  ash[cell] = Math.max(0, ash[cell] - amount);
  if (ash[cell] > 0) return;
  const wetness = cells.wetness[cell];
  pathCells.delete(cell);
  resetFromGround(world, cell);
  cells.wetness[cell] = Math.max(wetness, cells.wetness[cell]);
}

/** Whether a neighbour is awake or being rained on, in which case the next tick would add this cell back. */
function hasActiveNeighbour({ neighbours, isAwake, material }: Cells, cell: number, isRaining: boolean): boolean {
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other !== NO_CELL && (isAwake[other] || (isRaining && material[other] !== WATER))) return true;
  }
  return false;
}
