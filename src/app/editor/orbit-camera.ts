import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Bounds, Island, Vector } from "skerry";
import { forwardVector, surfaceHeightAt } from "../modes/mode.js";

const FIELD_OF_VIEW = 0.8; // radians, vertical
const [MIN_DISTANCE, MAX_DISTANCE] = [8, 20_000]; // metres
const RADIANS_PER_PIXEL = 0.006;

/** The editor's camera, which orbits a target point on the map. */
export class OrbitCamera {
  readonly target = { x: 0, y: 0, z: 0 };
  private readonly camera: TargetCamera;
  private readonly canvas: HTMLElement;
  private readonly facing = { heading: 0, pitch: -0.85 };
  private distance = 1000;

  constructor(scene: Scene, canvas: HTMLElement) {
    this.canvas = canvas;
    this.camera = Object.assign(new TargetCamera("editor", Vector3.Zero(), scene), { fov: FIELD_OF_VIEW });
  }

  get eye(): Vector {
    return this.camera.position;
  }

  /** Metres that a pixel covers at the target. */
  get metresPerPixel(): number {
    return (2 * this.distance * Math.tan(FIELD_OF_VIEW / 2)) / this.canvas.clientHeight;
  }

  /** Moves the camera so that the whole of `bounds` is in view. */
  frame({ minX, maxX, minZ, maxZ }: Bounds): void {
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    Object.assign(this.target, { x: (minX + maxX) / 2, z: (minZ + maxZ) / 2 - 0.04 * (maxZ - minZ) });
    this.distance = Math.max(0.95 * (maxZ - minZ), (1.1 * (maxX - minX)) / aspect);
  }

  /** `pan`, `turn` and `zoom` take the pointer's movement, in pixels. */
  pan(right: number, down: number): void {
    const [sin, cos] = [Math.sin(this.facing.heading), Math.cos(this.facing.heading)];
    const [across, along] = [
      -right * this.metresPerPixel,
      (down * this.metresPerPixel) / Math.max(0.4, -Math.sin(this.facing.pitch)),
    ];
    this.target.x += across * cos + along * sin;
    this.target.z += along * cos - across * sin;
  }

  turn(right: number, down: number): void {
    this.facing.heading += right * RADIANS_PER_PIXEL;
    this.facing.pitch = Math.min(-0.08, Math.max(-1.55, this.facing.pitch - down * RADIANS_PER_PIXEL));
  }

  zoom(pixels: number): void {
    this.distance = Math.min(MAX_DISTANCE, Math.max(MIN_DISTANCE, this.distance * Math.exp(pixels / 700)));
  }

  /**
   * Eases the target toward the surface, and places the camera. Set `holdHeight` during a brush stroke: a camera that
   * rose with the ground would move the brush.
   */
  update(island: Island, holdHeight = false): void {
    const { target, distance, camera, facing } = this;
    if (!holdHeight) target.y += 0.2 * (surfaceHeightAt(island, target.x, target.z) - target.y);
    const ahead = forwardVector(facing);
    const [x, z] = [target.x - distance * ahead.x, target.z - distance * ahead.z];
    camera.position.set(x, Math.max(target.y - distance * ahead.y, surfaceHeightAt(island, x, z) + 2), z);
    camera.rotation.set(-facing.pitch, facing.heading, 0);
    Object.assign(camera, { minZ: distance / 100, maxZ: 20_000 + 10 * distance });
  }

  /** The point on the ground or the sea under the pointer. */
  pick(island: Island, { clientX, clientY }: MouseEvent): Vector | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const scale = (2 * Math.tan(FIELD_OF_VIEW / 2)) / height;
    const [right, up] = [(clientX - left - width / 2) * scale, (top + height / 2 - clientY) * scale];
    const ray = new Vector3(right, up, 1).applyRotationQuaternion(this.camera.rotation.toQuaternion());
    const { eye } = this;
    const hit = island.raycast(eye, ray, 4 * this.distance + 1000);
    if (hit && hit.y >= 0) return { x: hit.x, y: hit.y, z: hit.z };
    return ray.y < -0.01 ? { x: eye.x - (ray.x * eye.y) / ray.y, y: 0, z: eye.z - (ray.z * eye.y) / ray.y } : undefined;
  }
}
