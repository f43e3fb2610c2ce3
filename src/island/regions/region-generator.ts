import { finishTask, runTask, type TaskOptions } from "../../core/task.js";
import { coreCount } from "../../core/threads.js";
import { type RunningWorker, startWorker } from "../../core/workers.js";
import { type RegionCoords, regionKey } from "../../terrain/layout.js";
import type { GenerateGround } from "../../terrain/regions.js";
import type { IslandPlan } from "../plan.js";
import type { GeneratedRegion } from "./generate-region.js";
import type { RegionWorker } from "./region.worker.js";

/** Each worker holds a whole region's working memory. */
const MAX_WORKERS = 4;

/** The generation code is a separate download, since a page that makes its one island in a worker never runs it. */
type Generators = typeof import("./generate-region.js");
const loadGenerators = (): Promise<Generators> => import("./generate-region.js");

const keyOf = ({ column, row }: RegionCoords): number => regionKey(column, row);

/**
 * Generates regions, the squares of the world's grid, in workers before they are needed. One that is not ready in time
 * is generated on this thread, with the same result, so workers change how long a step takes but never what happens.
 */
export class RegionGenerator {
  /** Generates a region's bare terrain at once. It is undefined for a finite island. */
  readonly generateTerrain: GenerateGround | undefined;
  private readonly islandPlan: IslandPlan;
  private readonly generators: Generators | undefined;
  private workers: RunningWorker<RegionWorker>[];
  private readonly idle: RunningWorker<RegionWorker>[];
  private readonly working = new Map<number, Promise<void>>();
  private readonly ready = new Map<number, GeneratedRegion>();
  private queue: readonly RegionCoords[] = [];

  constructor(islandPlan: IslandPlan, workers: RunningWorker<RegionWorker>[] = [], generators?: Generators) {
    this.islandPlan = islandPlan;
    this.generators = generators;
    this.generateTerrain = generators && ((column, row) => generators.generateRegionTerrain(islandPlan, column, row));
    this.workers = workers;
    this.idle = [...workers];
  }

  static async start(islandPlan: IslandPlan): Promise<RegionGenerator> {
    const { endless } = islandPlan.level.terrain;
    const generators = endless ? await loadGenerators() : undefined;
    const length = endless ? Math.min(MAX_WORKERS, coreCount()) : 1;
    const starting = Array.from({ length }, () =>
      startWorker<RegionWorker>(() => import("./region.worker.js?worker&inline")),
    );
    return new RegionGenerator(
      islandPlan,
      (await Promise.all(starting)).filter((worker) => worker !== undefined),
      generators,
    );
  }

  /** Generates the region round the origin. */
  async generateOriginRegion(options: TaskOptions): Promise<GeneratedRegion> {
    const worker = this.workers.at(-1);
    if (!worker) return runTask((await loadGenerators()).generatePopulatedRegion(this.islandPlan, 0, 0), options);
    return worker.callWithProgress((api, report) => api.generate(this.islandPlan, 0, 0, report), options);
  }

  /** Sets what to generate next, most urgent first, and forgets the rest. */
  prefetch(places: readonly RegionCoords[]): void {
    this.queue = places;
    for (const key of this.ready.keys()) if (!places.some((place) => keyOf(place) === key)) this.ready.delete(key);
    this.startBackgroundJobs();
  }

  /** Whether the workers have yet to finish a region, so that `take` would block on it. */
  isBehindOn(place: RegionCoords): boolean {
    return this.workers.length > 0 && !this.ready.has(keyOf(place));
  }

  /** Puts every worker to work, since the caller is only waiting, and resolves when one has finished a region. */
  async progress(): Promise<void> {
    this.startJobs(this.workers.length);
    if (this.working.size > 0) await Promise.race(this.working.values());
  }

  /** Gives a region of an endless world: the prefetched one, or else one that is generated now. */
  take(place: RegionCoords): GeneratedRegion {
    const { generatePopulatedRegion } = this.generators as Generators;
    const generated =
      this.ready.get(keyOf(place)) ?? finishTask(generatePopulatedRegion(this.islandPlan, place.column, place.row));
    this.ready.delete(keyOf(place));
    this.queue = this.queue.filter((queued) => keyOf(queued) !== keyOf(place));
    return generated;
  }

  stop(): void {
    for (const worker of this.workers) worker.stop();
    this.workers = [];
  }

  /** Leaves one core free for the game. */
  private startBackgroundJobs(): void {
    this.startJobs(Math.min(this.workers.length, Math.max(1, coreCount() - 1)));
  }

  private startJobs(maxJobs: number): void {
    for (const place of this.queue) {
      if (this.working.size >= maxJobs) return;
      if (!this.ready.has(keyOf(place)) && !this.working.has(keyOf(place)))
        this.working.set(keyOf(place), this.generateInWorker(place));
    }
  }

  private async generateInWorker(place: RegionCoords): Promise<void> {
    const [worker] = this.idle.splice(-1);
    try {
      this.ready.set(
        keyOf(place),
        await worker.awaitCall(worker.api.generate(this.islandPlan, place.column, place.row)),
      );
    } catch {
      // Whatever went wrong will be thrown again, where it can be caught, when the region is generated on this thread.
      this.stop();
    }
    this.working.delete(keyOf(place));
    this.idle.push(worker);
    this.startBackgroundJobs();
  }
}
