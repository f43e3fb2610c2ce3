import { Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { PhysicsPrestepType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import type { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { PhysicsShape } from "@babylonjs/core/Physics/v2/physicsShape.js";
import type { IslandWorld } from "../island/world.js";
import { windOnBody } from "../physics/wind-drag.js";
import { velocityAfterDrag } from "../wind/drag.js";
import type { IslandSpace } from "./island-space.js";

/** A dynamic body of the game's, or one of its thin instances, and what the island does to it. */
export class MovingBody {
  readonly body: PhysicsBody;
  /** As of the last `locate`: the middle of its shape in island space, and its velocity in the scene's. */
  middle = new Vector3();
  readonly velocity = new Vector3();
  /** Whether it began this step under the ground, as in a cellar. Then it is never lifted. */
  wasBuried = false;
  private readonly instance: number | undefined;
  private readonly plugin: HavokPlugin;
  private standIn: TransformNode | undefined;
  private readonly world: IslandWorld;
  private readonly space: IslandSpace;
  /** Its shape's box, in its own space. */
  private readonly box: { shape?: PhysicsShape; center: Vector3; extendSize: Vector3 } = {
    center: Vector3.Zero(),
    extendSize: Vector3.Zero(),
  };

  constructor(
    body: PhysicsBody,
    instance: number | undefined,
    plugin: HavokPlugin,
    world: IslandWorld,
    space: IslandSpace,
  ) {
    this.body = body;
    this.instance = instance;
    this.plugin = plugin;
    this.world = world;
    this.space = space;
  }

  /** Of a sphere round its middle that holds it. */
  get radius(): number {
    return this.box.extendSize.length();
  }

  /** How high its middle is above the ground. */
  get clearance(): number {
    return this.middle.y - this.world.ground.heightAt(this.middle.x, this.middle.z);
  }

  /** Returns false if it has no sound position. */
  locate(): boolean {
    const { body, box } = this;
    if (body.isDisposed || !body.shape) return false;
    if (box.shape !== body.shape) {
      const { center, extendSize } = body.shape.getBoundingBox();
      Object.assign(box, { shape: body.shape, center: center.clone(), extendSize: extendSize.clone() });
    }
    this.middle = this.space.pointOnIsland(this.middleInScene());
    body.getLinearVelocityToRef(this.velocity, this.instance);
    return Number.isFinite(this.middle.lengthSquared() + this.velocity.lengthSquared());
  }

  /** Havok leaves a body asleep when what it rests on has gone. */
  wake(): void {
    this.body.applyImpulse(Vector3.ZeroReadOnly, Vector3.ZeroReadOnly, this.instance);
  }

  /** Puts it back on top if its middle has gone under the ground. A heightfield has no thickness, so Havok would push it out below. */
  liftOutOfGround(): void {
    const { body, middle, velocity, space, clearance } = this;
    if (clearance >= 0 || this.wasBuried) return;
    const normal = space.vectorInScene(this.world.ground.normalAt(middle.x, middle.z, new Vector3()));
    const height = this.instance === undefined ? body.getBoundingBox().extendSizeWorld.y : this.radius;
    const node = this.moveNode(space.vectorInScene({ x: 0, y: height - clearance, z: 0 }));
    const prestep = body.getPrestepType();
    body.setPrestepType(PhysicsPrestepType.TELEPORT);
    this.plugin.setPhysicsBodyTransformation(body, node);
    body.setPrestepType(prestep);
    body.setLinearVelocity(velocity.subtract(normal.scale(Math.min(0, velocity.dot(normal)))), this.instance);
  }

  /** The same law as for the island's own bodies. */
  blow(drag: number, worldGravity: Vector3, seconds: number): void {
    const onIsland = new Vector3();
    if (!windOnBody(this.world, this.middle, onIsland)) return;
    const wind = this.space.vectorInScene(onIsland);
    const gravity = worldGravity.scale(this.body.getGravityFactor(this.instance));
    // Havok adds gravity itself.
    const [vx, vy, vz] = (["x", "y", "z"] as const).map(
      (axis) =>
        velocityAfterDrag(this.velocity[axis], wind[axis], gravity[axis], drag, seconds) - gravity[axis] * seconds,
    );
    this.body.setLinearVelocity(new Vector3(vx, vy, vz), this.instance);
  }

  /** The body's own node is where it is, or where the game has put it for the coming step, unless the game has turned that off. */
  private syncedNode(): TransformNode {
    const { body } = this;
    if (!body.disableSync) return body.transformNode;
    this.standIn ??= Object.assign(new TransformNode("", body.transformNode.getScene(), false), {
      rotationQuaternion: new Quaternion(),
    });
    this.plugin.syncTransform(body, this.standIn);
    return this.standIn;
  }

  private middleInScene(): Vector3 {
    if (this.instance !== undefined) return this.body.getObjectCenterWorld(this.instance);
    const [node, { center }] = [this.syncedNode(), this.box];
    const position = node.parent ? node.computeWorldMatrix(true).getTranslation() : node.position;
    const rotation = node.parent ? node.absoluteRotationQuaternion : node.rotationQuaternion;
    return (rotation ? center.applyRotationQuaternion(rotation) : center).add(position);
  }

  /** Moves the node or the matrix that a teleport reads, and returns the node. */
  private moveNode(shift: Vector3): TransformNode {
    const { instance } = this;
    const node = instance === undefined ? this.syncedNode() : this.body.transformNode;
    if (instance === undefined) {
      node
        .setAbsolutePosition(node.computeWorldMatrix(true).getTranslation().addInPlace(shift))
        .computeWorldMatrix(true);
      return node;
    }
    const matrices = (node as Mesh)._thinInstanceDataStorage.matrixData as Float32Array;
    Vector3.FromArray(matrices, 16 * instance + 12)
      .addInPlace(shift)
      .toArray(matrices, 16 * instance + 12);
    return node;
  }
}
