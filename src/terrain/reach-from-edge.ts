import type { GridSize } from "./grid.js";

/** 1 for each vertex that can be reached from the grid's edge, side by side, through open ones. */
export function reachedFromEdge({ columns, rows }: GridSize, isOpen: (index: number) => boolean): Uint8Array {
  const reached = new Uint8Array(columns * rows);
  const waiting = new Int32Array(reached.length);
  let count = 0;
  const enter = (at: number): void => {
    if (reached[at] !== 0 || !isOpen(at)) return;
    reached[at] = 1;
    waiting[count++] = at;
  };
  for (let column = 0; column < columns; column++) for (const row of [0, rows - 1]) enter(row * columns + column);
  for (let row = 0; row < rows; row++) for (const column of [0, columns - 1]) enter(row * columns + column);
  while (count > 0) {
    // A step off one side lands on the other, which is an edge and has been entered already.
    const at = waiting[--count];
    enter(at - 1);
    enter(at + 1);
    enter(at - columns);
    enter(at + columns);
  }
  return reached;
}
