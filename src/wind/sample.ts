import { type Point, setVector, type Vector } from "../core/geometry.js";
import { clamp, length2, lerp, smoothstep } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import { MAX_SPEED_UP } from "./hill-effect.js";
import type { WindSettings } from "./settings.js";
import type { WindStateWorld } from "./state.js";

/** The two octaves of gust noise, in metres. */
const LARGE_GUST_WAVELENGTH = 40;
const SMALL_GUST_WAVELENGTH = 10;
/** A circular zone that the level placed has its full strength within this fraction of its radius. */
const ZONE_CORE_FRACTION = 0.6;
/** At this many metres above the ground, hills have half of their effect. */
const HALF_HILL_EFFECT_HEIGHT = 50;
/** The fraction of the wind that full shelter takes away. */
const MAX_SHELTER_LOSS = 0.85;

/**
 * Writes the wind's velocity at a point to `out`. The open-air wind is the prevailing wind with its gusts, plus local
 * winds (zones). That is then scaled for height, hills and trees.
 */
export function sampleWind(
  world: WindStateWorld,
  x: number,
  z: number,
  heightAboveGround: number,
  out: Vector,
): Vector {
  const { settings, prevailing, gustOffset, noiseKey } = world.wind;
  const gust = settings.gusts > 0 ? 1 + settings.gusts * gustAt(noiseKey, x - gustOffset.x, z - gustOffset.z) : 1;
  setVector(out, prevailing.x * gust, 0, prevailing.z * gust);
  addGridZones(world, x, z, out);
  if (settings.zones.placed.length > 0) applyPlacedZones(world, x, z, gust, out);
  const factor = speedFactor(world, x, z, Math.max(0, heightAboveGround), out);
  return setVector(out, factor * out.x, 0, factor * out.z);
}

/** An upper bound on the wind's speed 10 m above the ground, in metres a second. */
export function maxWindSpeed({ speed, gusts, hills, zones }: WindSettings): number {
  const steady = Math.max(speed, ...zones.placed.map((zone) => zone.speed));
  return (steady * (1 + gusts) + Math.max(zones.minSpeed, zones.maxSpeed)) * (1 + hills * MAX_SPEED_UP);
}

/** Gust noise from −1 to 1, at a position in the frame that moves with the prevailing wind. */
function gustAt(key: number, x: number, z: number): number {
  return lerp(
    perlin(key, x / LARGE_GUST_WAVELENGTH, z / LARGE_GUST_WAVELENGTH),
    perlin(key + 2, x / SMALL_GUST_WAVELENGTH, z / SMALL_GUST_WAVELENGTH),
    0.45,
  );
}

/** Adds the local wind of the `across` × `across` grid of zones over the map, interpolated bilinearly. */
function addGridZones({ wind, components: { Velocity } }: WindStateWorld, x: number, z: number, out: Point): void {
  const { bounds, zones } = wind;
  const { across } = wind.settings.zones;
  const u = zoneCoordinate((x - bounds.minX) / (bounds.maxX - bounds.minX), across);
  const v = zoneCoordinate((z - bounds.minZ) / (bounds.maxZ - bounds.minZ), across);
  const column = Math.min(u | 0, across - 2);
  const row = Math.min(v | 0, across - 2);
  const at = row * across + column;
  out.x += blendZones(Velocity.x, zones, at, across, u - column, v - row);
  out.z += blendZones(Velocity.z, zones, at, across, u - column, v - row);
}

/**
 * Converts a fraction of the map's side to a coordinate in the grid of zones. Beyond the map the grid repeats in mirror
 * image, so the wind is continuous everywhere.
 */
function zoneCoordinate(fraction: number, across: number): number {
  const mirrored = Math.abs(fraction - 2 * Math.round(fraction / 2));
  return clamp(mirrored * across - 0.5, 0, across - 1);
}

function blendZones(
  values: Float32Array,
  zones: readonly number[],
  at: number,
  across: number,
  u: number,
  v: number,
): number {
  const near = lerp(values[zones[at]], values[zones[at + 1]], u);
  return lerp(near, lerp(values[zones[at + across]], values[zones[at + across + 1]], u), v);
}

/** Within each circular zone that the level placed, blends the wind toward the zone's own. */
function applyPlacedZones({ wind, components }: WindStateWorld, x: number, z: number, gust: number, out: Point): void {
  const { Position, Velocity, WindZone } = components;
  for (const zone of wind.placedZones.near(x, z)) {
    const weight = smoothstep(
      1,
      ZONE_CORE_FRACTION,
      length2(x - Position.x[zone], z - Position.z[zone]) / WindZone.radius[zone],
    );
    out.x = lerp(out.x, Velocity.x[zone] * gust, weight);
    out.z = lerp(out.z, Velocity.z[zone] * gust, weight);
  }
}

/** What to multiply the open-air wind by, for wind shear, hills and trees. */
function speedFactor({ wind }: WindStateWorld, x: number, z: number, height: number, openWind: Point): number {
  const { settings, hillEffect, canopy } = wind;
  let factor = lerp(1, heightProfile(height), settings.shear);
  if (settings.hills > 0) {
    const effect = (settings.hills * HALF_HILL_EFFECT_HEIGHT) / (HALF_HILL_EFFECT_HEIGHT + height);
    hillEffect.sample(x, z, openWind.x, openWind.z);
    factor *= (1 + effect * hillEffect.speedUp) * (1 - effect * MAX_SHELTER_LOSS * hillEffect.shelter);
  }
  return settings.woods > 0
    ? factor * (1 - settings.woods * MAX_SHELTER_LOSS * canopy.shelterAt(x, z, height))
    : factor;
}

/** Wind shear: the ground slows the air near it. This is 0.3 at the ground, 1 at 10 m, and 1.7 far above. */
function heightProfile(height: number): number {
  return 0.3 + (1.4 * height) / (height + 10);
}
