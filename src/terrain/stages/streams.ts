import { clamp, lerp } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import { type Drainage, OUTLET, traceDrainage } from "../drainage.js";
import { lakeAt } from "../flood-lake.js";
import { sampleGrid } from "../grid.js";
import { DRY, type Region, type Stream, type StreamPoint } from "../region.js";
import { COARSE, coarsen } from "../resample.js";
import { carveChannels } from "./channels.js";
import { type Draft, draftKey } from "./draft.js";

/** A stream's surface lies this far below the ground that it cuts into. */
const INSET = 0.25;
const MIN_CELLS = 5;

type CoursePoint = { -readonly [Key in keyof StreamPoint]: StreamPoint[Key] };

/** Follows the drainage wherever enough land feeds it, and cuts a bed whose water never rises. */
export function runStreams(draft: Draft): void {
  const { plan, region } = draft;
  if (!plan.settings.streams.enabled) return;
  const key = draftKey(draft, "streams");
  const coarse = coarsen(region.heights);
  const drainage = traceDrainage(coarse, key);
  const least = Math.max(12, plan.settings.streams.catchment * drainage.order.length);
  const junctions = new Map<number, StreamPoint>();
  for (const cells of courses(drainage, least)) {
    const mouth = junctions.get(cells[cells.length - 1]);
    if (cells.length < MIN_CELLS || (!mouth && drainage.receivers[cells[cells.length - 1]] !== OUTLET)) continue;
    const points = cells.map((at, rank) => ({
      column: (at % coarse.columns) * COARSE,
      row: Math.floor(at / coarse.columns) * COARSE,
      level: 0,
      halfWidth: plan.spacing * clamp(Math.sqrt(drainage.flow[cells[Math.max(0, rank - 1)]] / least), 1, 2.4),
    }));
    if (mouth) Object.assign(points[points.length - 1], { column: mouth.column, row: mouth.row });
    bend(points, key);
    const course = subdivide(points);
    setLevels(region, course, mouth?.level ?? 0);
    for (let rank = 0; rank < cells.length - 1; rank++) junctions.set(cells[rank], course[2 * rank]);
    region.streams.push(...partsOnLand(region, course));
  }
  carveChannels(draft);
}

/** Chains of coarse vertices from a spring downward. A chain comes after the one that it joins. */
function courses({ order, receivers, flow }: Drainage, least: number): number[][] {
  const mainFeeder = new Map<number, number>();
  const wet = order.filter((at) => flow[at] >= least);
  for (const at of wet) {
    const rival = mainFeeder.get(receivers[at]);
    if (rival === undefined || flow[at] > flow[rival]) mainFeeder.set(receivers[at], at);
  }
  const chains: number[][] = [];
  for (const end of wet) {
    if (mainFeeder.get(receivers[end]) === end && receivers[receivers[end]] !== OUTLET) continue;
    const chain = [receivers[end]];
    for (let at: number | undefined = end; at !== undefined; at = mainFeeder.get(at)) chain.push(at);
    chains.push(chain.reverse());
  }
  return chains;
}

/** Rounds off the grid's corners and adds meanders. The two ends stay. */
function bend(points: CoursePoint[], key: number): void {
  for (const point of points.slice(1, -1)) {
    const [u, v] = [point.column / 17, point.row / 17];
    point.column += 3.5 * perlin(key, u, v);
    point.row += 3.5 * perlin(key + 1, u, v);
  }
  for (let pass = 0; pass < 2; pass++) {
    for (let rank = 1; rank < points.length - 1; rank++) {
      const [before, point, after] = [points[rank - 1], points[rank], points[rank + 1]];
      point.column = lerp(point.column, (before.column + after.column) / 2, 0.5);
      point.row = lerp(point.row, (before.row + after.row) / 2, 0.5);
    }
  }
}

function subdivide(points: CoursePoint[]): CoursePoint[] {
  return points.flatMap((point, rank) => {
    const next = points[rank + 1];
    return next
      ? [point, { ...point, column: (point.column + next.column) / 2, row: (point.row + next.row) / 2 }]
      : point;
  });
}

/** The surface follows the lowest ground so far, but cannot fall below the water that it flows into. */
function setLevels(region: Region, course: CoursePoint[], mouthLevel: number): void {
  const floors: number[] = [];
  for (let rank = course.length - 1, floor = mouthLevel; rank >= 0; rank--) {
    floor = Math.max(floor, lakeLevelAt(region, course[rank]));
    floors[rank] = floor;
  }
  let level = Infinity;
  for (const [rank, point] of course.entries()) {
    const lakeLevel = lakeLevelAt(region, point);
    const here = lakeLevel === DRY ? sampleGrid(region.heights, point.column, point.row) - INSET : lakeLevel;
    level = Math.max(floors[rank], Math.min(level, here));
    point.level = rank === course.length - 1 ? floors[rank] : level;
  }
}

/** Splits a course where it crosses a lake. Each part reaches one point into the water. */
function partsOnLand(region: Region, course: Stream): Stream[] {
  const parts: StreamPoint[][] = [[]];
  const inLake = course.map((point) => lakeLevelAt(region, point) !== DRY);
  for (const [rank, point] of course.entries()) {
    const touchesLand = !inLake[rank] || inLake[rank - 1] === false || inLake[rank + 1] === false;
    if (touchesLand) parts[parts.length - 1].push(point);
    else parts.push([]);
  }
  return parts.filter((part) => part.length > 1);
}

function lakeLevelAt(region: Region, { column, row }: StreamPoint): number {
  const { columns, rows } = region.heights;
  const vertex = clamp(Math.round(row), 0, rows - 1) * columns + clamp(Math.round(column), 0, columns - 1);
  return lakeAt(region, vertex)?.level ?? DRY;
}
