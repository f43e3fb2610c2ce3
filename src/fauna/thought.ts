import type { Entity } from "../core/entities.js";
import { createVector, setVector, type Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { Ground } from "../core/surroundings.js";
import type { CoreWorld } from "../core/world.js";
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
import type { Situation } from "./custom.js";
import type { Senses } from "./senses.js";

/** One behaviour's share of the change of velocity that an animal wants, in metres a second. */
export interface SteeringForce extends Readonly<Vector> {
  /** The behaviour's kind, a custom one's name, or "avoid" for what keeps it safe. */
  readonly behaviour: string;
}

/** The plain objects that steering behaviours take, made once and refilled for each animal in turn. */
export interface Thought {
  /** Until its next thought. */
  seconds: number;
  /** The most metres that it need look ahead, since it means to stop there. */
  horizon: number;
  readonly agent: Mover & { maxSpeed: number };
  /** What the latest behaviour asked for. */
  readonly force: Vector;
  /** The velocity that the animal wants. */
  readonly desired: Vector;
  readonly target: Vector;
  readonly arrival: Arrival;
  readonly chase: Chase;
  readonly flock: Flock;
  readonly following: Following;
  readonly orbit: Orbit;
  readonly wandering: Wandering;
  readonly terrainAhead: TerrainAhead;
  readonly context: Context;
  readonly situation: { -readonly [Key in keyof Situation]: Situation[Key] } & { readonly home: Vector };
}

export function createThought(senses: Senses, ground: Ground, random: Random): Thought {
  const target = createVector();
  const flock = { neighbours: [], count: 0, radius: 0.5, id: 0 };
  return {
    seconds: 0.5,
    horizon: 0.5,
    agent: { position: senses.position, velocity: createVector(), maxSpeed: 0.5 },
    force: createVector(),
    desired: createVector(),
    target,
    arrival: { target, slowingRadius: 0.5 },
    chase: { other: createMover(), lookAhead: 2 },
    flock,
    following: { leader: createMover(), behind: 0.5, slowingRadius: 0.5 },
    orbit: { centre: createVector(), radius: 0.5, clockwise: true },
    wandering: { point: createVector(), distance: 1.5, jitter: createVector(), random },
    terrainAhead: { terrain: senses.skyline, clearance: 0.5, lookAhead: 0.5 },
    context: createContext({ dangerAlong: (x, z) => senses.dangerAlong(x, z) }),
    situation: { id: 0, time: 0.5, settings: {}, ground, home: createVector(), flock, visitor: undefined, random },
  };
}

export function createMover(): Mover {
  return { position: createVector(), velocity: createVector() };
}

export function readMover(world: CoreWorld, entity: Entity, out: Mover): void {
  const { Position, Velocity } = world.components;
  readPlace(Position, entity, out.position);
  setVector(out.velocity, Velocity.x[entity], Velocity.y[entity], Velocity.z[entity]);
}

type Places = CoreWorld["components"]["Position"];

export function readPlace({ x, y, z }: Places, entity: Entity, out: Vector): Vector {
  return setVector(out, x[entity], y[entity], z[entity]);
}

export function writePlace(places: Places, entity: Entity, { x, y, z }: Vector): void {
  places.x[entity] = x;
  places.y[entity] = y;
  places.z[entity] = z;
}
