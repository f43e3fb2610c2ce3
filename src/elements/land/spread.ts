import { NEIGHBOUR_DX, NEIGHBOUR_DY, OUTSIDE } from "../automaton/cells.js";
import { isBurning } from "../automaton/fire.js";
import { tickCells } from "../automaton/tick.js";
import { feedSources } from "../scenario/playback.js";
import { applyRain } from "./rain.js";
import { findOrAddCell, sampleWind } from "./survey.js";
import { boundsOfCell, NOT_YET } from "./tract.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** A cell's trees die one by one over this many ticks of fire, or when its fuel is spent. */
export const TICKS_TO_KILL = 8;

/** Whether the automaton ticks in this simulation step. One of its ticks lasts many steps. */
export function isLastStepOfTick({ clock, elements }: ElementsWorld): boolean {
  return (clock.step + 1) % elements.stepsPerTick === 0;
}

/** The system that advances the island's fire and water automaton, in the island's wind. */
export function spreadElements(world: ElementsWorld): void {
  if (!isLastStepOfTick(world)) return;
  const { elements } = world;
  const { cells, column, row } = elements.tract;
  elements.tick++;
  applyRain(world);
  for (const cell of cells.awake) {
    if (cells.temperature[cell] > 0) sampleWind(world, column[cell], row[cell], cells, cell);
    addMissingNeighbours(world, cell);
  }
  const wasAnyAwake = cells.awake.length > 0;
  tickCells(cells);
  feedPathSources(world);
  if (wasAnyAwake || cells.awake.length > 0) noteFires(world, world.clock.seconds + world.clock.delta);
}

function addMissingNeighbours(world: ElementsWorld, cell: number): void {
  const { tract } = world.elements;
  for (let side = 0; side < 8; side++) {
    if (tract.cells.neighbours[8 * cell + side] === OUTSIDE)
      findOrAddCell(world, tract.column[cell] + NEIGHBOUR_DX[side], tract.row[cell] + NEIGHBOUR_DY[side]);
  }
}

/** Lights and pours the sources of the level's paths. After their last tick, lets the prepared cells recover. */
export function feedPathSources({ elements }: ElementsWorld): void {
  const { direction, tract, tick } = elements;
  if (direction && tick <= direction.lastTick) feedSources(tract.cells, direction.sources, tick);
  else if (direction) {
    elements.direction = undefined;
    tract.directed.clear();
  }
}

/**
 * Kills trees in the burning cells, rebuilds the list of those cells, and records when each caught fire or went out.
 * `now` is in seconds on the island's clock.
 */
export function noteFires({ elements, treeFuel }: ElementsWorld, now: number): void {
  const { burning, tract } = elements;
  if (tract.byPlace.size === 0) return;
  const { cells, column, row, caught, ended, ash } = tract;
  for (const cell of burning) {
    const killedShare =
      cells.damage[cell] >= cells.mass[cell] ? 1 : (now - caught[cell]) / (TICKS_TO_KILL * secondsPerTick(elements));
    treeFuel.burn(boundsOfCell(cells, column[cell], row[cell]), killedShare);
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
