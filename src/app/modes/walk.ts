import { drawnPosition, lookAround, type Mode, type Pose, type Surroundings } from "./mode.js";

export const EYE_HEIGHT = 1.7;

export function walk({ island, controls }: Surroundings, pose: Pose): Mode {
  const walker = island.addWalker({
    x: pose.x,
    y: Math.max(pose.y - EYE_HEIGHT, island.heightAt(pose.x, pose.z)),
    z: pose.z,
  });
  return {
    name: "Walking",
    hint: "Click to look round · WASD walk · Shift sprint · Space jump · C dive",
    update(): void {
      lookAround(pose, controls);
      const { forward, right, up, sprint } = controls;
      const [sin, cos] = [Math.sin(pose.heading), Math.cos(pose.heading)];
      const jump = walker.input.jump || up > 0;
      Object.assign(walker.input, {
        x: forward * sin + right * cos,
        y: up,
        z: forward * cos - right * sin,
        sprint,
        jump,
      });
      const feet = drawnPosition(island, walker);
      Object.assign(pose, feet, { y: feet.y + EYE_HEIGHT });
    },
    leave: () => walker.remove(),
  };
}
