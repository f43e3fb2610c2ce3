import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { PhysicsMotionType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { PhysicsShape } from "@babylonjs/core/Physics/v2/physicsShape.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Vector } from "../core/geometry.js";
import type { ColliderInfo, ColliderOptions } from "./colliders.js";
import type { IslandSpace } from "./island-space.js";

const DEFAULT_FRICTION = 0.8;

/** Makes and frees the island's static bodies, and remembers what each stands for. */
export class StaticBodies {
  readonly scene: Scene;
  readonly infos = new WeakMap<PhysicsBody, ColliderInfo>();
  private readonly engine: unknown;
  private readonly space: IslandSpace;
  private readonly options: ColliderOptions;

  constructor(scene: Scene, space: IslandSpace, options: ColliderOptions) {
    this.scene = scene;
    this.engine = scene.getPhysicsEngine();
    this.space = space;
    this.options = options;
  }

  /** The position is in island space. */
  add(info: ColliderInfo, shape: PhysicsShape, position: Vector, heading = 0): PhysicsBody {
    const node = new TransformNode(`skerry:${info.kind}`, this.scene);
    this.space.place(node, position, heading);
    const body = new PhysicsBody(node, PhysicsMotionType.STATIC, false, this.scene);
    body.disableSync = true;
    this.setShape(body, shape);
    this.infos.set(body, info);
    return body;
  }

  /** It frees the shape that the body had. */
  setShape(body: PhysicsBody, shape: PhysicsShape): void {
    const { friction = DEFAULT_FRICTION, restitution = 0, filterMembershipMask } = this.options;
    const old = body.shape;
    shape.material = { friction, restitution };
    if (filterMembershipMask !== undefined) shape.filterMembershipMask = filterMembershipMask;
    body.shape = shape;
    old?.dispose();
  }

  /** Whether a body of the game's collides with these. */
  stops({ shape }: PhysicsBody): boolean {
    return (
      shape !== null &&
      !shape.isTrigger &&
      shape.filterMembershipMask !== 0 &&
      (shape.filterCollideMask & (this.options.filterMembershipMask ?? ~0)) !== 0
    );
  }

  remove(body: PhysicsBody): void {
    const { shape } = body;
    body.transformNode.dispose();
    // The game may have turned physics off, which frees all shapes.
    if (this.scene.getPhysicsEngine() === this.engine) shape?.dispose();
  }
}
