import { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { settleRegions } from "../island/regions/stream-regions.js";
import type { IslandWorld } from "../island/world.js";
import { camerasOf, poseOfCamera } from "./camera-poses.js";
import { CameraRenderer } from "./camera-renderer.js";
import { createLayers } from "./layers.js";
import type { ViewSettings } from "./options.js";
import { QUALITIES } from "./quality.js";
import { type CameraPose, type LayerSource, RenderContext } from "./render-context.js";
import { paintDetailTextures } from "./shading/detail-textures.js";
import { SharedContext } from "./shared-context.js";

/** What was kept for a camera, a mirror or a probe is freed once it has not drawn for this many frames. */
const IDLE_FRAMES = 300;

/** Everything that a view draws at one quality, on one graphics device. It is replaced when either changes. */
export class IslandRenderer {
  readonly shared: SharedContext<RenderContext>;
  /** It follows whichever camera is the scene's first. */
  readonly main: CameraRenderer;
  private readonly scene: Scene;
  private readonly sources: readonly LayerSource[];
  /** By the camera, or by the pass of a mirror or probe. */
  private readonly others = new Map<object, CameraRenderer>();
  private frame = 0;

  /** `included` lists the host's nodes that are shaded as the island is. */
  constructor(root: TransformNode, world: IslandWorld, settings: ViewSettings, included: readonly Node[]) {
    this.scene = root.getScene();
    this.shared = new SharedContext(root, world, QUALITIES[settings.quality]);
    const context = new RenderContext(this.shared);
    const { detailTextures } = this.shared;
    for (const texture of Object.values(detailTextures)) context.own(texture);
    context.tasks.setUrgent(detailTextures, paintDetailTextures(detailTextures));
    this.sources = createLayers(context, settings, included);
    this.main = new CameraRenderer(context, this.sources);
  }

  /** Points culling and streaming at the main camera. Returns false once the renderer is disposed. */
  useMainCamera(): boolean {
    return this.main.use(this.poseOf(camerasOf(this.scene)[0]));
  }

  beginFrame(...timing: Parameters<RenderContext["beginFrame"]>): void {
    this.frame++;
    for (const [key, other] of this.others) {
      const isGone = key instanceof Camera && (key.isDisposed() || key === camerasOf(this.scene)[0]);
      if (!isGone && this.frame - other.drawnInFrame < IDLE_FRAMES) continue;
      other.dispose();
      this.others.delete(key);
    }
    for (const context of this.shared.contexts) context.beginFrame(...timing);
  }

  /** Gets ready for a camera that is about to draw to the screen. */
  drawCamera(camera: Camera): void {
    const { rigParent } = camera;
    const pose = this.poseOf(rigParent ?? camera) as CameraPose;
    this.draw(rigParent ?? camera, pose, !rigParent || rigParent.rigCameras[0] === camera);
  }

  /** Gets ready for whatever `key` stands for. Its layers are updated once in a frame, or else when it has moved. */
  draw(key: object, pose: CameraPose, mayHaveMoved: boolean): void {
    if (this.main.context.isDisposed) return;
    const renderer = this.rendererOf(key);
    renderer.use(pose);
    if (renderer.drawnInFrame === this.frame && !mayHaveMoved) return;
    renderer.drawnInFrame = this.frame;
    renderer.draw();
  }

  /** Finishes now all the loading that would otherwise be spread over the coming frames. */
  async flush(): Promise<void> {
    const { shared, scene } = this;
    const useCameras = (): boolean =>
      this.useMainCamera() && camerasOf(scene).every((camera) => this.rendererOf(camera).use(this.poseOf(camera)));
    await settleRegions(shared.world, useCameras);
    shared.activeFlushes++;
    try {
      await this.main.flush(() => this.poseOf(camerasOf(scene)[0]));
      for (const [key, other] of this.others) {
        other.drawnInFrame = this.frame - 1;
        await other.flush(() => (key instanceof Camera ? this.poseOf(key) : undefined));
      }
      this.useMainCamera();
    } finally {
      shared.activeFlushes--;
    }
  }

  dispose(): void {
    for (const renderer of [...this.others.values(), this.main]) renderer.dispose();
    this.others.clear();
  }

  private poseOf(camera: Camera | undefined): CameraPose | undefined {
    return camera && poseOfCamera(camera, this.scene.getEngine().getRenderHeight(true));
  }

  private rendererOf(key: object): CameraRenderer {
    if (key === camerasOf(this.scene)[0]) return this.main;
    const known = this.others.get(key);
    if (known) return known;
    const context = new RenderContext(this.shared);
    const { frameSeconds, lagSeconds } = this.main.context;
    context.isOffscreen = !camerasOf(this.scene).includes(key as Camera);
    context.beginFrame(frameSeconds, lagSeconds, 0);
    const renderer = Object.assign(new CameraRenderer(context, this.sources), { drawnInFrame: this.frame - 1 });
    this.others.set(key, renderer);
    return renderer;
  }
}
