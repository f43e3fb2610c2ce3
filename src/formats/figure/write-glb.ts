import type { Accessor } from "@gltf-transform/core";
import type { Figure } from "./figure.js";
import { type Mesh, meshFigure } from "./mesh-figure.js";

/** Binary glTF of a model that is made of coloured stems and polygons, such as a plant. */
export function writeGlb(figure: Figure, name: string): Promise<Uint8Array> {
  return writeMeshGlb(meshFigure(figure), name);
}

/** Binary glTF, with one matt material and a colour at each vertex. */
export async function writeMeshGlb({ positions, normals, colours, indices }: Mesh, name: string): Promise<Uint8Array> {
  const { Document, WebIO } = await import("@gltf-transform/core");
  const document = new Document();
  const buffer = document.createBuffer();
  const vec3Accessor = (values: number[]): Accessor =>
    document.createAccessor("", buffer).setType("VEC3").setArray(new Float32Array(values));
  const primitive = document
    .createPrimitive()
    .setAttribute("POSITION", vec3Accessor(positions))
    .setAttribute("NORMAL", vec3Accessor(normals))
    .setAttribute("COLOR_0", vec3Accessor(colours))
    .setIndices(document.createAccessor("", buffer).setArray(new Uint32Array(indices)))
    .setMaterial(document.createMaterial(name).setMetallicFactor(0).setDoubleSided(true));
  const node = document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive));
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return new WebIO().writeBinary(document);
}
