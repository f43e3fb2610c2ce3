import { PhysicsMotionType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import type { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { PhysicsEngine } from "@babylonjs/core/Physics/v2/physicsEngine.js";
import { type Bounds, distanceToBounds } from "../core/geometry.js";
import type { IslandWorld } from "../island/world.js";
import type { IslandSpace } from "./island-space.js";
import { MovingBody } from "./moving-body.js";
import type { StaticBodies } from "./static-bodies.js";

/** Finds the game's dynamic bodies. */
export class DynamicBodies {
  private readonly engine: PhysicsEngine;
  private readonly statics: StaticBodies;
  private readonly create: (body: PhysicsBody, instance: number | undefined) => MovingBody;
  /** For each body, one for each of its thin instances, or else just one. */
  private readonly known = new WeakMap<PhysicsBody, MovingBody[]>();

  constructor(engine: PhysicsEngine, world: IslandWorld, space: IslandSpace, statics: StaticBodies) {
    this.engine = engine;
    this.statics = statics;
    this.create = (body, instance) =>
      new MovingBody(body, instance, engine.getPhysicsPlugin() as HavokPlugin, world, space);
  }

  /** Each has just been located. */
  list(): MovingBody[] {
    const found: MovingBody[] = [];
    for (const body of this.engine.getBodies()) {
      if (this.statics.infos.has(body)) continue;
      const instances = this.known.get(body) ?? [];
      this.known.set(body, instances);
      for (let index = 0; index < Math.max(1, body.numInstances); index++) {
        const instance = body.numInstances > 0 ? index : undefined;
        if (body.getMotionType(instance) !== PhysicsMotionType.DYNAMIC) continue;
        instances[index] ??= this.create(body, instance);
        if (instances[index].locate()) found.push(instances[index]);
      }
    }
    return found;
  }

  /** Wakes those that reach over some bounds, and returns them. */
  wake(bounds: Bounds): MovingBody[] {
    const near = this.list().filter(({ middle, radius }) => distanceToBounds(bounds, middle.x, middle.z) <= radius);
    for (const moving of near) moving.wake();
    return near;
  }
}
