import type { Accessor } from "@gltf-transform/core";
import type { Figure } from "./figure.js";
import { type Mesh, meshFigure } from "./mesh-figure.js";

export function writeGlb(figure: Figure, name: string): Promise<Uint8Array> {
  return writeMeshGlb(meshFigure(figure), name);
}

/** Binary glTF, with one matt material and a colour at each vertex. */
export async function writeMeshGlb({ positions, normals, colours, indices }: Mesh, name: string): Promise<Uint8Array> {
  const { Document, WebIO } = await import("@gltf-transform/core");
  const document = new Document();
  const buffer = document.createBuffer();
  const triples = (values: number[]): Accessor =>
    document.createAccessor("", buffer).setType("VEC3").setArray(new Float32Array(values));
  const primitive = document
    .createPrimitive()
    .setAttribute("POSITION", triples(positions))
    .setAttribute("NORMAL", triples(normals))
    .setAttribute("COLOR_0", triples(colours))
    .setIndices(document.createAccessor("", buffer).setArray(new Uint32Array(indices)))
    .setMaterial(document.createMaterial(name).setMetallicFactor(0).setDoubleSided(true));
  const node = document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive));
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return new WebIO().writeBinary(document);
}
