import type { GridSize } from "./grid.js";

/** A four-connected flood fill from the grid's edge through open vertices. Returns 1 for each vertex reached. */
export function floodFillFromEdge({ columns, rows }: GridSize, isOpen: (index: number) => boolean): Uint8Array {
  const reached = new Uint8Array(columns * rows);
  const stack = new Int32Array(reached.length);
  let stackSize = 0;
  const visit = (at: number): void => {
    if (reached[at] !== 0 || !isOpen(at)) return;
    reached[at] = 1;
    stack[stackSize++] = at;
  };
  for (let column = 0; column < columns; column++) for (const row of [0, rows - 1]) visit(row * columns + column);
  for (let row = 0; row < rows; row++) for (const column of [0, columns - 1]) visit(row * columns + column);
  while (stackSize > 0) {
    // No bounds checks: a step off the left or right wraps to an edge vertex, which has been visited already, and a
    // step off either end of the array reads undefined, which `visit` rejects.
    const at = stack[--stackSize];
    visit(at - 1);
    visit(at + 1);
    visit(at - columns);
    visit(at + columns);
  }
  return reached;
}
