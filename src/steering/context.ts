import { setVector, type Vector } from "../core/geometry.js";
import { length2, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import type { Agent } from "./agent.js";

const SLOTS = 16;
/** Slots in order of distance from the first: 0, 1, −1, 2, −2 and so on. */
const ANGLES = Array.from({ length: SLOTS }, (_, slot) => ((slot % 2 ? slot + 1 : -slot) / 2) * (TURN / SLOTS));
const COSINES = Float64Array.from(ANGLES, cos);
const SINES = Float64Array.from(ANGLES, sin);
/** Even straight back is of some interest, so that a dead end has a way out. */
const LEAST_INTEREST = 0.1;
const MOST_MARKS = 32;
/** A mark is a level unit direction, its strength, and two more numbers. */
const [X, Z, STRENGTH, SPEED, CLIMB, STRIDE] = [0, 1, 2, 3, 4, 5];
const EDGE = SPEED;

/** What behaviours have written for one agent. Make it with `createContext`, and use it for any number of agents in turn. */
export interface Context {
  /** From 0 to 1: how much the agent prefers to keep going as it is, which carries it along a wall without dithering. */
  persistence: number;
  /** For danger that is costly to find, such as the lie of the ground. It is asked only about directions that could win. */
  dangerAlong?: (x: number, z: number) => number;
  readonly interests: Marks;
  readonly dangers: Marks;
}

interface Marks {
  count: number;
  readonly values: Float64Array;
}

export function createContext({
  persistence = 0.45,
  dangerAlong,
}: Partial<Pick<Context, "persistence" | "dangerAlong">> = {}): Context {
  const marks = (): Marks => ({ count: 0, values: new Float64Array(MOST_MARKS * STRIDE) });
  return { persistence, dangerAlong, interests: marks(), dangers: marks() };
}

/** Writes interest round a velocity that the agent would like. Where interests overlap, the greatest counts. */
export function addInterest({ interests }: Context, velocity: Vector, weight = 1): void {
  const at = addMark(interests, velocity.x, velocity.z, weight);
  if (at < 0) return;
  interests.values[at + SPEED] = length2(velocity.x, velocity.z);
  interests.values[at + CLIMB] = velocity.y;
}

/** Writes danger, from 0 to 1, into the directions that would meet a circle at an offset from the agent. */
export function addDanger({ dangers }: Context, offset: Pick<Vector, "x" | "z">, radius: number, danger = 1): void {
  const at = addMark(dangers, offset.x, offset.z, danger);
  // The cosine of half the angle that the circle fills. From inside, it is all that does not lead out.
  const share = Math.min(1, radius / (length2(offset.x, offset.z) || 1));
  if (at >= 0) dangers.values[at + EDGE] = Math.sqrt(1 - share * share);
}

/** Returns where its values start. When there is no room, it replaces the weakest, or else returns −1. */
function addMark(marks: Marks, x: number, z: number, strength: number): number {
  const { values } = marks;
  let at = marks.count * STRIDE;
  if (marks.count < MOST_MARKS) marks.count++;
  else {
    at = 0;
    for (let other = STRIDE; other < values.length; other += STRIDE)
      if (values[other + STRENGTH] < values[at + STRENGTH]) at = other;
    if (values[at + STRENGTH] >= strength) return -1;
  }
  const length = length2(x, z) || 1;
  values[at + X] = x / length;
  values[at + Z] = z / length;
  values[at + STRENGTH] = strength;
  return at;
}

/**
 * Takes the best safe direction of a ring, where summed forces would cancel, and clears the context. The ring is
 * turned to the strongest interest, so a clear way is followed exactly. If every direction is blocked, the agent brakes.
 */
export function steerByContext(agent: Agent, context: Context, out: Vector): Vector {
  const { interests, dangers, persistence } = context;
  const { values } = interests;
  const { velocity } = agent;
  let first = 0;
  for (let at = STRIDE; at < interests.count * STRIDE; at += STRIDE)
    if (values[at + STRENGTH] > values[first + STRENGTH]) first = at;
  const isWanted = interests.count > 0 && values[first + STRENGTH] > 0;
  const momentum = persistence / (length2(velocity.x, velocity.z) || 1);
  let best = 0;
  setVector(out, 0, isWanted ? values[first + CLIMB] : 0, 0);
  for (let slot = 0; slot < SLOTS && isWanted && values[first + SPEED] > 0; slot++) {
    const x = values[first + X] * COSINES[slot] + values[first + Z] * SINES[slot];
    const z = values[first + Z] * COSINES[slot] - values[first + X] * SINES[slot];
    const mark = strongestAlong(interests, x, z);
    const liking = (values[mark + STRENGTH] / values[first + STRENGTH]) * nearnessOf(values, mark, x, z);
    const interest =
      LEAST_INTEREST + (1 - persistence) * liking + (persistence + momentum * (x * velocity.x + z * velocity.z)) / 2;
    if (interest <= best) continue;
    const danger = dangerOf(context, x, z);
    if (interest * (1 - danger) <= best) continue;
    best = interest * (1 - danger);
    setVector(out, x * values[mark + SPEED], values[mark + CLIMB], z * values[mark + SPEED]);
    if (slot === 0 && danger === 0) break;
  }
  interests.count = 0;
  dangers.count = 0;
  return setVector(out, out.x - velocity.x, out.y - velocity.y, out.z - velocity.z);
}

/** From 1 along a mark to 0 straight away from it. */
function nearnessOf(values: Float64Array, mark: number, x: number, z: number): number {
  return (1 + x * values[mark + X] + z * values[mark + Z]) / 2;
}

function strongestAlong({ count, values }: Marks, x: number, z: number): number {
  let strongest = 0;
  for (let at = STRIDE; at < count * STRIDE; at += STRIDE) {
    if (
      values[at + STRENGTH] * nearnessOf(values, at, x, z) >
      values[strongest + STRENGTH] * nearnessOf(values, strongest, x, z)
    )
      strongest = at;
  }
  return strongest;
}

function dangerOf({ dangers: { count, values }, dangerAlong }: Context, x: number, z: number): number {
  let danger = 0;
  for (let at = 0; at < count * STRIDE; at += STRIDE) {
    if (x * values[at + X] + z * values[at + Z] > values[at + EDGE]) danger = Math.max(danger, values[at + STRENGTH]);
  }
  return danger < 1 && dangerAlong ? Math.max(danger, dangerAlong(x, z)) : danger;
}
