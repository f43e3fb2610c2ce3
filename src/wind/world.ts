import { BoundsIndex } from "../core/bounds-index.js";
import { createEntity, type Entity } from "../core/entities.js";
import { type Point, squareAround } from "../core/geometry.js";
import { createKey } from "../core/hash.js";
import { lerp, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { between } from "../core/random.js";
import type { Air, Ground } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { Canopy } from "./canopy.js";
import { downwind } from "./compass.js";
import { HillEffect } from "./hill-effect.js";
import { sampleWind } from "./sample.js";
import type { WindSettings } from "./settings.js";
import type { Wind, WindComponents, WindStateWorld } from "./state.js";

export interface WindWorld extends WindStateWorld {
  readonly ground: Ground;
  readonly air: Air;
}

/**
 * Adds the wind's state to an ECS world, with an entity for each zone (a local wind). `north` is the sign of z to the
 * north.
 */
export function addWind<Base extends CoreWorld & { readonly ground: Ground }>(
  base: Base,
  settings: WindSettings,
  north: 1 | -1,
): Base & WindWorld {
  const floats = (): Float32Array => new Float32Array(0);
  const components: WindComponents = {
    WindZone: { directionX: floats(), directionZ: floats(), speed: floats(), radius: floats() },
  };
  const direction = downwind(settings.from, north);
  const wind: Wind = {
    settings,
    bounds: base.ground.bounds,
    north,
    zones: [],
    placedZones: new BoundsIndex(),
    prevailing: { x: direction.x * settings.speed, z: direction.z * settings.speed },
    gustOffset: { x: 0, z: 0 },
    hillEffect: new HillEffect(base.ground),
    canopy: new Canopy(),
    noiseKey: createKey(base.seed, "gusts"),
    random: base.randomStreams.open("wind"),
  };
  const air: Air = { windAt: (x, z, height, out) => sampleWind(world, x, z, height, out) };
  const world: Base & WindWorld = extendWorld(base, components, { wind, air });
  createGridZones(world);
  createPlacedZones(world);
  return world;
}

/** Gives a zone a new random direction and speed to turn toward. */
export function redirectZone({ wind, components: { WindZone } }: WindWorld, zone: Entity): void {
  const angle = TURN * wind.random();
  WindZone.directionX[zone] = cos(angle);
  WindZone.directionZ[zone] = sin(angle);
  WindZone.speed[zone] = between(wind.random, wind.settings.zones.minSpeed, wind.settings.zones.maxSpeed);
}

function createGridZones(world: WindWorld): void {
  const { settings, bounds, zones } = world.wind;
  const { across } = settings.zones;
  for (let index = 0; index < across * across; index++) {
    const x = lerp(bounds.minX, bounds.maxX, ((index % across) + 0.5) / across);
    const z = lerp(bounds.minZ, bounds.maxZ, (Math.floor(index / across) + 0.5) / across);
    const zone = createZone(world, { x, z }, 0);
    redirectZone(world, zone);
    snapToTargetVelocity(world, zone);
    zones.push(zone);
  }
}

/** Creates the circular zones that the level lists. */
function createPlacedZones(world: WindWorld): void {
  const { settings, north, placedZones } = world.wind;
  const { WindZone } = world.components;
  for (const { x, z, radius, from, speed } of settings.zones.placed) {
    const zone = createZone(world, { x, z }, radius);
    ({ x: WindZone.directionX[zone], z: WindZone.directionZ[zone] } = downwind(from, north));
    WindZone.speed[zone] = speed;
    snapToTargetVelocity(world, zone);
    placedZones.add(zone, squareAround(x, z, radius));
  }
}

function createZone(world: WindWorld, { x, z }: Point, radius: number): Entity {
  const { Position, Velocity, WindZone } = world.components;
  const zone = createEntity(world, [Position, Velocity, WindZone]);
  Position.x[zone] = x;
  Position.y[zone] = 0;
  Position.z[zone] = z;
  WindZone.radius[zone] = radius;
  return zone;
}

function snapToTargetVelocity({ components: { Velocity, WindZone } }: WindWorld, zone: Entity): void {
  Velocity.x[zone] = WindZone.directionX[zone] * WindZone.speed[zone];
  Velocity.y[zone] = 0;
  Velocity.z[zone] = WindZone.directionZ[zone] * WindZone.speed[zone];
}
