import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland, SkerryError } from "skerry";
import { attachIsland } from "skerry/babylon";

// The game's own engine, scene, camera and lights.
const engine = new Engine(document.querySelector("canvas"), true);
const scene = new Scene(engine);
const camera = new ArcRotateCamera("camera", -1.2, 1.15, 420, Vector3.Zero(), scene);
camera.upperBetaLimit = 1.5;
camera.wheelDeltaPercentage = 0.02;
camera.attachControl();
new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.5;
new DirectionalLight("sun", new Vector3(1, -0.6, 0.5), scene).intensity = 1.2;

const island = await createIsland({ seed: "skagen", terrain: { size: 512 } });
const view = attachIsland(scene, island);
await view.ready();

// Click the ground to put goats there.
scene.onPointerPick = (_event, { pickedMesh, pickedPoint }) => {
  if (!pickedPoint || pickedMesh?.metadata?.skerry !== "terrain") return;
  try {
    island.spawn("goat", { x: pickedPoint.x, z: pickedPoint.z, count: 5 });
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    document.title = error.message;
  }
};

engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());

// For the browser's console.
Object.assign(window, { island, view });
