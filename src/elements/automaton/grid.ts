import {
  type Cells,
  createCells,
  NEIGHBOUR_DX,
  NEIGHBOUR_DY,
  NO_CELL,
  PROPERTIES,
  type Property,
  wake,
} from "./cells.js";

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

/** The state of every cell at tick 0, as one array for each property. */
export type InitialState = Record<Property, Float64Array> & { readonly material: Uint8Array };

/** A rectangle of cells, with their initial state and the wind over each, as plain data that can go to a worker. */
export interface Grid extends Size {
  /** Metres. */
  readonly cellSize: number;
  readonly start: InitialState;
  readonly windX: Float64Array;
  readonly windY: Float64Array;
}

/** Creates the automaton's cells for a grid, in their initial state. */
export function createGridCells(grid: Grid): Cells {
  const cells = createCells(grid.cellSize, grid.width * grid.height);
  buildNeighbourTable(grid, cells.neighbours);
  cells.windX.set(grid.windX);
  cells.windY.set(grid.windY);
  resetCells(cells, grid.start);
  return cells;
}

/** Lists the indices of each cell's eight neighbours. */
export function buildNeighbourTable(
  { width, height }: Size,
  neighbours: Int32Array = new Int32Array(8 * width * height),
): Int32Array {
  for (let at = 0; at < neighbours.length; at++) {
    // `at` is 8 × cell + side.
    const x = ((at >> 3) % width) + NEIGHBOUR_DX[at & 7];
    const y = Math.floor((at >> 3) / width) + NEIGHBOUR_DY[at & 7];
    neighbours[at] = x < 0 || y < 0 || x >= width || y >= height ? NO_CELL : y * width + x;
  }
  return neighbours;
}

/** Puts the cells into an initial state, and wakes those that are warm or wet. */
export function resetCells(cells: Cells, start: InitialState): void {
  cells.material.set(start.material);
  for (const name of PROPERTIES) cells[name].set(start[name]);
  cells.awake.length = 0;
  cells.isAwake.fill(0);
  Object.assign(cells.waterBalance, { added: 0, soaked: 0, lost: 0 });
  for (let cell = 0; cell < start.material.length; cell++) {
    cells.waterBalance.added += start.water[cell];
    if (start.temperature[cell] > 0 || start.water[cell] > 0) wake(cells, cell);
  }
}

export function copyState({ material, temperature, mass, damage, wetness, height, water }: InitialState): InitialState {
  return structuredClone({ material, temperature, mass, damage, wetness, height, water });
}

/** The cells of a map whose centres lie within `radius` + 0.5 of a point. */
export function cellsInDisc({ width, height }: Size, { x, y, radius }: Record<"x" | "y" | "radius", number>): number[] {
  const reach = radius + 0.5;
  const disc: number[] = [];
  for (let row = Math.max(0, Math.floor(y - reach)); row < height && row <= y + reach; row++) {
    for (let column = Math.max(0, Math.floor(x - reach)); column < width && column <= x + reach; column++) {
      if ((column - x) * (column - x) + (row - y) * (row - y) <= reach * reach) disc.push(row * width + column);
    }
  }
  return disc;
}
