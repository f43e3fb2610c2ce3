import { createEntity, destroyEntity } from "../core/entities.js";
import { length3 } from "../core/maths.js";
import { chunkKeyOf } from "./chunks/address.js";
import { selectChunks } from "./chunks/select.js";
import type { TerrainWorld } from "./world.js";

/** A viewpoint must move this many cells before the chunks are chosen again. */
const RESELECT_CELLS = 3;

/**
 * Keeps one entity for each chunk (a square of ground at one level of detail) that the viewpoints need. Chunks are only
 * for drawing: the simulation does not depend on them.
 */
export function streamChunks(world: TerrainWorld): void {
  if (isUpToDate(world)) return;
  const { streaming, terrain } = world;
  const { Chunk } = world.components;
  const { leaves, split } = selectChunks(terrain, streaming.viewpoints, streaming.split);
  // `selectedFor` is cleared to force a selection. The same chunks may then have new ground, so tell the renderer.
  if (!streaming.selectedFor) streaming.revision++;
  streaming.split = split;
  streaming.selectedFor = streaming.viewpoints.map((viewpoint) => ({ ...viewpoint }));

  const wanted = new Map(leaves.map((leaf) => [chunkKeyOf(leaf), leaf]));
  // Existing chunks are struck off `wanted`, which leaves the ones to create.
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
    const current = viewpoints[index];
    const previous = selectedFor[index];
    if (current.detail !== previous.detail || current.maxChunks !== previous.maxChunks) return false;
    if (
      length3(current.x - previous.x, current.y - previous.y, current.z - previous.z) >
      RESELECT_CELLS * terrain.plan.spacing
    )
      return false;
  }
  return true;
}
