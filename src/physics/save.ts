import * as z from "zod";
import type { Vector } from "../core/geometry.js";
import { savedVector } from "../core/saving.js";
import { type Aeroplane, addAeroplane } from "./aeroplane.js";
import { addWalker, type WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

const FASTEST = 1e6;

const speed = z.number().min(-FASTEST).max(FASTEST);
/** A host may leave anything in an input, and what is not a number counts as 0. */
const axis = z.number().catch(0);
const flag = z.boolean().catch(false);
const places = { position: savedVector, previousPosition: savedVector };

export const savedWalker = z.object({
  ...places,
  velocity: z.object({ x: speed, y: speed, z: speed }),
  state: z.enum(["standing", "falling", "swimming"]),
  input: z.object({ x: axis, y: axis, z: axis, sprint: flag, jump: flag }),
});

export const savedAeroplane = z.object({
  ...places,
  heading: z.number(),
  pitch: z.number(),
  bank: z.number(),
  speed,
  input: z.object({ pitch: axis, roll: axis, throttle: axis }),
});

type SavedWalker = z.output<typeof savedWalker>;
type SavedAeroplane = z.output<typeof savedAeroplane>;

export function saveWalker({ position, previousPosition, body, state, input }: WalkerState): SavedWalker {
  return { position, previousPosition, velocity: body.velocity, state, input };
}

export function restoreWalker(world: PhysicsWorld, saved: SavedWalker): WalkerState {
  const walker = addWalker(world, saved.position);
  copy(saved.previousPosition, walker.previousPosition);
  copy(saved.velocity, walker.body.velocity);
  Object.assign(walker.input, saved.input);
  walker.state = saved.state;
  return walker;
}

export function saveAeroplane({
  position,
  previousPosition,
  heading,
  pitch,
  bank,
  speed,
  input,
}: Aeroplane): SavedAeroplane {
  return { position, previousPosition, heading, pitch, bank, speed, input };
}

export function restoreAeroplane(world: PhysicsWorld, saved: SavedAeroplane): void {
  const { position, heading, pitch, bank, speed } = saved;
  const aeroplane = Object.assign(addAeroplane(world, position, heading), { pitch, bank, speed });
  copy(saved.previousPosition, aeroplane.previousPosition);
  Object.assign(aeroplane.input, saved.input);
}

function copy({ x, y, z }: Vector, to: Vector): void {
  Object.assign(to, { x, y, z });
}
