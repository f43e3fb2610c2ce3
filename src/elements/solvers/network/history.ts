import { OUTSIDE } from "../../automaton/cells.js";
import { linkGrid, type Size } from "../../automaton/grid.js";
import { type Design, NEVER } from "../../scenario/design.js";
import type { Frame } from "../../scenario/playback.js";

/** The network learns from playbacks of this length, so no input counts for more. */
export const TRAINING_TICKS = 10;
const SCALE = 4;
const RESISTED = 3;

/** When each cell caught and how long it burned, from a playback or from drawn paths. */
export interface History {
  readonly neighbours: Int32Array;
  /** One that never caught has the tick after the last. */
  readonly caught: Int32Array;
  readonly lasted: Int32Array;
  /** 1 for a cell that must not catch by itself: one that a source lights, or that is off the drawn paths. */
  readonly resists?: Uint8Array;
}

export function historyOfFrames(size: Size, frames: readonly Frame[]): History {
  const caught = new Int32Array(size.width * size.height).fill(frames.length);
  const lasted = new Int32Array(caught.length);
  for (const [tick, { burning }] of frames.entries()) {
    for (let cell = 0; cell < caught.length; cell++) if (burning[cell] && lasted[cell]++ === 0) caught[cell] = tick;
  }
  return { neighbours: linkGrid(size), caught, lasted };
}

export function historyOfDesign(design: Design): History {
  const { first, last } = design.fire;
  const caught = first.map((tick) => (tick === NEVER ? design.ticks + 1 : tick));
  const lasted = first.map((tick, cell) => Math.max(0, last[cell] - tick + 1));
  const resists = Uint8Array.from(first, (tick) => Number(tick === NEVER));
  for (const { element, disc } of design.sources) if (element === "fire") for (const cell of disc) resists[cell] = 1;
  return { neighbours: linkGrid(design), caught, lasted, resists };
}

/** How long a cell burned, and how long after each neighbour it caught: −1 if that neighbour had not. */
export function readInputs(
  { neighbours, caught, lasted, resists }: History,
  cell: number,
  inputs: Float64Array,
): Float64Array {
  // It is shown as a cell that stood unburnt among fires.
  if (resists?.[cell]) return inputs.fill(RESISTED / SCALE).fill(0, 8);
  inputs[8] = Math.min(TRAINING_TICKS, lasted[cell]) / SCALE;
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    const delay = other === OUTSIDE || lasted[other] === 0 ? -1 : caught[cell] - caught[other];
    inputs[side] = Math.max(-1, Math.min(TRAINING_TICKS, delay)) / SCALE;
  }
  return inputs;
}
