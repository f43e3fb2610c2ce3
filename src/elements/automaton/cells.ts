import { withRoomFor } from "../../core/typed-arrays.js";

/**
 * The numeric properties of a cell, each with its range. Temperature is in degrees above the air. `mass` is the fuel
 * that the cell started with, and `damage` the fuel burnt. Height is in centimetres, and water in millimetres.
 */
export const PROPERTY_RANGES = {
  temperature: [0, 5000],
  mass: [1, 1000],
  damage: [0, 1000],
  wetness: [0, 1000],
  height: [-1e7, 1e7],
  water: [0, 1e7],
} as const;

export type Property = keyof typeof PROPERTY_RANGES;
export const PROPERTIES = Object.keys(PROPERTY_RANGES) as readonly Property[];

/** The cell index that means there is no cell, as for a neighbour off the edge of the map. */
export const NO_CELL = -1;

/** The offsets of the eight neighbours, clockwise from north, with y down the rows. Side `n ^ 4` is opposite `n`. */
export const NEIGHBOUR_DX = Int8Array.of(0, 1, 1, 1, 0, -1, -1, -1);
export const NEIGHBOUR_DY = Int8Array.of(-1, -1, 0, 1, 1, 1, 0, -1);

/** Totals of water, in millimetres. `added` equals the other two plus the water that still stands on the cells. */
export interface WaterBalance {
  added: number;
  soaked: number;
  /** Run off the edge of the map. */
  lost: number;
}

type FloatArrays = Record<Property | "windX" | "windY" | "nextValue" | "outflowScale", Float64Array>;

/**
 * The state of the fire and water automaton, as one array for each property. Each cell lists its neighbours, so the
 * cells need not form a rectangle. `nextValue` and `outflowScale` are scratch arrays, used within a tick.
 */
export interface Cells extends FloatArrays {
  /** The width of a cell, in metres. */
  readonly cellSize: number;
  /** Eight cell indices for each cell. */
  neighbours: Int32Array;
  material: Uint8Array;
  /** The cells that are warm or hold water. Only they and their neighbours can change. */
  readonly awake: number[];
  isAwake: Uint8Array;
  readonly waterBalance: WaterBalance;
}

const FLOAT_ARRAYS: readonly (keyof FloatArrays)[] = [...PROPERTIES, "windX", "windY", "nextValue", "outflowScale"];

export function createCells(cellSize: number, count: number): Cells {
  const zeros = (): Float64Array => new Float64Array(count);
  return {
    cellSize,
    neighbours: new Int32Array(8 * count),
    material: new Uint8Array(count),
    temperature: zeros(),
    mass: zeros(),
    damage: zeros(),
    wetness: zeros(),
    height: zeros(),
    water: zeros(),
    windX: zeros(),
    windY: zeros(),
    nextValue: zeros(),
    outflowScale: zeros(),
    awake: [],
    isAwake: new Uint8Array(count),
    waterBalance: { added: 0, soaked: 0, lost: 0 },
  };
}

/** Grows the arrays, if need be, to hold the index `cell`. References to the old arrays go stale. */
export function ensureCapacity(cells: Cells, cell: number): void {
  if (cell < cells.material.length) return;
  for (const name of FLOAT_ARRAYS) cells[name] = withRoomFor(cells[name], cell);
  cells.material = withRoomFor(cells.material, cell);
  cells.isAwake = withRoomFor(cells.isAwake, cell);
  cells.neighbours = withRoomFor(cells.neighbours, 8 * cells.material.length - 1);
}

/** Adds a cell to those that the next tick updates. */
export function wake({ awake, isAwake }: Cells, cell: number): void {
  if (isAwake[cell]) return;
  isAwake[cell] = 1;
  awake.push(cell);
}
