import { requireInRange, requirePosition } from "../../core/arguments.js";
import { length2 } from "../../core/maths.js";
import { NO_CELL } from "../automaton/cells.js";
import { ignite, isBurning } from "../automaton/fire.js";
import { WATER } from "../automaton/materials.js";
import { pour } from "../automaton/water.js";
import { MILLIMETRES_PER_METRE } from "./flood.js";
import { findOrAddCell } from "./sample-ground.js";
import { updateBurningCells } from "./spread.js";
import type { ElementsWorld } from "./world.js";

const MAX_RADIUS_CELLS = 64;
/** Metres. */
const MAX_POUR_DEPTH = 100;

export interface IgniteOptions {
  /** Metres, by default the width of one cell. At 0, only the cell at the point is lit. */
  readonly radius?: number;
}

export interface PourOptions {
  /** Metres, by default the width of one and a half cells. */
  readonly radius?: number;
  /** Metres of water, by default 0.2. */
  readonly depth?: number;
}

/** Sets fire to the cells round a point. Returns whether any caught. */
export function igniteAt(world: ElementsWorld, x: number, z: number, options: IgniteOptions): boolean {
  const { cells } = world.elements.sparseGrid;
  const { radius = cells.cellSize } = options;
  const inRadius = cellsWithin(world, "ignite", x, z, radius);
  const tryToIgnite = (cell: number): boolean => {
    const before = cells.temperature[cell];
    ignite(cells, cell);
    if (isBurning(cells, cell)) return true;
    cells.temperature[cell] = before;
    return false;
  };
  // Plants on a shore may stand in a cell that counts as water, so the nearest cell that will burn is lit instead.
  const isAmongPlants = world.ground.soilAt(x, z) > 0 && cells.material[inRadius[0]] === WATER;
  const isLit =
    inRadius.filter(tryToIgnite).length > 0 ||
    (isAmongPlants && cellsWithin(world, "ignite", x, z, 1.5 * cells.cellSize).some(tryToIgnite));
  updateBurningCells(world, world.clock.seconds);
  return isLit;
}

/** Pours water on the cells round a point. Returns whether any fell on land. */
export function pourAt(world: ElementsWorld, x: number, z: number, options: PourOptions): boolean {
  const { cells } = world.elements.sparseGrid;
  const { radius = 1.5 * cells.cellSize, depth = 0.2 } = options;
  requireInRange("pour", "depth", depth, 0, MAX_POUR_DEPTH);
  const land = cellsWithin(world, "pour", x, z, radius).filter((cell) => cells.material[cell] !== WATER);
  for (const cell of land) pour(cells, cell, MILLIMETRES_PER_METRE * depth);
  updateBurningCells(world, world.clock.seconds);
  return land.length > 0;
}

/** The cell under a point and those whose centres are within a radius, nearest first. Missing cells are added. */
function cellsWithin(world: ElementsWorld, method: string, x: number, z: number, radius: number): number[] {
  const { cellSize } = world.elements.sparseGrid.cells;
  requirePosition(method, { x, z });
  requireInRange(method, "radius", radius, 0, MAX_RADIUS_CELLS * cellSize);
  const [middleColumn, middleRow, reach] = [
    Math.round(x / cellSize),
    Math.round(z / cellSize),
    Math.ceil(radius / cellSize),
  ];
  const found: { cell: number; distance: number }[] = [];
  for (let row = middleRow - reach; row <= middleRow + reach; row++) {
    for (let column = middleColumn - reach; column <= middleColumn + reach; column++) {
      const distance =
        column === middleColumn && row === middleRow ? 0 : length2(column * cellSize - x, row * cellSize - z);
      if (distance <= radius) found.push({ cell: findOrAddCell(world, column, row), distance });
    }
  }
  return found.sort((a, b) => a.distance - b.distance).flatMap(({ cell }) => (cell === NO_CELL ? [] : cell));
}
