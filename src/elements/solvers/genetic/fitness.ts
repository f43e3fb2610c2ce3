import { type Cells, NO_CELL, PROPERTY_RANGES } from "../../automaton/cells.js";
import { burnIntensityOf } from "../../automaton/fire.js";
import { createGridCells, type InitialState, resetCells } from "../../automaton/grid.js";
import { isFlooded, SOURCE_FLOW_MM } from "../../automaton/water.js";
import type { Element } from "../../element.js";
import { NEVER, type TickSpans } from "../../scenario/design.js";
import { playCells } from "../../scenario/playback.js";
import type { Problem } from "../problem.js";

// The points that one cell earns in one tick.
const ON_TIME_POINTS = 8;
const MAX_STRENGTH_POINTS = 2;
const ONE_TICK_EARLY_POINTS = 4;
/** For a cell that burns on after its time, less one for each tick over. */
const LINGERING_POINTS = 5;
const MAX_POINTS = ON_TIME_POINTS + MAX_STRENGTH_POINTS;
/** The burn intensity that earns all the strength points. For water, a depth of `SOURCE_FLOW_MM` does. */
const FULL_STRENGTH_BURN = 100;
/** Points lost for fire or water in a cell next to the paths, and in one further off. */
const [ADJACENT_PENALTY, DISTANT_PENALTY] = [1, 5];

/** When each cell should burn, or flood, and the penalty in each cell that is off the paths. */
interface Target extends TickSpans {
  readonly penalties: Uint8Array;
}

/**
 * The fitness function of Kumnoonsate's 2008 thesis. It simulates an initial state, with fire or water started as
 * `elements` says, and gives each cell points in each tick for matching the scripted paths in `design`. The best
 * possible is near 1.
 */
export function createFitness(
  { grid, design }: Problem,
  elements: readonly Element[],
): (start: InitialState) => number {
  const cells = createGridCells(grid);
  const sources = design.sources.filter(({ element }) => elements.includes(element));
  const [fire, water] = (["fire", "water"] as const).map((element) =>
    sources.some((source) => source.element === element) ? targetOf(design[element], cells.neighbours) : undefined,
  );
  const waypointTicks = new Set(
    design.checkpoints.flatMap(({ element, tick }) => (elements.includes(element) ? tick : [])),
  );
  const weights = tickWeights(design.ticks, waypointTicks, [fire ?? [], water ?? []].flat());
  return (start) => {
    let fitness = 0;
    resetCells(cells, start);
    playCells(cells, sources, design.ticks, (tick) => {
      fitness +=
        weights[tick] * ((fire ? firePoints(cells, fire, tick) : 0) + (water ? waterPoints(cells, water, tick) : 0));
    });
    return fitness;
  };
}

function targetOf({ first, last }: TickSpans, neighbours: Int32Array): Target {
  const isBeside = (cell: number): boolean =>
    neighbours.subarray(8 * cell, 8 * cell + 8).some((other) => other !== NO_CELL && first[other] !== NEVER);
  const penalties = Uint8Array.from(first, (tick, cell) =>
    tick !== NEVER ? 0 : isBeside(cell) ? ADJACENT_PENALTY : DISTANT_PENALTY,
  );
  return { first, last, penalties };
}

/**
 * What one point is worth at each tick. Later ticks count a little more, and those with a waypoint about double. Points
 * are divided by the number of cells that should be active, or by the mean number in a tick that has none.
 */
function tickWeights(ticks: number, waypointTicks: ReadonlySet<number>, targets: readonly Target[]): number[] {
  const designed = Array.from({ length: ticks + 1 }, (_, tick) =>
    targets.reduce(
      (sum, { first, last }) => sum + first.filter((from, cell) => from <= tick && tick <= last[cell]).length,
      0,
    ),
  );
  const meanCount = designed.reduce((sum, count) => sum + count) / designed.filter((count) => count > 0).length;
  const total = designed.length + waypointTicks.size;
  return designed.map(
    (count, tick) =>
      ((waypointTicks.has(tick) ? 1.8 : 0.8) + (0.2 * tick) / ticks) / (MAX_POINTS * (count || meanCount) * total),
  );
}

function firePoints(cells: Cells, { first, last, penalties }: Target, tick: number): number {
  let points = 0;
  for (const cell of cells.awake) {
    const burn = burnIntensityOf(cells, cell);
    if (first[cell] <= tick && tick <= last[cell]) {
      const warmth = cells.temperature[cell] / PROPERTY_RANGES.temperature[1];
      points +=
        burn > 0
          ? ON_TIME_POINTS + MAX_STRENGTH_POINTS * Math.min(1, burn / FULL_STRENGTH_BURN)
          : MAX_STRENGTH_POINTS * warmth;
    } else if (burn === 0) continue;
    else if (penalties[cell] > 0) points -= penalties[cell];
    else if (tick === first[cell] - 1) points += ONE_TICK_EARLY_POINTS;
    else if (tick > last[cell]) points += Math.max(0, LINGERING_POINTS - (tick - last[cell]));
  }
  return points;
}

function waterPoints(cells: Cells, { first, penalties }: Target, tick: number): number {
  let points = 0;
  for (const cell of cells.awake) {
    if (!isFlooded(cells, cell)) continue;
    if (first[cell] <= tick)
      points += ON_TIME_POINTS + MAX_STRENGTH_POINTS * Math.min(1, cells.water[cell] / SOURCE_FLOW_MM);
    else points += tick === first[cell] - 1 ? ONE_TICK_EARLY_POINTS : -penalties[cell];
  }
  return points;
}
