import { clamp, lerp } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import { SpatialGrid } from "../../core/spatial-grid.js";
import { type Drainage, OUTLET, traceDrainage } from "../drainage.js";
import { lakeAt } from "../flood-lake.js";
import { sampleGrid } from "../grid.js";
import { DRY, type Region, type Stream, type StreamPoint } from "../region.js";
import { COARSE, coarsen } from "../resample.js";
import { carveChannels } from "./channels.js";
import { type Draft, draftKey } from "./draft.js";

/** A stream's surface lies this far below the ground that it cuts into. */
const INSET = 0.6;
const MIN_POINTS = 8;
/** The greatest half width, in cells. */
const WIDEST = 2.4;

type CoursePoint = { -readonly [Key in keyof StreamPoint]: StreamPoint[Key] };

/** Follows the drainage wherever enough land feeds it, and cuts a bed whose water never rises. */
export function runStreams(draft: Draft): void {
  const { plan, region } = draft;
  if (!plan.settings.streams.enabled) return;
  const key = draftKey(draft, "streams");
  const coarse = coarsen(region.heights);
  const drainage = traceDrainage(coarse, key);
  const least = Math.max(12, plan.settings.streams.catchment * drainage.order.length);
  const network: Network = { points: [], grid: new SpatialGrid(8) };
  for (const cells of courses(drainage, least)) {
    const points = cells.map((at, rank) => ({
      column: (at % coarse.columns) * COARSE,
      row: Math.floor(at / coarse.columns) * COARSE,
      level: 0,
      halfWidth: plan.spacing * clamp(Math.sqrt(drainage.flow[cells[Math.max(0, rank - 1)]] / least), 1, WIDEST),
    }));
    bend(points, key);
    const course = subdivide(points);
    const mouth = endAtConfluence(course, network, plan.spacing);
    const end = cells[cells.length - 1];
    if (course.length < MIN_POINTS || (!mouth && drainage.receivers[end] !== OUTLET)) continue;
    setLevels(region, course, mouth?.level ?? (coarse.values[end] > 0 ? undefined : 0));
    for (const point of course) network.grid.insert(network.points.push(point) - 1, point.column, point.row);
    region.streams.push(...partsOnLand(region, course));
  }
  carveChannels(draft);
}

/** The points of the streams laid so far. */
interface Network {
  readonly points: StreamPoint[];
  readonly grid: SpatialGrid;
}

/** Cuts a course short where it first comes beside another, and leads it into the highest water there. */
function endAtConfluence(course: CoursePoint[], { points, grid }: Network, spacing: number): StreamPoint | undefined {
  for (const [rank, point] of course.entries()) {
    const reach = point.halfWidth / spacing + WIDEST + 1;
    if (grid.search(point.column, point.row, reach) === 0) continue;
    const count = grid.search(point.column, point.row, reach + 2);
    const beside = Array.from(grid.found.subarray(0, count), (index) => points[index]);
    const mouth = beside.reduce((highest, other) => (other.level > highest.level ? other : highest));
    course.splice(rank, Infinity, { ...mouth, halfWidth: point.halfWidth });
    return mouth;
  }
  return undefined;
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
    const [u, v] = [point.column / 19, point.row / 19];
    point.column += 5.5 * perlin(key, u, v);
    point.row += 5.5 * perlin(key + 1, u, v);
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

/** The surface follows the lowest ground so far, but cannot fall below the water that it flows into, if it has a mouth. */
function setLevels(region: Region, course: CoursePoint[], mouthLevel?: number): void {
  const floors: number[] = [];
  for (let rank = course.length - 1, floor = mouthLevel ?? 0; rank >= 0; rank--) {
    floor = Math.max(floor, lakeLevelAt(region, course[rank]));
    floors[rank] = floor;
  }
  let level = Infinity;
  for (const [rank, point] of course.entries()) {
    const lakeLevel = lakeLevelAt(region, point);
    const here = lakeLevel === DRY ? sampleGrid(region.heights, point.column, point.row) - INSET : lakeLevel;
    level = Math.max(floors[rank], Math.min(level, here));
    point.level = rank === course.length - 1 && mouthLevel !== undefined ? floors[rank] : level;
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
  return parts.filter((part) => part.length > 2);
}

function lakeLevelAt(region: Region, { column, row }: StreamPoint): number {
  const { columns, rows } = region.heights;
  const vertex = clamp(Math.round(row), 0, rows - 1) * columns + clamp(Math.round(column), 0, columns - 1);
  return lakeAt(region, vertex)?.level ?? DRY;
}
