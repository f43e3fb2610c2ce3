import { createEntity, destroyEntity } from "../core/entities.js";
import { length3 } from "../core/maths.js";
import { keyOf } from "./chunks/address.js";
import { selectChunks } from "./chunks/select.js";
import type { TerrainWorld } from "./world.js";

/** A viewpoint must move this many cells before the chunks are chosen again. */
const SLACK_CELLS = 3;

/** Keeps one entity for each chunk that the viewpoints call for. Nothing else in the world depends on them. */
export function streamChunks(world: TerrainWorld): void {
  if (isUpToDate(world)) return;
  const { streaming, terrain } = world;
  const { Chunk } = world.components;
  const { leaves, split } = selectChunks(terrain, streaming.viewpoints, streaming.split);
  // Made afresh, the same chunks may belong to regions that were freed and loaded again.
  if (!streaming.selectedFor) streaming.revision++;
  streaming.split = split;
  streaming.selectedFor = streaming.viewpoints.map((viewpoint) => ({ ...viewpoint }));

  const wanted = new Map(leaves.map((leaf) => [keyOf(leaf), leaf]));
  for (const [key, chunk] of streaming.chunks) {
    if (wanted.delete(key)) continue;
    destroyEntity(world, chunk);
    streaming.chunks.delete(key);
    streaming.revision++;
  }
  for (const [key, { level, column, row }] of wanted) {
    const chunk = createEntity(world, [Chunk]);
    Chunk.level[chunk] = level;
    Chunk.column[chunk] = column;
    Chunk.row[chunk] = row;
    streaming.chunks.set(key, chunk);
    streaming.revision++;
  }
}

function isUpToDate({ streaming: { viewpoints, selectedFor }, terrain }: TerrainWorld): boolean {
  if (selectedFor?.length !== viewpoints.length) return false;
  for (let index = 0; index < viewpoints.length; index++) {
    const now = viewpoints[index];
    const then = selectedFor[index];
    if (now.detail !== then.detail || now.maxChunks !== then.maxChunks) return false;
    if (length3(now.x - then.x, now.y - then.y, now.z - then.z) > SLACK_CELLS * terrain.plan.spacing) return false;
  }
  return true;
}
