import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { lerp } from "../../core/maths.js";
import type { ChunkGeometry } from "../../terrain/chunks/mesh.js";

/** One chunk of ground, which can morph between its own shape and that of a coarser chunk over it. */
export class ChunkMesh {
  readonly mesh: Mesh;
  readonly geometry: ChunkGeometry;
  /** The coarser chunk whose shape it is making for. Undefined when that is its own. */
  goal: ChunkMesh | undefined;
  /** The share of the morph that is still to go. */
  remaining = 0;
  private readonly ownHeights: Float32Array;
  private goalHeights: Float32Array;

  constructor(mesh: Mesh, geometry: ChunkGeometry) {
    this.mesh = mesh;
    this.geometry = geometry;
    this.ownHeights = new Float32Array(geometry.columns * geometry.rows);
    for (let vertex = 0; vertex < this.ownHeights.length; vertex++)
      this.ownHeights[vertex] = geometry.positions[3 * vertex + 1];
    this.goalHeights = this.ownHeights;
  }

  /** Takes at once the shape that a coarser chunk has now, and sets out from there for its own. */
  emergeFrom(coarse: ChunkMesh): void {
    this.makeFor(coarse);
    this.morph(1);
    this.makeFor(undefined);
  }

  /** Sets out from its present shape, whatever that is. */
  makeFor(coarse: ChunkMesh | undefined): void {
    if (coarse === this.goal) return;
    this.goal = coarse;
    this.goalHeights = coarse ? this.drapeOver(coarse) : this.ownHeights;
    this.remaining = 1;
  }

  /** Done on the CPU, so that picking and a host's shadows see the same ground as the eye. */
  morph(share: number): void {
    const { positions } = this.geometry;
    const part = Math.min(1, share / this.remaining);
    this.remaining = Math.max(0, this.remaining - share);
    for (let vertex = 0; vertex < this.goalHeights.length; vertex++) {
      positions[3 * vertex + 1] = lerp(positions[3 * vertex + 1], this.goalHeights[vertex], part);
    }
    this.mesh.updateVerticesData(VertexBuffer.PositionKind, positions);
  }

  private drapeOver(coarse: ChunkMesh): Float32Array {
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

/** The last cell along each side may be narrower than the rest, so each is measured. */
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
