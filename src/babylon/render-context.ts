import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Frustum } from "@babylonjs/core/Maths/math.frustum.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type Bounds, distanceToBounds } from "../core/geometry.js";
import { clamp, length3 } from "../core/maths.js";
import type { IslandWorld } from "../island/world.js";
import { SCORCH_MAP_SIZE } from "./elements/scorch-texture.js";
import { FrameTaskQueue } from "./frame-tasks.js";
import type { Quality } from "./quality.js";
import { createDetailTextures, paintDetailTextures } from "./shading/detail-textures.js";
import { createDynamicTexture } from "./shading/raw-texture.js";
import { createSharedUniforms, type SharedUniforms } from "./shading/shared-uniforms.js";
import type { Daylight } from "./sky/daylight.js";
import { reassignLightsOf } from "./sky/view-lights.js";
import { REFLECTION_MAP_SIZE } from "./water/reflection.js";

/**
 * Metres. Shaders work in single precision, so they measure positions from the render origin: the point on a grid of
 * this spacing that is nearest the camera. All their noise repeats at this distance, so its jumps do not show.
 */
const RENDER_ORIGIN_GRID = 2048;

/** The time that streaming and queued tasks may take in one frame. */
const BUDGET_MILLISECONDS = 0.6;

/** One thing that the view draws, such as the sea or the trees. */
export interface RenderLayer {
  /** Catches up with the world and the camera, just before the camera draws. */
  update(): void;
  /** Does at once all that `update` would spread over the coming frames. */
  flush?(): Promise<void> | void;
  dispose?(): void;
}

/** What all the layers of a view share: the scene, the camera's state, common textures and the frame's time budget. */
export class RenderContext {
  readonly scene: Scene;
  readonly world: IslandWorld;
  readonly quality: Quality;
  /** The parent of everything drawn. Its local space is the island's. */
  readonly root: TransformNode;
  readonly uniforms: SharedUniforms = createSharedUniforms();
  readonly daylight: Daylight = { sunHeight: 1, overcast: 0 };
  readonly noiseTexture: BaseTexture;
  readonly detailTexture: BaseTexture;
  /** A coarse map of the land round the camera, which water reflects. */
  readonly reflectionMap: RawTexture;
  /** A map of the burnt and wet ground round the camera. */
  readonly scorchMap: RawTexture;
  readonly tasks = new FrameTaskQueue();
  /** Set by the sun's layer, if it has a shadow map, before any other layer is made. */
  shadows: ShadowGenerator | undefined;
  /** The camera's position, and the point that shaders measure from, in island space. */
  readonly eye = new Vector3();
  readonly renderOrigin = new Vector3();
  /** The camera's frustum planes, in island space. */
  readonly frustum = Array.from({ length: 6 }, () => new Plane(0, 0, 0, 0));
  /** From the scene's world space to island space. */
  readonly toIsland = new Matrix();
  /** The size in pixels of something one radian wide, in the middle of the screen. */
  pixelsPerRadian = 600;
  /** How far the drawn moment lags behind the last simulation step, and how long the last frame took. */
  lagSeconds = 0;
  frameSeconds = 0;
  /** Seconds of frames so far, which run on while the island is paused. */
  seconds = 0;
  /** How many calls of `view.ready()` are in progress. */
  activeFlushes = 0;
  isDisposed = false;
  /** Milliseconds that are left of this frame's budget. */
  private budgetLeft = 0;
  private wereTasksDeferred = false;
  private readonly owned = new Set<Material | BaseTexture>();
  private readonly scratch = new Matrix();

  constructor(root: TransformNode, world: IslandWorld, quality: Quality) {
    const scene = root.getScene();
    this.scene = scene;
    this.world = world;
    this.quality = quality;
    this.root = root;
    const textures = createDetailTextures(scene);
    [this.noiseTexture, this.detailTexture] = [this.own(textures.noise), this.own(textures.detail)];
    this.tasks.setUrgent(textures, paintDetailTextures(textures));
    this.reflectionMap = this.own(createDynamicTexture(scene, "banks", REFLECTION_MAP_SIZE));
    this.scorchMap = this.own(createDynamicTexture(scene, "scorch", SCORCH_MAP_SIZE));
  }

  /** While `view.ready()` is in progress, no work may be put off to a later frame. */
  get isFlushing(): boolean {
    return this.activeFlushes > 0;
  }

  /** Takes ownership of a material or a texture: it is disposed with the context, if not before. */
  own<Resource extends Material | BaseTexture>(resource: Resource): Resource {
    this.owned.add(resource);
    (resource.onDisposeObservable as Observable<unknown>).add(() => this.owned.delete(resource));
    return resource;
  }

  /** An empty mesh under the root. A host sees `tag` in its name, and as `metadata.skerry`. */
  createMesh(tag: string, material: Material): Mesh {
    const mesh = new Mesh(`skerry:${tag}`, this.scene);
    mesh.parent = this.root;
    mesh.material = material;
    mesh.metadata = { skerry: tag };
    mesh.isPickable = false;
    mesh.receiveShadows = true;
    reassignLightsOf(mesh);
    return mesh;
  }

  distanceFromEye(x: number, y: number, z: number): number {
    return length3(x - this.eye.x, y - this.eye.y, z - this.eye.z);
  }

  /** Resets the frame's budget, which shrinks if the simulation's steps were slow. */
  beginFrame(frameSeconds: number, lagSeconds: number, stepMilliseconds: number): void {
    this.frameSeconds = frameSeconds;
    this.seconds += frameSeconds;
    this.lagSeconds = lagSeconds;
    this.budgetLeft = BUDGET_MILLISECONDS * clamp(2 - stepMilliseconds, 0.3, 1);
  }

  /** Runs work that can stop at a deadline, by `performance.now()`, and charges it to this frame's budget. */
  runBudgeted(work: (deadline: number) => void): void {
    const deadline = performance.now() + this.budgetLeft;
    work(deadline);
    this.budgetLeft = deadline - performance.now();
  }

  runTasks(): void {
    if (this.tasks.hasUrgent) this.budgetLeft = BUDGET_MILLISECONDS;
    // Tasks skip a frame whose budget is spent, but never two frames in a row.
    this.wereTasksDeferred = this.budgetLeft <= 0 && !this.wereTasksDeferred;
    if (!this.wereTasksDeferred) this.runBudgeted((deadline) => this.tasks.runUntil(deadline));
  }

  /** Finishes the queued tasks, calls `update` and finishes them again, since a running task may have used old data. */
  async flushTasks(update: () => void): Promise<void> {
    await this.tasks.finish();
    if (!this.isDisposed) update();
    await this.tasks.finish();
  }

  /** Throttles the refreshing of an area: to once in `minSeconds` at the camera, and more seldom with distance. */
  isRefreshDue(bounds: Bounds, refreshedAt: number, minSeconds: number): boolean {
    return (
      this.isFlushing ||
      this.seconds - refreshedAt >= minSeconds * (1 + distanceToBounds(bounds, this.eye.x, this.eye.z) / 100)
    );
  }

  /** Updates the eye, the frustum, the render origin and their uniforms from a camera. */
  setCamera(camera: Camera): void {
    const { eye, renderOrigin, scratch, uniforms } = this;
    const toScene = this.root.computeWorldMatrix(true);
    const view = camera.getViewMatrix();
    toScene.invertToRef(this.toIsland);
    Vector3.TransformCoordinatesToRef(camera.globalPosition, this.toIsland, eye);
    toScene.multiplyToRef(view, scratch);
    Frustum.GetPlanesToRef(scratch.multiplyToRef(camera.getProjectionMatrix(), scratch), this.frustum);
    this.pixelsPerRadian = this.scene.getEngine().getRenderHeight() / (2 * Math.tan(camera.fov / 2));

    renderOrigin.set(
      Math.round(eye.x / RENDER_ORIGIN_GRID) * RENDER_ORIGIN_GRID,
      0,
      Math.round(eye.z / RENDER_ORIGIN_GRID) * RENDER_ORIGIN_GRID,
    );
    Matrix.TranslationToRef(renderOrigin.x, 0, renderOrigin.z, scratch).multiplyToRef(toScene, uniforms.toScene);
    // With large world rendering, Babylon's shaders see the scene shifted to put the camera at the origin.
    const shift = this.scene.floatingOriginOffset;
    uniforms.toScene.addTranslationFromFloats(-shift.x, -shift.y, -shift.z);
    uniforms.toScene.invertToRef(uniforms.toIsland);
    uniforms.eye.set(eye.x - renderOrigin.x, eye.y, eye.z - renderOrigin.z, this.world.clock.seconds - this.lagSeconds);
  }

  /** Frustum culling, for a sphere in island space. */
  isSphereVisible(x: number, y: number, z: number, radius: number): boolean {
    // The near and far planes come first, and seldom rule anything out.
    for (let side = 2; side < 6; side++) {
      const { normal, d } = this.frustum[side];
      if (normal.x * x + normal.y * y + normal.z * z + d < -radius) return false;
    }
    return true;
  }

  dispose(): void {
    this.isDisposed = true;
    this.tasks.clear();
    for (const child of this.root.getChildren()) if (child.metadata?.skerry) child.dispose();
    for (const resource of [...this.owned]) resource.dispose();
  }
}
