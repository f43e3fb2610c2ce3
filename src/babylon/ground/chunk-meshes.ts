import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { chunkIndices } from "../../terrain/chunks/indices.js";
import type { ChunkGeometry } from "../../terrain/chunks/mesh.js";
import type { Stage } from "../stage.js";
import { ChunkMesh } from "./chunk-mesh.js";

const MAX_SPARE = 48;

/** Hands out hidden meshes for chunks, reusing old ones, since making a mesh costs more than filling it. */
export class ChunkMeshes {
  private readonly stage: Stage;
  private readonly spare: Mesh[] = [];
  private readonly fullIndices: Uint16Array;

  constructor(stage: Stage) {
    const side = stage.world.terrain.plan.settings.chunkSize + 1;
    this.stage = stage;
    this.fullIndices = chunkIndices({ columns: side, rows: side });
  }

  take(geometry: ChunkGeometry, material: Material, x: number, z: number): ChunkMesh {
    const mesh = (this.isFullSize(geometry) && this.spare.pop()) || this.create(geometry, material);
    mesh.material = material;
    mesh.position.set(x, 0, z);
    mesh.updateVerticesData(VertexBuffer.NormalKind, geometry.normals);
    mesh.updateVerticesData(VertexBuffer.PositionKind, geometry.positions, true);
    mesh.computeWorldMatrix(true);
    return new ChunkMesh(mesh, geometry);
  }

  giveBack({ mesh, geometry }: ChunkMesh): void {
    if (this.isFullSize(geometry) && this.spare.length < MAX_SPARE) this.spare.push(setShown(mesh, false));
    else mesh.dispose();
  }

  private isFullSize({ columns, rows }: ChunkGeometry): boolean {
    return Math.min(columns, rows) > this.stage.world.terrain.plan.settings.chunkSize;
  }

  private create(geometry: ChunkGeometry, material: Material): Mesh {
    const mesh = this.stage.createMesh("terrain", material);
    mesh.setVerticesData(VertexBuffer.PositionKind, geometry.positions, true);
    mesh.setVerticesData(VertexBuffer.NormalKind, geometry.normals, true);
    mesh.setIndices(this.isFullSize(geometry) ? this.fullIndices : chunkIndices(geometry));
    return setShown(mesh, false);
  }
}

/** A host's picking predicate sees disabled meshes too, so a hidden one is not marked as terrain. */
export function setShown(mesh: Mesh, isShown: boolean): Mesh {
  mesh.setEnabled(isShown);
  mesh.isPickable = isShown;
  mesh.metadata = { skerry: isShown ? "terrain" : "spare" };
  return mesh;
}
