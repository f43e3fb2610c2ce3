import type { Bounds } from "../../core/geometry.js";
import { WATER } from "../automaton/materials.js";
import { pour } from "../automaton/water.js";
import { LIMITS } from "../limits.js";
import { findOrAddCell } from "./sample-ground.js";
import type { ElementsWorld } from "./world.js";

const POSITIONS_PER_STEP = 48;
/** Rain may use half of the island's cells, which leaves the rest for fires and for poured water. */
const MAX_RAIN_CELLS = LIMITS.islandCells / 2;

/**
 * The fire and water grid is sparse, and rain falls only on cells that exist. So while it rains, this adds cells over
 * all the dry land, a few in each step. `rainCursor` takes the map's regions in turn, and each row by row.
 */
export function addRainCells(world: ElementsWorld, regions: readonly { readonly bounds: Bounds }[]): void {
  const { elements, ground } = world;
  const { cells, byPosition } = elements.sparseGrid;
  if (elements.rain === 0 || regions.length === 0) return;
  for (let count = 0; count < POSITIONS_PER_STEP && byPosition.size < MAX_RAIN_CELLS; count++) {
    const { minX, maxX, minZ, maxZ } = regions[elements.rainCursor % regions.length].bounds;
    const [columns, rows] = [Math.ceil((maxX - minX) / cells.cellSize), Math.ceil((maxZ - minZ) / cells.cellSize)];
    const position = Math.floor(elements.rainCursor++ / regions.length) % (columns * rows);
    const column = Math.ceil(minX / cells.cellSize) + (position % columns);
    const row = Math.ceil(minZ / cells.cellSize) + Math.floor(position / columns);
    if (ground.waterAt(column * cells.cellSize, row * cells.cellSize) === 0) findOrAddCell(world, column, row);
  }
}

/** Adds one tick's rain to every cell but those of open water. */
export function applyRain({ elements: { rain, sparseGrid } }: ElementsWorld): void {
  if (rain === 0) return;
  const { cells, byPosition } = sparseGrid;
  for (const cell of byPosition.values()) if (cells.material[cell] !== WATER) pour(cells, cell, rain);
}
