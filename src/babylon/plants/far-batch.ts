import type { Material } from "@babylonjs/core/Materials/material.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Vector } from "../../core/geometry.js";
import { Instances } from "../instances.js";
import type { PlantKit, Specimen } from "./kit.js";
import type { Habit } from "./sway.js";

/**
 * Many plants as two triangles each, in one draw call. The shader hides those near enough to have a
 * mesh. A plant that the host has given a mesh of its own is drawn with that instead, at any distance.
 */
export class FarBatch {
  private readonly kit: PlantKit;
  private readonly habit: Habit;
  private readonly pictures: Instances<"standing" | "halfHeights">;
  private readonly hostParts = new Map<string, Instances[]>();
  private origin: Vector = { x: 0, y: 0, z: 0 };

  constructor(kit: PlantKit, habit: Habit, material: Material) {
    const mesh = kit.stage.createMesh(`far-${habit}`, material);
    const corners = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
    Object.assign(new VertexData(), corners).applyToMesh(mesh);
    // Trees turn into pictures only beyond the shadow map.
    mesh.receiveShadows = habit !== "tree";
    this.kit = kit;
    this.habit = habit;
    this.pictures = new Instances(mesh, ["standing", "halfHeights"]);
  }

  set isVisible(isVisible: boolean) {
    for (const { mesh } of this.all()) mesh.isVisible = isVisible;
  }

  /** What was listed before is still drawn until `end`, so a list can be made over several frames. */
  begin(origin: Vector): void {
    this.origin = origin;
    for (const instances of this.all()) instances.begin(origin);
  }

  add({ x, y, z, height, turn, tint, shaded, reach, model, leanX, leanZ }: Specimen): void {
    const { species, age, impostor } = this.kit.models[model];
    if (this.kit.host.has(species)) {
      if (age !== "snag") for (const part of this.partsOf(species)) part.add(x, y, z, height, 2 * Math.PI * turn);
      return;
    }
    const { firstCell, halfWidth, halfHeights } = impostor;
    const at = this.pictures.add(x, y, z, height);
    this.pictures.lean(leanX, leanZ);
    this.pictures.set("standing", at, shaded, tint, firstCell + reach, turn < 0.5 ? halfWidth : -halfWidth);
    this.pictures.set("halfHeights", at, halfHeights[0], halfHeights[1], halfHeights[2], halfHeights[3]);
  }

  end(): void {
    for (const instances of this.all()) instances.end();
  }

  dispose(): void {
    for (const { mesh } of this.all()) mesh.dispose();
  }

  private all(): Pick<Instances, "mesh" | "begin" | "end">[] {
    return [this.pictures, ...[...this.hostParts.values()].flat()];
  }

  private partsOf(name: string): Instances[] {
    const known = this.hostParts.get(name);
    if (known) return known;
    const parts = this.kit.host.copy(name, this.habit).map((mesh) => new Instances(mesh));
    for (const part of parts) part.begin(this.origin);
    this.hostParts.set(name, parts);
    return parts;
  }
}
