import { length2, lerp } from "../core/maths.js";
import { isDue } from "../core/world.js";
import { redirectZone, type WindWorld } from "./world.js";

const BLEND_SECONDS = 2;
const REDIRECT_SECONDS = 5;
const EASING_SECONDS = 1;

/**
 * Updates the grid of zones, each of which is a local wind. Zones align with their neighbours, which forms currents,
 * and now and then pick a new random direction. Each velocity eases toward its target.
 */
export function turnZones(world: WindWorld): void {
  const { wind, clock } = world;
  const { Velocity, WindZone } = world.components;
  if (isDue(clock, BLEND_SECONDS)) blendWithNeighbours(world);
  if (isDue(clock, REDIRECT_SECONDS)) {
    for (const zone of wind.zones) if (wind.random() < wind.settings.zones.turning) redirectZone(world, zone);
  }
  const ease = clock.delta / (clock.delta + EASING_SECONDS);
  for (const zone of wind.zones) {
    Velocity.x[zone] = lerp(Velocity.x[zone], WindZone.directionX[zone] * WindZone.speed[zone], ease);
    Velocity.z[zone] = lerp(Velocity.z[zone], WindZone.directionZ[zone] * WindZone.speed[zone], ease);
  }
}

/**
 * Blends vectors and not angles, so that 359° and 1° meet at 0°. Every zone reads a copy of the old directions, so the
 * order of updates does not matter.
 */
function blendWithNeighbours({ wind, components: { WindZone } }: WindWorld): void {
  const { across, blend } = wind.settings.zones;
  const xs = wind.zones.map((zone) => WindZone.directionX[zone]);
  const zs = wind.zones.map((zone) => WindZone.directionZ[zone]);
  for (const [at, zone] of wind.zones.entries()) {
    const x = lerp(xs[at], neighbourMean(xs, at, across), blend);
    const z = lerp(zs[at], neighbourMean(zs, at, across), blend);
    const length = length2(x, z);
    if (length === 0) continue;
    WindZone.directionX[zone] = x / length;
    WindZone.directionZ[zone] = z / length;
  }
}

/** The mean of up to eight neighbours in a grid that is `across` zones wide, leaving out the zone itself. */
function neighbourMean(values: number[], at: number, across: number): number {
  const [column, row] = [at % across, Math.floor(at / across)];
  let sum = -values[at];
  let count = -1;
  for (let j = Math.max(0, row - 1); j <= Math.min(across - 1, row + 1); j++) {
    for (let i = Math.max(0, column - 1); i <= Math.min(across - 1, column + 1); i++, count++)
      sum += values[j * across + i];
  }
  return sum / count;
}
