import { STEP } from "../core/world.js";
import type { Island } from "../island/island.js";

/** The most time that simulation steps may take in one frame. */
const BUDGET_MILLISECONDS = 80;
/** The estimated cost of a step grows by at most this factor a frame, so that one stall does not slow the world. */
const MAX_COST_GROWTH = 1.5;

/**
 * Slows an island that is too heavy for real time. This avoids the fixed timestep's "spiral of death", in which
 * catching up makes each frame longer than the last.
 */
export class StepLimiter {
  private readonly island: Pick<Island, "update">;
  private millisecondsPerStep = 1;

  constructor(island: Pick<Island, "update">) {
    this.island = island;
  }

  update(seconds: number): void {
    const start = performance.now();
    const allowedSeconds = Math.min(seconds, STEP * Math.max(1, BUDGET_MILLISECONDS / this.millisecondsPerStep));
    this.island.update(allowedSeconds);
    const cost = (performance.now() - start) / Math.max(1, allowedSeconds / STEP);
    this.millisecondsPerStep = Math.max(1, Math.min(MAX_COST_GROWTH * this.millisecondsPerStep, cost));
  }
}
