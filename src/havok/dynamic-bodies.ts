import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { PhysicsMotionType, PhysicsPrestepType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import type { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { PhysicsEngine } from "@babylonjs/core/Physics/v2/physicsEngine.js";
import type { PhysicsShape } from "@babylonjs/core/Physics/v2/physicsShape.js";
import { type Bounds, distanceToBounds } from "../core/geometry.js";
import { surfaceAt } from "../core/surroundings.js";
import type { IslandWorld } from "../island/world.js";
import { velocityAfterDrag } from "../wind/drag.js";
import type { IslandSpace } from "./island-space.js";
import type { StaticBodies } from "./static-bodies.js";

/** Metres. No larger body passes through the ground in one step. */
const MAX_TUNNELLING_RADIUS = 2;

/** A dynamic body, or one of its thin instances. */
export interface MovingBody {
  readonly body: PhysicsBody;
  readonly instance: number | undefined;
  /** In island space, with the radius of a sphere round it that holds the body. */
  readonly position: Vector3;
  readonly radius: number;
  /** In the scene's space. */
  readonly velocity: Vector3;
}

interface Extent {
  readonly middle: Vector3;
  readonly radius: number;
}

/** The game's dynamic bodies, and what the island does to them. */
export class DynamicBodies {
  readonly windDrags = new WeakMap<PhysicsBody, number>();
  private readonly engine: PhysicsEngine;
  private readonly world: IslandWorld;
  private readonly space: IslandSpace;
  private readonly statics: StaticBodies;
  /** By shape: the middle of its box, and the radius of a sphere round the body's origin that holds it. */
  private readonly extents = new WeakMap<PhysicsShape, Extent>();

  constructor(engine: PhysicsEngine, world: IslandWorld, space: IslandSpace, statics: StaticBodies) {
    this.engine = engine;
    this.world = world;
    this.space = space;
    this.statics = statics;
  }

  list(): MovingBody[] {
    const found: MovingBody[] = [];
    for (const body of this.engine.getBodies()) {
      if (this.statics.infos.has(body) || !body.shape) continue;
      for (let index = 0; index < Math.max(1, body.numInstances); index++) {
        const instance = body.numInstances > 0 ? index : undefined;
        if (body.getMotionType(instance) !== PhysicsMotionType.DYNAMIC) continue;
        const position = this.space.pointOnIsland(this.scenePositionOf(body, instance));
        const velocity = body.getLinearVelocity(instance);
        if (Number.isFinite(position.x + position.z + velocity.lengthSquared()))
          found.push({ body, instance, position, radius: this.extentOf(body).radius, velocity });
      }
    }
    return found;
  }

  /** Wakes the bodies over some bounds, since Havok leaves one asleep when what it rests on has gone. */
  wake(bounds: Bounds): MovingBody[] {
    const near = this.list().filter(
      ({ position, radius }) => distanceToBounds(bounds, position.x, position.z) <= radius,
    );
    for (const { body, instance } of near) body.applyImpulse(Vector3.ZeroReadOnly, Vector3.ZeroReadOnly, instance);
    return near;
  }

  /** Whether a body is small enough to slip through the ground, would collide with it, and is above it now. */
  mayTunnel({ body, instance, radius }: MovingBody): boolean {
    return radius < MAX_TUNNELLING_RADIUS && instance === undefined && this.clearanceOf(body) >= 0;
  }

  /**
   * Puts a body back on top of the ground if its middle is under it. Havok's heightfield has no thickness, and so pushes
   * such a body out on the wrong side.
   */
  liftOutOfGround({ body, instance }: MovingBody): void {
    if (instance !== undefined || body.isDisposed || this.clearanceOf(body) >= 0 || !this.statics.stops(body)) return;
    const { transformNode } = body;
    const { x, z } = this.middleOf(body);
    const depth = body.getBoundingBox().extendSize.y - this.clearanceOf(body);
    const normal = this.space.vectorInScene(this.world.ground.normalAt(x, z, new Vector3()));
    const velocity = body.getLinearVelocity();
    body.setLinearVelocity(velocity.subtract(normal.scale(Math.min(0, velocity.dot(normal)))));
    transformNode.setAbsolutePosition(
      this.space.vectorInScene({ x: 0, y: depth, z: 0 }).addInPlace(transformNode.getAbsolutePosition()),
    );
    transformNode.computeWorldMatrix(true);
    const prestep = body.getPrestepType();
    body.setPrestepType(PhysicsPrestepType.TELEPORT);
    (this.engine.getPhysicsPlugin() as HavokPlugin).setPhysicsBodyTransformation(body, transformNode);
    body.setPrestepType(prestep);
  }

  /** The same law as for the island's own bodies. Under water there is no wind. */
  blow({ body, instance, position: { x, y, z }, velocity }: MovingBody, seconds: number): void {
    const drag = this.windDrags.get(body);
    if (!drag) return;
    const { ground, air } = this.world;
    const height = ground.isLoaded(x, z) ? y - surfaceAt(ground, x, z) : y;
    if (height < 0) return;
    const wind = this.space.vectorInScene(air.windAt(x, z, height, new Vector3()));
    const gravity = this.engine.gravity.scale(body.getGravityFactor(instance));
    // Havok adds gravity itself.
    const [vx, vy, vz] = (["x", "y", "z"] as const).map(
      (axis) => velocityAfterDrag(velocity[axis], wind[axis], gravity[axis], drag, seconds) - gravity[axis] * seconds,
    );
    body.setLinearVelocity(new Vector3(vx, vy, vz), instance);
  }

  /** The node is where the body is, or where the game has put it for the coming step. */
  private scenePositionOf(body: PhysicsBody, instance: number | undefined): Vector3 {
    if (instance !== undefined) return body.getObjectCenterWorld(instance);
    const { transformNode } = body;
    return transformNode.parent ? transformNode.computeWorldMatrix(true).getTranslation() : transformNode.position;
  }

  private extentOf(body: PhysicsBody): Extent {
    const shape = body.shape as PhysicsShape;
    const known = this.extents.get(shape);
    if (known) return known;
    const { center, extendSize } = shape.getBoundingBox();
    const extent = { middle: center.clone(), radius: center.length() + extendSize.length() };
    this.extents.set(shape, extent);
    return extent;
  }

  /** In island space. */
  private middleOf(body: PhysicsBody): Vector3 {
    const { transformNode } = body;
    const position = this.scenePositionOf(body, undefined);
    const rotation = transformNode.parent ? transformNode.absoluteRotationQuaternion : transformNode.rotationQuaternion;
    const { middle } = this.extentOf(body);
    return this.space.pointOnIsland((rotation ? middle.applyRotationQuaternion(rotation) : middle).add(position));
  }

  /** How high a body's middle is above the ground. */
  private clearanceOf(body: PhysicsBody): number {
    const { x, y, z } = this.middleOf(body);
    return y - this.world.ground.heightAt(x, z);
  }
}
