import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { settleRegions } from "../island/regions/stream-regions.js";
import type { IslandWorld } from "../island/world.js";
import { createLayers } from "./layers.js";
import type { ViewSettings } from "./options.js";
import { QUALITIES } from "./quality.js";
import { type Layer, Stage } from "./stage.js";
import { Streamer } from "./streamer.js";

/** All that a view has made for one quality and one graphics context. When either changes, it makes another. */
export class Drawing {
  readonly stage: Stage;
  readonly streamer: Streamer;
  private readonly layers: readonly Layer[];
  private readonly isAlive: () => boolean;

  constructor(root: TransformNode, world: IslandWorld, settings: ViewSettings, isAlive: () => boolean) {
    this.stage = new Stage(root, world, QUALITIES[settings.quality]);
    this.streamer = new Streamer(this.stage);
    this.layers = createLayers(this.stage, settings);
    this.isAlive = isAlive;
  }

  /** Returns false once it, its root or its island has been disposed. */
  look(camera: Camera | null = this.streamer.camera): boolean {
    if (this.stage.isDisposed || !this.isAlive()) return false;
    if (camera) this.stage.lookThrough(camera);
    if (camera === this.streamer.camera) this.streamer.follow();
    return true;
  }

  draw(camera: Camera): void {
    if (!this.look(camera.rigParent ?? camera)) return;
    for (const layer of this.layers) layer.update();
    this.stage.doChores();
  }

  async settle(): Promise<void> {
    const { stage } = this;
    await settleRegions(stage.world, () => this.look());
    stage.settling++;
    try {
      for (const layer of this.layers) {
        if (!this.look()) break;
        layer.update();
        await layer.settle?.();
      }
    } finally {
      stage.settling--;
    }
  }

  dispose(): void {
    this.streamer.dispose();
    for (const layer of this.layers) layer.dispose?.();
    this.stage.dispose();
  }
}
