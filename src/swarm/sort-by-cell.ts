import type { Actor } from "./actor.js";

const CELL_SIZE = 16; // metres
/** The grid wraps round after this many. */
const CELLS_PER_SIDE = 4096;

/**
 * Sorts a swarm's agents, the actors that move, by grid cell and row by row, so that successive neighbour searches hit
 * the same cached memory.
 */
export function sortByCell(agents: readonly Actor[]): Actor[] {
  const keys = new Float64Array(agents.length);
  for (let index = 0; index < agents.length; index++) {
    const column = Math.floor(agents[index].x / CELL_SIZE) & (CELLS_PER_SIDE - 1);
    const row = Math.floor(agents[index].z / CELL_SIZE) & (CELLS_PER_SIDE - 1);
    // Cell and index are packed into one number, so that a typed array can sort them with no comparator.
    keys[index] = (row * CELLS_PER_SIDE + column) * agents.length + index;
  }
  return Array.from(keys.sort(), (key) => agents[key % agents.length]);
}
