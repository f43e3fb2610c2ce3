import type { Vector } from "../../core/geometry.js";
import { length3 } from "../../core/maths.js";
import { PriorityQueue } from "../../core/priority-queue.js";
import type { Region } from "../region.js";
import type { Terrain } from "../terrain.js";
import {
  type ChunkAddress,
  chunkIndexIn,
  chunkKey,
  chunkKeyOf,
  localAddress,
  parentChunk,
  regionOfChunk,
  rootChunk,
} from "./address.js";

/** A point, such as a camera, that the terrain's level of detail is chosen for. */
export interface Viewpoint extends Vector {
  /** A chunk is split while its error, seen from here, is more than 1 ÷ `detail` radians. */
  detail: number;
  /** The budget: how many chunks it may add to the full-detail ones round it. The worst errors are split first. */
  maxChunks: number;
}

export interface ChunkSelection {
  /** The chunks to draw. */
  readonly leaves: ChunkAddress[];
  /** The keys of the chunks that were replaced by their children. */
  readonly split: Set<number>;
}

/** Within this many cells of a viewpoint the mesh has full detail, whatever the budget. */
const FULL_DETAIL_CELLS = 40;
/**
 * A chunk that was split last time counts as nearer by this factor, and may exceed the budget by it, so that it does
 * not flicker between levels.
 */
const HYSTERESIS = 1.25;
/** In metres. A chunk this close to the full-detail ground is never split. */
const NEGLIGIBLE_ERROR = 0.001;

interface QuadtreeNode extends ChunkAddress {
  readonly region: Region;
}

/**
 * Chooses chunks that cover each loaded region once. This is chunked LOD (Ulrich, 2002) on a restricted quadtree, where
 * neighbours are at most one level apart. Nodes are split greedily, worst screen-space error first, until the budget is
 * spent. `wasSplit` is the last selection's `split`.
 */
export function selectChunks(
  terrain: Terrain,
  viewpoints: readonly Viewpoint[],
  wasSplit: Set<number>,
): ChunkSelection {
  const nodes: QuadtreeNode[] = [];
  const split = new Set<number>();
  const worstFirst = new PriorityQueue();

  function add(node: QuadtreeNode): void {
    const ratio = node.level > 0 ? errorRatio(terrain, node, viewpoints, wasSplit.has(chunkKeyOf(node))) : 0;
    if (ratio > 1) worstFirst.push(nodes.length, -ratio);
    nodes.push(node);
  }

  function splitNode(node: QuadtreeNode): void {
    if (split.has(chunkKeyOf(node))) return;
    split.add(chunkKeyOf(node));
    const { region, level, column, row } = node;
    if (level < rootChunk(region).level) {
      // To keep neighbours within one level, split this node's parent and the parents of its two neighbours outside
      // that parent. The recursion creates any of those nodes that does not exist yet.
      splitNode({ ...parentChunk(node), region });
      splitParentOf(level, column + (column & 1 ? 1 : -1), row);
      splitParentOf(level, column, row + (row & 1 ? 1 : -1));
    }
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const child = { level: level - 1, column: 2 * column + (quadrant & 1), row: 2 * row + (quadrant >> 1), region };
      if (chunkIndexIn(region, child) >= 0) add(child);
    }
  }

  function splitParentOf(level: number, column: number, row: number): void {
    if (split.has(chunkKey(level + 1, column >> 1, row >> 1))) return;
    const region = regionOfChunk(terrain.regions.loaded, { level, column, row });
    if (region) splitNode({ level: level + 1, column: column >> 1, row: row >> 1, region });
  }

  for (const region of terrain.regions.loaded) add({ ...rootChunk(region), region });
  // Splits that full detail requires come first, and do not count against the budget.
  while (worstFirst.lowest === -Infinity) splitNode(nodes[worstFirst.pop()]);
  const requiredLeaves = nodes.length - split.size;
  const budget = viewpoints.reduce((sum, { maxChunks }) => sum + maxChunks, 0);
  while (worstFirst.size > 0) {
    const node = nodes[worstFirst.pop()];
    const allowed = wasSplit.has(chunkKeyOf(node)) ? HYSTERESIS * budget : budget;
    if (nodes.length - split.size - requiredLeaves < allowed) splitNode(node);
  }
  return { leaves: nodes.filter((node) => !split.has(chunkKeyOf(node))), split };
}

/** The chunk's screen-space error as a multiple of what is allowed, or Infinity where full detail is required. */
function errorRatio({ plan }: Terrain, node: QuadtreeNode, viewpoints: readonly Viewpoint[], isSplit: boolean): number {
  const { errors, minHeights, maxHeights } = node.region.chunkLevels[node.level];
  const at = chunkIndexIn(node.region, node);
  if (errors[at] < NEGLIGIBLE_ERROR) return 0;
  const local = localAddress(node.region, node);
  const side = (plan.settings.chunkSize << node.level) * plan.spacing;
  const west = node.region.bounds.minX + local.column * side;
  const south = node.region.bounds.minZ + local.row * side;
  let maxRatio = 0;
  for (const { x, y, z, detail } of viewpoints) {
    const boxDistance = length3(
      Math.max(west - x, 0, x - west - side),
      Math.max(minHeights[at] - y, 0, y - maxHeights[at]),
      Math.max(south - z, 0, z - south - side),
    );
    const distance = isSplit ? boxDistance / HYSTERESIS : boxDistance;
    if (distance <= FULL_DETAIL_CELLS * plan.spacing) return Infinity;
    maxRatio = Math.max(maxRatio, (errors[at] * detail) / distance);
  }
  return maxRatio;
}
