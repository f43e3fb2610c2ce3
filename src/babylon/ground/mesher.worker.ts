import { expose, transfer } from "comlink";
import { type ChunkGeometry, type ChunkOrder, meshChunk } from "../../terrain/chunks/mesh.js";
import type { Heights } from "../../terrain/heights.js";

const regions = new Map<number, Heights>();

const api = {
  ping(): void {},
  learn(key: number, heights: Heights): void {
    regions.set(key, heights);
  },
  forget(key: number): void {
    regions.delete(key);
  },
  mesh(jobs: readonly { key: number; order: ChunkOrder }[]): ChunkGeometry[] {
    const meshes = jobs.map(({ key, order }) => meshChunk(regions.get(key) as Heights, order));
    return transfer(
      meshes,
      meshes.map(({ positions }) => positions.buffer),
    );
  },
};

export type MesherWorker = typeof api;

expose(api);
