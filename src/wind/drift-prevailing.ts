import { perlin } from "../core/noise.js";
import { downwind } from "./compass.js";
import type { WindWorld } from "./world.js";

/** About how long the wind keeps to one side of its usual bearing. */
const SPELL_SECONDS = 70;

/** Lets the prevailing wind wander, and carries the gusts along with it. */
export function driftPrevailing({ wind, clock }: WindWorld): void {
  const { settings, prevailing, carried } = wind;
  const veer = settings.drift * perlin(wind.key + 1, clock.seconds / SPELL_SECONDS, 0);
  downwind(settings.from + veer, wind.north, prevailing);
  prevailing.x *= settings.speed;
  prevailing.z *= settings.speed;
  carried.x += prevailing.x * clock.delta;
  carried.z += prevailing.z * clock.delta;
}
