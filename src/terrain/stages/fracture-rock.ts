import { randomAt } from "../../core/hash.js";
import { length2, lerp, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { copyGrid, type Grid, rangeOf, sampleGrid } from "../grid.js";
import { regionHashKey, type StageContext } from "./context.js";

/** The width of a block, in cells, in each of two passes: large crags, then the blocks that they break into. */
const BLOCK_WIDTHS = [17, 6];
/** A block is this many times as long as it is wide. */
const BLOCK_ASPECT = 1.8;
/** Ground begins to fracture at the first slope, and is all blocks at the second. Both are rise over run. */
const FRACTURE_SLOPES = [0.62, 0.95] as const;
/** Sea spray weathers rock up to this many metres above the sea. */
const SPRAY_HEIGHT = 7;
/** The fraction of the ground's slope that the top of a block keeps. */
const TOP_SLOPE_FRACTION = 0.3;
/** The width of the step between blocks, in cells. A sharper one would alias into saw teeth. */
const STEP_WIDTH = 2.6;

/**
 * Breaks steep ground into stepped blocks, as frost does along the joints (cracks) of granite. The blocks are Voronoi
 * cells, as in Worley noise. The shoreline does not move.
 */
export function fractureRock(context: StageContext): void {
  const { plan, region } = context;
  if (plan.stageOptions.coast !== "island" || plan.stageOptions.thermal === 0) return;
  const { values, columns } = region.heights;
  const fracture = fractureWeights(region.heights, plan.spacing);
  for (const width of BLOCK_WIDTHS) {
    const blockHeightAt = createBlocks(copyGrid(region.heights), regionHashKey(context, "joints"), width);
    for (let at = 0; at < values.length; at++) {
      if (fracture[at] === 0) continue;
      const height = values[at];
      // The shore is too low to have crags.
      const weight = 0.8 * fracture[at] * smoothstep(0, width * width * 0.04, height);
      values[at] = Math.max(0.5 * height, lerp(height, blockHeightAt(at % columns, Math.floor(at / columns)), weight));
    }
  }
}

/** For each vertex, from 0 for smooth ground to 1 for ground that is all blocks. */
function fractureWeights(ground: Grid, spacing: number): Float32Array {
  const { columns, values } = ground;
  const fracture = new Float32Array(values.length);
  const [, summit] = rangeOf(values);
  for (let at = 2 * columns; at < values.length - 2 * columns; at++) {
    const height = values[at];
    if (height <= 0) continue;
    const rise = length2(values[at + 2] - values[at - 2], values[at + 2 * columns] - values[at - 2 * columns]);
    // Rock fractures on half the slope where it is exposed to spray, or to frost near the summit.
    const exposure = Math.max(
      smoothstep(SPRAY_HEIGHT, SPRAY_HEIGHT / 2, height),
      smoothstep(0.45 * summit, 0.7 * summit, height),
    );
    fracture[at] = smoothstep(FRACTURE_SLOPES[0], FRACTURE_SLOPES[1], (rise * (1 + exposure)) / (4 * spacing));
  }
  return fracture;
}

/**
 * Returns a function that gives the blocks' height at a vertex. Each block is the Voronoi cell of one point of a
 * jittered, rotated and stretched grid, and is almost level at the ground's height at that point.
 */
function createBlocks(ground: Grid, key: number, width: number): (column: number, row: number) => number {
  const length = BLOCK_ASPECT * width;
  const angle = TURN * randomAt(key, 0, 0);
  const [alongX, alongZ] = [cos(angle), sin(angle)];
  const points = new Float64Array(2 * 9);
  const cachedCell = { u: Number.NaN, v: Number.NaN };

  function blockTop(point: number, column: number, row: number): number {
    const u = points[point];
    const v = points[point + 1];
    const x = length * u * alongX - width * v * alongZ;
    const z = length * u * alongZ + width * v * alongX;
    return lerp(sampleGrid(ground, x, z), ground.values[row * ground.columns + column], TOP_SLOPE_FRACTION);
  }

  /** Computes the points of the 3 × 3 grid cells round one. The next few vertices will need the same points. */
  function cachePointsAround(u: number, v: number): void {
    cachedCell.u = u;
    cachedCell.v = v;
    for (let j = v - 1, at = 0; j <= v + 1; j++) {
      for (let i = u - 1; i <= u + 1; i++) {
        points[at++] = i + randomAt(key + 1, i, j);
        points[at++] = j + randomAt(key + 2, i, j);
      }
    }
  }

  return (column, row) => {
    const u = (column * alongX + row * alongZ) / length;
    const v = (row * alongX - column * alongZ) / width;
    if (Math.floor(u) !== cachedCell.u || Math.floor(v) !== cachedCell.v)
      cachePointsAround(Math.floor(u), Math.floor(v));
    let nearest = 0;
    let second = 0;
    let toNearest = Infinity;
    let toSecond = Infinity;
    for (let at = 0; at < points.length; at += 2) {
      const distance = length2(points[at] - u, points[at + 1] - v);
      if (distance >= toSecond) continue;
      second = distance < toNearest ? nearest : at;
      toSecond = Math.max(distance, toNearest);
      if (distance < toNearest) nearest = at;
      toNearest = Math.min(distance, toNearest);
    }
    const nearestWeight = smoothstep(-STEP_WIDTH, STEP_WIDTH, (toSecond - toNearest) * width);
    return lerp(blockTop(second, column, row), blockTop(nearest, column, row), nearestWeight);
  };
}
