import type { Triple } from "../core/triple.js";

/** A plant's triangles, to be drawn two-sided with an alpha test, and with the same normal on both faces. */
export interface PlantMesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly uvs: Float32Array;
  /** RGB is linear: tint times ambient occlusion. Alpha is the weight of wind flutter: 0 on wood, 1 at leaf tips. */
  readonly colours: Float32Array;
  readonly indices: Uint16Array | Uint32Array;
}

/** Texels with less alpha than this are cut out. */
export const ALPHA_TEST = 0.4;

export class MeshBuilder {
  private readonly positions: number[] = [];
  private readonly normals: number[] = [];
  private readonly uvs: number[] = [];
  private readonly colours: number[] = [];
  private readonly indices: number[] = [];

  get vertexCount(): number {
    return this.positions.length / 3;
  }

  get triangleCount(): number {
    return this.indices.length / 3;
  }

  addVertex(position: Triple, normal: Triple, u: number, v: number, colour: Triple, flutter: number): void {
    this.positions.push(position[0], position[1], position[2]);
    this.normals.push(normal[0], normal[1], normal[2]);
    this.uvs.push(u, v);
    this.colours.push(colour[0], colour[1], colour[2], flutter);
  }

  addTriangle(a: number, b: number, c: number): void {
    this.indices.push(a, b, c);
  }

  finish(): PlantMesh {
    return {
      positions: new Float32Array(this.positions),
      normals: new Float32Array(this.normals),
      uvs: new Float32Array(this.uvs),
      colours: new Float32Array(this.colours),
      indices: new (this.vertexCount > 0x10000 ? Uint32Array : Uint16Array)(this.indices),
    };
  }
}
