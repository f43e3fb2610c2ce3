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
import { Chores } from "./chores.js";
import { SCORCH_SIDE } from "./elements/scorch-texture.js";
import type { Quality } from "./quality.js";
import { createDetailTextures, paintDetailTextures } from "./shading/detail-textures.js";
import { createMapTexture } from "./shading/raw-texture.js";
import { createSharedUniforms, type SharedUniforms } from "./shading/shared-uniforms.js";
import type { Daylight } from "./sky/daylight.js";
import { BANK_SIDE } from "./water/reflection.js";

/** Shaders work in single precision, so they measure from a point near the camera. All their noise repeats at this. */
const ANCHOR_GRID = 2048;

const STREAMING_MILLISECONDS = 0.6;

/** One thing that the view draws. */
export interface Layer {
  /** Catches up with the world and the camera, just before the camera draws. */
  update(): void;
  /** Does at once all that `update` would spread over the coming frames. */
  settle?(): Promise<void> | void;
  dispose?(): void;
}

/** What all the layers share: where they draw, and how the camera sees the island. */
export class Stage {
  readonly scene: Scene;
  readonly world: IslandWorld;
  readonly quality: Quality;
  /** The parent of everything drawn. Its local space is the island's. */
  readonly root: TransformNode;
  readonly uniforms: SharedUniforms = createSharedUniforms();
  readonly daylight: Daylight = { height: 1, overcast: 0 };
  readonly noise: BaseTexture;
  readonly grit: BaseTexture;
  /** The land that water mirrors. */
  readonly banks: RawTexture;
  /** What fire and water have done to the ground, for `readScorch`. */
  readonly scorch: RawTexture;
  readonly chores = new Chores();
  /** Set by the sun, if it has a shadow map, before any other layer is made. */
  shadows: ShadowGenerator | undefined;
  /** The camera's position, and the point that shaders measure from, on the island. */
  readonly eye = new Vector3();
  readonly anchor = new Vector3();
  /** The sides of the camera's view, on the island. */
  readonly frustum = Array.from({ length: 6 }, () => new Plane(0, 0, 0, 0));
  /** Takes directions and points from the scene to the island. */
  readonly toIsland = new Matrix();
  /** The size in pixels of something one radian wide, in the middle of the picture. */
  pixelsPerRadian = 600;
  /** How far the picture lags behind the last step, and how long the last frame took. */
  lagSeconds = 0;
  frameSeconds = 0;
  /** Seconds of frames so far, which run on while the island is paused. */
  seconds = 0;
  /** How many calls of `ready` are at work. While any is, nothing may be put off. */
  settling = 0;
  isDisposed = false;
  /** Milliseconds that are left for streaming in this frame. */
  private allowance = 0;
  private haveChoresWaited = false;
  private readonly owned = new Set<Material | BaseTexture>();
  private readonly scratch = new Matrix();

  constructor(root: TransformNode, world: IslandWorld, quality: Quality) {
    const scene = root.getScene();
    this.scene = scene;
    this.world = world;
    this.quality = quality;
    this.root = root;
    const detail = createDetailTextures(scene);
    [this.noise, this.grit] = [this.own(detail.noise), this.own(detail.grit)];
    this.chores.rush(detail, paintDetailTextures(detail));
    this.banks = this.own(createMapTexture(scene, "banks", BANK_SIDE));
    this.scorch = this.own(createMapTexture(scene, "scorch", SCORCH_SIDE));
  }

  /** Has a material or a texture disposed with the view, if not before. */
  own<Resource extends Material | BaseTexture>(resource: Resource): Resource {
    this.owned.add(resource);
    (resource.onDisposeObservable as Observable<unknown>).add(() => this.owned.delete(resource));
    return resource;
  }

  createMesh(kind: string, material: Material): Mesh {
    const mesh = new Mesh(`skerry:${kind}`, this.scene);
    mesh.parent = this.root;
    mesh.material = material;
    mesh.metadata = { skerry: kind };
    mesh.isPickable = false;
    mesh.receiveShadows = true;
    return mesh;
  }

  rangeTo(x: number, y: number, z: number): number {
    return length3(x - this.eye.x, y - this.eye.y, z - this.eye.z);
  }

  /** `busy` is the milliseconds that the steps of this frame took. After slow ones, streaming gives way. */
  beginFrame(frameSeconds: number, lagSeconds: number, busy: number): void {
    this.frameSeconds = frameSeconds;
    this.seconds += frameSeconds;
    this.lagSeconds = lagSeconds;
    this.allowance = STREAMING_MILLISECONDS * clamp(2 - busy, 0.3, 1);
  }

  /** Runs work that can stop at a deadline, by `performance.now()`, and charges it to this frame's allowance. */
  stream(work: (deadline: number) => void): void {
    const deadline = performance.now() + this.allowance;
    work(deadline);
    this.allowance = deadline - performance.now();
  }

  doChores(): void {
    if (this.chores.isRushed) this.allowance = STREAMING_MILLISECONDS;
    // They sit out a frame that is already full, but never two in a row.
    this.haveChoresWaited = this.allowance <= 0 && !this.haveChoresWaited;
    if (!this.haveChoresWaited) this.stream((deadline) => this.chores.workUntil(deadline));
  }

  /** Finishes the chores, twice, since one that was under way may have started from an older world. */
  async settleChores(update: () => void): Promise<void> {
    await this.chores.finish();
    if (!this.isDisposed) update();
    await this.chores.finish();
  }

  /** Whether enough time has passed since `drawnAt`. What is far from the eye can wait many times as long. */
  isTimeToRedraw(bounds: Bounds, drawnAt: number, patience: number): boolean {
    return (
      this.settling > 0 ||
      this.seconds - drawnAt >= patience * (1 + distanceToBounds(bounds, this.eye.x, this.eye.z) / 100)
    );
  }

  lookThrough(camera: Camera): void {
    const { eye, anchor, scratch, uniforms } = this;
    const toScene = this.root.computeWorldMatrix(true);
    const view = camera.getViewMatrix();
    toScene.invertToRef(this.toIsland);
    Vector3.TransformCoordinatesToRef(camera.globalPosition, this.toIsland, eye);
    toScene.multiplyToRef(view, scratch);
    Frustum.GetPlanesToRef(scratch.multiplyToRef(camera.getProjectionMatrix(), scratch), this.frustum);
    this.pixelsPerRadian = this.scene.getEngine().getRenderHeight() / (2 * Math.tan(camera.fov / 2));

    anchor.set(Math.round(eye.x / ANCHOR_GRID) * ANCHOR_GRID, 0, Math.round(eye.z / ANCHOR_GRID) * ANCHOR_GRID);
    Matrix.TranslationToRef(anchor.x, 0, anchor.z, scratch).multiplyToRef(toScene, uniforms.toScene);
    // With large world rendering, Babylon's shaders see the scene shifted to put the camera at the origin.
    const shift = this.scene.floatingOriginOffset;
    uniforms.toScene.addTranslationFromFloats(-shift.x, -shift.y, -shift.z);
    uniforms.toScene.invertToRef(uniforms.toIsland);
    uniforms.eye.set(eye.x - anchor.x, eye.y, eye.z - anchor.z, this.world.clock.seconds - this.lagSeconds);
  }

  /** Whether any of a sphere on the island is in the picture. */
  sees(x: number, y: number, z: number, radius: number): boolean {
    // The near and far planes come first, and seldom rule anything out.
    for (let side = 2; side < 6; side++) {
      const { normal, d } = this.frustum[side];
      if (normal.x * x + normal.y * y + normal.z * z + d < -radius) return false;
    }
    return true;
  }

  dispose(): void {
    this.isDisposed = true;
    this.chores.clear();
    for (const child of this.root.getChildren()) if (child.metadata?.skerry) child.dispose();
    for (const resource of [...this.owned]) resource.dispose();
  }
}
