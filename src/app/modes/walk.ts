import { drawnPosition, easing, lookAround, type Mode, type Pose, type Surroundings } from "./mode.js";

export const EYE_HEIGHT = 1.7;
/** Metres that the head rises and falls at a run, and metres from one footfall to the next. */
const BOB = 0.035;
const PACE = 1.9;
const RUNNING = 8;
/** The eye trails the feet by at most this, which takes the jolt out of a step up or a landing. */
const GIVE = 0.25;

export function walk({ island, controls }: Surroundings, pose: Pose): Mode {
  const walker = island.addWalker({
    x: pose.x,
    y: Math.max(pose.y - EYE_HEIGHT, island.heightAt(pose.x, pose.z)),
    z: pose.z,
  });
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const head = { feet: walker.position.y, walked: 0, pace: 0 };
  return {
    name: "Walking",
    hint: "Click to look round · WASD walk · Shift sprint · Space jump · C dive",
    touchHint: "Left thumb walks · Right thumb looks round",
    get haste(): number {
      return Math.max(0, 2 * head.pace - 1) / 2;
    },
    update(seconds): void {
      lookAround(pose, controls);
      const { forward, right, up, sprint } = controls;
      const [sin, cos] = [Math.sin(pose.heading), Math.cos(pose.heading)];
      const jump = walker.input.jump || up > 0;
      // A swimmer goes the way that they look, once that is well up or down.
      const dive = Math.abs(pose.pitch) > 0.4 ? forward * Math.sin(pose.pitch) : 0;
      Object.assign(walker.input, {
        x: forward * sin + right * cos,
        y: up || dive,
        z: forward * cos - right * sin,
        sprint,
        jump,
      });

      const { x, y, z } = drawnPosition(island, walker);
      const stride = walker.state === "standing" ? Math.hypot(x - pose.x, z - pose.z) : 0;
      head.walked += stride;
      head.pace += easing(6, seconds) * (Math.min(1, stride / (RUNNING * seconds) || 0) - head.pace);
      head.feet = y + Math.max(-GIVE, Math.min(GIVE, (head.feet - y) * (1 - easing(22, seconds))));
      const bob = isCalm ? 0 : BOB * head.pace * Math.sin((2 * Math.PI * head.walked) / PACE);
      Object.assign(pose, { x, y: head.feet + EYE_HEIGHT + bob, z });
    },
    leave: () => walker.remove(),
  };
}
