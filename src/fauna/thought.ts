import type { Entity } from "../core/entities.js";
import { createVector, setVector, type Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import { type CoreWorld, STEP } from "../core/world.js";
import type { Context, Flock, Following, Mover, Orbit, TerrainAhead, Wandering } from "../steering/index.js";
import type { Senses } from "./senses.js";

/** An animal thinks on one step in this many, and holds its course between. */
export const STEPS_PER_THOUGHT = 6;
export const THOUGHT_SECONDS = STEPS_PER_THOUGHT * STEP;

/** The plain objects that steering behaviours take, made once and refilled for each animal in turn. */
export interface Thought {
  readonly agent: Mover & { maxSpeed: number };
  /** What the latest behaviour asked for. */
  readonly force: Vector;
  /** The velocity that the animal wants. */
  readonly desired: Vector;
  readonly target: Vector;
  readonly flock: Flock;
  readonly following: Following;
  readonly orbit: Orbit;
  readonly wandering: Wandering;
  readonly terrainAhead: TerrainAhead;
  readonly context: Context;
}

export function createThought(senses: Senses, random: Random): Thought {
  const desired = createVector();
  return {
    agent: { position: senses.position, velocity: createVector(), maxSpeed: 0 },
    force: createVector(),
    desired,
    target: createVector(),
    flock: { neighbours: [], count: 0, radius: 0, id: 0 },
    following: { leader: createMover(), behind: 0, slowingRadius: 0 },
    orbit: { centre: createVector(), radius: 0, clockwise: true },
    wandering: { point: createVector(), distance: 1.5, jitter: createVector(), random },
    terrainAhead: { terrain: senses.skyline, clearance: 0, lookAhead: 0 },
    context: { desired, persistence: 0.45, dangerAlong: (x, z) => senses.dangerAlong(x, z) },
  };
}

export function createMover(): Mover {
  return { position: createVector(), velocity: createVector() };
}

export function readMover(world: CoreWorld, entity: Entity, out: Mover): void {
  const { Position, Velocity } = world.components;
  setVector(out.position, Position.x[entity], Position.y[entity], Position.z[entity]);
  setVector(out.velocity, Velocity.x[entity], Velocity.y[entity], Velocity.z[entity]);
}
