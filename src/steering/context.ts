import { setVector, type Vector } from "../core/geometry.js";
import { length2, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import type { Agent } from "./agent.js";

// Context steering, after Andrew Fray's chapter of that name in Game AI Pro 2. Behaviours add interests and dangers.
// A ring of horizontal directions, called slots, is scored against both, and the agent takes the best slot.

const SLOT_COUNT = 16;
/** Each slot's angle from the first, nearest first: 0, 1, −1, 2, −2 and so on, in steps of one slot. */
const ANGLES = Array.from(
  { length: SLOT_COUNT },
  (_, slot) => ((slot % 2 ? slot + 1 : -slot) / 2) * (TURN / SLOT_COUNT),
);
const COSINES = Float64Array.from(ANGLES, cos);
const SINES = Float64Array.from(ANGLES, sin);
/** Even straight back is of some interest, so that a dead end has a way out. */
const MIN_INTEREST = 0.1;
/** The most interests that a context holds, and the most dangers. */
const MAX_ENTRIES = 32;
/**
 * An entry is one interest or danger, stored as `STRIDE` numbers: a horizontal unit direction, a strength and, for an
 * interest, the desired horizontal and vertical speeds.
 */
const [X, Z, STRENGTH, SPEED, CLIMB, STRIDE] = [0, 1, 2, 3, 4, 5];
/** In place of a speed, a danger stores the cosine of half the angle that it blocks. */
const COS_HALF_ANGLE = SPEED;

/** The interests and dangers of one agent. Make it with `createContext`, and reuse it for any number of agents. */
export interface Context {
  /** From 0 to 1: how much the agent prefers its current direction, which carries it along a wall without dithering. */
  persistence: number;
  /**
   * The danger, from 0 to 1, along a unit direction. Use it for danger that is costly to find, such as terrain, since
   * it is called only for directions that could win.
   */
  dangerAlong?: (x: number, z: number) => number;
  readonly interests: EntryList;
  readonly dangers: EntryList;
}

/** A list of interests or of dangers, packed into one array. */
interface EntryList {
  count: number;
  readonly values: Float64Array;
}

export function createContext({
  persistence = 0.45,
  dangerAlong,
}: Partial<Pick<Context, "persistence" | "dangerAlong">> = {}): Context {
  const emptyList = (): EntryList => ({ count: 0, values: new Float64Array(MAX_ENTRIES * STRIDE) });
  return { persistence, dangerAlong, interests: emptyList(), dangers: emptyList() };
}

/** Adds interest in the directions around a desired velocity. Where interests overlap, the greatest counts. */
export function addInterest({ interests }: Context, velocity: Vector, weight = 1): void {
  const at = addEntry(interests, velocity.x, velocity.z, weight);
  if (at < 0) return;
  interests.values[at + SPEED] = length2(velocity.x, velocity.z);
  interests.values[at + CLIMB] = velocity.y;
}

/** Adds danger, from 0 to 1, in the directions that would hit a circle at an offset from the agent. */
export function addDanger({ dangers }: Context, offset: Pick<Vector, "x" | "z">, radius: number, danger = 1): void {
  const at = addEntry(dangers, offset.x, offset.z, danger);
  // From inside the circle the half-angle is 90°, which blocks every direction that does not lead outward.
  const sinHalfAngle = Math.min(1, radius / (length2(offset.x, offset.z) || 1));
  if (at >= 0) dangers.values[at + COS_HALF_ANGLE] = Math.sqrt(1 - sinHalfAngle * sinHalfAngle);
}

/**
 * Returns the new entry's offset in `values`. In a full list it replaces the weakest entry or, if it is no stronger
 * than that, is dropped and gives −1.
 */
function addEntry(list: EntryList, x: number, z: number, strength: number): number {
  const { values } = list;
  let at = list.count * STRIDE;
  if (list.count < MAX_ENTRIES) list.count++;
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
 * Steers along the best safe direction, even where summed forces would cancel, and clears the context. The ring of
 * directions starts at the strongest interest, so a clear way is followed exactly. If every direction is blocked, the
 * agent brakes.
 */
export function steerByContext(agent: Agent, context: Context, out: Vector): Vector {
  const { interests, dangers, persistence } = context;
  const { values } = interests;
  const { velocity } = agent;
  let main = 0;
  for (let at = STRIDE; at < interests.count * STRIDE; at += STRIDE)
    if (values[at + STRENGTH] > values[main + STRENGTH]) main = at;
  const hasInterest = interests.count > 0 && values[main + STRENGTH] > 0;
  const persistencePerSpeed = persistence / (length2(velocity.x, velocity.z) || 1);
  let bestScore = 0;
  setVector(out, 0, hasInterest ? values[main + CLIMB] : 0, 0);
  for (let slot = 0; slot < SLOT_COUNT && hasInterest && values[main + SPEED] > 0; slot++) {
    const x = values[main + X] * COSINES[slot] + values[main + Z] * SINES[slot];
    const z = values[main + Z] * COSINES[slot] - values[main + X] * SINES[slot];
    const entry = strongestAlong(interests, x, z);
    const preference = (values[entry + STRENGTH] / values[main + STRENGTH]) * agreementWith(values, entry, x, z);
    const interest =
      MIN_INTEREST +
      (1 - persistence) * preference +
      (persistence + persistencePerSpeed * (x * velocity.x + z * velocity.z)) / 2;
    if (interest <= bestScore) continue;
    const danger = dangerOf(context, x, z);
    if (interest * (1 - danger) <= bestScore) continue;
    bestScore = interest * (1 - danger);
    setVector(out, x * values[entry + SPEED], values[entry + CLIMB], z * values[entry + SPEED]);
    if (slot === 0 && danger === 0) break;
  }
  interests.count = 0;
  dangers.count = 0;
  return setVector(out, out.x - velocity.x, out.y - velocity.y, out.z - velocity.z);
}

/** How well a unit direction agrees with an entry's: from 1 if they are the same to 0 if they are opposite. */
function agreementWith(values: Float64Array, entry: number, x: number, z: number): number {
  return (1 + x * values[entry + X] + z * values[entry + Z]) / 2;
}

/** The offset of the entry with the greatest strength in a unit direction. */
function strongestAlong({ count, values }: EntryList, x: number, z: number): number {
  let strongest = 0;
  for (let at = STRIDE; at < count * STRIDE; at += STRIDE) {
    if (
      values[at + STRENGTH] * agreementWith(values, at, x, z) >
      values[strongest + STRENGTH] * agreementWith(values, strongest, x, z)
    )
      strongest = at;
  }
  return strongest;
}

function dangerOf({ dangers: { count, values }, dangerAlong }: Context, x: number, z: number): number {
  let danger = 0;
  for (let at = 0; at < count * STRIDE; at += STRIDE) {
    if (x * values[at + X] + z * values[at + Z] > values[at + COS_HALF_ANGLE])
      danger = Math.max(danger, values[at + STRENGTH]);
  }
  return danger < 1 && dangerAlong ? Math.max(danger, dangerAlong(x, z)) : danger;
}
