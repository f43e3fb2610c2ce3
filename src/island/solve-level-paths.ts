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
 * In centimetres: how far the solver may lower (cut) and raise (fill) the ground, and how far above the sea it must
 * stay. A fire gets fuel for `spareTicks` more ticks than it needs, since the real wind gusts.
 */
const SOLVER_LIMITS = { maxCut: 300, maxFill: 300, minHeight: 30, spareTicks: 3 };
/** If a smaller share of the waypoints is reached, the level gets a warning. */
const MIN_REACHED_SHARE = 0.75;

/**
 * A level can script the paths that fire and water take. This searches for the heights and fuel under which their
 * cellular automaton follows those paths, and applies them to the ground. Returns warnings.
 */
export async function solveLevelPaths(world: IslandWorld, options: TaskOptions): Promise<string[]> {
  const problem = createPathProblem(world);
  const { grid, design } = problem;
  // One worker runs the "guided" solver, which returns the initial state of every cell.
  const start = await withWorkers("one", (pool) => pool.run("guided", [{ grid, design }, SOLVER_LIMITS], options));
  const earthworks = earthworksOf(problem, start);
  if (earthworks) editGround(world, "elements.paths", earthworks);
  applySolution(world, problem, start);
  // `preserved` is the share of waypoints reached on time, and `spill` the cells reached off the paths for each on
  // them.
  const { preserved, spill } = scoreOf(design, outcomeOfCells(design, createGridCells({ ...grid, start })));
  const isRainedOn = world.elements.rain > 0 && hasElement(design, "fire");
  const shortfall = `Only ${Math.round(100 * preserved)}% of the waypoints can be kept on this ground.`;
  return [
    ...findImpossibleLegs(problem),
    ...(preserved < MIN_REACHED_SHARE ? [shortfall] : []),
    ...(spill > 1 - MIN_REACHED_SHARE ? ["On this ground it cannot be kept to its paths."] : []),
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
