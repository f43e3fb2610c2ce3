import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { lerp } from "../../core/maths.js";
import type { ChunkGeometry, ChunkOrder } from "../../terrain/chunks/mesh.js";
import type { Region } from "../../terrain/region.js";
import type { Stage } from "../stage.js";

/** One chunk of ground, which can take any shape between its parent's and its own. */
export class ChunkMesh {
  readonly mesh: Mesh;
  /** 0 is the parent's shape, and 1 its own. */
  morph = 1;
  private readonly geometry: ChunkGeometry;
  private readonly heights: Float32Array;

  constructor(
    stage: Stage,
    material: Material,
    region: Region,
    { window, spacing }: ChunkOrder,
    geometry: ChunkGeometry,
  ) {
    this.geometry = geometry;
    this.heights = geometry.coarseHeights.map((_, vertex) => geometry.positions[3 * vertex + 1]);
    this.mesh = stage.createMesh("terrain", material);
    this.mesh.isPickable = true;
    this.mesh.position.set(
      region.bounds.minX + window.firstColumn * spacing,
      0,
      region.bounds.minZ + window.firstRow * spacing,
    );
    this.mesh.setVerticesData(VertexBuffer.PositionKind, geometry.positions, true);
    this.mesh.setVerticesData(VertexBuffer.NormalKind, geometry.normals);
    this.mesh.setIndices(geometry.indices);
    this.mesh.computeWorldMatrix(true);
  }

  /** Done on the CPU, so that picking and a host's shadows see the same ground as the eye. */
  morphTo(morph: number): void {
    if (morph === this.morph) return;
    this.morph = morph;
    const { positions, coarseHeights } = this.geometry;
    for (let vertex = 0; vertex < coarseHeights.length; vertex++) {
      positions[3 * vertex + 1] = lerp(coarseHeights[vertex], this.heights[vertex], morph);
    }
    this.mesh.updateVerticesData(VertexBuffer.PositionKind, positions);
  }
}
