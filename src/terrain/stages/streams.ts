import { clamp, lerp } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import { SpatialGrid } from "../../core/spatial-grid.js";
import { COARSE_STRIDE, downsample } from "../coarse-grid.js";
import { type Drainage, OUTLET, traceDrainage } from "../drainage.js";
import { lakeAt } from "../flood-lake.js";
import { sampleGrid } from "../grid.js";
import { DRY, type Region, type Stream, type StreamPoint } from "../region.js";
import { carveChannels } from "./channels.js";
import { regionHashKey, type StageContext } from "./context.js";

/** A stream's surface lies this many metres below the ground that it cuts into. */
const SURFACE_INSET = 0.6;
/** A course with fewer points is dropped. */
const MIN_POINTS = 8;
const MAX_HALF_WIDTH_CELLS = 2.4;

/** A point of a course, which is a stream's centre line while it is being laid out. */
type CoursePoint = { -readonly [Key in keyof StreamPoint]: StreamPoint[Key] };

/**
 * Extracts a stream network by thresholding flow accumulation, then carves its channels. A stream's water level never
 * rises downstream.
 */
export function carveStreams(context: StageContext): void {
  const { plan, region } = context;
  if (!plan.settings.streams.enabled) return;
  const key = regionHashKey(context, "streams");
  const coarse = downsample(region.heights);
  const drainage = traceDrainage(coarse, key);
  const minFlow = Math.max(12, plan.settings.streams.catchment * drainage.order.length);
  const network: Network = { points: [], grid: new SpatialGrid(8) };
  for (const cells of traceCourses(drainage, minFlow)) {
    const points = cells.map((at, index) => ({
      column: (at % coarse.columns) * COARSE_STRIDE,
      row: Math.floor(at / coarse.columns) * COARSE_STRIDE,
      level: 0,
      halfWidth:
        plan.spacing *
        clamp(Math.sqrt(drainage.flow[cells[Math.max(0, index - 1)]] / minFlow), 1, MAX_HALF_WIDTH_CELLS),
    }));
    meander(points, key);
    const course = subdivide(points);
    const mouth = endAtConfluence(course, network, plan.spacing);
    const end = cells[cells.length - 1];
    if (course.length < MIN_POINTS || (!mouth && drainage.receivers[end] !== OUTLET)) continue;
    setWaterLevels(region, course, mouth?.level ?? (coarse.values[end] > 0 ? undefined : 0));
    for (const point of course) network.grid.insert(network.points.push(point) - 1, point.column, point.row);
    region.streams.push(...partsOnLand(region, course));
  }
  carveChannels(context);
}

/** The points of the streams laid so far, with a spatial index of them. */
interface Network {
  readonly points: StreamPoint[];
  readonly grid: SpatialGrid;
}

/**
 * Cuts a course short where it first comes beside another stream, and joins it to the highest water there. Returns that
 * point, if there is one.
 */
function endAtConfluence(course: CoursePoint[], { points, grid }: Network, spacing: number): StreamPoint | undefined {
  for (const [index, point] of course.entries()) {
    const reach = point.halfWidth / spacing + MAX_HALF_WIDTH_CELLS + 1;
    if (grid.search(point.column, point.row, reach) === 0) continue;
    const count = grid.search(point.column, point.row, reach + 2);
    const nearby = Array.from(grid.found.subarray(0, count), (found) => points[found]);
    const mouth = nearby.reduce((highest, other) => (other.level > highest.level ? other : highest));
    course.splice(index, Infinity, { ...mouth, halfWidth: point.halfWidth });
    return mouth;
  }
  return undefined;
}

/**
 * Splits the vertices with at least `minFlow` into chains that run downstream. At a confluence the larger branch
 * continues the chain. A tributary is listed after the chain that it joins.
 */
function traceCourses({ order, receivers, flow }: Drainage, minFlow: number): number[][] {
  const mainTributary = new Map<number, number>();
  const wet = order.filter((at) => flow[at] >= minFlow);
  for (const at of wet) {
    const largest = mainTributary.get(receivers[at]);
    if (largest === undefined || flow[at] > flow[largest]) mainTributary.set(receivers[at], at);
  }
  const chains: number[][] = [];
  for (const end of wet) {
    if (mainTributary.get(receivers[end]) === end && receivers[receivers[end]] !== OUTLET) continue;
    const chain = [receivers[end]];
    for (let at: number | undefined = end; at !== undefined; at = mainTributary.get(at)) chain.push(at);
    chains.push(chain.reverse());
  }
  return chains;
}

/** Displaces the points by Perlin noise, then rounds the corners by Laplacian smoothing. The two ends stay fixed. */
function meander(points: CoursePoint[], key: number): void {
  for (const point of points.slice(1, -1)) {
    const [u, v] = [point.column / 19, point.row / 19];
    point.column += 5.5 * perlin(key, u, v);
    point.row += 5.5 * perlin(key + 1, u, v);
  }
  for (let pass = 0; pass < 2; pass++) {
    for (let index = 1; index < points.length - 1; index++) {
      const [before, point, after] = [points[index - 1], points[index], points[index + 1]];
      point.column = lerp(point.column, (before.column + after.column) / 2, 0.5);
      point.row = lerp(point.row, (before.row + after.row) / 2, 0.5);
    }
  }
}

function subdivide(points: CoursePoint[]): CoursePoint[] {
  return points.flatMap((point, index) => {
    const next = points[index + 1];
    return next
      ? [point, { ...point, column: (point.column + next.column) / 2, row: (point.row + next.row) / 2 }]
      : point;
  });
}

/**
 * Sets the water level to the running minimum of the ground along the course, but never below a lake downstream or
 * below `mouthLevel`, the water that the course ends in.
 */
function setWaterLevels(region: Region, course: CoursePoint[], mouthLevel?: number): void {
  const minLevels: number[] = [];
  for (let index = course.length - 1, minLevel = mouthLevel ?? 0; index >= 0; index--) {
    minLevel = Math.max(minLevel, lakeLevelAt(region, course[index]));
    minLevels[index] = minLevel;
  }
  let level = Infinity;
  for (const [index, point] of course.entries()) {
    const lakeLevel = lakeLevelAt(region, point);
    const here = lakeLevel === DRY ? sampleGrid(region.heights, point.column, point.row) - SURFACE_INSET : lakeLevel;
    level = Math.max(minLevels[index], Math.min(level, here));
    point.level = index === course.length - 1 && mouthLevel !== undefined ? minLevels[index] : level;
  }
}

/** Splits a course where it crosses a lake. Each part reaches one point into the water. */
function partsOnLand(region: Region, course: Stream): Stream[] {
  const parts: StreamPoint[][] = [[]];
  const inLake = course.map((point) => lakeLevelAt(region, point) !== DRY);
  for (const [index, point] of course.entries()) {
    const touchesLand = !inLake[index] || inLake[index - 1] === false || inLake[index + 1] === false;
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
