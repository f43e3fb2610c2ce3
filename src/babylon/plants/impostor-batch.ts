import type { Material } from "@babylonjs/core/Materials/material.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Vector } from "../../core/geometry.js";
import type { PlantType } from "../../flora/plant-library.js";
import { InstanceBatch } from "../instance-batch.js";
import type { PlantAssets, PlantInstance } from "./plant-assets.js";

/**
 * Distant plants as impostors: billboards of two triangles each, in one draw call. The shader hides those near enough
 * to have a mesh. A species for which the host gave its own mesh is drawn with that instead, at any distance.
 */
export class ImpostorBatch {
  private readonly assets: PlantAssets;
  private readonly plantType: PlantType;
  private readonly impostors: InstanceBatch<"plantData" | "halfHeights">;
  private readonly hostBatches = new Map<string, InstanceBatch[]>();
  private origin: Vector = { x: 0, y: 0, z: 0 };

  constructor(assets: PlantAssets, plantType: PlantType, material: Material) {
    const mesh = assets.context.createMesh(`far-${plantType}`, material);
    const corners = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
    Object.assign(new VertexData(), corners).applyToMesh(mesh);
    // Trees become impostors only beyond the shadow map's range.
    mesh.receiveShadows = plantType !== "tree";
    this.assets = assets;
    this.plantType = plantType;
    this.impostors = new InstanceBatch(mesh, ["plantData", "halfHeights"]);
  }

  set isVisible(isVisible: boolean) {
    for (const { mesh } of this.allBatches()) mesh.isVisible = isVisible;
  }

  /** Starts a new list. The old one is still drawn until `end`, so the new one can be built over several frames. */
  begin(origin: Vector): void {
    this.origin = origin;
    for (const batch of this.allBatches()) batch.begin(origin);
  }

  add({ x, y, z, height, turn, tint, shadowShare, rangeShare, model, leanX, leanZ }: PlantInstance): void {
    const { species, age, impostor } = this.assets.models[model];
    if (this.assets.host.has(species)) {
      // A snag is a dead tree, for which the host has given no mesh.
      if (age !== "snag") for (const part of this.hostBatchesOf(species)) part.add(x, y, z, height, 2 * Math.PI * turn);
      return;
    }
    const { firstCell, halfWidth, halfHeights } = impostor;
    const offset = this.impostors.add(x, y, z, height);
    this.impostors.shear(leanX, leanZ);
    // The cell is a whole number, so the range is packed into its fraction. A negative width mirrors the image.
    this.impostors.set(
      "plantData",
      offset,
      shadowShare,
      tint,
      firstCell + rangeShare,
      turn < 0.5 ? halfWidth : -halfWidth,
    );
    this.impostors.set("halfHeights", offset, halfHeights[0], halfHeights[1], halfHeights[2], halfHeights[3]);
  }

  end(): void {
    for (const batch of this.allBatches()) batch.end();
  }

  dispose(): void {
    for (const { mesh } of this.allBatches()) mesh.dispose();
  }

  private allBatches(): Pick<InstanceBatch, "mesh" | "begin" | "end">[] {
    return [this.impostors, ...[...this.hostBatches.values()].flat()];
  }

  private hostBatchesOf(name: string): InstanceBatch[] {
    const cached = this.hostBatches.get(name);
    if (cached) return cached;
    const parts = this.assets.host.copy(name, this.plantType).map((mesh) => new InstanceBatch(mesh));
    for (const part of parts) part.begin(this.origin);
    this.hostBatches.set(name, parts);
    return parts;
  }
}
