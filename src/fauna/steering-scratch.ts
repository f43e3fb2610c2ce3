import { createVector, type Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { Ground } from "../core/surroundings.js";
import {
  type Arrival,
  type Chase,
  type Context,
  createContext,
  type Flock,
  type Following,
  type Mover,
  type Orbit,
  type TerrainAhead,
  type Wandering,
} from "../steering/index.js";
import { createMover } from "./component-vectors.js";
import type { Situation } from "./custom-behaviour.js";
import type { ObstacleSensor } from "./perception/obstacle-sensor.js";

/**
 * Scratch space for one animal's steering decision. It is made once and refilled for each animal in turn, so that
 * steering does not allocate.
 */
export interface SteeringScratch {
  /** The time that this decision covers, until the animal's next. */
  seconds: number;
  /** Limits the look-ahead for obstacles, in metres. A behaviour lowers it when the animal means to stop sooner. */
  maxLookAhead: number;
  /** The animal that is deciding. */
  readonly agent: Mover & { maxSpeed: number };
  /** The force from the behaviour that ran last. */
  readonly force: Vector;
  /** The velocity that the animal wants. */
  readonly desired: Vector;
  /** A point for any behaviour's own use. It is also `arrival.target`. */
  readonly target: Vector;
  // The inputs of the steering library's behaviours.
  readonly arrival: Arrival;
  readonly chase: Chase;
  readonly flock: Flock;
  readonly following: Following;
  readonly orbit: Orbit;
  readonly wandering: Wandering;
  readonly terrainAhead: TerrainAhead;
  readonly context: Context;
  /** The input of the game's custom behaviours. */
  readonly situation: { -readonly [Key in keyof Situation]: Situation[Key] } & { readonly home: Vector };
}

/** A 0.5 is a placeholder. Unlike a 0, it makes the JavaScript engine store the field as a double from the start. */
export function createSteeringScratch(sensor: ObstacleSensor, ground: Ground, random: Random): SteeringScratch {
  const target = createVector();
  const flock = { neighbours: [], count: 0, radius: 0.5, id: 0 };
  return {
    seconds: 0.5,
    maxLookAhead: 0.5,
    agent: { position: sensor.position, velocity: createVector(), maxSpeed: 0.5 },
    force: createVector(),
    desired: createVector(),
    target,
    arrival: { target, slowingRadius: 0.5 },
    chase: { other: createMover(), lookAhead: 2 },
    flock,
    following: { leader: createMover(), behind: 0.5, slowingRadius: 0.5 },
    orbit: { centre: createVector(), radius: 0.5, clockwise: true },
    wandering: { point: createVector(), distance: 1.5, jitter: createVector(), random },
    terrainAhead: { terrain: sensor.skyline, clearance: 0.5, lookAhead: 0.5 },
    context: createContext({ dangerAlong: (x, z) => sensor.dangerAlong(x, z) }),
    situation: { id: 0, time: 0.5, settings: {}, ground, home: createVector(), flock, visitor: undefined, random },
  };
}
