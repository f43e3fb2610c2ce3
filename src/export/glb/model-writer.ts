import {
  type Accessor,
  type Buffer,
  Document,
  type Material,
  type Scene,
  TextureInfo,
  type TypedArray,
  WebIO,
} from "@gltf-transform/core";
import { EXTMeshGPUInstancing, type InstancedMesh } from "@gltf-transform/extensions";
import { cos, sin } from "../../core/portable-maths.js";
import type { Instance } from "./scenery.js";

const MAX_UINT16_VERTICES = 0xffff;

/** Triangles in the island's coordinates. For corners a, b and c, (b − a) × (c − a) points outward. */
export interface MeshData {
  readonly positions: ArrayLike<number>;
  readonly normals: ArrayLike<number>;
  readonly uvs?: ArrayLike<number>;
  /** Linear red, green and blue. */
  readonly colours?: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
}

/** Builds a glTF scene. glTF is right-handed, so north must be −z, and an island whose north is +z has z negated. */
export class ModelWriter {
  private readonly document = new Document();
  private readonly buffer: Buffer = this.document.createBuffer();
  private readonly scene: Scene;
  private readonly zSign: number;

  constructor(name: string, north: 1 | -1) {
    this.zSign = -north;
    this.scene = this.document.createScene(name);
    this.document.getRoot().setDefaultScene(this.scene).getAsset().generator = "Skerry";
  }

  /** A matt material, with a PNG for its colour if one is given. */
  addMaterial(name: string, png?: Uint8Array): Material {
    const material = this.document.createMaterial(name).setMetallicFactor(0);
    if (png) material.setBaseColorTexture(this.document.createTexture(name).setMimeType("image/png").setImage(png));
    const { CLAMP_TO_EDGE } = TextureInfo.WrapMode;
    material.getBaseColorTextureInfo()?.setWrapS(CLAMP_TO_EDGE).setWrapT(CLAMP_TO_EDGE);
    return material;
  }

  /** Adds a mesh untransformed, or once for each instance. glTF allows no empty mesh, so an empty one is skipped. */
  addMesh(name: string, geometry: MeshData, material: Material, instances?: readonly Instance[]): void {
    if (geometry.indices.length === 0 || instances?.length === 0) return;
    const primitive = this.document
      .createPrimitive()
      .setAttribute("POSITION", this.vectorAccessor(geometry.positions))
      .setAttribute("NORMAL", this.vectorAccessor(geometry.normals))
      .setIndices(this.indexAccessor(geometry))
      .setMaterial(material);
    if (geometry.uvs) primitive.setAttribute("TEXCOORD_0", this.accessor("VEC2", Float32Array.from(geometry.uvs)));
    if (geometry.colours) primitive.setAttribute("COLOR_0", this.accessor("VEC3", Float32Array.from(geometry.colours)));
    const node = this.document.createNode(name).setMesh(this.document.createMesh(name).addPrimitive(primitive));
    if (instances) node.setExtension(EXTMeshGPUInstancing.EXTENSION_NAME, this.createInstancing(instances));
    this.scene.addChild(node);
  }

  /** Stores metadata in the scene's `extras`. */
  setExtras(extras: Record<string, unknown>): void {
    this.scene.setExtras(extras);
  }

  write(): Promise<Uint8Array> {
    return new WebIO().registerExtensions([EXTMeshGPUInstancing]).writeBinary(this.document);
  }

  /** The extension is not marked as required, so that an importer without it still gets the ground. */
  private createInstancing(instances: readonly Instance[]): InstancedMesh {
    // Quaternions about y. A revolution is 2π radians, so the half angle is π × revolutions.
    const rotations = instances.flatMap(({ yawRevolutions }) => [
      0,
      this.zSign * sin(Math.PI * yawRevolutions),
      0,
      cos(Math.PI * yawRevolutions),
    ]);
    const scales = instances.flatMap(({ scale }) => [scale, scale, scale]);
    return this.document
      .createExtension(EXTMeshGPUInstancing)
      .createInstancedMesh()
      .setAttribute("TRANSLATION", this.vectorAccessor(instances.flatMap(({ x, y, z }) => [x, y, z])))
      .setAttribute("ROTATION", this.accessor("VEC4", Float32Array.from(rotations)))
      .setAttribute("SCALE", this.accessor("VEC3", Float32Array.from(scales)));
  }

  /** Positions or normals, converted to glTF's axes. */
  private vectorAccessor(values: ArrayLike<number>): Accessor {
    const array = Float32Array.from(values);
    for (let z = 2; z < array.length; z += 3) array[z] *= this.zSign;
    return this.accessor("VEC3", array);
  }

  private indexAccessor({ positions, indices }: MeshData): Accessor {
    const array = positions.length / 3 <= MAX_UINT16_VERTICES ? Uint16Array.from(indices) : Uint32Array.from(indices);
    // Negating an axis flips each triangle's winding, and reversing the indices flips it back.
    return this.accessor("SCALAR", this.zSign < 0 ? array.reverse() : array);
  }

  private accessor(type: "SCALAR" | "VEC2" | "VEC3" | "VEC4", array: TypedArray): Accessor {
    return this.document.createAccessor("", this.buffer).setType(type).setArray(array);
  }
}
