import { directionOf, lookAround, type Mode, type Pose, type Surroundings } from "./mode.js";

const SPEED = 20;
const SPRINT_SPEED = 100;
const CLEARANCE = 0.5;

/** A free camera, which is no part of the world. */
export function roam({ island, controls }: Surroundings, pose: Pose): Mode {
  return {
    name: "Free camera",
    hint: "Click to look round · WASD move · Space up · C down · Shift fast",
    touchHint: "Left thumb moves · Right thumb looks round",
    update(seconds): void {
      lookAround(pose, controls);
      const { forward, right, up } = controls;
      const ahead = directionOf(pose);
      const stride = seconds * (controls.sprint ? SPRINT_SPEED : SPEED);
      pose.x += stride * (forward * ahead.x + right * Math.cos(pose.heading));
      pose.z += stride * (forward * ahead.z - right * Math.sin(pose.heading));
      pose.y = Math.max(pose.y + stride * (forward * ahead.y + up), island.heightAt(pose.x, pose.z) + CLEARANCE);
    },
    leave(): void {},
  };
}
