import { type Cells, OUTSIDE, RANGES } from "../../automaton/cells.js";
import { burnOf } from "../../automaton/fire.js";
import { createGrid, restart, type Start } from "../../automaton/grid.js";
import { isFlooded, SOURCE_FLOW } from "../../automaton/water.js";
import { NEVER, type Spans } from "../../scenario/design.js";
import { playCells } from "../../scenario/playback.js";
import type { Element } from "../../scenario/scenario.js";
import type { Problem } from "../problem.js";

const [ON_TIME, MOST_STRENGTH, ONE_EARLY, LATE] = [8, 2, 4, 5];
const FULL_MARKS = ON_TIME + MOST_STRENGTH;
/** A fire of this burn, like water as deep as a source gives, has full strength. */
const STRONG_BURN = 100;
const [BESIDE_COST, FURTHER_COST] = [1, 5];

/** One element's design, and what its event costs in each cell that is off its paths. */
interface Marking extends Spans {
  readonly costs: Uint8Array;
}

/** The thesis's measure of a map, for some elements and their sources. The best that a map can have is near 1. */
export function createFitness({ field, design }: Problem, elements: readonly Element[]): (start: Start) => number {
  const cells = createGrid(field);
  const sources = design.sources.filter(({ element }) => elements.includes(element));
  const [fire, water] = (["fire", "water"] as const).map((element) =>
    sources.some((source) => source.element === element) ? markingOf(design[element], cells.neighbours) : undefined,
  );
  const keyTicks = new Set(design.checkpoints.flatMap(({ element, tick }) => (elements.includes(element) ? tick : [])));
  const weights = weighTicks(design.ticks, keyTicks, [fire ?? [], water ?? []].flat());
  return (start) => {
    let fitness = 0;
    restart(cells, start);
    playCells(cells, sources, design.ticks, (tick) => {
      fitness +=
        weights[tick] * ((fire ? markFire(cells, fire, tick) : 0) + (water ? markWater(cells, water, tick) : 0));
    });
    return fitness;
  };
}

function markingOf({ first, last }: Spans, neighbours: Int32Array): Marking {
  const isBeside = (cell: number): boolean =>
    neighbours.subarray(8 * cell, 8 * cell + 8).some((other) => other !== OUTSIDE && first[other] !== NEVER);
  const costs = Uint8Array.from(first, (tick, cell) =>
    tick !== NEVER ? 0 : isBeside(cell) ? BESIDE_COST : FURTHER_COST,
  );
  return { first, last, costs };
}

/** What one mark is worth at each tick. One with no cell designed for it counts as having the usual number. */
function weighTicks(ticks: number, keyTicks: ReadonlySet<number>, markings: readonly Marking[]): number[] {
  const designed = Array.from({ length: ticks + 1 }, (_, tick) =>
    markings.reduce(
      (sum, { first, last }) => sum + first.filter((from, cell) => from <= tick && tick <= last[cell]).length,
      0,
    ),
  );
  const usual = designed.reduce((sum, count) => sum + count) / designed.filter((count) => count > 0).length;
  const total = designed.length + keyTicks.size;
  return designed.map(
    (count, tick) =>
      ((keyTicks.has(tick) ? 1.8 : 0.8) + (0.2 * tick) / ticks) / (FULL_MARKS * (count || usual) * total),
  );
}

function markFire(cells: Cells, { first, last, costs }: Marking, tick: number): number {
  let marks = 0;
  for (const cell of cells.awake) {
    const burn = burnOf(cells, cell);
    if (first[cell] <= tick && tick <= last[cell]) {
      const warmth = cells.temperature[cell] / RANGES.temperature[1];
      marks += burn > 0 ? ON_TIME + MOST_STRENGTH * Math.min(1, burn / STRONG_BURN) : MOST_STRENGTH * warmth;
    } else if (burn === 0) continue;
    else if (costs[cell] > 0) marks -= costs[cell];
    else if (tick === first[cell] - 1) marks += ONE_EARLY;
    else if (tick > last[cell]) marks += Math.max(0, LATE - (tick - last[cell]));
  }
  return marks;
}

function markWater(cells: Cells, { first, costs }: Marking, tick: number): number {
  let marks = 0;
  for (const cell of cells.awake) {
    if (!isFlooded(cells, cell)) continue;
    if (first[cell] <= tick) marks += ON_TIME + MOST_STRENGTH * Math.min(1, cells.water[cell] / SOURCE_FLOW);
    else marks += tick === first[cell] - 1 ? ONE_EARLY : -costs[cell];
  }
  return marks;
}
