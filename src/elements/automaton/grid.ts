import { type Cells, createCells, OUTSIDE, PROPERTIES, type Property, STEP_X, STEP_Y, wake } from "./cells.js";

/** A map's size in cells. Its arrays go row by row, from the north-west. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Metres a second, with x to the east and y down the rows. */
export interface Wind {
  x: number;
  y: number;
}

/** How a rectangle of cells starts. */
export type Start = Record<Property, Float64Array> & { readonly material: Uint8Array };

/** A rectangle of cells and the air over it, as plain data that can go to a worker. */
export interface Field extends Size {
  readonly cellSize: number;
  readonly start: Start;
  readonly windX: Float64Array;
  readonly windY: Float64Array;
}

/** The cells of a field, at their start. */
export function createGrid(field: Field): Cells {
  const cells = createCells(field.cellSize, field.width * field.height);
  linkGrid(field, cells.neighbours);
  cells.windX.set(field.windX);
  cells.windY.set(field.windY);
  restart(cells, field.start);
  return cells;
}

/** Lists each cell's eight neighbours. */
export function linkGrid(
  { width, height }: Size,
  neighbours: Int32Array = new Int32Array(8 * width * height),
): Int32Array {
  for (let at = 0; at < neighbours.length; at++) {
    const x = ((at >> 3) % width) + STEP_X[at & 7];
    const y = Math.floor((at >> 3) / width) + STEP_Y[at & 7];
    neighbours[at] = x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : y * width + x;
  }
  return neighbours;
}

export function restart(cells: Cells, start: Start): void {
  cells.material.set(start.material);
  for (const name of PROPERTIES) cells[name].set(start[name]);
  cells.awake.length = 0;
  cells.isAwake.fill(0);
  Object.assign(cells.account, { added: 0, soaked: 0, lost: 0 });
  for (let cell = 0; cell < start.material.length; cell++) {
    cells.account.added += start.water[cell];
    if (start.temperature[cell] > 0 || start.water[cell] > 0) wake(cells, cell);
  }
}

export function copyStart({ material, temperature, mass, damage, wetness, height, water }: Start): Start {
  return structuredClone({ material, temperature, mass, damage, wetness, height, water });
}

/** The cells of a map whose centres lie within `radius` + 0.5 of a point. */
export function discOf({ width, height }: Size, { x, y, radius }: Record<"x" | "y" | "radius", number>): number[] {
  const reach = radius + 0.5;
  const disc: number[] = [];
  for (let row = Math.max(0, Math.floor(y - reach)); row < height && row <= y + reach; row++) {
    for (let column = Math.max(0, Math.floor(x - reach)); column < width && column <= x + reach; column++) {
      if ((column - x) * (column - x) + (row - y) * (row - y) <= reach * reach) disc.push(row * width + column);
    }
  }
  return disc;
}
