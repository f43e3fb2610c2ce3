import { type ArrayCollisionMatrix, type Body, ObjectCollisionMatrix, Vec3, World } from "cannon-es";
import type { Vector } from "../core/geometry.js";
import type { Air, Boulders, Ground, Trunks } from "../core/surroundings.js";
import { type CoreWorld, extendWorld, GRAVITY } from "../core/world.js";
import type { Aeroplane } from "./aeroplane.js";
import { IslandBroadphase } from "./broadphase.js";
import { Scenery } from "./scenery.js";
import type { WalkerState } from "./walker.js";

interface Site extends CoreWorld {
  readonly ground: Ground;
  readonly air: Air;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
}

export interface PhysicsWorld extends Site {
  readonly physics: World;
  readonly scenery: Scenery;
  /** The bodies that could collide in the last step. */
  readonly solids: readonly Body[];
  /** The drag, per second, of each of the host's bodies that feels the wind. */
  readonly windDrags: WeakMap<Body, number>;
  readonly walkers: WalkerState[];
  readonly aeroplanes: Aeroplane[];
  /** Where each walker and aeroplane is. */
  readonly visitors: Vector[];
}

export function addPhysics<Base extends Site>(world: Base, spacing: number): Base & PhysicsWorld {
  const physics = new World({ gravity: new Vec3(0, -GRAVITY, 0) });
  const scenery = new Scenery(physics, world, spacing);
  const broadphase = new IslandBroadphase(scenery);
  physics.broadphase = broadphase;
  // The default matrices grow with the square of the body count, and cannot index the scenery.
  physics.collisionMatrix = new ObjectCollisionMatrix() as unknown as ArrayCollisionMatrix;
  physics.collisionMatrixPrevious = new ObjectCollisionMatrix() as unknown as ArrayCollisionMatrix;
  const state: Omit<PhysicsWorld, keyof Site> = {
    physics,
    scenery,
    solids: broadphase.solids,
    windDrags: new WeakMap(),
    walkers: [],
    aeroplanes: [],
    visitors: [],
  };
  return extendWorld(world, {}, state);
}
