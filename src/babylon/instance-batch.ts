import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import type { Vector } from "../core/geometry.js";

/**
 * Babylon thin instances of one mesh. The whole list is rebuilt when it changes: `begin`, an `add` for each instance,
 * then `end`. Each instance has a matrix, and a vec4 for each custom attribute.
 */
export class InstanceBatch<Attribute extends string = never> {
  readonly mesh: Mesh;
  /** Four numbers per instance for each attribute. The arrays are replaced as they grow. */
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
    // Babylon culls thin instances all or none, so the code that adds them does the culling.
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.doNotSyncBoundingInfo = true;
    mesh.setEnabled(false);
  }

  /** Starts a new list. Positions are stored relative to `origin`, to keep float32 precision far from (0, 0, 0). */
  begin(origin: Vector): void {
    this.count = 0;
    this.origin.copyFromFloats(origin.x, origin.y, origin.z);
  }

  /** Adds an instance that faces (sin heading, 0, cos heading). Returns its offset in the attribute arrays. */
  add(x: number, y: number, z: number, scale: number, heading = 0, pitch = 0, bank = 0): number {
    if (16 * this.count === this.matrices.length) this.grow();
    const { matrices, origin } = this;
    const offset = 16 * this.count;
    const sinH = scale * Math.sin(heading);
    const cosH = scale * Math.cos(heading);
    const sinP = Math.sin(pitch);
    const cosP = Math.cos(pitch);
    const sinB = Math.sin(bank);
    const cosB = Math.cos(bank);
    matrices[offset] = cosB * cosH + sinB * sinP * sinH;
    matrices[offset + 1] = -sinB * cosP * scale;
    matrices[offset + 2] = sinB * sinP * cosH - cosB * sinH;
    matrices[offset + 4] = sinB * cosH - cosB * sinP * sinH;
    matrices[offset + 5] = cosB * cosP * scale;
    matrices[offset + 6] = -sinB * sinH - cosB * sinP * cosH;
    matrices[offset + 8] = cosP * sinH;
    matrices[offset + 9] = sinP * scale;
    matrices[offset + 10] = cosP * cosH;
    matrices[offset + 12] = x - origin.x;
    matrices[offset + 13] = y - origin.y;
    matrices[offset + 14] = z - origin.z;
    matrices[offset + 15] = 1;
    return 4 * this.count++;
  }

  /** Shears the last instance, so that its top is displaced along x and z by these fractions of its height. */
  shear(x: number, z: number): void {
    const { matrices } = this;
    const offset = 16 * (this.count - 1);
    matrices[offset + 4] = x * matrices[offset + 5];
    matrices[offset + 6] = z * matrices[offset + 5];
  }

  /** Writes one instance's attribute. `offset` is what `add` returned. */
  set(attribute: Attribute, offset: number, x: number, y: number, z: number, w: number): void {
    const values = this.values[attribute];
    values[offset] = x;
    values[offset + 1] = y;
    values[offset + 2] = z;
    values[offset + 3] = w;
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
    const resized = (values: Float32Array, width: number): Float32Array<ArrayBuffer> => {
      const larger = new Float32Array(width * capacity);
      larger.set(values);
      return larger;
    };
    this.matrices = resized(this.matrices, 16);
    for (const attribute of this.attributes) this.values[attribute] = resized(this.values[attribute], 4);
    this.hasGrown = true;
  }
}
