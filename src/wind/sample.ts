import { type Point, setVector, type Vector } from "../core/geometry.js";
import { clamp, length2, lerp, smoothstep } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import type { WindField } from "./field.js";
import { MOST_GAIN } from "./relief.js";
import type { WindSettings } from "./settings.js";

/** Metres from one gust to the next, and from one flurry within them to the next. */
const GUST_SIZE = 40;
const FLURRY_SIZE = 10;
/** A placed zone has all its force within this share of its radius. */
const ZONE_CORE = 0.6;
/** At this height, hills have half of the effect that they have at the ground. */
const RELIEF_HEIGHT = 50;
/** The share of the wind that full shelter takes away. */
const FULL_SHELTER = 0.85;

/** The one wind: that of the open air, made faster or slower by the ground and the woods. */
export function sampleWind(field: WindField, x: number, z: number, heightAboveGround: number, out: Vector): Vector {
  const { settings, prevailing, carried, key } = field.wind;
  const gust = settings.gusts > 0 ? 1 + settings.gusts * gustAt(key, x - carried.x, z - carried.z) : 1;
  setVector(out, prevailing.x * gust, 0, prevailing.z * gust);
  addGridZones(field, x, z, out);
  if (settings.zones.placed.length > 0) applyPlacedZones(field, x, z, gust, out);
  const share = shareOfOpenWind(field, x, z, Math.max(0, heightAboveGround), out);
  return setVector(out, share * out.x, 0, share * out.z);
}

/** The most that it can blow, 10 m up. */
export function fastestWind({ speed, gusts, hills, zones }: WindSettings): number {
  const steady = Math.max(speed, ...zones.placed.map((zone) => zone.speed));
  return (steady * (1 + gusts) + Math.max(zones.minSpeed, zones.maxSpeed)) * (1 + hills * MOST_GAIN);
}

/** From −1 to 1, at a place measured in the moving air. */
function gustAt(key: number, x: number, z: number): number {
  return lerp(perlin(key, x / GUST_SIZE, z / GUST_SIZE), perlin(key + 2, x / FLURRY_SIZE, z / FLURRY_SIZE), 0.45);
}

function addGridZones({ wind, components: { Velocity } }: WindField, x: number, z: number, out: Point): void {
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

/** Beyond the map the zones repeat in mirror image, so the field is smooth everywhere. */
function zoneCoordinate(share: number, across: number): number {
  const mirrored = Math.abs(share - 2 * Math.round(share / 2));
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

function applyPlacedZones({ wind, components }: WindField, x: number, z: number, gust: number, out: Point): void {
  const { Position, Velocity, WindZone } = components;
  for (const zone of wind.placed.near(x, z)) {
    const hold = smoothstep(1, ZONE_CORE, length2(x - Position.x[zone], z - Position.z[zone]) / WindZone.radius[zone]);
    out.x = lerp(out.x, Velocity.x[zone] * gust, hold);
    out.z = lerp(out.z, Velocity.z[zone] * gust, hold);
  }
}

function shareOfOpenWind({ wind }: WindField, x: number, z: number, height: number, open: Point): number {
  const { settings, relief, canopy } = wind;
  let share = lerp(1, heightProfile(height), settings.shear);
  if (settings.hills > 0) {
    const effect = (settings.hills * RELIEF_HEIGHT) / (RELIEF_HEIGHT + height);
    relief.measure(x, z, open.x, open.z);
    share *= (1 + effect * relief.gain) * (1 - effect * FULL_SHELTER * relief.shelter);
  }
  return settings.woods > 0 ? share * (1 - settings.woods * FULL_SHELTER * canopy.shelterAt(x, z, height)) : share;
}

/** The ground slows the air near it. This is 1 at 10 m, 0.3 at the ground, and 1.7 far above. */
function heightProfile(height: number): number {
  return 0.3 + (1.4 * height) / (height + 10);
}
