import { SkerryError } from "../../core/errors.js";
import type { Cells } from "../automaton/cells.js";
import { isBurning } from "../automaton/fire.js";
import type { Size } from "../automaton/grid.js";
import { tickCells } from "../automaton/tick.js";
import { isFlooded } from "../automaton/water.js";
import type { Element } from "../element.js";
import type { Checkpoint } from "./design.js";
import { feedSources } from "./feed-sources.js";

/** What a map shows at one tick. Each array holds 0 or 1 for each cell, row by row. */
export interface Frame {
  readonly burning: Uint8Array;
  readonly flooded: Uint8Array;
}

/** For each element, the test of whether a cell is burning or flooded. */
export const IS_ACTIVE: Record<Element, (cells: Cells, cell: number) => boolean> = {
  fire: isBurning,
  water: isFlooded,
};

/**
 * Runs the fire and water automaton from tick 0 to `ticks`, and calls `onTick` after each tick. `sources` are where and
 * when fire is lit and water poured.
 */
export function playCells(
  cells: Cells,
  sources: readonly Checkpoint[],
  ticks: number,
  onTick: (tick: number) => void,
): void {
  for (let tick = 0; tick <= ticks; tick++) {
    if (tick > 0) tickCells(cells);
    feedSources(cells, sources, tick);
    onTick(tick);
  }
}

export function frameOf(cells: Cells): Frame {
  const frame = { burning: new Uint8Array(cells.material.length), flooded: new Uint8Array(cells.material.length) };
  for (const cell of cells.awake) {
    frame.burning[cell] = Number(isBurning(cells, cell));
    frame.flooded[cell] = Number(isFlooded(cells, cell));
  }
  return frame;
}

export function checkFrames(method: string, frames: readonly Frame[], { width, height }: Size): readonly Frame[] {
  const fits = (frame?: Frame): boolean =>
    frame?.burning?.length === width * height && frame.flooded?.length === width * height;
  if (Array.isArray(frames) && frames.length > 0 && frames.every(fits)) return frames;
  throw new SkerryError(
    "invalid-argument",
    `${method}: give the frames of a playback on a map of ${width} × ${height}.`,
  );
}
