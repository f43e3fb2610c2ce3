import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { chunkIndices } from "../../terrain/chunks/indices.js";
import type { ChunkGeometry } from "../../terrain/chunks/mesh.js";
import { keepHostMaterial } from "../models/model-parts.js";
import type { RenderContext } from "../render-context.js";
import { shaderUseOf } from "../shading/shader-plugin.js";
import { drawTrueShapeInPasses } from "../shading/shape-passes.js";
import { ChunkMesh } from "./chunk-mesh.js";
import { GROUND_SHADER } from "./ground-shader.js";

const MAX_POOLED = 48;

/** An object pool for the meshes of terrain chunks, since making a mesh costs more than filling it. */
export class ChunkMeshPool {
  private readonly context: RenderContext;
  private readonly pooled: Mesh[] = [];
  private readonly fullIndices: Uint16Array;

  constructor(context: RenderContext) {
    const side = context.world.terrain.plan.settings.chunkSize + 1;
    this.context = context;
    this.fullIndices = chunkIndices({ columns: side, rows: side });
  }

  /** The mesh starts hidden. */
  acquire(geometry: ChunkGeometry, material: Material, x: number, z: number): ChunkMesh {
    const mesh = (this.isFullSize(geometry) && this.pooled.pop()) || this.create(geometry, material);
    mesh.material = material;
    mesh.position.set(x, 0, z);
    mesh.updateVerticesData(VertexBuffer.NormalKind, geometry.normals);
    mesh.updateVerticesData(VertexBuffer.PositionKind, geometry.positions, true);
    if (this.context.shared.meshesWithHostMaterials.has(mesh)) this.setUvs(mesh, geometry);
    mesh.computeWorldMatrix(true);
    return new ChunkMesh(mesh, geometry);
  }

  release({ mesh, geometry }: ChunkMesh): void {
    if (this.isFullSize(geometry) && this.pooled.length < MAX_POOLED) this.pooled.push(setShown(mesh, false));
    else mesh.dispose();
  }

  /** For a host's material. They run from 0 to 1 across the island's bounds, as on one of Babylon's own grounds. */
  private setUvs(mesh: Mesh, { positions }: ChunkGeometry): void {
    const { minX, maxX, minZ, maxZ } = this.context.world.terrain.bounds;
    const uvs = new Float32Array((2 * positions.length) / 3);
    for (let vertex = 0; 3 * vertex < positions.length; vertex++) {
      uvs[2 * vertex] = (mesh.position.x + positions[3 * vertex] - minX) / (maxX - minX);
      uvs[2 * vertex + 1] = (mesh.position.z + positions[3 * vertex + 2] - minZ) / (maxZ - minZ);
    }
    if (mesh.isVerticesDataPresent(VertexBuffer.UVKind)) mesh.updateVerticesData(VertexBuffer.UVKind, uvs);
    else mesh.setVerticesData(VertexBuffer.UVKind, uvs, true);
  }

  private isFullSize({ columns, rows }: ChunkGeometry): boolean {
    return Math.min(columns, rows) > this.context.world.terrain.plan.settings.chunkSize;
  }

  private create(geometry: ChunkGeometry, material: Material): Mesh {
    const mesh = this.context.createSharedMesh("terrain", material);
    mesh.setVerticesData(VertexBuffer.PositionKind, geometry.positions, true);
    mesh.setVerticesData(VertexBuffer.NormalKind, geometry.normals, true);
    mesh.setIndices(this.isFullSize(geometry) ? this.fullIndices : chunkIndices(geometry));
    drawTrueShapeInPasses(mesh);
    if (shaderUseOf(material)?.shader !== GROUND_SHADER) keepHostMaterial(this.context, mesh);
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
