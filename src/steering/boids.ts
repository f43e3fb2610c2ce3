import { requireInRange, requireWhole } from "../core/arguments.js";
import { createVector, setVector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { checkOptionNames } from "../core/options.js";
import { isBalanced, leaveSpot, NUDGE } from "./flocking.js";
import { shareWithin } from "./forces.js";
import { NearPairs } from "./near-pairs.js";

const MAX_BOIDS = 1_000_000;
/** Each boid's numbers lie together, in the order of the pairs: how it moves, and its sums over neighbours. */
const PACE = 0;
const PUSH = 3;
const PACES = 6;
const OFFSETS = 9;
const SEEN = 12;
const PRESSING = 13;
const STRIDE = 14;

export interface BoidRules {
  /** Alignment and cohesion heed neighbours within this distance. */
  readonly radius: number;
  /** Left out, it is `radius`. */
  readonly separationRadius?: number;
  /** The weights of the three behaviours. Each is 1 if left out. */
  readonly separation?: number;
  readonly alignment?: number;
  readonly cohesion?: number;
  /** As for `integrate`. Left out, the mass is 1 and the force has no limit. */
  readonly maxSpeed: number;
  readonly mass?: number;
  readonly maxForce?: number;
  /** Where a row of three cells holds more than this many, an even sample of them stands for all. Left out, it is 64. */
  readonly crowdLimit?: number;
}

/** Many agents that flock by the same rules, in flat arrays of x, y and z. */
export interface Boids {
  readonly count: number;
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  /** Your own forces, which are added to those of flocking. They stay until you change them. */
  readonly forces: Float64Array;
  /** Does what `separation`, `alignment`, `cohesion` and `integrate` would do for each, all from the same moment. */
  step(seconds: number): void;
}

export function createBoids(count: number, given: BoidRules): Boids {
  const known = [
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
  } = checkOptionNames("createBoids", given, known);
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
    this.gather();
    this.sumPairs(length);
    this.move(seconds);
  }

  private gather(): void {
    const { count, state, velocities } = this;
    const { order } = this.pairs;
    state.fill(0);
    for (let place = 0, at = 0; place < count; place++, at += STRIDE) {
      const own = 3 * order[place];
      state[at + PACE] = velocities[own];
      state[at + PACE + 1] = velocities[own + 1];
      state[at + PACE + 2] = velocities[own + 2];
    }
  }

  /** Each pair is met once, and adds to the sums of both. */
  private sumPairs(length: number): void {
    const { state } = this;
    const { radius, separationRadius, maxSpeed } = this.rules;
    const { found, points } = this.pairs;
    const slack = maxSpeed / separationRadius;
    for (let pair = 0; pair < length; pair += 2) {
      const first = found[pair];
      const second = found[pair + 1];
      const a = STRIDE * first;
      const b = STRIDE * second;
      const x = points[3 * second] - points[3 * first];
      const y = points[3 * second + 1] - points[3 * first + 1];
      const z = points[3 * second + 2] - points[3 * first + 2];
      const square = x * x + y * y + z * z;
      if (square < radius * radius) {
        add(state, a + PACES, state[b + PACE], state[b + PACE + 1], state[b + PACE + 2]);
        add(state, b + PACES, state[a + PACE], state[a + PACE + 1], state[a + PACE + 2]);
        add(state, a + OFFSETS, x, y, z);
        add(state, b + OFFSETS, -x, -y, -z);
        state[a + SEEN]++;
        state[b + SEEN]++;
      }
      if (!(square < separationRadius * separationRadius)) continue;
      state[a + PRESSING]++;
      state[b + PRESSING]++;
      if (square === 0) {
        this.pushOff(first, maxSpeed);
        this.pushOff(second, maxSpeed);
        continue;
      }
      const push = maxSpeed / Math.sqrt(square) - slack;
      add(state, a + PUSH, -push * x, -push * y, -push * z);
      add(state, b + PUSH, push * x, push * y, push * z);
    }
  }

  private pushOff(place: number, strength: number): void {
    const { x, y, z } = leaveSpot(setVector(this.push, 0, 0, 0), this.pairs.order[place], strength);
    add(this.state, STRIDE * place + PUSH, x, y, z);
  }

  private move(seconds: number): void {
    const { count, state, positions, velocities, forces } = this;
    const { separation, alignment, cohesion, maxSpeed, mass, maxForce } = this.rules;
    const { order, points } = this.pairs;
    for (let place = 0, at = 0; place < count; place++, at += STRIDE) {
      const own = 3 * order[place];
      if (
        isBalanced(state[at + PUSH], state[at + PUSH + 1], state[at + PUSH + 2], maxSpeed) &&
        state[at + PRESSING] > 0
      )
        this.pushOff(place, NUDGE * maxSpeed);
      const part = separation * shareWithin(state[at + PUSH], state[at + PUSH + 1], state[at + PUSH + 2], maxSpeed);
      const hasCompany = state[at + SEEN] > 0;
      const align = hasCompany ? alignment / state[at + SEEN] : 0;
      const apart = length3(state[at + OFFSETS], state[at + OFFSETS + 1], state[at + OFFSETS + 2]);
      const cohere = apart > 0 ? (cohesion * maxSpeed) / apart : 0;
      const brake = hasCompany ? alignment + cohesion : 0;
      let x = forces[own] + part * state[at + PUSH] + align * state[at + PACES] + cohere * state[at + OFFSETS];
      let y =
        forces[own + 1] +
        part * state[at + PUSH + 1] +
        align * state[at + PACES + 1] +
        cohere * state[at + OFFSETS + 1];
      let z =
        forces[own + 2] +
        part * state[at + PUSH + 2] +
        align * state[at + PACES + 2] +
        cohere * state[at + OFFSETS + 2];
      x -= brake * state[at + PACE];
      y -= brake * state[at + PACE + 1];
      z -= brake * state[at + PACE + 2];
      const gain = (shareWithin(x, y, z, maxForce) * seconds) / mass;
      x = state[at + PACE] + gain * x;
      y = state[at + PACE + 1] + gain * y;
      z = state[at + PACE + 2] + gain * z;
      const share = shareWithin(x, y, z, maxSpeed);
      velocities[own] = share * x;
      velocities[own + 1] = share * y;
      velocities[own + 2] = share * z;
      positions[own] = points[3 * place] + share * x * seconds;
      positions[own + 1] = points[3 * place + 1] + share * y * seconds;
      positions[own + 2] = points[3 * place + 2] + share * z * seconds;
    }
  }
}

function add(values: Float64Array, at: number, x: number, y: number, z: number): void {
  values[at] += x;
  values[at + 1] += y;
  values[at + 2] += z;
}
