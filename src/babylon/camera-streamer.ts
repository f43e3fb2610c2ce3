import { addFocus } from "../island/focus.js";
import { isWaitingForRegions, keepStreaming } from "../island/regions/stream-regions.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import type { RenderContext } from "./render-context.js";

/** A paused view takes over the streaming of regions once the island has not been stepped for this long. */
const IDLE_SECONDS = 1;

/** Streams terrain in round the camera, by keeping one of the island's focus points there. */
export class CameraStreamer {
  private readonly context: RenderContext;
  private readonly focus: ReturnType<typeof addFocus>;

  private readonly lastStep = { step: -1, seconds: 0 };

  constructor(context: RenderContext) {
    this.context = context;
    this.focus = addFocus(context.world, { x: 0, z: 0, maxChunks: context.quality.maxChunks });
  }

  /** Moves the focus point to the eye. */
  followCamera(): void {
    const { eye, pixelsPerRadian, quality, world } = this.context;
    this.focus.moveTo(eye.x, eye.y, eye.z);
    this.focus.detail = pixelsPerRadian / quality.groundErrorPixels;
    streamChunks(world);
  }

  /**
   * Returns whether the view should step the island in this frame. It should not while a worker is still generating a
   * region that the step needs, since generating it on this thread would freeze the page.
   */
  prepareStep(isPaused: boolean): boolean {
    if (isWaitingForRegions(this.context.world)) return false;
    const { world, seconds } = this.context;
    if (world.clock.step !== this.lastStep.step) Object.assign(this.lastStep, { step: world.clock.step, seconds });
    // A host that steps the island itself also pauses the view. Streaming between its steps would break determinism.
    if (isPaused && seconds - this.lastStep.seconds > IDLE_SECONDS) keepStreaming(world);
    return !isPaused;
  }

  dispose(): void {
    this.focus.remove();
  }
}
