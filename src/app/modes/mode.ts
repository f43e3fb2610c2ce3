import type { Island, Vector } from "skerry";
import type { IslandView } from "skerry/babylon";
import type { Controls } from "../input/controls.js";

/** The camera's position, and its angles in radians. It faces (sin heading, 0, cos heading). Positive pitch is up. */
export interface Pose extends Vector {
  heading: number;
  pitch: number;
  roll: number;
}

/** The running game: its simulation, its graphics and the player's input. */
export interface GameContext {
  readonly island: Island;
  readonly view: IslandView;
  readonly controls: Controls;
}

/** One way of moving the camera, such as walking or flying. A mode starts from wherever the camera is. */
export interface CameraMode {
  readonly name: string;
  /** The controls, as a line of help. `touchHint` is the same for a touch screen. */
  readonly hint: string;
  readonly touchHint?: string;
  /** From 0 to 1: how much the field of view should widen, to give a sense of speed. */
  readonly fovBoost?: number;
  /** Set when the mode has finished, which switches to the next mode. */
  readonly isOver?: boolean;
  /** The id of the animal that the camera follows, if any. */
  readonly followedId?: number;
  /** Reads the player's input, and moves the pose. */
  update(seconds: number): void;
  /** Removes whatever the mode added to the island. */
  leave(): void;
}

/** Starts a mode, which from then on changes `pose` in place. */
export type ModeFactory = (context: GameContext, pose: Pose) => CameraMode;

const FIXED_STEPS_PER_SECOND = 60;
const MAX_PITCH = 1.5; // radians

/** Applies this frame's look input to a first-person camera. */
export function lookAround(pose: Pose, { look }: Controls): void {
  pose.heading += look.right;
  pose.pitch = Math.min(MAX_PITCH, Math.max(-MAX_PITCH, pose.pitch - look.down));
  pose.roll = 0;
}

/** The lerp factor for exponential damping that does not depend on the frame rate. `rate` is per second. */
export function dampingFactor(rate: number, seconds: number): number {
  return 1 - Math.exp(-rate * seconds);
}

export function forwardVector({ heading, pitch }: Pick<Pose, "heading" | "pitch">): Vector {
  return { x: Math.sin(heading) * Math.cos(pitch), y: Math.sin(pitch), z: Math.cos(heading) * Math.cos(pitch) };
}

/** The simulation's time in seconds, with the fraction of a fixed step that has passed since the last one. */
export function interpolatedTime(island: Island): number {
  return island.time + island.interpolation / FIXED_STEPS_PER_SECOND;
}

/** Where to draw a moving body in this frame, between its last two fixed steps. */
export function interpolatedPosition(
  island: Island,
  { previousPosition: from, position: to }: { previousPosition: Vector; position: Vector },
): Vector {
  const t = island.interpolation;
  return {
    x: from.x + (to.x - from.x) * t,
    y: from.y + (to.y - from.y) * t,
    z: from.z + (to.z - from.z) * t,
  };
}

/** The height of the water's surface, or of the ground where it is dry. */
export function surfaceHeightAt(island: Island, x: number, z: number): number {
  return island.heightAt(x, z) + island.waterAt(x, z);
}

export function poseLookingAt({ x, y, z }: Vector, target: Vector): Pose {
  const [dx, dz] = [target.x - x, target.z - z];
  return { x, y, z, heading: Math.atan2(dx, dz), pitch: Math.atan2(target.y - y, Math.hypot(dx, dz)), roll: 0 };
}
