import { finishTask, runTask, type TaskOptions } from "../../core/task.js";
import { type RunningWorker, startWorker } from "../../core/workers.js";
import { type RegionPlace, regionKey } from "../../terrain/layout.js";
import type { Blueprint } from "../blueprint.js";
import { type GrownRegion, growRegion } from "./grow-region.js";
import type { RegionWorker } from "./region.worker.js";

const keyOf = ({ column, row }: RegionPlace): number => regionKey(column, row);

/**
 * Grows regions in a worker before they are needed. One that is not ready in time is grown on the spot,
 * with the same result, so the worker can change how long a step takes but never what happens in it.
 */
export class Grower {
  private readonly blueprint: Blueprint;
  private worker: RunningWorker<RegionWorker> | undefined;
  private readonly ready = new Map<number, GrownRegion>();
  private wishes: readonly RegionPlace[] = [];
  private working: Promise<void> | undefined;

  constructor(blueprint: Blueprint, worker?: RunningWorker<RegionWorker>) {
    this.blueprint = blueprint;
    this.worker = worker;
  }

  static async start(blueprint: Blueprint): Promise<Grower> {
    return new Grower(blueprint, await startWorker<RegionWorker>(() => import("./region.worker.js?worker&inline")));
  }

  async growHome(options: TaskOptions): Promise<GrownRegion> {
    if (!this.worker) return runTask(growRegion(this.blueprint, 0, 0), options);
    return this.worker.follow((api, report) => api.grow(this.blueprint, 0, 0, report), options);
  }

  /** Sets what to grow next, most urgent first, and forgets the rest. */
  wishFor(places: readonly RegionPlace[]): void {
    this.wishes = places;
    for (const key of this.ready.keys()) if (!places.some((place) => keyOf(place) === key)) this.ready.delete(key);
    this.growNext();
  }

  /** Whether `take` would have to do the worker's job. */
  isBehindOn(place: RegionPlace): boolean {
    return this.worker !== undefined && !this.ready.has(keyOf(place));
  }

  /** Resolves when the worker has finished the region that it is on. */
  async progress(): Promise<void> {
    await this.working;
  }

  take(place: RegionPlace): GrownRegion {
    const grown = this.ready.get(keyOf(place)) ?? finishTask(growRegion(this.blueprint, place.column, place.row));
    this.ready.delete(keyOf(place));
    this.wishes = this.wishes.filter((wish) => keyOf(wish) !== keyOf(place));
    return grown;
  }

  stop(): void {
    this.worker?.stop();
    this.worker = undefined;
  }

  private growNext(): void {
    const place = this.wishes.find((wish) => !this.ready.has(keyOf(wish)));
    if (!this.worker || this.working || !place) return;
    this.working = this.worker.answer(this.worker.api.grow(this.blueprint, place.column, place.row)).then(
      (grown) => {
        this.ready.set(keyOf(place), grown);
        this.working = undefined;
        this.growNext();
      },
      // Whatever went wrong will be thrown again, where it can be caught, when the region is grown on the spot.
      () => this.stop(),
    );
  }
}
