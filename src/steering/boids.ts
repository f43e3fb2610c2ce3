import { requireInRange, requireWhole } from "../core/arguments.js";
import { createVector, setVector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { checkOptionNames } from "../core/options.js";
import { addTieBreak, isBalanced, TIE_BREAK_STRENGTH } from "./flocking.js";
import { limitScale } from "./forces.js";
import { NearPairs } from "./near-pairs.js";

const MAX_BOIDS = 1_000_000;

// The layout of one boid's working state. The first four fields are vectors, and the last two are counts.
const VELOCITY = 0;
const PUSH = 3; // the sum of the separation pushes
const VELOCITIES = 6; // the sum of the neighbours' velocities
const OFFSETS = 9; // the sum of the offsets to the neighbours
const NEIGHBOURS = 12; // the number of neighbours within `radius`
const TOO_CLOSE = 13; // the number within `separationRadius`
const STRIDE = 14;

/** The settings of a flock, shared by all its boids. */
export interface BoidRules {
  /** Alignment and cohesion use the neighbours within this distance. */
  readonly radius: number;
  /** Separation uses the neighbours within this distance. Left out, it is `radius`. */
  readonly separationRadius?: number;
  /** The weights of the three behaviours. Each is 1 if left out. */
  readonly separation?: number;
  readonly alignment?: number;
  readonly cohesion?: number;
  /** The limits and mass of each boid. Left out, the mass is 1 and the force has no limit. */
  readonly maxSpeed: number;
  readonly mass?: number;
  readonly maxForce?: number;
  /**
   * Bounds the cost of a dense crowd: where three neighbouring grid cells in a row hold more boids than this, an even
   * sample stands for them all. Left out, it is 64.
   */
  readonly crowdLimit?: number;
}

/** Reynolds' boids (1987): many agents that flock by the same rules, in flat arrays of x, y and z. */
export interface Boids {
  readonly count: number;
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  /** Your own forces, which are added to those of flocking. They stay until you change them. */
  readonly forces: Float64Array;
  /** Steers every boid by separation, alignment and cohesion, all from the same starting state, and moves it. */
  step(seconds: number): void;
}

/** Makes a flock of `count` boids, all at rest at the origin. */
export function createBoids(count: number, rules: BoidRules): Boids {
  const optionNames = [
    "radius",
    "separationRadius",
    "separation",
    "alignment",
    "cohesion",
    "maxSpeed",
    "mass",
    "maxForce",
    "crowdLimit",
  ] as const;
  const {
    radius,
    separationRadius = radius,
    maxSpeed,
    mass = 1,
    ...rest
  } = checkOptionNames("createBoids", rules, optionNames);
  const { separation = 1, alignment = 1, cohesion = 1, maxForce = Infinity, crowdLimit = 64 } = rest;
  requireWhole("createBoids", "count", count, 0, MAX_BOIDS);
  for (const [name, value] of Object.entries({ radius, separationRadius, maxSpeed, mass }))
    requireInRange("createBoids", name, value, 1e-6, 1e9);
  for (const [name, value] of Object.entries({ separation, alignment, cohesion }))
    requireInRange("createBoids", name, value, -1e9, 1e9);
  requireInRange("createBoids", "maxForce", maxForce, 0, Infinity);
  requireInRange("createBoids", "crowdLimit", crowdLimit, 1, Infinity);
  return new BoidArrays(count, {
    radius,
    separationRadius,
    separation,
    alignment,
    cohesion,
    maxSpeed,
    mass,
    maxForce,
    crowdLimit,
  });
}

class BoidArrays implements Boids {
  readonly count: number;
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  readonly forces: Float64Array;
  private readonly rules: Required<BoidRules>;
  private readonly pairs: NearPairs;
  /** `STRIDE` numbers for each boid. Boids are sorted by grid cell here, and `pairs.order` gives their own indices. */
  private readonly state: Float64Array;
  private readonly push = createVector();

  constructor(count: number, rules: Required<BoidRules>) {
    this.count = count;
    this.positions = new Float64Array(3 * count);
    this.velocities = new Float64Array(3 * count);
    this.forces = new Float64Array(3 * count);
    this.state = new Float64Array(STRIDE * count);
    this.rules = rules;
    this.pairs = new NearPairs(count, Math.max(rules.radius, rules.separationRadius), rules.crowdLimit);
  }

  step(seconds: number): void {
    requireInRange("step", "seconds", seconds, 0, 1e6);
    const length = this.pairs.find(this.positions);
    this.resetState();
    this.sumPairs(length);
    this.move(seconds);
  }

  /** Clears the sums, and copies each boid's velocity into its working state. */
  private resetState(): void {
    const { count, state, velocities } = this;
    const { order } = this.pairs;
    state.fill(0);
    for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
      const source = 3 * order[index];
      state[at + VELOCITY] = velocities[source];
      state[at + VELOCITY + 1] = velocities[source + 1];
      state[at + VELOCITY + 2] = velocities[source + 2];
    }
  }

  /** Visits each pair of neighbours once, and adds to the sums of both. `length` is twice the number of pairs. */
  private sumPairs(length: number): void {
    const { state } = this;
    const { radius, separationRadius, maxSpeed } = this.rules;
    const { found, points } = this.pairs;
    // A push is maxSpeed × (1 − distance / separationRadius) along the unit offset.
    const falloff = maxSpeed / separationRadius;
    for (let pair = 0; pair < length; pair += 2) {
      const first = found[pair];
      const second = found[pair + 1];
      const a = STRIDE * first;
      const b = STRIDE * second;
      const x = points[3 * second] - points[3 * first];
      const y = points[3 * second + 1] - points[3 * first + 1];
      const z = points[3 * second + 2] - points[3 * first + 2];
      const squaredDistance = x * x + y * y + z * z;
      if (squaredDistance < radius * radius) {
        add(state, a + VELOCITIES, state[b + VELOCITY], state[b + VELOCITY + 1], state[b + VELOCITY + 2]);
        add(state, b + VELOCITIES, state[a + VELOCITY], state[a + VELOCITY + 1], state[a + VELOCITY + 2]);
        add(state, a + OFFSETS, x, y, z);
        add(state, b + OFFSETS, -x, -y, -z);
        state[a + NEIGHBOURS]++;
        state[b + NEIGHBOURS]++;
      }
      if (!(squaredDistance < separationRadius * separationRadius)) continue;
      state[a + TOO_CLOSE]++;
      state[b + TOO_CLOSE]++;
      if (squaredDistance === 0) {
        this.breakTie(first, maxSpeed);
        this.breakTie(second, maxSpeed);
        continue;
      }
      const push = maxSpeed / Math.sqrt(squaredDistance) - falloff;
      add(state, a + PUSH, -push * x, -push * y, -push * z);
      add(state, b + PUSH, push * x, push * y, push * z);
    }
  }

  /** Adds a push in a direction of the boid's own, to part boids that coincide or whose pushes cancel out. */
  private breakTie(index: number, strength: number): void {
    const { x, y, z } = addTieBreak(setVector(this.push, 0, 0, 0), this.pairs.order[index], strength);
    add(this.state, STRIDE * index + PUSH, x, y, z);
  }

  /** Turns each boid's sums into a force, and integrates it. */
  private move(seconds: number): void {
    const { count, state, positions, velocities, forces } = this;
    const { separation, alignment, cohesion, maxSpeed, mass, maxForce } = this.rules;
    const { order, points } = this.pairs;
    for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
      const source = 3 * order[index];
      if (
        isBalanced(state[at + PUSH], state[at + PUSH + 1], state[at + PUSH + 2], maxSpeed) &&
        state[at + TOO_CLOSE] > 0
      )
        this.breakTie(index, TIE_BREAK_STRENGTH * maxSpeed);
      const separate = separation * limitScale(state[at + PUSH], state[at + PUSH + 1], state[at + PUSH + 2], maxSpeed);
      const hasNeighbours = state[at + NEIGHBOURS] > 0;
      const align = hasNeighbours ? alignment / state[at + NEIGHBOURS] : 0;
      const offsetLength = length3(state[at + OFFSETS], state[at + OFFSETS + 1], state[at + OFFSETS + 2]);
      const cohere = offsetLength > 0 ? (cohesion * maxSpeed) / offsetLength : 0;
      // Alignment and cohesion are each a desired velocity minus the current one, which is subtracted below.
      const brake = hasNeighbours ? alignment + cohesion : 0;
      let x =
        forces[source] + separate * state[at + PUSH] + align * state[at + VELOCITIES] + cohere * state[at + OFFSETS];
      let y =
        forces[source + 1] +
        separate * state[at + PUSH + 1] +
        align * state[at + VELOCITIES + 1] +
        cohere * state[at + OFFSETS + 1];
      let z =
        forces[source + 2] +
        separate * state[at + PUSH + 2] +
        align * state[at + VELOCITIES + 2] +
        cohere * state[at + OFFSETS + 2];
      x -= brake * state[at + VELOCITY];
      y -= brake * state[at + VELOCITY + 1];
      z -= brake * state[at + VELOCITY + 2];
      const forceScale = (limitScale(x, y, z, maxForce) * seconds) / mass;
      x = state[at + VELOCITY] + forceScale * x;
      y = state[at + VELOCITY + 1] + forceScale * y;
      z = state[at + VELOCITY + 2] + forceScale * z;
      const speedScale = limitScale(x, y, z, maxSpeed);
      velocities[source] = speedScale * x;
      velocities[source + 1] = speedScale * y;
      velocities[source + 2] = speedScale * z;
      positions[source] = points[3 * index] + speedScale * x * seconds;
      positions[source + 1] = points[3 * index + 1] + speedScale * y * seconds;
      positions[source + 2] = points[3 * index + 2] + speedScale * z * seconds;
    }
  }
}

function add(values: Float64Array, at: number, x: number, y: number, z: number): void {
  values[at] += x;
  values[at + 1] += y;
  values[at + 2] += z;
}
