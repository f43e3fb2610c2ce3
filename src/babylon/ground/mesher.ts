import { transfer } from "comlink";
import { type RunningWorker, startWorker } from "../../core/workers.js";
import { type ChunkGeometry, type ChunkMeshSpec, meshChunk } from "../../terrain/chunks/mesh.js";
import { regionKey } from "../../terrain/layout.js";
import type { Region } from "../../terrain/region.js";
import type { MesherWorker } from "./mesher.worker.js";

/** Small batches let a nearer chunk jump the queue when the camera moves. */
const BATCH_SIZE = 24;

/** One chunk to be meshed. `geometry` is set when the job is done. */
export interface MeshJob {
  readonly region: Region;
  readonly order: ChunkMeshSpec;
  geometry?: ChunkGeometry;
  /** The revision of the region that the geometry was made from. */
  revision?: number;
}

/** Meshes terrain chunks in a worker that keeps a copy of each region's heights. With no worker it uses this thread. */
export class ChunkMesher {
  readonly started: Promise<void>;
  private worker: RunningWorker<MesherWorker> | undefined;
  /** The revision of each region that the worker has. */
  private readonly sentRevisions = new Map<Region, number>();
  private isBusy = false;
  private isStopped = false;

  constructor() {
    this.started = startWorker<MesherWorker>(() => import("./mesher.worker.js?worker&inline")).then((worker) => {
      this.worker = worker;
      if (this.isStopped) this.stop();
    });
  }

  /** Starts on the first few jobs, whose `geometry` is set now or in a later frame. */
  request(jobs: readonly MeshJob[], deadline: number): void {
    if (this.worker) {
      if (!this.isBusy && jobs.length > 0) this.send(this.worker, jobs.slice(0, BATCH_SIZE)).catch(() => this.stop());
      return;
    }
    for (const job of jobs) {
      meshNow(job);
      if (performance.now() > deadline) return;
    }
  }

  /** Gives the worker a region's heights, if it lacks them. */
  sendHeights(region: Region): void {
    if (!this.worker || this.sentRevisions.get(region) === region.revision) return;
    const copy = { ...region.heights, values: region.heights.values.slice() };
    this.worker.api.setHeights(keyOf(region), transfer(copy, [copy.values.buffer]));
    this.sentRevisions.set(region, region.revision);
  }

  /**
   * Drops the worker's copies of all other regions. Call it before `request`, since a reloaded region reuses its key.
   */
  keepOnly(regions: readonly Region[]): void {
    for (const region of this.sentRevisions.keys()) {
      if (regions.includes(region)) continue;
      this.worker?.api.deleteHeights(keyOf(region));
      this.sentRevisions.delete(region);
    }
  }

  stop(): void {
    this.isStopped = true;
    this.worker?.stop();
    this.worker = undefined;
  }

  private async send({ api, awaitCall }: RunningWorker<MesherWorker>, batch: readonly MeshJob[]): Promise<void> {
    this.isBusy = true;
    for (const { region } of batch) this.sendHeights(region);
    const revisions = batch.map(({ region }) => region.revision);
    const meshes = await awaitCall(api.mesh(batch.map(({ region, order }) => ({ key: keyOf(region), order }))));
    for (const [index, job] of batch.entries()) {
      if (!job.geometry) Object.assign(job, { geometry: meshes[index], revision: revisions[index] });
    }
    this.isBusy = false;
  }
}

/** Does a job on this thread. */
export function meshNow(job: MeshJob): void {
  job.geometry = meshChunk(job.region.heights, job.order);
  job.revision = job.region.revision;
}

function keyOf({ column, row }: Region): number {
  return regionKey(column, row);
}
