import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import type { Vector } from "../core/geometry.js";
import { drawTrueShapeInPasses } from "./shading/shape-passes.js";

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
  /** The corners of a box round the instances, and the radius of one at a scale of 1, with room to sway. */
  private readonly min = new Vector3();
  private readonly max = new Vector3();
  private readonly radius: number;
  /** For motion blur and the like: the matrices as they were a frame ago, and how far each has moved since. */
  private previousMatrices = new Float32Array(0);
  private motions: Float32Array | undefined;

  constructor(mesh: Mesh, attributes: readonly Attribute[] = []) {
    this.mesh = mesh;
    this.attributes = attributes;
    for (const attribute of attributes) this.values[attribute] = new Float32Array(0);
    // Babylon culls thin instances all or none, so the code that adds them does the culling.
    mesh.alwaysSelectAsActiveMesh = true;
    const { center, radius } = mesh.getBoundingInfo().boundingSphere;
    this.radius = Math.max(2, center.length() + radius);
    mesh.setEnabled(false);
    // Flames and rain have no depth and cast no shadow.
    if (!mesh.material?.needAlphaBlendingForMesh(mesh)) drawTrueShapeInPasses(mesh);
  }

  /** Starts a new list. Positions are stored relative to `origin`, to keep float32 precision far from (0, 0, 0). */
  begin(origin: Vector): void {
    this.count = 0;
    this.origin.copyFromFloats(origin.x, origin.y, origin.z);
    this.min.setAll(Infinity);
    this.max.setAll(-Infinity);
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
    const reach = this.radius * scale;
    this.min.minimizeInPlaceFromFloats(x - reach, y - reach, z - reach);
    this.max.maximizeInPlaceFromFloats(x + reach, y + reach, z + reach);
    return 4 * this.count++;
  }

  /** Says how far the last instance has moved since the frame before. A batch calls this for all or none. */
  setMotion(x: number, y: number, z: number): void {
    const offset = 4 * (this.count - 1);
    this.motions ??= new Float32Array(this.matrices.length / 4);
    this.motions[offset] = x;
    this.motions[offset + 1] = y;
    this.motions[offset + 2] = z;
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
      // Babylon would otherwise find the bounds again, from every corner of every instance.
      mesh.doNotSyncBoundingInfo = true;
      mesh.thinInstanceSetBuffer("matrix", this.matrices, 16, false);
      mesh.doNotSyncBoundingInfo = false;
      for (const attribute of this.attributes) mesh.thinInstanceSetBuffer(attribute, this.values[attribute], 4, false);
      this.hasGrown = false;
    }
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated("matrix");
    for (const attribute of this.attributes) mesh.thinInstanceBufferUpdated(attribute);
    mesh
      .getBoundingInfo()
      .reConstruct(this.min.subtract(this.origin), this.max.subtract(this.origin), mesh.computeWorldMatrix(true));
    if (mesh.getScene().needsPreviousWorldMatrices || mesh.isVerticesDataPresent("previousWorld0"))
      this.sendPreviousMatrices();
  }

  /** Babylon would keep the last frame's, but the instances change in number and order. */
  private sendPreviousMatrices(): void {
    const { mesh, count, matrices, motions } = this;
    const isNew = this.previousMatrices.length !== matrices.length;
    if (isNew) this.previousMatrices = new Float32Array(matrices.length);
    this.previousMatrices.set(matrices.subarray(0, 16 * count));
    for (let index = 0; motions && index < count; index++)
      for (let axis = 0; axis < 3; axis++) this.previousMatrices[16 * index + 12 + axis] -= motions[4 * index + axis];
    if (isNew) mesh.thinInstanceSetBuffer("previousMatrix", this.previousMatrices, 16, false);
    else mesh.thinInstanceBufferUpdated("previousMatrix");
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
    this.motions &&= resized(this.motions, 4);
    this.hasGrown = true;
  }
}
