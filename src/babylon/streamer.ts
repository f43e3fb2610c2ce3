import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { addFocus } from "../island/focus.js";
import { isWaitingForRegions, keepStreaming } from "../island/regions/stream-regions.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import type { Stage } from "./stage.js";

const STILL_SECONDS = 1;

/** Keeps a focus at the camera, and the world streamed in round it. */
export class Streamer {
  private readonly stage: Stage;
  private readonly focus: ReturnType<typeof addFocus>;

  private readonly lastStep = { step: -1, seconds: 0 };

  constructor(stage: Stage) {
    this.stage = stage;
    this.focus = addFocus(stage.world, { x: 0, z: 0, maxChunks: stage.quality.maxChunks });
  }

  /** With several cameras the ground streams for the first, or they would pull it back and forth. */
  get camera(): Camera | null {
    return this.stage.scene.activeCameras?.[0] ?? this.stage.scene.activeCamera;
  }

  /** Call it once the stage looks through that camera. */
  follow(): void {
    const { eye, pixelsPerRadian, quality, world } = this.stage;
    this.focus.moveTo(eye.x, eye.y, eye.z);
    this.focus.detail = pixelsPerRadian / quality.groundPixels;
    streamChunks(world);
  }

  /** Holding the world until the worker has caught up is better than freezing the page to do its job. */
  mayStep(isPaused: boolean): boolean {
    if (isWaitingForRegions(this.stage.world)) return false;
    const { world, seconds } = this.stage;
    if (world.clock.step !== this.lastStep.step) Object.assign(this.lastStep, { step: world.clock.step, seconds });
    // A host that steps the island itself also pauses the view, and its frames must not count as inputs.
    if (isPaused && seconds - this.lastStep.seconds > STILL_SECONDS) keepStreaming(world);
    return !isPaused;
  }

  dispose(): void {
    this.focus.remove();
  }
}
