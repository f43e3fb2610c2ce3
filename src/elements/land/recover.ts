import { approach } from "../../core/maths.js";
import { type Cells, OUTSIDE } from "../automaton/cells.js";
import { WATER } from "../automaton/materials.js";
import { endsTick } from "./spread.js";
import { surveyAgain } from "./survey.js";
import { NOT_YET, removeCell } from "./tract.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** Burnt ground is green again after this many of the forest's years, if its seconds have not passed first. */
const REGROW_YEARS = 4;
/** Wetness that a quiet cell gains or loses in a tick, on its way back to its usual. */
const SETTLING = 4;

/** Burnt ground greens and wet ground dries. A cell with nothing left to show is forgotten. */
export function recoverGround(world: ElementsWorld, yearsPerSecond: number): void {
  const { elements, ground } = world;
  const { tract } = elements;
  if (tract.byPlace.size === 0 || !endsTick(world)) return;
  const { cells, directed, column, row, ash, ended, usualWetness } = tract;
  const greening =
    secondsPerTick(elements) * Math.max(1 / elements.settings.regrowSeconds, yearsPerSecond / REGROW_YEARS);
  for (const cell of tract.byPlace.values()) {
    if (ash[cell] > 0 && ended[cell] !== NOT_YET) green(world, cell, greening);
    if (!ground.isLoaded(column[cell] * cells.size, row[cell] * cells.size)) cells.material[cell] = WATER;
    if (cells.isAwake[cell] || directed.has(cell)) continue;
    const isRainedOn = elements.rain > 0 && cells.material[cell] !== WATER;
    if (!isRainedOn) cells.wetness[cell] = approach(cells.wetness[cell], usualWetness[cell], SETTLING);
    const isAsItWas =
      ash[cell] === 0 &&
      (cells.material[cell] === WATER || Math.abs(cells.wetness[cell] - usualWetness[cell]) < SETTLING);
    if (isAsItWas && !isRainedOn && !isBesideStir(cells, cell, elements.rain > 0)) removeCell(tract, cell);
  }
  elements.revision++;
}

function green(world: ElementsWorld, cell: number, by: number): void {
  const { cells, ash, directed } = world.elements.tract;
  // Ground that is still warm stays black, or a quick forest would feed its fire for ever.
  if (cells.temperature[cell] > 0) return;
  ash[cell] = Math.max(0, ash[cell] - by);
  if (ash[cell] > 0) return;
  const wetness = cells.wetness[cell];
  directed.delete(cell);
  surveyAgain(world, cell);
  cells.wetness[cell] = Math.max(wetness, cells.wetness[cell]);
}

/** Whether the next tick would only make the cell again. */
function isBesideStir({ neighbours, isAwake, material }: Cells, cell: number, isRaining: boolean): boolean {
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other !== OUTSIDE && (isAwake[other] || (isRaining && material[other] !== WATER))) return true;
  }
  return false;
}
