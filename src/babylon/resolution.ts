import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";

/** Frames are judged in batches of about this many milliseconds, by their median, so that one stall changes nothing. */
const BATCH = 1000;
/** Milliseconds a frame. Over the first it is too slow, and under the second there may be room for more. */
const [SLOW, SMOOTH] = [22, 17.5];
/** The widest that a pixel is made, in the page's own pixels, and the least that it changes by at a time. */
const [COARSEST, STEP] = [1.5, 1.15];
/** Smooth batches before a finer resolution is tried. It doubles whenever that proves too slow. */
const PATIENCE = 3;

/** Trades resolution for frame time. It starts from what the host has set, and never goes finer than that. */
export class Resolution {
  private readonly engine: Pick<AbstractEngine, "getHardwareScalingLevel" | "setHardwareScalingLevel">;
  private readonly finest: number;
  private readonly frames: number[] = [];
  private coarseness = 1;
  private smoothBatches = 0;
  private patience = PATIENCE;
  private hasJustRefined = false;
  /** The median frame at the finest resolution, when that was last too slow. */
  private slowAtFinest = 0;
  /** A frame time that the resolution has been found not to cause, such as that of a screen held to 30 a second. */
  private unavoidable = 0;

  constructor(engine: Resolution["engine"]) {
    this.engine = engine;
    this.finest = engine.getHardwareScalingLevel();
  }

  noteFrame(milliseconds: number): void {
    const { frames } = this;
    if (frames.push(milliseconds) < 3 || frames.reduce((sum, each) => sum + each) < BATCH) return;
    this.judge(frames.sort((a, b) => a - b)[frames.length >> 1]);
    frames.length = 0;
  }

  dispose(): void {
    this.set(1);
  }

  private judge(median: number): void {
    const { hasJustRefined } = this;
    this.hasJustRefined = false;
    this.smoothBatches = median < Math.max(SMOOTH, 1.05 * this.unavoidable) ? this.smoothBatches + 1 : 0;
    if (median > Math.max(SLOW, 1.2 * this.unavoidable)) {
      if (hasJustRefined) this.patience *= 2;
      this.coarsen(median);
    } else if (this.coarseness > 1 && this.smoothBatches >= this.patience) {
      this.smoothBatches = 0;
      this.hasJustRefined = true;
      this.set(Math.max(1, this.coarseness / STEP));
    }
  }

  private coarsen(median: number): void {
    if (this.coarseness === 1) this.slowAtFinest = median;
    const most = Math.max(1, COARSEST / this.finest);
    if (this.coarseness < most) this.set(Math.min(most, this.coarseness * Math.max(STEP, Math.sqrt(median / SLOW))));
    else if (Math.abs(median / this.slowAtFinest - 1) < 0.05) {
      this.unavoidable = median;
      this.set(1);
    }
  }

  private set(coarseness: number): void {
    if (coarseness !== this.coarseness) this.engine.setHardwareScalingLevel(this.finest * coarseness);
    this.coarseness = coarseness;
  }
}
