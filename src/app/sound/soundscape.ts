import type { Island, Point, Vector } from "skerry";
import { type Pose, surfaceAt } from "../modes/mode.js";

/** Metres at which the shore is listened for, in each of twelve directions. */
const SHORE_RINGS = [6, 15, 30, 55, 90];
const BEARINGS = Array.from({ length: 12 }, (_, turn) => (turn * Math.PI) / 6);
/** Metres at which each is half as loud as it is close by. */
const HALVED = { surf: 22, fire: 25, gull: 30 };
/** Metres a second of air that make the loudest wind. */
const GALE = 32;

/** How loud something is, from 0 to 1, and where, from −1 on the left to 1 on the right. */
export interface Heard {
  readonly level: number;
  readonly pan: number;
}

/** What there is to hear at a place. */
export interface Soundscape extends Record<"wind" | "surf" | "fire" | "rain", Heard> {
  readonly isUnderWater: boolean;
}

/** `speed` is the listener's own, which makes a wind too. */
export function listenAt(island: Island, pose: Pose, speed: number): Soundscape {
  const surface = surfaceAt(island, pose.x, pose.z);
  const wind = island.windAt(pose.x, pose.z, Math.max(0, pose.y - surface));
  const upwind = { x: pose.x - wind.x, z: pose.z - wind.z };
  return {
    wind: { level: Math.min(1, Math.hypot(wind.x, wind.z, 0.6 * speed) / GALE), pan: 0.4 * panOf(pose, upwind) },
    surf: together(pose, shoresRound(island, pose), HALVED.surf, 0.3),
    fire: together(pose, island.fires(), HALVED.fire, 0.35),
    rain: { level: Math.min(1, Math.sqrt(island.rain)), pan: 0 },
    isUnderWater: pose.y < surface,
  };
}

/** One gull, chosen by a lot from 0 to 1. The more there are nearby, the likelier it is to be heard. */
export function hearGull(island: Island, pose: Pose, lot: number): Heard | undefined {
  const gulls = island.animals().filter(({ species }) => species === "gull");
  return gulls.length > 0 ? together(pose, [gulls[Math.floor(lot * gulls.length)]], HALVED.gull, 1) : undefined;
}

/** In each direction, the first place where land and sea change over. */
function shoresRound(island: Island, { x, z }: Point): Vector[] {
  const isAtSea = island.heightAt(x, z) < 0;
  return BEARINGS.flatMap((bearing) => {
    const line = SHORE_RINGS.map((ring) => ({
      x: x + ring * Math.sin(bearing),
      y: 0,
      z: z + ring * Math.cos(bearing),
    }));
    return line.find((at) => island.heightAt(at.x, at.z) < 0 !== isAtSea) ?? [];
  });
}

function together(pose: Pose, places: readonly Vector[], halved: number, each: number): Heard {
  let [power, pan] = [0, 0];
  for (const place of places) {
    const share = (each / (1 + (Math.hypot(place.x - pose.x, place.y - pose.y, place.z - pose.z) / halved) ** 2)) ** 2;
    power += share;
    pan += share * panOf(pose, place);
  }
  return { level: Math.min(1, Math.sqrt(power)), pan: power > 0 ? (0.8 * pan) / power : 0 };
}

function panOf(pose: Pose, { x, z }: Point): number {
  return Math.sin(Math.atan2(x - pose.x, z - pose.z) - pose.heading);
}
