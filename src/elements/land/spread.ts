import { OUTSIDE, STEP_X, STEP_Y } from "../automaton/cells.js";
import { isBurning } from "../automaton/fire.js";
import { tickCells } from "../automaton/tick.js";
import { feedSources } from "../scenario/playback.js";
import { letRainFall } from "./rain.js";
import { cellFor, feelWind } from "./survey.js";
import { boundsOfCell, NOT_YET } from "./tract.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** A cell's trees die one by one over this many ticks of fire, or when its fuel is spent. */
export const TICKS_TO_KILL = 8;

/** Whether the current step ends a tick of fire and water. */
export function endsTick({ clock, elements }: ElementsWorld): boolean {
  return (clock.step + 1) % elements.stepsPerTick === 0;
}

/** Plays a tick of the automaton on the island's cells, in the island's wind. */
export function spreadElements(world: ElementsWorld): void {
  if (!endsTick(world)) return;
  const { elements } = world;
  const { cells, column, row } = elements.tract;
  elements.tick++;
  letRainFall(world);
  for (const cell of cells.awake) {
    if (cells.temperature[cell] > 0) feelWind(world, column[cell], row[cell], cells, cell);
    surround(world, cell);
  }
  const wasStirring = cells.awake.length > 0;
  tickCells(cells);
  runSources(world);
  if (wasStirring || cells.awake.length > 0) noteFires(world, world.clock.seconds + world.clock.delta);
}

function surround(world: ElementsWorld, cell: number): void {
  const { tract } = world.elements;
  for (let side = 0; side < 8; side++) {
    if (tract.cells.neighbours[8 * cell + side] === OUTSIDE)
      cellFor(world, tract.column[cell] + STEP_X[side], tract.row[cell] + STEP_Y[side]);
  }
}

export function runSources({ elements }: ElementsWorld): void {
  const { direction, tract, tick } = elements;
  if (direction && tick <= direction.lastTick) feedSources(tract.cells, direction.sources, tick);
  else if (direction) {
    elements.direction = undefined;
    tract.directed.clear();
  }
}

/** Lists what is burning at a time, and marks what has just caught or gone out. */
export function noteFires({ elements, treeFuel }: ElementsWorld, now: number): void {
  const { burning, tract } = elements;
  if (tract.byPlace.size === 0) return;
  const { cells, column, row, caught, ended, ash } = tract;
  for (const cell of burning) {
    const share =
      cells.damage[cell] >= cells.mass[cell] ? 1 : (now - caught[cell]) / (TICKS_TO_KILL * secondsPerTick(elements));
    treeFuel.burn(boundsOfCell(cells, column[cell], row[cell]), share);
    if (!isBurning(cells, cell)) ended[cell] = now;
  }
  burning.length = 0;
  for (const cell of cells.awake) {
    if (!isBurning(cells, cell)) continue;
    if (caught[cell] === NOT_YET || ended[cell] !== NOT_YET) caught[cell] = now;
    ended[cell] = NOT_YET;
    ash[cell] = 1;
    burning.push(cell);
  }
  elements.revision++;
}
