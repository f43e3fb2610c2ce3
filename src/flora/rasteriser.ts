import { LINEAR_FROM_BYTE, type RgbaImage } from "./image.js";
import { ALPHA_TEST, type PlantMesh } from "./plant-mesh.js";

export const EMPTY = -1;

/** Draws one mesh with a depth test and an alpha test. Only what stays visible is ever shaded. */
export class Rasteriser {
  readonly size: number;
  /** Larger is nearer. */
  readonly depths: Float32Array;
  /** For each sample, where the triangle that it shows starts in the mesh's indices, or `EMPTY`. */
  readonly triangles: Int32Array;
  private readonly texture: RgbaImage;
  private readonly texels: Int32Array;
  /** The weights of the triangle's second and third corners. */
  private readonly weights: Float32Array;

  constructor(size: number, texture: RgbaImage) {
    this.size = size;
    this.texture = texture;
    this.depths = new Float32Array(size * size);
    this.triangles = new Int32Array(size * size);
    this.texels = new Int32Array(size * size);
    this.weights = new Float32Array(size * size * 2);
  }

  /** `projected` holds x and y in samples, then nearness, for each vertex. */
  draw(mesh: PlantMesh, projected: Float32Array): void {
    this.depths.fill(-Infinity);
    this.triangles.fill(EMPTY);
    for (let start = 0; start < mesh.indices.length; start += 3) this.drawTriangle(mesh, projected, start);
  }

  /** Adds a covered sample's linear colour and its normal to the six numbers of `sum`. */
  addSurface({ indices, colours, normals }: PlantMesh, sample: number, sum: Float64Array): void {
    const start = this.triangles[sample];
    const a = indices[start];
    const b = indices[start + 1];
    const c = indices[start + 2];
    const ofB = this.weights[sample * 2];
    const ofC = this.weights[sample * 2 + 1];
    const ofA = 1 - ofB - ofC;
    for (let part = 0; part < 3; part++) {
      const tint = ofA * colours[a * 4 + part] + ofB * colours[b * 4 + part] + ofC * colours[c * 4 + part];
      sum[part] += tint * LINEAR_FROM_BYTE[this.texture.pixels[this.texels[sample] + part]];
      sum[3 + part] += ofA * normals[a * 3 + part] + ofB * normals[b * 3 + part] + ofC * normals[c * 3 + part];
    }
  }

  private drawTriangle({ indices, uvs }: PlantMesh, projected: Float32Array, start: number): void {
    const { size, depths, triangles, texels, weights } = this;
    const { width, height, pixels } = this.texture;
    const [a, b, c] = [indices[start], indices[start + 1], indices[start + 2]];
    const [x, y, z] = [projected[a * 3], projected[a * 3 + 1], projected[a * 3 + 2]];
    const [bx, by, bz] = [projected[b * 3] - x, projected[b * 3 + 1] - y, projected[b * 3 + 2] - z];
    const [cx, cy, cz] = [projected[c * 3] - x, projected[c * 3 + 1] - y, projected[c * 3 + 2] - z];
    const [u, v] = [uvs[a * 2] * width, uvs[a * 2 + 1] * height];
    const [bu, bv] = [uvs[b * 2] * width - u, uvs[b * 2 + 1] * height - v];
    const [cu, cv] = [uvs[c * 2] * width - u, uvs[c * 2 + 1] * height - v];
    const perArea = 1 / (bx * cy - by * cx);
    if (!Number.isFinite(perArea)) return;
    const left = Math.max(0, Math.round(x + Math.min(0, bx, cx)));
    const right = Math.min(size, Math.round(x + Math.max(0, bx, cx)));
    const top = Math.min(size, Math.round(y + Math.max(0, by, cy)));
    for (let row = Math.max(0, Math.round(y + Math.min(0, by, cy))); row < top; row++) {
      const dy = row + 0.5 - y;
      for (let column = left, entered = false; column < right; column++) {
        const dx = column + 0.5 - x;
        const ofB = (dx * cy - dy * cx) * perArea;
        const ofC = (dy * bx - dx * by) * perArea;
        if (ofB < 0 || ofC < 0 || ofB + ofC > 1) {
          if (entered) break;
          continue;
        }
        entered = true;
        const sample = row * size + column;
        const depth = z + ofB * bz + ofC * cz;
        if (depth <= depths[sample]) continue;
        const texel = (((v + ofB * bv + ofC * cv) | 0) * width + ((u + ofB * bu + ofC * cu) | 0)) * 4;
        if (pixels[texel + 3] < ALPHA_TEST * 255) continue;
        depths[sample] = depth;
        triangles[sample] = start;
        texels[sample] = texel;
        weights[sample * 2] = ofB;
        weights[sample * 2 + 1] = ofC;
      }
    }
  }
}
