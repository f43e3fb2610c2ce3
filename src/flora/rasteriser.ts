import { LINEAR_FROM_BYTE, type RgbaImage } from "./image.js";
import { ALPHA_TEST, type PlantMesh } from "./plant-mesh.js";

export const NO_TRIANGLE = -1;

/**
 * A software rasteriser with a depth test and an alpha test, for baking impostors. It fills a visibility buffer, so
 * only the samples that stay visible are ever shaded.
 */
export class Rasteriser {
  readonly size: number;
  /** Larger is nearer. */
  readonly depths: Float32Array;
  /** For each sample, where its triangle starts in the mesh's indices, or `NO_TRIANGLE`. */
  readonly triangles: Int32Array;
  /** What was last drawn. */
  private mesh!: PlantMesh;
  private texture!: RgbaImage;
  private readonly texels: Int32Array;
  /** For each sample, the barycentric weights of its triangle's second and third corners. */
  private readonly weights: Float32Array;

  constructor(size: number) {
    this.size = size;
    this.depths = new Float32Array(size * size);
    this.triangles = new Int32Array(size * size);
    this.texels = new Int32Array(size * size);
    this.weights = new Float32Array(size * size * 2);
  }

  /** `projected` holds three numbers for each vertex: x and y in samples, and depth. */
  draw(mesh: PlantMesh, texture: RgbaImage, projected: Float32Array): void {
    this.mesh = mesh;
    this.texture = texture;
    this.depths.fill(-Infinity);
    this.triangles.fill(NO_TRIANGLE);
    for (let start = 0; start < mesh.indices.length; start += 3) this.drawTriangle(mesh, projected, start);
  }

  /** Adds a covered sample's linear colour and its normal to the six numbers of `sum`. */
  addSurface(sample: number, sum: Float64Array): void {
    const { indices, colours, normals } = this.mesh;
    const start = this.triangles[sample];
    const a = indices[start];
    const b = indices[start + 1];
    const c = indices[start + 2];
    const weightB = this.weights[sample * 2];
    const weightC = this.weights[sample * 2 + 1];
    const weightA = 1 - weightB - weightC;
    for (let channel = 0; channel < 3; channel++) {
      const tint =
        weightA * colours[a * 4 + channel] + weightB * colours[b * 4 + channel] + weightC * colours[c * 4 + channel];
      sum[channel] += tint * LINEAR_FROM_BYTE[this.texture.pixels[this.texels[sample] + channel]];
      sum[3 + channel] +=
        weightA * normals[a * 3 + channel] + weightB * normals[b * 3 + channel] + weightC * normals[c * 3 + channel];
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
    const inverseArea = 1 / (bx * cy - by * cx);
    if (!Number.isFinite(inverseArea)) return;
    const left = Math.max(0, Math.round(x + Math.min(0, bx, cx)));
    const right = Math.min(size, Math.round(x + Math.max(0, bx, cx)));
    const top = Math.min(size, Math.round(y + Math.max(0, by, cy)));
    for (let row = Math.max(0, Math.round(y + Math.min(0, by, cy))); row < top; row++) {
      const dy = row + 0.5 - y;
      for (let column = left, entered = false; column < right; column++) {
        const dx = column + 0.5 - x;
        const weightB = (dx * cy - dy * cx) * inverseArea;
        const weightC = (dy * bx - dx * by) * inverseArea;
        if (weightB < 0 || weightC < 0 || weightB + weightC > 1) {
          if (entered) break;
          continue;
        }
        entered = true;
        const sample = row * size + column;
        const depth = z + weightB * bz + weightC * cz;
        if (depth <= depths[sample]) continue;
        const texel = (((v + weightB * bv + weightC * cv) | 0) * width + ((u + weightB * bu + weightC * cu) | 0)) * 4;
        if (pixels[texel + 3] < ALPHA_TEST * 255) continue;
        depths[sample] = depth;
        triangles[sample] = start;
        texels[sample] = texel;
        weights[sample * 2] = weightB;
        weights[sample * 2 + 1] = weightC;
      }
    }
  }
}
