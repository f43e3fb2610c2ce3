import { createCells, NO_CELL, PROPERTIES } from "../automaton/cells.js";
import { MATERIAL_NAMES } from "../automaton/materials.js";
import type { Cell } from "../map.js";
import { sampleGround } from "./sample-ground.js";
import { findCell } from "./sparse-grid.js";
import type { ElementsWorld } from "./world.js";

/** The fire and water properties at a point. Where no cell exists they come from the ground, and none is added. */
export function cellAt(world: ElementsWorld, x: number, z: number): Cell {
  const { sparseGrid } = world.elements;
  const [column, row] = [Math.round(x / sparseGrid.cells.cellSize), Math.round(z / sparseGrid.cells.cellSize)];
  const found = findCell(sparseGrid, column, row);
  const [cells, at] = found === NO_CELL ? [createCells(sparseGrid.cells.cellSize, 1), 0] : [sparseGrid.cells, found];
  if (found === NO_CELL) sampleGround(world, column, row, cells, at);
  const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, cells[name][at]]));
  return { material: MATERIAL_NAMES[cells.material[at]], ...numbers } as Cell;
}
