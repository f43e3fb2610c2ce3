import { createWorld } from "bitecs";
import { RandomStreams } from "./random-streams.js";

/** The length of one fixed step, in seconds. */
export const STEP = 1 / 60;
/** Metres per second squared. */
export const GRAVITY = 9.81;

export type CoreComponents = {
  /** Metres. Double precision, because a slow walk far from the origin would round away in single. */
  Position: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** Metres per second. */
  Velocity: { x: Float32Array; y: Float32Array; z: Float32Array };
  /** The stable id that the public API uses for a tree or an animal. */
  Identity: { id: Float64Array };
};

export interface Clock {
  /** Steps completed so far. */
  step: number;
  /** Seconds that the current step covers: `STEP` in play, and more while world generation fast-forwards the forest. */
  delta: number;
  /** Seconds since the world began. */
  seconds: number;
}

/** What every system can count on. Each subsystem extends it with its own components and state. */
export interface CoreWorld {
  readonly seed: string;
  readonly components: CoreComponents;
  readonly clock: Clock;
  readonly randomStreams: RandomStreams;
  /** The stable id that the next tree or animal gets. */
  nextId: number;
  /** A pool of low entity ids for everything but trees, to keep those components' arrays short, and its highest id. */
  readonly reservedEntities: { readonly spare: number[]; highest: number };
}

export function createCoreWorld(seed: string): CoreWorld {
  return createWorld({
    seed,
    clock: { step: 0, delta: STEP, seconds: 0 },
    randomStreams: new RandomStreams(seed),
    nextId: 1,
    reservedEntities: { spare: [], highest: 0 },
    components: {
      Position: { x: new Float64Array(0), y: new Float64Array(0), z: new Float64Array(0) },
      Velocity: { x: new Float32Array(0), y: new Float32Array(0), z: new Float32Array(0) },
      Identity: { id: new Float64Array(0) },
    },
  });
}

/** Adds one subsystem to a world, such as wind or animals: its components, and its other state beside them. */
export function extendWorld<Base extends CoreWorld, Components extends object, State extends object>(
  world: Base,
  components: Components,
  state: State,
): Base & State & { readonly components: Components } {
  Object.assign(world.components, components);
  return Object.assign(world, state) as Base & State & { readonly components: Components };
}

export function tick(clock: Clock): void {
  clock.step++;
  clock.seconds += clock.delta;
}

/** Whether the current step ends on or past a multiple of `seconds`. */
export function isDue(clock: Clock, seconds: number): boolean {
  const halfStep = clock.delta / 2;
  return Math.floor((clock.seconds + 3 * halfStep) / seconds) > Math.floor((clock.seconds + halfStep) / seconds);
}

/** The indices from `first` up to but not including `end`. */
export interface IndexRange {
  readonly first: number;
  readonly end: number;
}

/**
 * Time-slices a list: gives the part to update in this step, so that all of it is updated once in `slices` steps.
 * Each part is contiguous, which is kinder to the cache than taking every nth item.
 */
export function rangeForStep({ step }: Clock, count: number, slices: number): IndexRange {
  const slice = step % slices;
  return { first: Math.floor((count * slice) / slices), end: Math.floor((count * (slice + 1)) / slices) };
}
