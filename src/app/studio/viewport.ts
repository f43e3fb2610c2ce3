import "@babylonjs/core/Culling/ray.js";
import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import type { Ray } from "@babylonjs/core/Culling/ray.js";
import type { Engine } from "@babylonjs/core/Engines/engine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Vector } from "skerry";

const MIN_FRAMING_DISTANCE = 12;
/** A press that moves this far is a drag, which orbits the camera, and not a click. */
const MAX_CLICK_PIXELS = 6;

/** The lit scene, with an orbit camera, in which procedural plants and terrain are previewed. */
export class Viewport {
  readonly scene: Scene;
  readonly material: StandardMaterial;
  /** Whether `frame` may move the camera. It turns false once the user has moved the camera. */
  isFraming = true;
  private readonly camera: ArcRotateCamera;

  constructor(engine: Engine) {
    this.scene = new Scene(engine);
    this.scene.clearColor.set(0.56, 0.7, 0.82, 1);
    this.scene.skipPointerMovePicking = true;
    const [alpha, beta, radius] = [-1.3, 1.15, 100];
    this.camera = new ArcRotateCamera("camera", alpha, beta, radius, Vector3.Zero(), this.scene);
    Object.assign(this.camera, { wheelDeltaPercentage: 0.02, lowerRadiusLimit: 1, upperBetaLimit: 1.6, maxZ: 1e6 });
    this.camera.attachControl();
    for (const event of ["pointerdown", "wheel"])
      engine
        .getRenderingCanvas()
        ?.addEventListener(event, () => Object.assign(this, { isFraming: false }), { passive: true });
    const sky = Object.assign(new HemisphericLight("sky", Vector3.Up(), this.scene), { intensity: 0.55 });
    sky.groundColor.set(0.6, 0.62, 0.5);
    new DirectionalLight("sun", new Vector3(0.7, -0.6, 0.4), this.scene).diffuse.set(0.68, 0.63, 0.52);
    this.material = Object.assign(new StandardMaterial("matt", this.scene), { backFaceCulling: false });
    this.material.specularColor.set(0, 0, 0);
  }

  /** Calls the listener with the picking ray of each left click. */
  onClick(listener: (ray: Ray) => void): void {
    const canvas = this.scene.getEngine().getRenderingCanvas();
    let pressed = { x: 0, y: 0 };
    canvas?.addEventListener("pointerdown", ({ x, y }) => {
      pressed = { x, y };
    });
    canvas?.addEventListener("pointerup", ({ x, y, button }) => {
      if (button === 0 && Math.hypot(x - pressed.x, y - pressed.y) < MAX_CLICK_PIXELS)
        listener(this.scene.createPickingRay(x, y, null, null));
    });
  }

  get distance(): number {
    return this.camera.radius;
  }

  /** Moves the camera so that all the points are in view. */
  frame(points: readonly Vector[]): void {
    if (!this.isFraming || points.length === 0) return;
    const [min, max] = [Infinity, -Infinity].map((limit) => new Vector3(limit, limit, limit));
    for (const { x, y, z } of points) {
      min.minimizeInPlaceFromFloats(x, y, z);
      max.maximizeInPlaceFromFloats(x, y, z);
    }
    this.camera.target.copyFrom(Vector3.Center(min, max));
    this.camera.radius = Math.max(MIN_FRAMING_DISTANCE, 0.85 * Vector3.Distance(min, max), 1.7 * (max.y - min.y));
    // A tree is best seen from the side, and a landscape from above.
    this.camera.beta = 1 + 0.7 * Math.min(0.6, (max.y - min.y) / this.camera.radius);
    this.camera.panningSensibility = 8000 / this.camera.radius;
  }
}
