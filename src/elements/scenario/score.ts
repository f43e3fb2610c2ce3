import type { Cells } from "../automaton/cells.js";
import { createSpans, type Design, extendSpan, NEVER, type Spans } from "./design.js";
import { type Frame, playCells, SHOWS } from "./playback.js";
import { ELEMENTS, type Element } from "./scenario.js";

/** An event that starts within this many ticks of its design is on time. */
export const ON_TIME = 3;

/** How well a playback follows its scenario. Each is a share, so 1 is 100%. */
export interface Score {
  /** The share of a waypoint's disc that shows its event at its tick, averaged over waypoints. */
  readonly preserved: number;
  /** The share of the cells on the paths whose event starts within three ticks of the design. */
  readonly onTime: number;
  /** Cells off the paths that ever show the event, divided by the cells on the paths. */
  readonly spill: number;
}

/** What a playback did: when each cell showed each event, and the share of each checkpoint that was met. */
export interface Outcome extends Record<Element, Spans> {
  readonly met: Float64Array;
}

/** Plays the cells from where they stand. `meddle` may change them between ticks. */
export function outcomeOfCells(design: Design, cells: Cells, meddle?: (tick: number, sofar: Outcome) => void): Outcome {
  const outcome = createOutcome(design);
  playCells(cells, design.sources, design.ticks, (tick) => {
    for (const element of ELEMENTS) {
      const shows = SHOWS[element];
      for (const cell of cells.awake) if (shows(cells, cell)) extendSpan(outcome[element], cell, tick);
    }
    noteCheckpoints(design, outcome, tick);
    meddle?.(tick, outcome);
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
    noteCheckpoints(design, outcome, tick);
  }
  return outcome;
}

function createOutcome({ width, height, checkpoints }: Design): Outcome {
  return {
    fire: createSpans(width * height),
    water: createSpans(width * height),
    met: new Float64Array(checkpoints.length),
  };
}

function noteCheckpoints({ checkpoints }: Design, outcome: Outcome, now: number): void {
  for (let index = 0; index < checkpoints.length; index++) {
    const { element, tick, disc } = checkpoints[index];
    if (tick === now)
      outcome.met[index] = disc.filter((cell) => outcome[element].last[cell] === now).length / disc.length;
  }
}

export function scoreOf(design: Design, outcome: Outcome): Score {
  let [onPaths, punctual, spilt] = [0, 0, 0];
  for (const element of ELEMENTS) {
    const [designed, actual] = [design[element].first, outcome[element].first];
    for (let cell = 0; cell < designed.length; cell++) {
      if (designed[cell] === NEVER) spilt += Number(actual[cell] !== NEVER);
      else {
        onPaths++;
        punctual += Number(Math.abs(actual[cell] - designed[cell]) <= ON_TIME);
      }
    }
  }
  const preserved = outcome.met.reduce((sum, share) => sum + share, 0) / outcome.met.length;
  return { preserved, onTime: punctual / onPaths, spill: spilt / onPaths };
}
