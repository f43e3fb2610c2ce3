import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Frustum } from "@babylonjs/core/Maths/math.frustum.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type Bounds, distanceToBounds } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import { clamp, length3, smoothstep } from "../core/maths.js";
import type { IslandWorld } from "../island/world.js";
import { FrameTaskQueue } from "./frame-tasks.js";
import type { Quality } from "./quality.js";
import { createSharedUniforms, type SharedUniforms } from "./shading/shared-uniforms.js";
import type { SharedContext } from "./shared-context.js";
import { reassignLightsOf } from "./sky/view-lights.js";

/** The time that streaming and queued tasks may take in one frame, for each camera. */
const BUDGET_MILLISECONDS = 0.6;

/** One thing that the view draws, such as the sea or the trees. */
export interface RenderLayer {
  /** Catches up with the world and the camera, just before the camera draws. */
  update(): void;
  /** Does at once all that `update` would spread over the coming frames. */
  flush?(): Promise<void> | void;
  dispose?(): void;
}

/** A layer that all cameras share, or a function that makes the layers of one. */
export type LayerSource = RenderLayer | ((context: RenderContext) => RenderLayer | RenderLayer[]);

/** Where a camera, a mirror or a probe looks from. The matrices are Babylon's. */
export interface CameraPose {
  readonly view: Matrix;
  /** A view-projection matrix for each eye, or none for a probe, which looks all round. */
  readonly frustums: readonly Matrix[];
  readonly pixelsPerRadian: number;
}

/** What the layers that draw for one camera share: its pose, its uniforms, its meshes and its time budget. */
export class RenderContext {
  readonly shared: SharedContext<RenderContext>;
  readonly scene: Scene;
  readonly world: IslandWorld;
  readonly quality: Quality;
  readonly renderOrigin: Vector3;
  readonly uniforms: SharedUniforms = createSharedUniforms();
  readonly tasks = new FrameTaskQueue();
  /** The camera's position, and the way that it faces, in island space. */
  readonly eye = new Vector3();
  readonly forward = new Vector3();
  /** The planes of each frustum in its pose, in island space. */
  readonly frustums: Plane[][] = [];
  /** The size in pixels of something one radian wide, in the middle of the screen. */
  pixelsPerRadian = 600;
  /** Set where Babylon draws no shadow map for this pose: in a mirror, a probe or another render target. */
  isOffscreen = false;
  /** Set for a mirror, whose eye is on the far side of the glass. */
  isMirrored = false;
  /** How far the drawn moment lags behind the last simulation step, and how long the last frame took. */
  lagSeconds = 0;
  frameSeconds = 0;
  /** Seconds of frames so far, which run on while the island is paused. */
  seconds = 0;
  isDisposed = false;
  /** Milliseconds that are left of this frame's budget. */
  private budgetLeft = 0;
  private wereTasksDeferred = false;
  private readonly owned = new Set<Mesh | Material | BaseTexture>();
  /** The meshes that only this camera sees, and those of them that are hidden while another draws. */
  private readonly ownMeshes = new Set<Mesh>();
  private hiddenMeshes: Mesh[] = [];
  private readonly scratch = new Matrix();

  constructor(shared: SharedContext<RenderContext>) {
    this.shared = shared;
    this.scene = shared.root.getScene();
    this.world = shared.world;
    this.quality = shared.quality;
    this.renderOrigin = shared.renderOrigin;
    const { noise, sharpNoise, detail } = shared.detailTextures;
    Object.assign(this.uniforms, { skNoise: noise, skSharpNoise: sharpNoise, skDetail: detail });
    shared.contexts.push(this);
  }

  get isMain(): boolean {
    return this.shared.contexts[0] === this;
  }

  /** While `view.ready()` is in progress, no work may be put off to a later frame. */
  get isFlushing(): boolean {
    return this.shared.activeFlushes > 0;
  }

  /** Takes ownership of a mesh, a material or a texture: it is disposed with the context, if not before. */
  own<Resource extends Mesh | Material | BaseTexture>(resource: Resource): Resource {
    this.owned.add(resource);
    (resource.onDisposeObservable as Observable<unknown>).add(() => this.owned.delete(resource));
    return resource;
  }

  /** An empty mesh under the root, which every camera sees. A host sees `tag` in its name, and as `metadata.skerry`. */
  createSharedMesh(tag: string, material: Material): Mesh {
    const mesh = this.own(new Mesh(`skerry:${tag}`, this.scene));
    mesh.parent = this.shared.root;
    mesh.material = material;
    mesh.metadata = { skerry: tag };
    mesh.isPickable = false;
    mesh.receiveShadows = true;
    reassignLightsOf(mesh);
    return mesh;
  }

  /** The same, for this camera alone. */
  createMesh(tag: string, material: Material): Mesh {
    const mesh = this.createSharedMesh(tag, material);
    this.ownMeshes.add(mesh);
    mesh.onDisposeObservable.add(() => this.ownMeshes.delete(mesh));
    if (this.shared.current !== this) this.hideMeshes();
    return mesh;
  }

  hideMeshes(): void {
    for (const mesh of this.ownMeshes) {
      if (mesh.isVisible) this.hiddenMeshes.push(mesh);
      mesh.isVisible = false;
    }
  }

  showMeshes(): void {
    for (const mesh of this.hiddenMeshes) mesh.isVisible = true;
    this.hiddenMeshes = [];
  }

  distanceFromEye(x: number, y: number, z: number): number {
    return length3(x - this.eye.x, y - this.eye.y, z - this.eye.z);
  }

  /** How much of the shadow of trees comes from a shadow map at a distance from the eye. The rest is baked. */
  shadowMapShareAt(distance: number): number {
    const range = this.uniforms.skShadowRange;
    return range > 0 ? smoothstep(0.95 * range, 0.6 * range, distance) : 0;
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

  /** Updates the eye, the frustums and their uniforms. The main camera also moves the render origin. */
  setPose({ view, frustums, pixelsPerRadian }: CameraPose): void {
    const { eye, renderOrigin, scratch, shared, uniforms } = this;
    const toScene = shared.root.computeWorldMatrix(true);
    toScene.invertToRef(shared.toIsland);
    view.invertToRef(scratch).multiplyToRef(shared.toIsland, scratch).getTranslationToRef(eye);
    Vector3.TransformNormalFromFloatsToRef(
      0,
      0,
      this.scene.useRightHandedSystem ? -1 : 1,
      scratch,
      this.forward,
    ).normalize();
    this.isMirrored = view.determinant() < 0;
    this.pixelsPerRadian = pixelsPerRadian;
    this.frustums.length = frustums.length;
    for (const [index, viewProjection] of frustums.entries()) {
      this.frustums[index] ??= Array.from({ length: 6 }, () => new Plane(0, 0, 0, 0));
      Frustum.GetPlanesToRef(toScene.multiplyToRef(viewProjection, scratch), this.frustums[index]);
    }

    if (this.isMain) shared.centreOn(eye);
    Matrix.TranslationToRef(renderOrigin.x, 0, renderOrigin.z, scratch).multiplyToRef(toScene, uniforms.skToScene);
    // With large world rendering, Babylon's shaders see the scene shifted to put the camera at the origin.
    const shift = this.scene.floatingOriginOffset;
    uniforms.skToScene.addTranslationFromFloats(-shift.x, -shift.y, -shift.z);
    uniforms.skToScene.invertToRef(uniforms.skToIsland);
    eye.subtractToRef(renderOrigin, uniforms.skEye);
    uniforms.skTime = this.world.clock.seconds - this.lagSeconds;
  }

  /** Frustum culling, for a sphere in island space. */
  isSphereVisible(x: number, y: number, z: number, radius: number): boolean {
    for (const planes of this.frustums) if (isWithinSides(planes, x, y, z, radius)) return true;
    return this.frustums.length === 0;
  }

  dispose(): void {
    this.isDisposed = true;
    this.tasks.clear();
    removeFrom(this.shared.contexts, this);
    // Newest first, so that meshes go before their materials.
    for (const resource of [...this.owned].reverse()) resource.dispose();
  }
}

function isWithinSides(planes: readonly Plane[], x: number, y: number, z: number, radius: number): boolean {
  // The near and far planes come first, and seldom rule anything out.
  for (let side = 2; side < 6; side++) {
    const { normal, d } = planes[side];
    if (normal.x * x + normal.y * y + normal.z * z + d < -radius) return false;
  }
  return true;
}
