import { length2, lerp, smoothstep } from "../core/maths.js";
import type { TaskOptions } from "../core/task.js";
import { createGridCells, type InitialState } from "../elements/automaton/grid.js";
import { applySolution, createPathProblem, type PathProblem } from "../elements/land/path-problem.js";
import { CENTIMETRES_PER_METRE } from "../elements/land/sample-ground.js";
import { hasElement } from "../elements/scenario/design.js";
import { outcomeOfCells, scoreOf } from "../elements/scenario/score.js";
import { findImpossibleLegs } from "../elements/scenario/warnings.js";
import { withWorkers } from "../elements/solvers/worker-pool.js";
import type { Brush } from "../terrain/brushes.js";
import { editGround } from "./edit-ground.js";
import type { IslandWorld } from "./world.js";

/**
 * What the solver may do, in centimetres and ticks. Real ground is moved by at most a few metres, and kept above the
 * sea. A fire gets fuel to spare, since the real wind gusts.
 */
const SOLVER_LIMITS = { maxCut: 300, maxFill: 300, minHeight: 30, spareTicks: 3 };
/** If a smaller share of the waypoints is reached, the level gets a warning. */
const MIN_PRESERVED = 0.75;

/** Prepares the ground so that fire and water follow the level's paths. Returns warnings. */
export async function solveLevelPaths(world: IslandWorld, options: TaskOptions): Promise<string[]> {
  const problem = createPathProblem(world);
  const { grid, design } = problem;
  const start = await withWorkers("one", (pool) => pool.run("guided", [{ grid, design }, SOLVER_LIMITS], options));
  const earthworks = earthworksOf(problem, start);
  if (earthworks) editGround(world, "elements.paths", earthworks);
  applySolution(world, problem, start);
  const { preserved, spill } = scoreOf(design, outcomeOfCells(design, createGridCells({ ...grid, start })));
  const isRainedOn = world.elements.rain > 0 && hasElement(design, "fire");
  const shortfall = `Only ${Math.round(100 * preserved)}% of the waypoints can be kept on this ground.`;
  return [
    ...findImpossibleLegs(problem),
    ...(preserved < MIN_PRESERVED ? [shortfall] : []),
    ...(spill > 1 - MIN_PRESERVED ? ["On this ground it cannot be kept to its paths."] : []),
    ...(isRainedOn ? ["The fire is prepared for dry weather, and elements.rain may put it out."] : []),
  ].map((warning) => `elements.paths: ${warning}`);
}

/** A terrain brush that digs the channels and raises the banks of a solution, smoothed between its cells. */
function earthworksOf({ column, row, grid }: PathProblem, solved: InitialState): Brush | undefined {
  const { width, height, cellSize } = grid;
  const rises = solved.height.map((level, at) => (level - grid.start.height[at]) / CENTIMETRES_PER_METRE);
  const changed = [...rises.keys()].filter((at) => rises[at] !== 0);
  if (changed.length === 0) return undefined;
  const riseOf = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : rises[y * width + x];
  const middle = changed[changed.length >> 1];
  const [middleX, middleY] = [middle % width, Math.floor(middle / width)];
  const reach = changed.reduce(
    (most, at) => Math.max(most, length2((at % width) - middleX, Math.floor(at / width) - middleY)),
    0,
  );
  return {
    x: (column + middleX) * cellSize,
    z: (row + middleY) * cellSize,
    reach: (reach + Math.SQRT2) * cellSize,
    heightAt(atX, atZ, before): number {
      const [u, v] = [atX / cellSize - column, atZ / cellSize - row];
      const [x, y] = [Math.floor(u), Math.floor(v)];
      const along = (line: number): number => lerp(riseOf(x, line), riseOf(x + 1, line), smoothstep(x, x + 1, u));
      return before + lerp(along(y), along(y + 1), smoothstep(y, y + 1, v));
    },
  };
}
