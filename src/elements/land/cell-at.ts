import { createCells, OUTSIDE, PROPERTIES } from "../automaton/cells.js";
import { MATERIAL_NAMES } from "../automaton/materials.js";
import type { Cell } from "../map.js";
import { survey } from "./survey.js";
import { findCell } from "./tract.js";
import type { ElementsWorld } from "./world.js";

/** The cell at a point or, where nothing has made one, what it would be. Asking makes none. */
export function cellAt(world: ElementsWorld, x: number, z: number): Cell {
  const { tract } = world.elements;
  const [column, row] = [Math.round(x / tract.cells.size), Math.round(z / tract.cells.size)];
  const found = findCell(tract, column, row);
  const [cells, at] = found === OUTSIDE ? [createCells(tract.cells.size, 1), 0] : [tract.cells, found];
  if (found === OUTSIDE) survey(world, column, row, cells, at);
  const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, cells[name][at]]));
  return { material: MATERIAL_NAMES[cells.material[at]], ...numbers } as Cell;
}
