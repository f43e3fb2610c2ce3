import { type CameraMode, forwardVector, type GameContext, lookAround, type Pose } from "./mode.js";

const SPEED = 20; // m/s
const SPRINT_SPEED = 100; // m/s
const CLEARANCE = 0.5; // metres above the ground

/** A flying camera with no body in the simulation. Only the ground stops it. */
export function createFreeCameraMode({ island, controls }: GameContext, pose: Pose): CameraMode {
  return {
    name: "Free camera",
    hint: "Click to look round · WASD move · Space up · C down · Shift fast",
    touchHint: "Left thumb moves · Right thumb looks round",
    update(seconds): void {
      lookAround(pose, controls);
      const { forward, right, up } = controls;
      const ahead = forwardVector(pose);
      const distance = seconds * (controls.sprint ? SPRINT_SPEED : SPEED);
      pose.x += distance * (forward * ahead.x + right * Math.cos(pose.heading));
      pose.z += distance * (forward * ahead.z - right * Math.sin(pose.heading));
      pose.y = Math.max(pose.y + distance * (forward * ahead.y + up), island.heightAt(pose.x, pose.z) + CLEARANCE);
    },
    leave(): void {},
  };
}
