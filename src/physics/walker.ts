import { Body, Material, Sphere, Vec3 } from "cannon-es";
import { createVector, type Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import { MAX_WALKERS, requireRoom } from "./limits.js";
import { clampPosition } from "./valid-values.js";

export interface WalkerInput {
  /** The direction to walk in, along the world's x and z. A length of 1 is full speed. */
  x: number;
  z: number;
  /** While swimming, from −1 to dive to 1 to rise. At 0 the walker floats up. */
  y: number;
  sprint: boolean;
  /** Set it to jump. The next step clears it. */
  jump: boolean;
}

/** A person on foot: a cannon-es body with a character controller. */
export interface Walker {
  readonly input: WalkerInput;
  /** At the feet. Write to it to move the walker at once. */
  readonly position: Vector;
  /** Where it was a step ago. To draw it smoothly, lerp from here to `position` by `island.interpolation`. */
  readonly previousPosition: Readonly<Vector>;
  readonly state: "standing" | "falling" | "swimming";
  readonly body: Body;
  remove(): void;
}

export interface WalkerMotion {
  readonly position: Vector;
  readonly velocity: Vector;
}

/** A walker as the simulation sees it. */
export interface WalkerState extends Walker {
  readonly previousPosition: Vector;
  state: Walker["state"];
  /** What it goes back to if the game writes NaN or an absurd value. */
  readonly lastValid: WalkerMotion;
}

/** The parts of the world that a walker is listed in. */
interface WalkerLists {
  readonly physics: { addBody(body: Body): void; removeBody(body: Body): void };
  readonly walkers: WalkerState[];
  /** The positions that animals react to. */
  readonly visitors: Vector[];
}

/** Marks a body as a walker's. */
export class WalkerBody extends Body {}

/** Metres. A walker's body is two spheres of this radius, at the knee and at the head. */
export const WALKER_RADIUS = 0.35;
/** The lower sphere rides this high, so that the controller and not the solver deals with slopes and steps. */
export const KNEE_HEIGHT = 0.75;
export const HEAD_HEIGHT = 1.45;
/** How far below the surface a swimmer's feet hang. */
export const FLOATING_DEPTH = 1.3;

export function addWalker(world: WalkerLists, position: Vector): WalkerState {
  requireRoom("addWalker", "walkers", world.walkers, MAX_WALKERS);
  return createWalker(world, position);
}

/** Adds a walker however many there are, since a save may hold more than the limit. */
export function createWalker(world: WalkerLists, { x, y, z }: Vector): WalkerState {
  const body = new WalkerBody({
    mass: 75,
    position: new Vec3(x, y, z),
    material: new Material({ friction: 0, restitution: 0 }),
    fixedRotation: true,
    allowSleep: false,
    // Damping goes through Math.pow, which differs between engines.
    linearDamping: 0,
    angularDamping: 0,
  });
  body.addShape(new Sphere(WALKER_RADIUS), new Vec3(0, KNEE_HEIGHT, 0));
  body.addShape(new Sphere(WALKER_RADIUS), new Vec3(0, HEAD_HEIGHT, 0));
  const walker: WalkerState = {
    input: { x: 0, y: 0, z: 0, sprint: false, jump: false },
    position: body.position,
    previousPosition: createVector(x, y, z),
    state: "falling",
    body,
    lastValid: { position: clampPosition(body.position), velocity: createVector() },
    remove(): void {
      if (removeFrom(world.walkers, walker)) world.physics.removeBody(body);
      removeFrom(world.visitors, walker.position);
    },
  };
  world.physics.addBody(body);
  world.walkers.push(walker);
  world.visitors.push(walker.position);
  return walker;
}
