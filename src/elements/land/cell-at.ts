import { createCells, OUTSIDE, PROPERTIES } from "../automaton/cells.js";
import { MATERIAL_NAMES } from "../automaton/materials.js";
import type { Cell } from "../map.js";
import { sampleGround } from "./survey.js";
import { findCell } from "./tract.js";
import type { ElementsWorld } from "./world.js";

/** The fire and water properties at a point. Where no cell exists they come from the ground, and none is added. */
export function cellAt(world: ElementsWorld, x: number, z: number): Cell {
  const { tract } = world.elements;
  const [column, row] = [Math.round(x / tract.cells.size), Math.round(z / tract.cells.size)];
  const found = findCell(tract, column, row);
  const [cells, at] = found === OUTSIDE ? [createCells(tract.cells.size, 1), 0] : [tract.cells, found];
  if (found === OUTSIDE) sampleGround(world, column, row, cells, at);
  const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, cells[name][at]]));
  return { material: MATERIAL_NAMES[cells.material[at]], ...numbers } as Cell;
}
