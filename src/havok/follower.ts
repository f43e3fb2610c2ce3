import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { PhysicsCharacterController } from "@babylonjs/core/Physics/v2/characterController.js";
import { requireFinite, requireInRange } from "../core/arguments.js";
import type { Vector } from "../core/geometry.js";
import type { Focus } from "../island/focus.js";
import type { Island } from "../island/island.js";
import type { FollowTarget } from "./colliders.js";
import type { IslandSpace } from "./island-space.js";

/** Metres. */
const [DEFAULT_RADIUS, MAX_RADIUS] = [8, 500];

/** Something that the game has asked the colliders to follow. */
export class Follower {
  readonly radius: number;
  /** In island space, as of the last `update`. */
  position: Vector3;
  /** Whether it was under the ground then, as in a cellar. */
  private wasBuried = false;
  private readonly target: FollowTarget;
  private readonly island: Island;
  private readonly space: IslandSpace;
  private readonly focus: Focus | undefined;

  constructor(island: Island, space: IslandSpace, target: FollowTarget, radius = DEFAULT_RADIUS) {
    requireInRange("follow", "radius", radius, 0, MAX_RADIUS);
    const { x, z } = positionOf(target ?? {});
    requireFinite("follow: give a character controller, a node or a point. Its position", { x, z });
    this.target = target;
    this.radius = radius;
    this.island = island;
    this.space = space;
    this.position = space.pointOnIsland(positionOf(target));
    const place = { x: this.position.x, y: this.position.y, z: this.position.z, detail: 0, maxChunks: 0 };
    this.focus = island.level.terrain.endless ? island.addFocus(place) : undefined;
  }

  get isGone(): boolean {
    // A character controller does not say when it is disposed, but its node does.
    const node = Reflect.get(this.target, "_transformNode") ?? this.target;
    return typeof node.isDisposed === "function" && node.isDisposed();
  }

  update(): void {
    const position = this.space.pointOnIsland(positionOf(this.target));
    if (!Number.isFinite(position.lengthSquared())) return;
    this.position = position;
    this.wasBuried = position.y < this.island.heightAt(position.x, position.z);
    this.focus?.moveTo(position.x, position.y, position.z);
  }

  /** Puts a character back on top of ground that has risen over its feet. */
  liftOutOfGround(): void {
    const { target, island, space } = this;
    if (!(target instanceof PhysicsCharacterController) || this.wasBuried) return;
    const { x, y, z } = space.pointOnIsland(target.getPosition());
    const depth = island.heightAt(x, z) - (y + target.shape.getBoundingBox().minimum.y);
    if (depth > 0) target.setPosition(space.vectorInScene(new Vector3(0, depth, 0)).addInPlace(target.getPosition()));
  }

  dispose(): void {
    this.focus?.remove();
  }
}

/** In the scene's space. */
function positionOf(target: FollowTarget): Vector {
  if (typeof target !== "object") return { x: Number.NaN, y: 0, z: 0 };
  if ("computeWorldMatrix" in target) return target.computeWorldMatrix(true).getTranslation();
  if ("getPosition" in target) return target.getPosition();
  return "position" in target ? target.position : target;
}
