import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Game } from "./rules.js";

/** From the foot up: each storey's height, its widths below and above, and its colour. */
const STOREYS = [
  [7, 7, 6.2, "#f2efe6"],
  [7, 6.2, 5.4, "#b8322a"],
  [7, 5.4, 4.6, "#f2efe6"],
  [0.6, 6.4, 6.4, "#30343a"],
  [3, 3.2, 3.2, "#ffe9a0"],
  [2.2, 4.4, 0, "#b8322a"],
] as const;

export function buildLighthouse(scene: Scene, { lighthouse: { x, y, z }, logs }: Game): Mesh[] {
  let floor = y;
  const storeys = STOREYS.map(([height, diameterBottom, diameterTop, colour]) => {
    const storey = painted(CreateCylinder("storey", { height, diameterBottom, diameterTop }, scene), colour);
    storey.position.set(x, floor + height / 2, z);
    floor += height;
    return storey;
  });
  const woodpile = logs.slice(0, 12).map((length, index) => {
    const log = painted(CreateCylinder("log", { height: length / 3, diameter: 0.5 }, scene), "#8a6240");
    log.position.set(x + 4.6 + 0.5 * (index % 4), y + 0.25 + 0.45 * Math.floor(index / 4), z);
    log.rotation.x = Math.PI / 2;
    return log;
  });
  return [...storeys, ...woodpile];
}

export function buildKite(scene: Scene): Mesh {
  return painted(
    CreateCylinder("kite", { height: 0.7, diameterBottom: 4, diameterTop: 0, tessellation: 3 }, scene),
    "#ff7a1a",
  );
}

function painted(mesh: Mesh, colour: string): Mesh {
  const material = new StandardMaterial(mesh.name, mesh.getScene());
  mesh.material = Object.assign(material, {
    diffuseColor: Color3.FromHexString(colour),
    specularColor: Color3.Black(),
  });
  return mesh;
}
