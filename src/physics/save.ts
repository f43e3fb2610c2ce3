import * as z from "zod/mini";
import type { Vector } from "../core/geometry.js";
import { savedVector } from "../core/saving.js";
import { numberBetween } from "../core/schemas.js";
import { type AeroplaneState, addAeroplane } from "./aeroplane.js";
import {
  repairAeroplane,
  repairPhysics,
  repairWalker,
  validAeroplaneMotion,
  validPosition,
  validWalkerMotion,
} from "./repair.js";
import { readAxis } from "./valid-values.js";
import { createWalker, type WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

/** Metres a second. A save may hold more than a step allows, and is repaired as it is loaded. */
const MAX_SAVED_SPEED = 1e6;

const speed = numberBetween(-MAX_SAVED_SPEED, MAX_SAVED_SPEED);
/** An input that is not a number counts as 0. */
const axis = z.catch(z.number(), 0);
const flag = z.catch(z.boolean(), false);
const positions = { position: savedVector, previousPosition: savedVector };

export const savedWalker = z.object({
  ...positions,
  velocity: z.object({ x: speed, y: speed, z: speed }),
  state: z.enum(["standing", "falling", "swimming"]),
  input: z.object({ x: axis, y: axis, z: axis, sprint: flag, jump: flag }),
});

export const savedAeroplane = z.object({
  ...positions,
  heading: z.number(),
  pitch: z.number(),
  bank: z.number(),
  speed,
  input: z.object({ pitch: axis, roll: axis, throttle: axis }),
});

type SavedWalker = z.output<typeof savedWalker>;
type SavedAeroplane = z.output<typeof savedAeroplane>;

/** Where the host has written NaN or an absurd value, this saves the last valid one. The walker is not changed. */
export function saveWalker(walker: WalkerState): SavedWalker {
  const { position, velocity } = validWalkerMotion(walker);
  const { x, y, z, sprint, jump } = walker.input;
  return {
    position,
    previousPosition: validPosition(walker.previousPosition, position),
    velocity,
    state: walker.state,
    input: { x: readAxis(x), y: readAxis(y), z: readAxis(z), sprint: Boolean(sprint), jump: Boolean(jump) },
  };
}

export function restoreWalker(world: PhysicsWorld, saved: SavedWalker): WalkerState {
  const walker = createWalker(world, saved.position);
  copy(saved.previousPosition, walker.previousPosition);
  copy(saved.velocity, walker.body.velocity);
  Object.assign(walker.input, saved.input);
  walker.state = saved.state;
  repairWalker(walker);
  return walker;
}

/** Like a walker, an aeroplane is saved with its last valid values. */
export function saveAeroplane(aeroplane: AeroplaneState): SavedAeroplane {
  const { position, heading, pitch, bank, speed } = validAeroplaneMotion(aeroplane);
  const { input } = aeroplane;
  return {
    position,
    previousPosition: validPosition(aeroplane.previousPosition, position),
    heading,
    pitch,
    bank,
    speed,
    input: { pitch: readAxis(input.pitch), roll: readAxis(input.roll), throttle: readAxis(input.throttle) },
  };
}

export function restoreAeroplane(world: PhysicsWorld, saved: SavedAeroplane): void {
  const { position, heading, pitch, bank, speed } = saved;
  const aeroplane = Object.assign(addAeroplane(world, position, heading), { pitch, bank, speed });
  copy(saved.previousPosition, aeroplane.previousPosition);
  Object.assign(aeroplane.input, saved.input);
  repairAeroplane(aeroplane);
}

export function restoreGravity(world: PhysicsWorld, saved: Vector): void {
  copy(saved, world.physics.gravity);
  repairPhysics(world);
}

function copy({ x, y, z }: Vector, to: Vector): void {
  Object.assign(to, { x, y, z });
}
