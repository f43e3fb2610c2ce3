import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { PhysicsMotionType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import {
  type PhysicsShape,
  PhysicsShapeContainer,
  PhysicsShapeCylinder,
  PhysicsShapeMesh,
  PhysicsShapeSphere,
} from "@babylonjs/core/Physics/v2/physicsShape.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";

/** Gives Havok the ground, the trunks and the boulders. On a large island, ask only for the area round your bodies. */
export function addColliders(scene: Scene, island: Island): void {
  const trunks = island
    .trunks()
    .map(
      ({ x, y, z, radius, height }) =>
        new PhysicsShapeCylinder(new Vector3(x, y - 1, z), new Vector3(x, y + height, z), radius, scene),
    );
  const boulders = island
    .boulders()
    .map(({ x, y, z, radius }) => new PhysicsShapeSphere(new Vector3(x, y, z), radius, scene));
  addStatic(scene, "ground", [groundShape(scene, island)]);
  addStatic(scene, "trunks", trunks);
  addStatic(scene, "boulders", boulders);
}

/** Each cell is split from its south-west to its north-east corner, as Skerry's is, so this is `heightAt` exactly. */
function groundShape(scene: Scene, island: Island): PhysicsShape {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const { spacing } = island.level.terrain;
  const [columns, rows] = [maxX - minX, maxZ - minZ].map((side) => Math.floor(side / spacing) + 1);
  const [positions, indices]: number[][] = [[], []];
  for (let at = 0; at < columns * rows; at++) {
    const [x, z] = [minX + spacing * (at % columns), minZ + spacing * Math.floor(at / columns)];
    positions.push(x, island.heightAt(x, z), z);
    if (at >= columns && at % columns > 0)
      indices.push(at - columns - 1, at - columns, at, at - columns - 1, at, at - 1);
  }
  const mesh = new Mesh("ground", scene);
  Object.assign(new VertexData(), { positions, indices }).applyToMesh(mesh);
  const shape = new PhysicsShapeMesh(mesh, scene);
  mesh.dispose();
  return shape;
}

function addStatic(scene: Scene, name: string, shapes: readonly PhysicsShape[]): void {
  const container = new PhysicsShapeContainer(scene);
  for (const shape of shapes) container.addChild(shape);
  new PhysicsBody(new TransformNode(name, scene), PhysicsMotionType.STATIC, false, scene).shape = container;
}
