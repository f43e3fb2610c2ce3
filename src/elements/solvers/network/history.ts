import { NO_CELL } from "../../automaton/cells.js";
import { buildNeighbourTable, type Size } from "../../automaton/grid.js";
import { type Design, NEVER } from "../../scenario/design.js";
import type { Frame } from "../../scenario/playback.js";

/** The neural network is trained on simulations of this length, so its inputs are clamped to it. */
export const TRAINING_TICKS = 10;
/** Times are divided by this, to keep the network's inputs small. */
const TICKS_PER_INPUT_UNIT = 4;
/** The delay after each neighbour that is reported for a cell that must not catch. */
const UNBURNT_DELAY_TICKS = 3;

/** When each cell caught fire and how long it burned, in a simulation or as scripted paths ask. */
export interface BurnHistory {
  readonly neighbours: Int32Array;
  /** A cell that never caught has the tick after the last. */
  readonly ignitedAt: Int32Array;
  readonly burnTicks: Int32Array;
  /** 1 for a cell that must not catch from its neighbours: one that is lit at a path's start, or is off the paths. */
  readonly mustNotCatch?: Uint8Array;
}

export function historyOfFrames(size: Size, frames: readonly Frame[]): BurnHistory {
  const ignitedAt = new Int32Array(size.width * size.height).fill(frames.length);
  const burnTicks = new Int32Array(ignitedAt.length);
  for (const [tick, { burning }] of frames.entries()) {
    for (let cell = 0; cell < ignitedAt.length; cell++)
      if (burning[cell] && burnTicks[cell]++ === 0) ignitedAt[cell] = tick;
  }
  return { neighbours: buildNeighbourTable(size), ignitedAt, burnTicks };
}

/** The history that scripted fire paths ask for. `first` and `last` are the ticks between which each cell burns. */
export function historyOfDesign(design: Design): BurnHistory {
  const { first, last } = design.fire;
  const ignitedAt = first.map((tick) => (tick === NEVER ? design.ticks + 1 : tick));
  const burnTicks = first.map((tick, cell) => Math.max(0, last[cell] - tick + 1));
  const mustNotCatch = Uint8Array.from(first, (tick) => Number(tick === NEVER));
  for (const { element, disc } of design.sources)
    if (element === "fire") for (const cell of disc) mustNotCatch[cell] = 1;
  return { neighbours: buildNeighbourTable(design), ignitedAt, burnTicks, mustNotCatch };
}

/**
 * Writes the network's nine inputs for a cell. Inputs 0 to 7 are how long after each neighbour the cell caught, or −1
 * tick if it caught first or that neighbour never did. Input 8 is how long it burned.
 */
export function readInputs(
  { neighbours, ignitedAt, burnTicks, mustNotCatch }: BurnHistory,
  cell: number,
  inputs: Float64Array,
): Float64Array {
  // Such a cell is described as one that stood unburnt while all its neighbours burned.
  if (mustNotCatch?.[cell]) return inputs.fill(UNBURNT_DELAY_TICKS / TICKS_PER_INPUT_UNIT).fill(0, 8);
  inputs[8] = Math.min(TRAINING_TICKS, burnTicks[cell]) / TICKS_PER_INPUT_UNIT;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    const delay = other === NO_CELL || burnTicks[other] === 0 ? -1 : ignitedAt[cell] - ignitedAt[other];
    inputs[side] = Math.max(-1, Math.min(TRAINING_TICKS, delay)) / TICKS_PER_INPUT_UNIT;
  }
  return inputs;
}
