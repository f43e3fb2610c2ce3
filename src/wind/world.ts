import { createEntity, type Entity } from "../core/entities.js";
import type { Bounds, Point } from "../core/geometry.js";
import { createKey } from "../core/hash.js";
import { lerp, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { between, createRandom, type Random } from "../core/random.js";
import type { Air } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { downwind } from "./compass.js";
import { sampleWind } from "./sample.js";
import type { WindSettings } from "./settings.js";

export type WindComponents = {
  /** What a zone is turning toward: a unit vector and a speed. Its `Velocity` is the wind that it adds now. */
  WindZone: { directionX: Float32Array; directionZ: Float32Array; speed: Float32Array };
};

export interface Wind {
  readonly settings: WindSettings;
  readonly bounds: Bounds;
  readonly north: 1 | -1;
  /** Row by row. */
  readonly zones: Entity[];
  /** The velocity of the prevailing wind. */
  readonly prevailing: Point;
  /** How far the prevailing wind has carried its gusts. */
  readonly carried: Point;
  readonly key: number;
  readonly random: Random;
}

export interface WindWorld extends CoreWorld {
  readonly components: CoreWorld["components"] & WindComponents;
  readonly wind: Wind;
  readonly air: Air;
}

export function addWind<Base extends CoreWorld>(
  base: Base,
  settings: WindSettings,
  bounds: Bounds,
  north: 1 | -1,
): Base & WindWorld {
  const components: WindComponents = {
    WindZone: { directionX: new Float32Array(0), directionZ: new Float32Array(0), speed: new Float32Array(0) },
  };
  const along = downwind(settings.from, north);
  const wind: Wind = {
    settings,
    bounds,
    north,
    zones: [],
    prevailing: { x: along.x * settings.speed, z: along.z * settings.speed },
    carried: { x: 0, z: 0 },
    key: createKey(base.seed, "gusts"),
    random: createRandom(base.seed, "wind"),
  };
  const air: Air = { windAt: (x, z, height, out) => sampleWind(wind, base.components.Velocity, x, z, height, out) };
  const world = extendWorld(base, components, { wind, air });
  const { across } = settings.zones;
  for (let index = 0; index < across * across; index++) {
    const x = lerp(bounds.minX, bounds.maxX, ((index % across) + 0.5) / across);
    wind.zones.push(createZone(world, x, lerp(bounds.minZ, bounds.maxZ, (Math.floor(index / across) + 0.5) / across)));
  }
  return world;
}

/** Gives a zone a new random direction and speed to turn toward. */
export function redirectZone({ wind, components: { WindZone } }: WindWorld, zone: Entity): void {
  const angle = TURN * wind.random();
  WindZone.directionX[zone] = cos(angle);
  WindZone.directionZ[zone] = sin(angle);
  WindZone.speed[zone] = between(wind.random, wind.settings.zones.minSpeed, wind.settings.zones.maxSpeed);
}

function createZone(world: WindWorld, x: number, z: number): Entity {
  const { Position, Velocity, WindZone } = world.components;
  const zone = createEntity(world, [Position, Velocity, WindZone]);
  redirectZone(world, zone);
  Position.x[zone] = x;
  Position.y[zone] = 0;
  Position.z[zone] = z;
  Velocity.x[zone] = WindZone.directionX[zone] * WindZone.speed[zone];
  Velocity.y[zone] = 0;
  Velocity.z[zone] = WindZone.directionZ[zone] * WindZone.speed[zone];
  return zone;
}
