import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";

/** Converts between the scene's space and that of an island which is under a parent. Each result is a new vector. */
export class IslandSpace {
  private readonly toScene: Matrix;
  private readonly toIsland: Matrix;

  constructor(parent: TransformNode | null | undefined) {
    this.toScene = parent?.computeWorldMatrix(true).clone() ?? Matrix.Identity();
    this.toIsland = Matrix.Invert(this.toScene);
    if (parent && !parent.absoluteScaling.equalsWithEpsilon(Vector3.One()))
      throw new SkerryError(
        "invalid-argument",
        "attachColliders: parent is scaled or mirrored, and Havok's bodies cannot be.",
      );
  }

  /** Puts a node that has no parent at a place on the island. */
  place(node: TransformNode, { x, y, z }: Vector, heading: number): void {
    const transform = Matrix.RotationY(heading).setTranslationFromFloats(x, y, z).multiply(this.toScene);
    node.rotationQuaternion = new Quaternion();
    transform.decompose(undefined, node.rotationQuaternion, node.position);
    node.computeWorldMatrix(true);
  }

  pointOnIsland({ x, y, z }: Vector): Vector3 {
    return Vector3.TransformCoordinatesFromFloatsToRef(x, y ?? 0, z, this.toIsland, new Vector3());
  }

  vectorInScene({ x, y, z }: Vector): Vector3 {
    return Vector3.TransformNormalFromFloatsToRef(x, y, z, this.toScene, new Vector3());
  }
}
