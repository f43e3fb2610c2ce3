import { SkerryError } from "../../core/errors.js";
import type { Cells } from "../automaton/cells.js";
import { ignite, isBurning } from "../automaton/fire.js";
import type { Size } from "../automaton/grid.js";
import { tickCells } from "../automaton/tick.js";
import { isFlooded, pour, SOURCE_FLOW } from "../automaton/water.js";
import type { Checkpoint } from "./design.js";
import type { Element } from "./scenario.js";

/** What a map shows at one tick. Each array holds 0 or 1 for each cell, row by row. */
export interface Frame {
  readonly burning: Uint8Array;
  readonly flooded: Uint8Array;
}

/** Whether a cell shows an element's event. */
export const SHOWS: Record<Element, (cells: Cells, cell: number) => boolean> = { fire: isBurning, water: isFlooded };

/** Plays ticks 0 to `ticks`, and lets `watch` see the cells at each. Sources are all that it knows of a scenario. */
export function playCells(
  cells: Cells,
  sources: readonly Checkpoint[],
  ticks: number,
  watch: (tick: number) => void,
): void {
  for (let tick = 0; tick <= ticks; tick++) {
    if (tick > 0) tickCells(cells);
    feedSources(cells, sources, tick);
    watch(tick);
  }
}

/** A fire is lit once, and water runs from its tick on. */
export function feedSources(cells: Cells, sources: readonly Checkpoint[], now: number): void {
  for (const { element, tick, disc } of sources) {
    if (element === "fire" && now === tick) for (const cell of disc) ignite(cells, cell);
    if (element === "water" && now >= tick) for (const cell of disc) pour(cells, cell, SOURCE_FLOW);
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
