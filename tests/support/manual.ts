import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** The fenced blocks in one language. */
export function snippetsOf(language, pages = PAGES) {
  return pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms)]
      .filter((block) => block[1] === language)
      .map((block, index) => ({ name: `${basename(page, ".md")}-${index + 1}`, code: block[2] })),
  );
}

/** What a snippet may take for granted. */
export const AMBIENT_NAMES = `
declare const { createIsland }: typeof import("skerry");
declare const { attachIsland }: typeof import("skerry/babylon");
declare const { addDanger, addInterest, arrive, createBoids, createContext, steerByContext }: typeof import("skerry/steering");
declare const island: import("skerry").Island, level: import("skerry").LevelInput;
declare const view: import("skerry/babylon").IslandView, mirror: import("@babylonjs/core/Materials/Textures/mirrorTexture.js").MirrorTexture;
declare const scene: import("@babylonjs/core/scene.js").Scene;
type Mesh = import("@babylonjs/core/Meshes/mesh.js").Mesh;
declare const mesh: Mesh, dogMesh: Mesh, myPine: Mesh, house: Mesh;
declare const colliders: import("skerry/havok").Colliders, body: import("@babylonjs/core/Physics/v2/physicsBody.js").PhysicsBody;
declare const character: import("@babylonjs/core/Physics/v2/characterController.js").PhysicsCharacterController;
declare const deer: Mesh, roughPine: Mesh, deadPine: Mesh;
declare const balloon: import("cannon-es").Body;
declare const boat: import("skerry/steering").Agent, rocks: { x: number; z: number; radius: number }[];
declare const force: import("skerry").Vector, wantedVelocity: import("skerry").Vector;
declare const x: number, y: number, z: number, id: number, csv: string, startingPositions: Float32Array;
`;
