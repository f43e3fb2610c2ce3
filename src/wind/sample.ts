import { type Bounds, type Point, setVector, type Vector } from "../core/geometry.js";
import { clamp, lerp } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import type { CoreComponents } from "../core/world.js";
import type { WindSettings } from "./settings.js";

/** Metres from one gust to the next, and from one flurry within them to the next. */
const GUST_SIZE = 40;
const FLURRY_SIZE = 10;

interface Field {
  readonly settings: WindSettings;
  readonly bounds: Bounds;
  readonly zones: readonly number[];
  readonly prevailing: Point;
  readonly carried: Point;
  readonly key: number;
}

export function sampleWind(
  field: Field,
  velocities: CoreComponents["Velocity"],
  x: number,
  z: number,
  heightAboveGround: number,
  out: Vector,
): Vector {
  const { bounds, zones, prevailing, carried, settings } = field;
  const { across } = settings.zones;
  const u = zoneCoordinate((x - bounds.minX) / (bounds.maxX - bounds.minX), across);
  const v = zoneCoordinate((z - bounds.minZ) / (bounds.maxZ - bounds.minZ), across);
  const column = Math.min(u | 0, across - 2);
  const row = Math.min(v | 0, across - 2);
  const at = row * across + column;
  const gust = settings.gusts > 0 ? 1 + settings.gusts * gustAt(field.key, x - carried.x, z - carried.z) : 1;
  const share = heightProfile(heightAboveGround);
  const localX = blendZones(velocities.x, zones, at, across, u - column, v - row);
  const localZ = blendZones(velocities.z, zones, at, across, u - column, v - row);
  return setVector(out, share * (prevailing.x * gust + localX), 0, share * (prevailing.z * gust + localZ));
}

/** From −1 to 1, at a place measured in the moving air. */
function gustAt(key: number, x: number, z: number): number {
  return lerp(perlin(key, x / GUST_SIZE, z / GUST_SIZE), perlin(key + 2, x / FLURRY_SIZE, z / FLURRY_SIZE), 0.45);
}

/** The ground slows the air near it. This is 1 at 10 m, 0.3 at the ground, and 1.7 far above. */
function heightProfile(height: number): number {
  const above = Math.max(0, height);
  return 0.3 + (1.4 * above) / (above + 10);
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
