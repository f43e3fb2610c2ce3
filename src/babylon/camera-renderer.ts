import { CameraStreamer } from "./camera-streamer.js";
import type { CameraPose, LayerSource, RenderContext, RenderLayer } from "./render-context.js";

/** All that a view keeps for one camera, mirror or probe: terrain detail round it, and its own near plants and stones. */
export class CameraRenderer {
  readonly context: RenderContext;
  readonly streamer: CameraStreamer;
  /** The frame in which it last drew. */
  drawnInFrame = -1;
  private readonly layers: readonly RenderLayer[];

  /** The layers that all cameras share are kept up to date by the main one. */
  constructor(context: RenderContext, sources: readonly LayerSource[]) {
    this.context = context;
    this.streamer = new CameraStreamer(context);
    this.layers = sources.flatMap((source) =>
      typeof source === "function" ? source(context) : context.isMain ? source : [],
    );
  }

  /** Points culling and streaming at a pose, or at the last one. Returns false once the renderer is disposed. */
  use(pose?: CameraPose): boolean {
    const { context } = this;
    if (context.isDisposed) return false;
    context.shared.current = context;
    if (pose) context.setPose(pose);
    this.streamer.followCamera();
    return true;
  }

  /** Updates every layer just before the camera renders, then gives the rest of the frame's budget to queued tasks. */
  draw(): void {
    for (const layer of this.layers) layer.update();
    this.context.runTasks();
  }

  async flush(currentPose: () => CameraPose | undefined): Promise<void> {
    for (const layer of this.layers) {
      if (!this.use(currentPose())) break;
      layer.update();
      await layer.flush?.();
    }
  }

  dispose(): void {
    this.streamer.dispose();
    for (const layer of this.layers) layer.dispose?.();
    this.context.dispose();
  }
}
