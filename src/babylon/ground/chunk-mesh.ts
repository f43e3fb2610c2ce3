import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { lerp } from "../../core/maths.js";
import type { ChunkGeometry } from "../../terrain/chunks/mesh.js";

/** The mesh of one terrain chunk. It geomorphs between its own shape and that of a coarser chunk that covers it. */
export class ChunkMesh {
  readonly mesh: Mesh;
  readonly geometry: ChunkGeometry;
  /** The coarser chunk whose shape it is morphing toward. Undefined when it is morphing toward its own. */
  morphTarget: ChunkMesh | undefined;
  /** The share of the morph that is still to go. */
  remaining = 0;
  private readonly ownHeights: Float32Array;
  private targetHeights: Float32Array;

  constructor(mesh: Mesh, geometry: ChunkGeometry) {
    this.mesh = mesh;
    this.geometry = geometry;
    this.ownHeights = new Float32Array(geometry.columns * geometry.rows);
    for (let vertex = 0; vertex < this.ownHeights.length; vertex++)
      this.ownHeights[vertex] = geometry.positions[3 * vertex + 1];
    this.targetHeights = this.ownHeights;
  }

  /** Snaps to a coarser chunk's current shape, and starts to morph from there to its own. */
  morphFrom(coarse: ChunkMesh): void {
    this.morphToward(coarse);
    this.morph(1);
    this.morphToward(undefined);
  }

  /** Starts to morph from its current shape to a coarser chunk's, or to its own if none is given. */
  morphToward(coarse: ChunkMesh | undefined): void {
    if (coarse === this.morphTarget) return;
    this.morphTarget = coarse;
    this.targetHeights = coarse ? this.heightsOn(coarse) : this.ownHeights;
    this.remaining = 1;
  }

  /** Advances the morph by a share of the whole. It runs on the CPU, so that picking and a host's shadows follow it. */
  morph(share: number): void {
    const { positions } = this.geometry;
    const blend = Math.min(1, share / this.remaining);
    this.remaining = Math.max(0, this.remaining - share);
    for (let vertex = 0; vertex < this.targetHeights.length; vertex++) {
      positions[3 * vertex + 1] = lerp(positions[3 * vertex + 1], this.targetHeights[vertex], blend);
    }
    this.mesh.updateVerticesData(VertexBuffer.PositionKind, positions);
  }

  private heightsOn(coarse: ChunkMesh): Float32Array {
    const { positions } = this.geometry;
    const offsetX = this.mesh.position.x - coarse.mesh.position.x;
    const offsetZ = this.mesh.position.z - coarse.mesh.position.z;
    const heights = new Float32Array(this.ownHeights.length);
    for (let vertex = 0; vertex < heights.length; vertex++) {
      heights[vertex] = heightOn(coarse.geometry, offsetX + positions[3 * vertex], offsetZ + positions[3 * vertex + 2]);
    }
    return heights;
  }
}

/** The height of a chunk's triangles at a local point. The last cell along each side may be narrower than the rest. */
function heightOn({ columns, rows, positions }: ChunkGeometry, x: number, z: number): number {
  const column = Math.min(columns - 2, Math.floor(x / positions[3]));
  const first = 3 * (Math.min(rows - 2, Math.floor(z / positions[3 * columns + 2])) * columns + column);
  const last = first + 3 * (columns + 1);
  const u = (x - positions[first]) / (positions[last] - positions[first]);
  const v = (z - positions[first + 2]) / (positions[last + 2] - positions[first + 2]);
  const middle = positions[first + (u > v ? 3 : 3 * columns) + 1];
  return (
    positions[first + 1] +
    Math.max(u, v) * (middle - positions[first + 1]) +
    Math.min(u, v) * (positions[last + 1] - middle)
  );
}
