import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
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

  pointOnIsland({ x, y, z }: Vector): Vector3 {
    return Vector3.TransformCoordinatesFromFloatsToRef(x, y ?? 0, z, this.toIsland, new Vector3());
  }

  vectorInScene({ x, y, z }: Vector): Vector3 {
    return Vector3.TransformNormalFromFloatsToRef(x, y, z, this.toScene, new Vector3());
  }
}
