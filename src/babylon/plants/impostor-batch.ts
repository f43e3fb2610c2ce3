import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Vector } from "../../core/geometry.js";
import type { PlantType } from "../../flora/plant-library.js";
import { makeBillboard } from "../billboard.js";
import { InstanceBatch } from "../instance-batch.js";
import type { HostPlant } from "../models/host-plants.js";
import type { RenderContext } from "../render-context.js";
import type { PlantAssets, PlantInstance } from "./plant-assets.js";

/**
 * Distant plants as impostors: billboards of two triangles each, in one draw call. The shader hides those near enough
 * to have a mesh. A host's plant that can have no impostor is drawn with its mesh instead, at any distance.
 */
export class ImpostorBatch {
  private readonly context: RenderContext;
  private readonly assets: PlantAssets;
  private readonly plantType: PlantType;
  private readonly impostors: InstanceBatch<"plantData" | "plantForm">;
  private readonly hostBatches = new Map<string, InstanceBatch[]>();
  private origin: Vector = { x: 0, y: 0, z: 0 };

  constructor(context: RenderContext, assets: PlantAssets, plantType: PlantType) {
    const [tag, material] = [`far-${plantType}`, assets.material(plantType, "impostor")];
    // A region's trees are the same for every camera.
    const mesh = plantType === "tree" ? context.createSharedMesh(tag, material) : context.createMesh(tag, material);
    // A tree's card would shade itself, since the card that casts is turned to the sun.
    mesh.receiveShadows = plantType !== "tree";
    this.context = context;
    this.assets = assets;
    this.plantType = plantType;
    this.impostors = new InstanceBatch(makeBillboard(mesh), ["plantData", "plantForm"]);
    mesh.alwaysSelectAsActiveMesh = false;
  }

  get mesh(): Mesh {
    return this.impostors.mesh;
  }

  /** Starts a new list. The old one is still drawn until `end`, so the new one can be built over several frames. */
  begin(origin: Vector): void {
    this.origin = origin;
    for (const batch of this.allBatches()) batch.begin(origin);
  }

  add({ x, y, z, height, turn, tint, shadowShare, rangeShare, model, leanX, leanZ }: PlantInstance): void {
    const { species, age, impostor } = this.assets.models[model];
    const host = this.assets.host.get(species);
    if (host && !host.given) {
      for (const part of this.hostBatchesOf(host, species, age === "snag"))
        part.add(x, y, z, height, 2 * Math.PI * turn);
      return;
    }
    const { firstCell, halfWidth } = impostor;
    const offset = this.impostors.add(x, y, z, height);
    this.impostors.shear(leanX, leanZ);
    this.impostors.set("plantData", offset, shadowShare, tint, firstCell, rangeShare);
    this.impostors.set("plantForm", offset, turn < 0.5 ? halfWidth : -halfWidth, Number(age !== "snag" && !host), 0, 0);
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

  private hostBatchesOf(host: HostPlant, species: string, isSnag: boolean): InstanceBatch[] {
    const name = `${species} ${isSnag}`;
    const cached = this.hostBatches.get(name);
    if (cached) return cached;
    const isTree = this.plantType === "tree";
    const meshes = host.createMeshes(this.context, isSnag, 0, isTree ? "shared" : "camera");
    if (isTree) for (const mesh of meshes) this.context.shared.shadowCasters.add(mesh);
    const parts = meshes.map((mesh) => new InstanceBatch(mesh));
    for (const part of parts) {
      part.mesh.alwaysSelectAsActiveMesh = false;
      part.begin(this.origin);
    }
    this.hostBatches.set(name, parts);
    return parts;
  }
}
