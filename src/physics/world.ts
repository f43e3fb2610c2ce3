import { type Body, Vec3, World } from "cannon-es";
import { createVector, type Vector } from "../core/geometry.js";
import type { Air, Boulders, Ground, Trunks } from "../core/surroundings.js";
import { type CoreWorld, extendWorld, GRAVITY } from "../core/world.js";
import type { AeroplaneState } from "./aeroplane.js";
import { IslandBroadphase } from "./broadphase.js";
import { replaceContactRecords } from "./contact-pairs.js";
import { IslandNarrowphase } from "./narrowphase.js";
import { StaticColliders } from "./static-colliders.js";
import type { WalkerState } from "./walker.js";

interface WorldWithSurroundings extends CoreWorld {
  readonly ground: Ground;
  readonly air: Air;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
}

export interface PhysicsWorld extends WorldWithSurroundings {
  readonly physics: World;
  /** What gravity goes back to if the game writes NaN or an absurd value. */
  readonly lastValidGravity: Vector;
  /** The colliders of the ground, tree trunks and boulders. */
  readonly staticColliders: StaticColliders;
  /** The bodies that could collide in the last step. */
  readonly collidableBodies: readonly Body[];
  /** The drag, per second, of each of the game's bodies that feels the wind. */
  readonly windDrags: WeakMap<Body, number>;
  readonly walkers: WalkerState[];
  readonly aeroplanes: AeroplaneState[];
  /** The positions that animals react to, among them each walker's and aeroplane's. */
  readonly visitors: Vector[];
}

/** Gives a world its cannon-es world. `spacing` is the distance between the terrain's vertices. */
export function addPhysics<Base extends WorldWithSurroundings>(world: Base, spacing: number): Base & PhysicsWorld {
  const physics = new World({ gravity: new Vec3(0, -GRAVITY, 0) });
  const staticColliders = new StaticColliders(physics, world, spacing);
  const broadphase = new IslandBroadphase(staticColliders);
  physics.broadphase = broadphase;
  physics.narrowphase = new IslandNarrowphase(physics, world.ground);
  replaceContactRecords(physics);
  // Shape events find their shapes through this, and cannon-es looks only in its list of bodies.
  physics.getShapeById = (id) => staticColliders.shapeById(id) ?? World.prototype.getShapeById.call(physics, id);
  const state: Omit<PhysicsWorld, keyof WorldWithSurroundings> = {
    physics,
    lastValidGravity: createVector(0, -GRAVITY, 0),
    staticColliders,
    collidableBodies: broadphase.collidableBodies,
    windDrags: new WeakMap(),
    walkers: [],
    aeroplanes: [],
    visitors: [],
  };
  return extendWorld(world, {}, state);
}
