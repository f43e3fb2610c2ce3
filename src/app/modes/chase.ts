import type { Island, Vector } from "skerry";
import { directionOf, type Pose, surfaceAt } from "./mode.js";

const DISTANCE = 13;
const HEIGHT = 3.4;
const CLEARANCE = 1.5;
/** Shares of the way from the aeroplane at which the ground must not hide it. */
const SIGHTINGS = [0.4, 0.7, 1];

/** Where a camera goes behind an aeroplane: clear of the ground on all sides, and with no ridge between the two. */
export function chasePose(island: Island, at: Vector, facing: Pick<Pose, "heading" | "pitch">): Omit<Pose, "roll"> {
  const ahead = directionOf(facing);
  const [x, z] = [at.x - DISTANCE * ahead.x, at.z - DISTANCE * ahead.z];
  const overRidges = SIGHTINGS.map(
    (share) => at.y + (surfaceAt(island, at.x + share * (x - at.x), at.z + share * (z - at.z)) - at.y) / share,
  );
  const round = [-1, 1].flatMap((side) => [surfaceAt(island, x + side, z), surfaceAt(island, x, z + side)]);
  const y = Math.max(at.y + HEIGHT - DISTANCE * ahead.y, CLEARANCE + Math.max(...overRidges, ...round));
  return { x, y, z, heading: facing.heading, pitch: Math.atan2(at.y + 1.6 - y, DISTANCE) };
}
