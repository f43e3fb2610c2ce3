import type { Island, Vector } from "skerry";
import type { IslandView } from "skerry/babylon";
import type { Controls } from "../input/controls.js";

/** Where the camera is and which way it looks. It faces (sin heading, 0, cos heading), and positive pitch is up. */
export interface Pose extends Vector {
  heading: number;
  pitch: number;
  roll: number;
}

export interface Surroundings {
  readonly island: Island;
  readonly view: IslandView;
  readonly controls: Controls;
}

/** One way of getting about. It takes over from wherever the camera is. */
export interface Mode {
  readonly name: string;
  readonly hint: string;
  readonly touchHint?: string;
  /** From 0 to 1: how far speed widens the picture. */
  readonly haste?: number;
  /** Set by a mode that has come to its end. */
  readonly isOver?: boolean;
  /** The id of the animal that it follows. */
  readonly subject?: number;
  /** Passes on the controls, and moves the pose. */
  update(seconds: number): void;
  leave(): void;
}

export type ModeMaker = (surroundings: Surroundings, pose: Pose) => Mode;

const STEEPEST_LOOK = 1.5;

export function lookAround(pose: Pose, { look }: Controls): void {
  pose.heading += look.right;
  pose.pitch = Math.min(STEEPEST_LOOK, Math.max(-STEEPEST_LOOK, pose.pitch - look.down));
  pose.roll = 0;
}

/** The share of the way to its target that something goes in a frame, at a rate per second. */
export function easing(rate: number, seconds: number): number {
  return 1 - Math.exp(-rate * seconds);
}

export function directionOf({ heading, pitch }: Pick<Pose, "heading" | "pitch">): Vector {
  return { x: Math.sin(heading) * Math.cos(pitch), y: Math.sin(pitch), z: Math.cos(heading) * Math.cos(pitch) };
}

/** Where a moving thing should be drawn in this frame, between its last two steps. */
export function drawnPosition(
  island: Island,
  { previousPosition: from, position: to }: { previousPosition: Vector; position: Vector },
): Vector {
  const share = island.interpolation;
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    z: from.z + (to.z - from.z) * share,
  };
}

export function surfaceAt(island: Island, x: number, z: number): number {
  return island.heightAt(x, z) + island.waterAt(x, z);
}

export function lookingAt({ x, y, z }: Vector, target: Vector): Pose {
  const [dx, dz] = [target.x - x, target.z - z];
  return { x, y, z, heading: Math.atan2(dx, dz), pitch: Math.atan2(target.y - y, Math.hypot(dx, dz)), roll: 0 };
}
