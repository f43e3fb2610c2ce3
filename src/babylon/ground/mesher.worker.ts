import { expose, transfer } from "comlink";
import { type ChunkGeometry, type ChunkMeshSpec, meshChunk } from "../../terrain/chunks/mesh.js";
import type { Heights } from "../../terrain/heights.js";

const heightsByRegion = new Map<number, Heights>();

/** The worker that meshes terrain chunks. It keeps a copy of each region's heights, by the region's key. */
const api = {
  ping(): void {},
  setHeights(key: number, heights: Heights): void {
    heightsByRegion.set(key, heights);
  },
  deleteHeights(key: number): void {
    heightsByRegion.delete(key);
  },
  mesh(jobs: readonly { key: number; order: ChunkMeshSpec }[]): ChunkGeometry[] {
    const meshes = jobs.map(({ key, order }) => meshChunk(heightsByRegion.get(key) as Heights, order));
    return transfer(
      meshes,
      meshes.map(({ positions }) => positions.buffer),
    );
  },
};

export type MesherWorker = typeof api;

expose(api);
