import { perlin } from "../core/noise.js";
import { downwind } from "./compass.js";
import type { WindWorld } from "./world.js";

/** About how long the wind keeps to one side of its usual bearing. */
const DRIFT_SECONDS = 70;

/** Varies the prevailing wind's bearing by Perlin noise, and scrolls the pattern of gusts downwind. */
export function driftPrevailing({ wind, clock }: WindWorld): void {
  const { settings, prevailing, gustOffset } = wind;
  // `from` is the compass bearing that the wind usually comes from, and `drift` the most that it strays, in degrees.
  const veer = settings.drift * perlin(wind.noiseKey + 1, clock.seconds / DRIFT_SECONDS, 0);
  downwind(settings.from + veer, wind.north, prevailing);
  prevailing.x *= settings.speed;
  prevailing.z *= settings.speed;
  gustOffset.x += prevailing.x * clock.delta;
  gustOffset.z += prevailing.z * clock.delta;
}
