import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { neighbourOffsets } from "../drainage.js";
import { forEachVertex, windowAround } from "../grid.js";
import { DRY, type Region, type Stream } from "../region.js";
import { SEAM } from "../seams.js";
import type { Draft } from "./draft.js";

/** The width of a bank, in cells. */
const BANK = 4;
const BANK_RISE = 0.3;

/** How a vertex lies to the stream nearest it. Lengths are in cells. */
interface Beside {
  readonly distance: number;
  readonly halfWidth: number;
  readonly level: number;
  readonly stream: Stream;
}

/** Cuts a bed for each of a region's streams, builds up its banks where they are low, and fills it. */
export function carveChannels({ plan, region, fixed }: Draft): void {
  const { spacing } = plan;
  const { minHeight = -Infinity, maxHeight = Infinity } = plan.settings;
  const { heights, waterLevels } = region;
  const nearest = new Map<number, Beside>();
  for (const stream of region.streams) {
    for (let rank = 1; rank < stream.length; rank++) claimBanks(region, stream, rank, spacing, nearest);
  }
  const wet: number[] = [];
  const outflows: number[] = [];
  for (const [at, beside] of nearest) {
    const height = heights.values[at];
    const shaped = fixed.has(at) ? height : clamp(channelHeight(height, beside, spacing), minHeight, maxHeight);
    const byLake = waterLevels.values[at] !== DRY;
    const inChannel = beside.distance < beside.halfWidth;
    // The bed of a lake or the sea is never built up, and a lake's shore is cut only by the channel itself.
    if (byLake || height <= 0) heights.values[at] = inChannel ? Math.min(height, shaped) : height;
    else heights.values[at] = shaped;
    if (inChannel) (byLake ? outflows : wet).push(at);
  }
  const offsets = neighbourOffsets(heights.columns);
  for (const at of wet) waterLevels.values[at] = nearest.get(at)?.level ?? DRY;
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
      if (waterLevels.values[bank] !== DRY || fixed.has(bank)) continue;
      waterLevels.values[bank] = waterLevels.values[at];
      heights.values[bank] = Math.max(heights.values[bank], waterLevels.values[at]);
    }
  }
}

function channelHeight(height: number, { distance, halfWidth, level }: Beside, spacing: number): number {
  const across = distance / halfWidth;
  if (across < 1) return level - Math.min(1.2, 0.15 + 0.2 * halfWidth * spacing) * (1 - across * across);
  const beyond = distance - halfWidth;
  const bank = level + BANK_RISE * Math.min(beyond, 1.5);
  return lerp(bank, height, smoothstep(height < bank ? 1.5 : 0, BANK, beyond));
}

function claimBanks(region: Region, stream: Stream, rank: number, spacing: number, nearest: Map<number, Beside>): void {
  const [from, to] = [stream[rank - 1], stream[rank]];
  const { columns, rows } = region.heights;
  const [du, dv] = [to.column - from.column, to.row - from.row];
  const length = length2(du, dv);
  const reach = length + to.halfWidth / spacing + BANK;
  forEachVertex(region.heights, windowAround(region.heights, from.column, from.row, reach), (at, column, row) => {
    if (Math.min(column, row, columns - 1 - column, rows - 1 - row) <= SEAM) return;
    const along = clamp(((column - from.column) * du + (row - from.row) * dv) / (length * length || 1), 0, 1);
    const distance = length2(column - from.column - along * du, row - from.row - along * dv);
    const halfWidth = lerp(from.halfWidth, to.halfWidth, along) / spacing;
    const rival = nearest.get(at);
    // Larger streams come first and keep their beds, so a tributary cannot heap its own water on them.
    if (rival && rival.stream !== stream && rival.distance < rival.halfWidth + 1) return;
    if (distance - halfWidth >= (rival ? rival.distance - rival.halfWidth : BANK)) return;
    nearest.set(at, { distance, halfWidth, level: lerp(from.level, to.level, along), stream });
  });
}
