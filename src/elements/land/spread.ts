import { NEIGHBOUR_DX, NEIGHBOUR_DY, NO_CELL } from "../automaton/cells.js";
import { isBurning } from "../automaton/fire.js";
import { tickCells } from "../automaton/tick.js";
import { feedSources } from "../scenario/feed-sources.js";
import { applyRain } from "./rain.js";
import { findOrAddCell, sampleWind } from "./sample-ground.js";
import { boundsOfCell, NOT_YET } from "./sparse-grid.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** A cell's trees die one by one over this many ticks of fire, or when its fuel is spent. */
export const TICKS_TO_KILL_TREES = 8;

/** Whether the automaton ticks in this simulation step. One of its ticks lasts many steps. */
export function isLastStepOfTick({ clock, elements }: ElementsWorld): boolean {
  return (clock.step + 1) % elements.stepsPerTick === 0;
}

/** The system that advances the island's fire and water automaton, in the island's wind. */
export function spreadElements(world: ElementsWorld): void {
  if (!isLastStepOfTick(world)) return;
  const { elements } = world;
  const { cells, column, row } = elements.sparseGrid;
  elements.tick++;
  applyRain(world);
  for (const cell of cells.awake) {
    if (cells.temperature[cell] > 0) sampleWind(world, column[cell], row[cell], cells, cell);
    addMissingNeighbours(world, cell);
  }
  const wasAnyAwake = cells.awake.length > 0;
  tickCells(cells);
  feedPathSources(world);
  if (wasAnyAwake || cells.awake.length > 0) updateBurningCells(world, world.clock.seconds + world.clock.delta);
}

function addMissingNeighbours(world: ElementsWorld, cell: number): void {
  const { sparseGrid } = world.elements;
  for (let side = 0; side < 8; side++) {
    if (sparseGrid.cells.neighbours[8 * cell + side] === NO_CELL)
      findOrAddCell(world, sparseGrid.column[cell] + NEIGHBOUR_DX[side], sparseGrid.row[cell] + NEIGHBOUR_DY[side]);
  }
}

/**
 * Lights or pours at the start of each of the level's scripted fires and floods. Once they are over, lets the cells
 * that were prepared for them recover.
 */
export function feedPathSources({ elements }: ElementsWorld): void {
  const { pathSources, sparseGrid, tick } = elements;
  if (pathSources && tick <= pathSources.lastTick) feedSources(sparseGrid.cells, pathSources.sources, tick);
  else if (pathSources) {
    elements.pathSources = undefined;
    sparseGrid.pathCells.clear();
  }
}

/**
 * Kills trees in the burning cells, rebuilds the list of those cells, and records when each caught fire or went out.
 * `now` is in seconds on the island's clock.
 */
export function updateBurningCells({ elements, treeFuel }: ElementsWorld, now: number): void {
  const { burning, sparseGrid } = elements;
  if (sparseGrid.byPosition.size === 0) return;
  const { cells, column, row, ignitedAt, burntOutAt, ash } = sparseGrid;
  for (const cell of burning) {
    // `damage` is the fuel burnt, out of `mass`.
    const killedShare =
      cells.damage[cell] >= cells.mass[cell]
        ? 1
        : (now - ignitedAt[cell]) / (TICKS_TO_KILL_TREES * secondsPerTick(elements));
    treeFuel.burn(boundsOfCell(cells, column[cell], row[cell]), killedShare);
    if (!isBurning(cells, cell)) burntOutAt[cell] = now;
  }
  burning.length = 0;
  for (const cell of cells.awake) {
    if (!isBurning(cells, cell)) continue;
    if (ignitedAt[cell] === NOT_YET || burntOutAt[cell] !== NOT_YET) ignitedAt[cell] = now;
    burntOutAt[cell] = NOT_YET;
    ash[cell] = 1;
    burning.push(cell);
  }
  elements.revision++;
}
