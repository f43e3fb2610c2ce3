import type { Vector } from "../../core/geometry.js";
import { length3 } from "../../core/maths.js";
import { PriorityQueue } from "../../core/priority-queue.js";
import type { Region } from "../region.js";
import type { Terrain } from "../terrain.js";
import {
  type ChunkAddress,
  chunkKey,
  indexIn,
  keyOf,
  parentOf,
  regionOfChunk,
  rootOf,
  withinRegion,
} from "./address.js";

/** A point that terrain streams round. */
export interface Viewpoint extends Vector {
  /** A chunk is split while its error, seen from here, is more than 1 ÷ `detail` radians. */
  detail: number;
  /** How many chunks it may add beyond the exact ground round it. The worst errors are mended first. */
  maxChunks: number;
}

export interface ChunkSelection {
  readonly leaves: ChunkAddress[];
  /** The keys of the chunks that were replaced by their children. */
  readonly split: Set<number>;
}

/** Within this many cells of a viewpoint the mesh is the true ground, whatever the budget. */
const EXACT_CELLS = 40;
/** A chunk that is already split counts as this much nearer, and may go this far over the budget, so that it does not flicker. */
const HYSTERESIS = 1.25;
const NEGLIGIBLE_ERROR = 0.001;

interface Node extends ChunkAddress {
  readonly region: Region;
}

/** Chooses chunks that cover each region once, with neighbours at most one level apart. */
export function selectChunks(
  terrain: Terrain,
  viewpoints: readonly Viewpoint[],
  wasSplit: Set<number>,
): ChunkSelection {
  const nodes: Node[] = [];
  const split = new Set<number>();
  const worstFirst = new PriorityQueue();

  function add(node: Node): void {
    const need = node.level > 0 ? urgency(terrain, node, viewpoints, wasSplit.has(keyOf(node))) : 0;
    if (need > 1) worstFirst.push(nodes.length, -need);
    nodes.push(node);
  }

  function divide(node: Node): void {
    if (split.has(keyOf(node))) return;
    split.add(keyOf(node));
    const { region, level, column, row } = node;
    if (level < rootOf(region).level) {
      // Dividing its own parent first is what lets a neighbour ask for a chunk that does not exist yet.
      divide({ ...parentOf(node), region });
      divideParentOf(level, column + (column & 1 ? 1 : -1), row);
      divideParentOf(level, column, row + (row & 1 ? 1 : -1));
    }
    for (let quarter = 0; quarter < 4; quarter++) {
      const child = { level: level - 1, column: 2 * column + (quarter & 1), row: 2 * row + (quarter >> 1), region };
      if (indexIn(region, child) >= 0) add(child);
    }
  }

  function divideParentOf(level: number, column: number, row: number): void {
    if (split.has(chunkKey(level + 1, column >> 1, row >> 1))) return;
    const region = regionOfChunk(terrain.regions.loaded, { level, column, row });
    if (region) divide({ level: level + 1, column: column >> 1, row: row >> 1, region });
  }

  for (const region of terrain.regions.loaded) add({ ...rootOf(region), region });
  while (worstFirst.lowest === -Infinity) divide(nodes[worstFirst.pop()]);
  const exact = nodes.length - split.size;
  const budget = viewpoints.reduce((sum, { maxChunks }) => sum + maxChunks, 0);
  while (worstFirst.size > 0) {
    const node = nodes[worstFirst.pop()];
    const allowed = wasSplit.has(keyOf(node)) ? HYSTERESIS * budget : budget;
    if (nodes.length - split.size - exact < allowed) divide(node);
  }
  return { leaves: nodes.filter((node) => !split.has(keyOf(node))), split };
}

/** The chunk's error on screen as a multiple of what is allowed, or Infinity where it must be exact. */
function urgency({ plan }: Terrain, node: Node, viewpoints: readonly Viewpoint[], isSplit: boolean): number {
  const { errors, lows, highs } = node.region.chunkLevels[node.level];
  const at = indexIn(node.region, node);
  if (errors[at] < NEGLIGIBLE_ERROR) return 0;
  const local = withinRegion(node.region, node);
  const side = (plan.settings.chunkSize << node.level) * plan.spacing;
  const west = node.region.bounds.minX + local.column * side;
  const south = node.region.bounds.minZ + local.row * side;
  let worst = 0;
  for (const { x, y, z, detail } of viewpoints) {
    const gap = length3(
      Math.max(west - x, 0, x - west - side),
      Math.max(lows[at] - y, 0, y - highs[at]),
      Math.max(south - z, 0, z - south - side),
    );
    const distance = isSplit ? gap / HYSTERESIS : gap;
    if (distance <= EXACT_CELLS * plan.spacing) return Infinity;
    worst = Math.max(worst, (errors[at] * detail) / distance);
  }
  return worst;
}
