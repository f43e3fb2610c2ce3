import {
  type CameraMode,
  dampingFactor,
  type GameContext,
  interpolatedPosition,
  lookAround,
  type Pose,
} from "./mode.js";

export const EYE_HEIGHT = 1.7; // metres
/** Metres that the head rises and falls at a run. */
const HEAD_BOB_HEIGHT = 0.035;
const STEP_LENGTH = 1.9; // metres for each bob of the head
const RUN_SPEED = 8; // m/s
/** The camera's height lags the body's by at most this many metres, which softens a step up or a landing. */
const MAX_EYE_LAG = 0.25;

/** Adds a walker (a character controller) at the camera's position, and controls it in first person. */
export function createWalkMode({ island, controls }: GameContext, pose: Pose): CameraMode {
  const walker = island.addWalker({
    x: pose.x,
    y: Math.max(pose.y - EYE_HEIGHT, island.heightAt(pose.x, pose.z)),
    z: pose.z,
  });
  const prefersReducedMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const gait = { smoothedY: walker.position.y, distanceWalked: 0, speedFraction: 0 };
  return {
    name: "Walking",
    hint: "Click to look round · WASD walk · Shift sprint · Space jump · C dive",
    touchHint: "Left thumb walks · Right thumb looks round",
    get fovBoost(): number {
      return Math.max(0, 2 * gait.speedFraction - 1) / 2;
    },
    update(seconds): void {
      lookAround(pose, controls);
      const { forward, right, up, sprint } = controls;
      const [sin, cos] = [Math.sin(pose.heading), Math.cos(pose.heading)];
      const jump = walker.input.jump || up > 0;
      // A swimmer dives or rises toward where they look, once that is well below or above the horizontal.
      const dive = Math.abs(pose.pitch) > 0.4 ? forward * Math.sin(pose.pitch) : 0;
      Object.assign(walker.input, {
        x: forward * sin + right * cos,
        y: up || dive,
        z: forward * cos - right * sin,
        sprint,
        jump,
      });

      const { x, y, z } = interpolatedPosition(island, walker);
      const isGrounded = walker.state === "standing";
      const distance = isGrounded ? Math.hypot(x - pose.x, z - pose.z) : 0;
      gait.distanceWalked += distance;
      gait.speedFraction +=
        dampingFactor(6, seconds) * (Math.min(1, distance / (RUN_SPEED * seconds) || 0) - gait.speedFraction);
      gait.smoothedY =
        y + Math.max(-MAX_EYE_LAG, Math.min(MAX_EYE_LAG, (gait.smoothedY - y) * (1 - dampingFactor(22, seconds))));
      const bob = prefersReducedMotion
        ? 0
        : HEAD_BOB_HEIGHT * gait.speedFraction * Math.sin((2 * Math.PI * gait.distanceWalked) / STEP_LENGTH);
      Object.assign(pose, { x, y: gait.smoothedY + EYE_HEIGHT + bob, z });
    },
    leave: () => walker.remove(),
  };
}
