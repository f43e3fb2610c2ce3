import { STEP } from "../core/world.js";
import type { Island } from "../island/island.js";

/** The most of a frame that steps may take, in milliseconds. */
const BUDGET = 80;
/** The share by which the estimate of a step's cost may rise in one frame, so that one stall does not slow the world. */
const RISE = 1.5;

/** Slows an island that is too heavy for real time. Catching up would make each frame longer than the last. */
export class Pacer {
  private readonly island: Pick<Island, "update">;
  private millisecondsPerStep = 1;

  constructor(island: Pick<Island, "update">) {
    this.island = island;
  }

  update(seconds: number): void {
    const began = performance.now();
    const allowed = Math.min(seconds, STEP * Math.max(1, BUDGET / this.millisecondsPerStep));
    this.island.update(allowed);
    const cost = (performance.now() - began) / Math.max(1, allowed / STEP);
    this.millisecondsPerStep = Math.max(1, Math.min(RISE * this.millisecondsPerStep, cost));
  }
}
