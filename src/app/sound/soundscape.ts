import type { Island, Point, Vector } from "skerry";
import { type Pose, surfaceHeightAt } from "../modes/mode.js";

/** Metres from the listener at which the ground is sampled for a shore, along each of `BEARINGS`. */
const SHORE_SAMPLE_DISTANCES = [6, 15, 30, 55, 90];
const BEARINGS = Array.from({ length: 12 }, (_, index) => (index * Math.PI) / 6);
/** Metres at which each source is half as loud as it is close by. */
const HALF_LEVEL_DISTANCE = { surf: 22, fire: 25, gull: 30 };
/** The air speed, in m/s, at which the wind reaches full volume. */
const LOUDEST_WIND_SPEED = 32;

/** A sound's volume, from 0 to 1, and its stereo position, from −1 on the left to 1 on the right. */
export interface SoundLevel {
  readonly level: number;
  readonly pan: number;
}

/** The ambient sounds at the listener's position. */
export interface Soundscape extends Record<"wind" | "surf" | "fire" | "rain", SoundLevel> {
  readonly isUnderWater: boolean;
}

/** `speed` is the listener's own, in m/s, which adds to the noise of the wind. */
export function soundscapeAt(island: Island, pose: Pose, speed: number): Soundscape {
  const surface = surfaceHeightAt(island, pose.x, pose.z);
  const wind = island.windAt(pose.x, pose.z, Math.max(0, pose.y - surface));
  const upwind = { x: pose.x - wind.x, z: pose.z - wind.z };
  return {
    wind: {
      level: Math.min(1, Math.hypot(wind.x, wind.z, 0.6 * speed) / LOUDEST_WIND_SPEED),
      pan: 0.4 * panOf(pose, upwind),
    },
    surf: mixSources(pose, findNearbyShores(island, pose), HALF_LEVEL_DISTANCE.surf, 0.3),
    fire: mixSources(pose, island.fires(), HALF_LEVEL_DISTANCE.fire, 0.35),
    rain: { level: Math.min(1, Math.sqrt(island.rain)), pan: 0 },
    isUnderWater: pose.y < surface,
  };
}

/**
 * The call of one gull, picked from the whole island by `random`, from 0 to 1. So the more gulls there are nearby, the
 * likelier the call is to be audible.
 */
export function pickGullCall(island: Island, pose: Pose, random: number): SoundLevel | undefined {
  const gulls = island.animals().filter(({ species }) => species === "gull");
  return gulls.length > 0
    ? mixSources(pose, [gulls[Math.floor(random * gulls.length)]], HALF_LEVEL_DISTANCE.gull, 1)
    : undefined;
}

/** Along each bearing, the nearest sample that is across the shoreline from the listener. */
function findNearbyShores(island: Island, { x, z }: Point): Vector[] {
  const isAtSea = island.heightAt(x, z) < 0;
  return BEARINGS.flatMap((bearing) => {
    const samples = SHORE_SAMPLE_DISTANCES.map((distance) => ({
      x: x + distance * Math.sin(bearing),
      y: 0,
      z: z + distance * Math.cos(bearing),
    }));
    return samples.find((sample) => island.heightAt(sample.x, sample.z) < 0 !== isAtSea) ?? [];
  });
}

/** Sums the power of point sources that fade with distance. The pan is their power-weighted mean. */
function mixSources(
  pose: Pose,
  sources: readonly Vector[],
  halfLevelDistance: number,
  sourceLevel: number,
): SoundLevel {
  let [power, pan] = [0, 0];
  for (const source of sources) {
    const sourcePower =
      (sourceLevel /
        (1 + (Math.hypot(source.x - pose.x, source.y - pose.y, source.z - pose.z) / halfLevelDistance) ** 2)) **
      2;
    power += sourcePower;
    pan += sourcePower * panOf(pose, source);
  }
  return { level: Math.min(1, Math.sqrt(power)), pan: power > 0 ? (0.8 * pan) / power : 0 };
}

function panOf(pose: Pose, { x, z }: Point): number {
  return Math.sin(Math.atan2(x - pose.x, z - pose.z) - pose.heading);
}
