import type { Cells } from "../automaton/cells.js";
import { ELEMENTS, type Element } from "../element.js";
import { createSpans, type Design, extendSpan, NEVER, type TickSpans } from "./design.js";
import { type Frame, IS_ACTIVE, playCells } from "./playback.js";

/** A cell that first burns or floods within this many ticks of when its path reaches it is on time. */
export const ON_TIME_TICKS = 3;

/** How well a simulated run (a playback) follows the scripted paths of fire and water. Each is a share: 1 is 100%. */
export interface Score {
  /** The share of a waypoint's disc that is burning, or flooded, at the waypoint's tick, averaged over waypoints. */
  readonly preserved: number;
  /** The share of the paths' cells that first burn or flood within three ticks of when the path reaches them. */
  readonly onTime: number;
  /** Cells off the paths that ever burn or flood, divided by the cells on the paths. */
  readonly spill: number;
}

/** What a playback did: when each cell burned or was flooded, and the share of each waypoint's disc that was met. */
export interface Outcome extends Record<Element, TickSpans> {
  readonly shareMet: Float64Array;
}

/**
 * Simulates the cells from their present state, and records the outcome. `design` has the paths, with each waypoint as
 * a checkpoint: a `disc` of cells and a `tick`. `afterTick` may change the cells between ticks.
 */
export function outcomeOfCells(
  design: Design,
  cells: Cells,
  afterTick?: (tick: number, outcomeSoFar: Outcome) => void,
): Outcome {
  const outcome = createOutcome(design);
  playCells(cells, design.sources, design.ticks, (tick) => {
    for (const element of ELEMENTS) {
      const isActive = IS_ACTIVE[element];
      for (const cell of cells.awake) if (isActive(cells, cell)) extendSpan(outcome[element], cell, tick);
    }
    recordCheckpoints(design, outcome, tick);
    afterTick?.(tick, outcome);
  });
  return outcome;
}

export function outcomeOfFrames(design: Design, frames: readonly Frame[]): Outcome {
  const outcome = createOutcome(design);
  for (const [tick, { burning, flooded }] of frames.entries()) {
    for (let cell = 0; cell < burning.length; cell++) {
      if (burning[cell]) extendSpan(outcome.fire, cell, tick);
      if (flooded[cell]) extendSpan(outcome.water, cell, tick);
    }
    recordCheckpoints(design, outcome, tick);
  }
  return outcome;
}

function createOutcome({ width, height, checkpoints }: Design): Outcome {
  return {
    fire: createSpans(width * height),
    water: createSpans(width * height),
    shareMet: new Float64Array(checkpoints.length),
  };
}

function recordCheckpoints({ checkpoints }: Design, outcome: Outcome, now: number): void {
  for (let index = 0; index < checkpoints.length; index++) {
    const { element, tick, disc } = checkpoints[index];
    if (tick === now)
      outcome.shareMet[index] = disc.filter((cell) => outcome[element].last[cell] === now).length / disc.length;
  }
}

export function scoreOf(design: Design, outcome: Outcome): Score {
  let [pathCells, onTimeCells, spiltCells] = [0, 0, 0];
  for (const element of ELEMENTS) {
    const [designed, actual] = [design[element].first, outcome[element].first];
    for (let cell = 0; cell < designed.length; cell++) {
      if (designed[cell] === NEVER) spiltCells += Number(actual[cell] !== NEVER);
      else {
        pathCells++;
        onTimeCells += Number(Math.abs(actual[cell] - designed[cell]) <= ON_TIME_TICKS);
      }
    }
  }
  const preserved = outcome.shareMet.reduce((sum, share) => sum + share, 0) / outcome.shareMet.length;
  return { preserved, onTime: onTimeCells / pathCells, spill: spiltCells / pathCells };
}
