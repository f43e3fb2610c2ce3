import { withRoomFor } from "../../core/typed-arrays.js";

/** A cell's numbers, each with its range. Temperature is counted from the air's. Height is in centimetres, and water in millimetres. */
export const RANGES = {
  temperature: [0, 5000],
  mass: [1, 1000],
  damage: [0, 1000],
  wetness: [0, 1000],
  height: [-1e7, 1e7],
  water: [0, 1e7],
} as const;

export type Property = keyof typeof RANGES;
export const PROPERTIES = Object.keys(RANGES) as readonly Property[];

/** Stands for a neighbour that is off the map. */
export const OUTSIDE = -1;

/** The way to each of the eight neighbours, clockwise from north, with y down the rows. Side `n ^ 4` is opposite `n`. */
export const STEP_X = Int8Array.of(0, 1, 1, 1, 0, -1, -1, -1);
export const STEP_Y = Int8Array.of(-1, -1, 0, 1, 1, 1, 0, -1);

/** Where all the water has gone. What was added equals the other two plus what still stands. */
export interface WaterAccount {
  added: number;
  soaked: number;
  /** Off the map. */
  lost: number;
}

type Columns = Record<Property | "windX" | "windY" | "next" | "release", Float64Array>;

/**
 * Cells that know their neighbours, and need not form a rectangle: an island has them only where something
 * happens. `next` and `release` are working space.
 */
export interface Cells extends Columns {
  /** Metres. */
  readonly size: number;
  /** Eight for each cell. */
  neighbours: Int32Array;
  material: Uint8Array;
  /** The cells that are warm or hold water. Only they and their neighbours can change. */
  readonly awake: number[];
  isAwake: Uint8Array;
  readonly account: WaterAccount;
}

const COLUMNS: readonly (keyof Columns)[] = [...PROPERTIES, "windX", "windY", "next", "release"];

export function createCells(size: number, count: number): Cells {
  const column = (): Float64Array => new Float64Array(count);
  return {
    size,
    neighbours: new Int32Array(8 * count),
    material: new Uint8Array(count),
    temperature: column(),
    mass: column(),
    damage: column(),
    wetness: column(),
    height: column(),
    water: column(),
    windX: column(),
    windY: column(),
    next: column(),
    release: column(),
    awake: [],
    isAwake: new Uint8Array(count),
    account: { added: 0, soaked: 0, lost: 0 },
  };
}

export function makeRoomFor(cells: Cells, cell: number): void {
  if (cell < cells.material.length) return;
  for (const name of COLUMNS) cells[name] = withRoomFor(cells[name], cell);
  cells.material = withRoomFor(cells.material, cell);
  cells.isAwake = withRoomFor(cells.isAwake, cell);
  cells.neighbours = withRoomFor(cells.neighbours, 8 * cells.material.length - 1);
}

/** Has the next tick look at a cell. */
export function wake({ awake, isAwake }: Cells, cell: number): void {
  if (isAwake[cell]) return;
  isAwake[cell] = 1;
  awake.push(cell);
}
