import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { removeFrom } from "../core/lists.js";

/** Frames are measured in batches of about this long, by their median, so that one stall changes nothing. */
const BATCH_MILLISECONDS = 1000;
/** Frame times. Above the first the resolution is lowered, and below the second it may be raised. */
const [SLOW_MILLISECONDS, SMOOTH_MILLISECONDS] = [22, 17.5];
/** The largest hardware scaling level (CSS pixels per rendered pixel), and the smallest factor that it changes by. */
const [MAX_SCALING_LEVEL, MIN_SCALE_STEP] = [1.5, 1.15];
/** Smooth batches to wait before trying a higher resolution. The wait doubles whenever a try proves too slow. */
const INITIAL_RETRY_BATCHES = 3;

/** Dynamic resolution scaling. It starts from the resolution that the host has set, and never exceeds that. */
export class DynamicResolution {
  private readonly engine: Pick<AbstractEngine, "getHardwareScalingLevel" | "setHardwareScalingLevel">;
  private readonly hostScalingLevel: number;
  private readonly frameTimes: number[] = [];
  /** Multiplies the host's scaling level: 1 is full resolution, and more is lower. */
  private scale = 1;
  private smoothBatches = 0;
  private retryBatches = INITIAL_RETRY_BATCHES;
  private hasJustRaised = false;
  /** The median frame time when full resolution was last too slow. */
  private slowMedianAtFullResolution = 0;
  /** A frame time that a lower resolution did not improve, such as that of a screen capped at 30 frames a second. */
  private frameTimeFloor = 0;

  constructor(engine: DynamicResolution["engine"]) {
    this.engine = engine;
    this.hostScalingLevel = engine.getHardwareScalingLevel();
  }

  recordFrame(milliseconds: number): void {
    const { frameTimes } = this;
    if (frameTimes.push(milliseconds) < 3 || frameTimes.reduce((sum, each) => sum + each) < BATCH_MILLISECONDS) return;
    this.adapt(frameTimes.sort((a, b) => a - b)[frameTimes.length >> 1]);
    frameTimes.length = 0;
  }

  dispose(): void {
    this.setScale(1);
  }

  private adapt(median: number): void {
    const { hasJustRaised } = this;
    this.hasJustRaised = false;
    this.smoothBatches =
      median < Math.max(SMOOTH_MILLISECONDS, 1.05 * this.frameTimeFloor) ? this.smoothBatches + 1 : 0;
    if (median > Math.max(SLOW_MILLISECONDS, 1.2 * this.frameTimeFloor)) {
      if (hasJustRaised) this.retryBatches *= 2;
      this.lowerResolution(median);
    } else if (this.scale > 1 && this.smoothBatches >= this.retryBatches) {
      this.smoothBatches = 0;
      this.hasJustRaised = true;
      this.setScale(Math.max(1, this.scale / MIN_SCALE_STEP));
    }
  }

  private lowerResolution(median: number): void {
    if (this.scale === 1) this.slowMedianAtFullResolution = median;
    const maxScale = Math.max(1, MAX_SCALING_LEVEL / this.hostScalingLevel);
    if (this.scale < maxScale)
      this.setScale(Math.min(maxScale, this.scale * Math.max(MIN_SCALE_STEP, Math.sqrt(median / SLOW_MILLISECONDS))));
    else if (Math.abs(median / this.slowMedianAtFullResolution - 1) < 0.05) {
      this.frameTimeFloor = median;
      this.setScale(1);
    }
  }

  private setScale(scale: number): void {
    if (scale !== this.scale) this.engine.setHardwareScalingLevel(this.hostScalingLevel * scale);
    this.scale = scale;
  }
}

type ResolutionHandle = Pick<DynamicResolution, "recordFrame" | "dispose">;

const sharedByEngine = new WeakMap<AbstractEngine, { scaler: DynamicResolution; handles: ResolutionHandle[] }>();

/**
 * One view's handle on its engine's scaler, which lasts until the last handle is disposed. With a scaler of its own,
 * a second view would take the resolution that the first had lowered for the host's.
 */
export function acquireDynamicResolution(engine: AbstractEngine): ResolutionHandle {
  const { scaler, handles } = sharedByEngine.get(engine) ?? { scaler: new DynamicResolution(engine), handles: [] };
  sharedByEngine.set(engine, { scaler, handles });
  const handle: ResolutionHandle = {
    recordFrame(milliseconds): void {
      // Every view reports each frame, which must count once.
      if (handle === handles[0]) scaler.recordFrame(milliseconds);
    },
    dispose(): void {
      removeFrom(handles, handle);
      if (handles.length > 0) return;
      scaler.dispose();
      sharedByEngine.delete(engine);
    },
  };
  handles.push(handle);
  return handle;
}
