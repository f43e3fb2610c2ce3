import { randomAt } from "../../core/hash.js";
import { length2, lerp, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { copyGrid, type Grid, rangeOf, sampleGrid } from "../grid.js";
import { type Draft, draftKey } from "./draft.js";

/** The width in cells of the crags, and then of the blocks that they break into. */
const WIDTHS = [17, 6];
/** A block is this many times as long as it is wide. */
const GRAIN = 1.8;
/** Ground begins to break at the first rise over run, and is all blocks at the second. */
const BREAKING = [0.62, 0.95] as const;
/** Rock breaks on half the slope where the sea strips it, up to this height, and where frost does, near the summit. */
const SPRAY = 7;
/** The share of the slope that the top of a block keeps. */
const TILT = 0.3;
/** The width of a step, in cells. A sharper one would show the grid as saw teeth. */
const JOINT = 2.6;

/** Breaks steep ground into stepped blocks, as frost does along the joints of granite. The shore stays where it is. */
export function splitJoints(draft: Draft): void {
  const { plan, region } = draft;
  if (plan.landforms.coast !== "island" || plan.landforms.thermal === 0) return;
  const { values, columns } = region.heights;
  const breakage = measureBreakage(region.heights, plan.spacing);
  for (const width of WIDTHS) {
    const blockHeightAt = createBlocks(copyGrid(region.heights), draftKey(draft, "joints"), width);
    for (let at = 0; at < values.length; at++) {
      if (breakage[at] === 0) continue;
      const height = values[at];
      // The shore is too low to have crags.
      const share = 0.8 * breakage[at] * smoothstep(0, width * width * 0.04, height);
      values[at] = Math.max(0.5 * height, lerp(height, blockHeightAt(at % columns, Math.floor(at / columns)), share));
    }
  }
}

function measureBreakage(ground: Grid, spacing: number): Float32Array {
  const { columns, values } = ground;
  const breakage = new Float32Array(values.length);
  const [, summit] = rangeOf(values);
  for (let at = 2 * columns; at < values.length - 2 * columns; at++) {
    const height = values[at];
    if (height <= 0) continue;
    const rise = length2(values[at + 2] - values[at - 2], values[at + 2 * columns] - values[at - 2 * columns]);
    const stripped = Math.max(smoothstep(SPRAY, SPRAY / 2, height), smoothstep(0.45 * summit, 0.7 * summit, height));
    breakage[at] = smoothstep(BREAKING[0], BREAKING[1], (rise * (1 + stripped)) / (4 * spacing));
  }
  return breakage;
}

/** Each block is the ground nearest to one scattered point, laid almost level through that point. */
function createBlocks(ground: Grid, key: number, width: number): (column: number, row: number) => number {
  const length = GRAIN * width;
  const grain = TURN * randomAt(key, 0, 0);
  const [alongX, alongZ] = [cos(grain), sin(grain)];
  const points = new Float64Array(2 * 9);
  const around = { u: Number.NaN, v: Number.NaN };

  function topOf(point: number, column: number, row: number): number {
    const u = points[point];
    const v = points[point + 1];
    const x = length * u * alongX - width * v * alongZ;
    const z = length * u * alongZ + width * v * alongX;
    return lerp(sampleGrid(ground, x, z), ground.values[row * ground.columns + column], TILT);
  }

  /** The points of the nine cells round one, which the next few vertices will need too. */
  function scatterAround(u: number, v: number): void {
    around.u = u;
    around.v = v;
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
    if (Math.floor(u) !== around.u || Math.floor(v) !== around.v) scatterAround(Math.floor(u), Math.floor(v));
    let nearest = 0;
    let next = 0;
    let toNearest = Infinity;
    let toNext = Infinity;
    for (let at = 0; at < points.length; at += 2) {
      const distance = length2(points[at] - u, points[at + 1] - v);
      if (distance >= toNext) continue;
      next = distance < toNearest ? nearest : at;
      toNext = Math.max(distance, toNearest);
      if (distance < toNearest) nearest = at;
      toNearest = Math.min(distance, toNearest);
    }
    const own = smoothstep(-JOINT, JOINT, (toNext - toNearest) * width);
    return lerp(topOf(next, column, row), topOf(nearest, column, row), own);
  };
}
