import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { forEachVertex, neighbourOffsets, windowAround } from "../grid.js";
import { DRY, type Region, type Stream } from "../region.js";
import { SEAM_WIDTH } from "../seams.js";
import type { StageContext } from "./context.js";

/** The width of a bank, in cells. */
const BANK_CELLS = 4;
/** Metres that a bank rises in each cell from the water's edge. */
const BANK_RISE = 0.3;

/** The point of a stream nearest to a vertex. Lengths are in cells, and `level` is the water's height in metres. */
interface NearestStream {
  readonly distance: number;
  readonly halfWidth: number;
  readonly level: number;
  readonly stream: Stream;
}

/** Cuts a bed for each of a region's streams, builds up its banks where they are low, and fills it. */
export function carveChannels({ plan, region, lockedVertices }: StageContext): void {
  const { spacing } = plan;
  const { minHeight = -Infinity, maxHeight = Infinity } = plan.settings;
  const { heights, waterLevels } = region;
  const nearest = new Map<number, NearestStream>();
  for (const stream of region.streams) {
    for (let index = 1; index < stream.length; index++) rasteriseSegment(region, stream, index, spacing, nearest);
  }
  // The vertices inside channels: `outflows` where they cross a lake's edge, and `wet` elsewhere.
  const wet: number[] = [];
  const outflows: number[] = [];
  for (const [at, nearestStream] of nearest) {
    const height = heights.values[at];
    const shaped = lockedVertices.has(at)
      ? height
      : clamp(channelHeight(height, nearestStream, spacing), minHeight, maxHeight);
    const isByLake = waterLevels.values[at] !== DRY;
    const inChannel = nearestStream.distance < nearestStream.halfWidth;
    // The bed of a lake or the sea is never built up, and a lake's shore is cut only by the channel itself.
    if (isByLake || height <= 0) heights.values[at] = inChannel ? Math.min(height, shaped) : height;
    else heights.values[at] = shaped;
    if (inChannel) (isByLake ? outflows : wet).push(at);
  }
  const offsets = neighbourOffsets(heights.columns);
  for (const at of wet) waterLevels.values[at] = nearest.get(at)?.level ?? DRY;
  // Extend the water level one vertex up each bank, so that it can be interpolated to the waterline.
  for (const at of wet) {
    for (const offset of offsets) {
      const bank = at + offset;
      if (waterLevels.values[bank] !== DRY) continue;
      waterLevels.values[bank] = Math.min(nearest.get(bank)?.level ?? waterLevels.values[at], heights.values[bank]);
    }
  }
  // Where a channel has cut a lake's rim, the ground beside the cut becomes the rim.
  for (const at of outflows) {
    for (const bank of offsets.map((offset) => at + offset)) {
      if (waterLevels.values[bank] !== DRY || lockedVertices.has(bank)) continue;
      waterLevels.values[bank] = waterLevels.values[at];
      heights.values[bank] = Math.max(heights.values[bank], waterLevels.values[at]);
    }
  }
}

/** The channel's cross-section: a parabolic bed, then a bank that blends into the old `height`. */
function channelHeight(height: number, { distance, halfWidth, level }: NearestStream, spacing: number): number {
  const fraction = distance / halfWidth;
  if (fraction < 1) return level - Math.min(1.2, 0.15 + 0.2 * halfWidth * spacing) * (1 - fraction * fraction);
  const pastEdge = distance - halfWidth;
  const bank = level + BANK_RISE * Math.min(pastEdge, 1.5);
  return lerp(bank, height, smoothstep(height < bank ? 1.5 : 0, BANK_CELLS, pastEdge));
}

/**
 * Records the segment that ends at `stream[index]` in `nearest`, for each vertex that is nearer to it than to any other
 * so far.
 */
function rasteriseSegment(
  region: Region,
  stream: Stream,
  index: number,
  spacing: number,
  nearest: Map<number, NearestStream>,
): void {
  const [from, to] = [stream[index - 1], stream[index]];
  const { columns, rows } = region.heights;
  const [du, dv] = [to.column - from.column, to.row - from.row];
  const length = length2(du, dv);
  const reach = length + to.halfWidth / spacing + BANK_CELLS;
  forEachVertex(region.heights, windowAround(region.heights, from.column, from.row, reach), (at, column, row) => {
    // Vertices by the region's edge must stay as they are, to match the neighbouring region.
    if (Math.min(column, row, columns - 1 - column, rows - 1 - row) <= SEAM_WIDTH) return;
    const t = clamp(((column - from.column) * du + (row - from.row) * dv) / (length * length || 1), 0, 1);
    const distance = length2(column - from.column - t * du, row - from.row - t * dv);
    const halfWidth = lerp(from.halfWidth, to.halfWidth, t) / spacing;
    const previous = nearest.get(at);
    // Larger streams come first and keep their beds, so a tributary cannot raise the water in them.
    if (previous && previous.stream !== stream && previous.distance < previous.halfWidth + 1) return;
    if (distance - halfWidth >= (previous ? previous.distance - previous.halfWidth : BANK_CELLS)) return;
    nearest.set(at, { distance, halfWidth, level: lerp(from.level, to.level, t), stream });
  });
}
