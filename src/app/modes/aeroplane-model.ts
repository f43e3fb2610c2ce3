import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { IslandView } from "skerry/babylon";

type Triple = readonly [number, number, number];

/** A part is a sphere, made boxy (a superellipsoid) and scaled to `size`. `taper` narrows it toward the tail. */
interface Part {
  readonly size: Triple;
  readonly position: Triple;
  readonly colour: Triple;
  readonly taper?: number;
}

const RED: Triple = [0.85, 0.2, 0.14];
const CREAM: Triple = [1, 0.96, 0.86];
const STEEL: Triple = [0.72, 0.75, 0.78];
const DARK: Triple = [0.1, 0.16, 0.22];

const mirroredPair = (part: Part): Part[] => [
  part,
  { ...part, position: [-part.position[0], part.position[1], part.position[2]] },
];

/** A high-winged floatplane. */
const BODY: Part[] = [
  { size: [1.15, 1.25, 6.2], position: [0, 0, -0.8], colour: RED, taper: 0.85 },
  { size: [0.98, 0.7, 1.9], position: [0, 0.5, 0.45], colour: DARK },
  { size: [8.2, 0.16, 1.4], position: [0, 0.88, 0.4], colour: CREAM },
  { size: [2.7, 0.09, 0.8], position: [0, 0.1, -3.4], colour: CREAM },
  { size: [0.1, 1.35, 0.9], position: [0, 0.62, -3.5], colour: RED },
  ...mirroredPair({ size: [1, 0.17, 1.36], position: [3.75, 0.88, 0.4], colour: RED }),
  ...mirroredPair({ size: [0.48, 0.42, 4], position: [0.95, -1.15, 0.1], colour: STEEL, taper: 0.5 }),
  ...mirroredPair({ size: [0.06, 2.05, 0.14], position: [0.95, -0.12, 0.5], colour: STEEL }),
  { size: [1.9, 0.06, 0.14], position: [0, -0.55, 0.5], colour: STEEL },
];
const PROPELLER: Part[] = [
  { size: [1.9, 0.14, 0.04], position: [0, 0, 2.36], colour: DARK },
  { size: [0.3, 0.3, 0.4], position: [0, 0, 2.36], colour: CREAM },
];

/** Builds the player's aeroplane, facing +z. The propeller is a child of the body, so that it can spin. */
export function createAeroplaneModel(view: IslandView): { body: Mesh; propeller: Mesh } {
  const scene = view.root.getScene();
  const material = new StandardMaterial("aeroplane", scene);
  material.specularColor.set(0.25, 0.25, 0.25);
  material.emissiveColor.set(0.2, 0.2, 0.2);
  const [body, propeller] = [BODY, PROPELLER].map((parts) => {
    const [first, ...rest] = parts.map(createPartGeometry);
    const mesh = new Mesh("aeroplane", scene);
    first.merge(rest).applyToMesh(mesh);
    mesh.material = material;
    return mesh;
  });
  body.parent = view.root;
  propeller.parent = body;
  view.shadows?.addShadowCaster(body, false);
  return { body, propeller };
}

function createPartGeometry({ size, position, colour, taper = 0 }: Part): VertexData {
  const sphere = CreateSphereVertexData({ diameter: 2, segments: 6 });
  const spherePositions = Array.from(sphere.positions ?? []);
  const positions = spherePositions.map((value, index) => {
    const axis = index % 3;
    const tailward = Math.max(0, 0.55 - 0.65 * spherePositions[index - axis + 2]) / 1.2;
    const boxy = Math.sign(value) * Math.abs(value) ** 0.6;
    return position[axis] + 0.5 * size[axis] * boxy * (axis === 2 ? 1 : 1 - taper * tailward);
  });
  const normals: number[] = [];
  VertexData.ComputeNormals(positions, sphere.indices, normals);
  const colors = Array.from({ length: spherePositions.length / 3 }, () => [...colour, 1]).flat();
  return Object.assign(new VertexData(), { positions, normals, colors, indices: sphere.indices });
}
