import type { Actor } from "./actor.js";

const CELL = 16;
/** Cells wrap round a square of this many. */
const SIDE = 4096;

/** Row by row across the map. Agents that are near each other then read the same memory, one after another. */
export function sortByPlace(agents: readonly Actor[]): Actor[] {
  const keys = new Float64Array(agents.length);
  for (let index = 0; index < agents.length; index++) {
    const column = Math.floor(agents[index].x / CELL) & (SIDE - 1);
    const row = Math.floor(agents[index].z / CELL) & (SIDE - 1);
    keys[index] = (row * SIDE + column) * agents.length + index;
  }
  return Array.from(keys.sort(), (key) => agents[key % agents.length]);
}
