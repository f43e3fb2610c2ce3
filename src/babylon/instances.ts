import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import type { Vector } from "../core/geometry.js";

/** Thin instances of one mesh, listed afresh whenever they change. Each has a matrix and some vec4s of its own. */
export class Instances<Attribute extends string = never> {
  readonly mesh: Mesh;
  /** Four numbers per instance for each attribute. Replaced as they grow. */
  readonly values = {} as Record<Attribute, Float32Array>;
  count = 0;
  private readonly attributes: readonly Attribute[];
  private matrices = new Float32Array(0);
  private readonly origin = new Vector3();
  private hasGrown = false;

  constructor(mesh: Mesh, attributes: readonly Attribute[] = []) {
    this.mesh = mesh;
    this.attributes = attributes;
    for (const attribute of attributes) this.values[attribute] = new Float32Array(0);
    // Babylon could only cull them all or none, so whoever lists them does the culling.
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.doNotSyncBoundingInfo = true;
    mesh.setEnabled(false);
  }

  /** Starts a new list. Instances are stored relative to `origin`, which keeps them exact far from the island's centre. */
  begin(origin: Vector): void {
    this.count = 0;
    this.origin.copyFromFloats(origin.x, origin.y, origin.z);
  }

  /** Adds an instance that faces (sin heading, 0, cos heading), and returns where its values start. */
  add(x: number, y: number, z: number, scale: number, heading = 0, pitch = 0, bank = 0): number {
    if (16 * this.count === this.matrices.length) this.grow();
    const { matrices, origin } = this;
    const at = 16 * this.count;
    const sinH = scale * Math.sin(heading);
    const cosH = scale * Math.cos(heading);
    const sinP = Math.sin(pitch);
    const cosP = Math.cos(pitch);
    const sinB = Math.sin(bank);
    const cosB = Math.cos(bank);
    matrices[at] = cosB * cosH + sinB * sinP * sinH;
    matrices[at + 1] = -sinB * cosP * scale;
    matrices[at + 2] = sinB * sinP * cosH - cosB * sinH;
    matrices[at + 4] = sinB * cosH - cosB * sinP * sinH;
    matrices[at + 5] = cosB * cosP * scale;
    matrices[at + 6] = -sinB * sinH - cosB * sinP * cosH;
    matrices[at + 8] = cosP * sinH;
    matrices[at + 9] = sinP * scale;
    matrices[at + 10] = cosP * cosH;
    matrices[at + 12] = x - origin.x;
    matrices[at + 13] = y - origin.y;
    matrices[at + 14] = z - origin.z;
    matrices[at + 15] = 1;
    return 4 * this.count++;
  }

  /** Shears the last instance, so that its top lies this share of its height to one side. */
  lean(x: number, z: number): void {
    const { matrices } = this;
    const at = 16 * (this.count - 1);
    matrices[at + 4] = x * matrices[at + 5];
    matrices[at + 6] = z * matrices[at + 5];
  }

  set(attribute: Attribute, at: number, x: number, y: number, z: number, w: number): void {
    const values = this.values[attribute];
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
  }

  /** Sends the list to the GPU. */
  end(): void {
    const { mesh, count } = this;
    mesh.position.copyFrom(this.origin);
    // With no instances Babylon would draw the mesh itself.
    mesh.setEnabled(count > 0);
    if (count === 0) return;
    if (this.hasGrown) {
      mesh.thinInstanceSetBuffer("matrix", this.matrices, 16, false);
      for (const attribute of this.attributes) mesh.thinInstanceSetBuffer(attribute, this.values[attribute], 4, false);
      this.hasGrown = false;
    }
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated("matrix");
    for (const attribute of this.attributes) mesh.thinInstanceBufferUpdated(attribute);
  }

  private grow(): void {
    const capacity = Math.max(16, 2 * this.count);
    const lengthen = (values: Float32Array, width: number): Float32Array<ArrayBuffer> => {
      const longer = new Float32Array(width * capacity);
      longer.set(values);
      return longer;
    };
    this.matrices = lengthen(this.matrices, 16);
    for (const attribute of this.attributes) this.values[attribute] = lengthen(this.values[attribute], 4);
    this.hasGrown = true;
  }
}
