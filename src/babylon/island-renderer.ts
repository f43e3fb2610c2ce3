import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { settleRegions } from "../island/regions/stream-regions.js";
import type { IslandWorld } from "../island/world.js";
import { CameraStreamer } from "./camera-streamer.js";
import { createLayers } from "./layers.js";
import type { ViewSettings } from "./options.js";
import { QUALITIES } from "./quality.js";
import { RenderContext, type RenderLayer } from "./render-context.js";

/** Everything that a view draws at one quality, on one graphics device. It is replaced when either changes. */
export class IslandRenderer {
  readonly context: RenderContext;
  readonly streamer: CameraStreamer;
  private readonly layers: readonly RenderLayer[];

  constructor(root: TransformNode, world: IslandWorld, settings: ViewSettings) {
    this.context = new RenderContext(root, world, QUALITIES[settings.quality]);
    this.streamer = new CameraStreamer(this.context);
    this.layers = createLayers(this.context, settings);
  }

  /** Points culling and streaming at a camera. Returns false once the renderer is disposed. */
  useCamera(camera: Camera | null = this.streamer.camera): boolean {
    if (this.context.isDisposed) return false;
    if (camera) this.context.setCamera(camera);
    if (camera === this.streamer.camera) this.streamer.followCamera();
    return true;
  }

  /** Updates every layer just before a camera renders, then gives the rest of the frame's budget to queued tasks. */
  draw(camera: Camera): void {
    if (!this.useCamera(camera.rigParent ?? camera)) return;
    for (const layer of this.layers) layer.update();
    this.context.runTasks();
  }

  /** Finishes now all the loading that would otherwise be spread over the coming frames. */
  async flush(): Promise<void> {
    const { context } = this;
    await settleRegions(context.world, () => this.useCamera());
    context.activeFlushes++;
    try {
      for (const layer of this.layers) {
        if (!this.useCamera()) break;
        layer.update();
        await layer.flush?.();
      }
    } finally {
      context.activeFlushes--;
    }
  }

  dispose(): void {
    this.streamer.dispose();
    for (const layer of this.layers) layer.dispose?.();
    this.context.dispose();
  }
}
