import type { Island, Vector } from "skerry";
import { forwardVector, type Pose, surfaceHeightAt } from "./mode.js";

/** Metres behind the aeroplane. */
const DISTANCE = 13;
/** Metres above the aeroplane. */
const HEIGHT = 3.4;
/** Metres that the camera keeps above the ground. */
const CLEARANCE = 1.5;
/** Where the line of sight is tested against the ground, as fractions of the way from the aeroplane to the camera. */
const SIGHT_LINE_FRACTIONS = [0.4, 0.7, 1];

/** Places a camera behind an aeroplane at `target`, above the nearby ground and with no ridge between the two. */
export function chaseCameraPose(
  island: Island,
  target: Vector,
  facing: Pick<Pose, "heading" | "pitch">,
): Omit<Pose, "roll"> {
  const ahead = forwardVector(facing);
  const [x, z] = [target.x - DISTANCE * ahead.x, target.z - DISTANCE * ahead.z];
  const heightsToClearRidges = SIGHT_LINE_FRACTIONS.map(
    (fraction) =>
      target.y +
      (surfaceHeightAt(island, target.x + fraction * (x - target.x), target.z + fraction * (z - target.z)) - target.y) /
        fraction,
  );
  const nearbyHeights = [-1, 1].flatMap((side) => [
    surfaceHeightAt(island, x + side, z),
    surfaceHeightAt(island, x, z + side),
  ]);
  const y = Math.max(
    target.y + HEIGHT - DISTANCE * ahead.y,
    CLEARANCE + Math.max(...heightsToClearRidges, ...nearbyHeights),
  );
  return { x, y, z, heading: facing.heading, pitch: Math.atan2(target.y + 1.6 - y, DISTANCE) };
}
