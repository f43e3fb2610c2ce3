import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { CRAB, combTheShore } from "./crab.js";
import { createCrabMesh } from "./crab-mesh.js";

const island = await createIsland(
  { seed: "skagen", terrain: { size: 384 }, fauna: { species: [CRAB], counts: { crab: 120 } } },
  { behaviours: { "comb-the-shore": combTheShore } },
);

const engine = new Engine(document.querySelector("canvas"), true);
const scene = new Scene(engine);
const [{ x, y, z }] = island
  .animals()
  .filter(({ species }) => species === "crab")
  .sort((a, b) => a.y - b.y);
const camera = new ArcRotateCamera("camera", Math.atan2(z, x), 1.1, 7, new Vector3(x, y, z), scene);
camera.minZ = 0.2;
camera.attachControl();

const view = attachIsland(scene, island, { animals: { crab: createCrabMesh(scene) } });
await view.ready();

// The crabs shy from wherever the pointer is on the ground.
const pointer = island.addVisitor({ x, y: 1000, z });
scene.onPointerMove = () => {
  const hit = scene.pick(scene.pointerX, scene.pointerY).pickedPoint;
  if (hit) pointer.moveTo(hit.x, hit.y, hit.z);
};

engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());
Object.assign(window, { island, view });
