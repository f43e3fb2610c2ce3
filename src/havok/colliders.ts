import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { Vector } from "../core/geometry.js";

export interface ColliderOptions {
  /** The island lies in this node's space, as that is at the call. The node must not be scaled. */
  readonly parent?: TransformNode | null;
  /** Of the ground, the trunks and the boulders. Left out, they are 0.8 and 0. */
  readonly friction?: number;
  readonly restitution?: number;
  /** The collision groups that they belong to, as a bit mask. Left out, it is all. */
  readonly filterMembershipMask?: number;
}

/** What one of the island's Havok bodies stands for. */
export interface ColliderInfo {
  readonly kind: "ground" | "tree" | "boulder";
  /** A tree has these two. */
  readonly id?: number;
  readonly species?: string;
}

/** A character controller, a mesh, a camera, or a point that you move. */
export type FollowTarget =
  | { getPosition(): Vector }
  | { computeWorldMatrix(force: boolean): { getTranslation(): Vector } }
  | { readonly position: Vector }
  | Vector;

/** An island's ground, trunks and boulders in one scene's Havok world. They exist only round what needs them. */
export interface Colliders {
  /**
   * Keeps colliders within `radius` metres of something that is not a dynamic body, by default 8. In an endless world it
   * also keeps the regions round it loaded.
   */
  follow(target: FollowTarget, options?: { readonly radius?: number }): { remove(): void };
  /** Says what a body from a contact or a ray is, or gives undefined if it is not one of these. */
  identify(body: PhysicsBody | null | undefined): ColliderInfo | undefined;
  /** Has the wind push a dynamic body. It takes about 1 ÷ `drag` seconds to catch up with the air, and 0 stops it. */
  setWindDrag(body: PhysicsBody, drag: number): void;
  /** Takes them all out of the scene. Disposing the island or the scene does so too. */
  dispose(): void;
}
