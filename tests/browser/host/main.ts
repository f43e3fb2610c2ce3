import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { parseScenario, solveScenario } from "skerry/elements";
import { fitForest, growStand } from "skerry/forest";
import { playMinute } from "./play-minute.js";

/** Draws an island from near its start, and returns the picture's pixels. */
async function draw(level, { webgpu, rightHanded, quality, hasFireAndFlood }) {
  const canvas = document.querySelector("canvas");
  const engine = webgpu ? new WebGPUEngine(canvas, { antialias: false }) : new Engine(canvas, false);
  await engine.initAsync?.();
  const scene = new Scene(engine);
  scene.useRightHandedSystem = rightHanded;
  const island = await createIsland(level);
  const { x, y, z } = island.start;
  if (hasFireAndFlood) setFireAndFlood(island);
  new TargetCamera("camera", new Vector3(1.25 * x, y + 14, 1.25 * z), scene).setTarget(new Vector3(0, 5, 0));
  await attachIsland(scene, island, { quality, paused: true, timeOfDay: 14 }).ready();
  return picture(scene, canvas);
}

function setFireAndFlood(island) {
  const { x, z } = island.start;
  island.ignite(0.7 * x, 0.7 * z, { radius: 20 });
  island.pour(x, z);
  island.rain = 0.05;
  island.advance(6);
}

async function picture(scene, canvas) {
  const engine = scene.getEngine();
  await scene.whenReadyAsync(true);
  engine.beginFrame();
  scene.render();
  engine.endFrame();
  const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  pen.drawImage(canvas, 0, 0);
  return [...pen.getImageData(0, 0, canvas.width, canvas.height).data];
}

/** Pictures of one level: alone, after an earlier one was disposed, beside another, and after overlapping both. */
async function changeLevels(level, { webgpu }) {
  const canvas = document.querySelector("canvas");
  const engine = webgpu ? new WebGPUEngine(canvas, { antialias: false }) : new Engine(canvas, false);
  await engine.initAsync?.();
  const scene = new Scene(engine);
  const camera = new TargetCamera("camera", Vector3.Zero(), scene);
  const behindCamera = new TransformNode("behind", scene);
  const attach = async (parent = null) => {
    const island = await createIsland(level);
    const { x, y, z } = island.start;
    setFireAndFlood(island);
    camera.position.set(1.25 * x, y + 14, 1.25 * z);
    camera.setTarget(new Vector3(0, 5, 0));
    behindCamera.position.set(8 * x, 0, 8 * z);
    await attachIsland(scene, island, { quality: "medium", paused: true, timeOfDay: 14, parent }).ready();
    return island;
  };
  const first = await attach();
  const alone = await picture(scene, canvas);
  first.dispose();
  const second = await attach();
  const afterDisposal = await picture(scene, canvas);
  const neighbour = await attach(behindCamera);
  const withNeighbour = await picture(scene, canvas);
  await attach();
  for (const island of [second, neighbour]) island.dispose();
  return { alone, afterDisposal, withNeighbour, afterOverlap: await picture(scene, canvas) };
}

/** Flies east over an endless world at a steady 60 frames a second, whatever the frames really take. */
async function fly(level, { quality, metresPerFrame, frames }) {
  const engine = new Engine(document.querySelector("canvas"), false, { useLargeWorldRendering: true });
  const scene = new Scene(engine);
  scene.useConstantAnimationDeltaTime = true;
  const island = await createIsland(level);
  const camera = new TargetCamera("camera", new Vector3(0, 60, 0), scene);
  camera.rotation.set(0.2, Math.PI / 2, 0);
  await attachIsland(scene, island, { quality }).ready();
  for (let frame = 0; frame < frames; frame++) {
    camera.position.x += metresPerFrame;
    scene.render();
    await new Promise(requestAnimationFrame);
  }
  const { x } = camera.position;
  const ground = scene.pickWithRay(
    new Ray(new Vector3(x, 500, 0.3), Vector3.Down()),
    (mesh) => mesh.isPickable && mesh.isEnabled(),
  );
  return {
    x,
    error: Math.abs(ground.pickedPoint.y - island.heightAt(x, 0.3)),
    treesAhead: island.trees().filter((tree) => tree.x > x).length,
  };
}

/** One tall plant against a blank ground, seen across the wind. Gives the middle of each row of it, in pixels from the left. */
async function lean(speed) {
  const canvas = document.querySelector("canvas");
  const engine = new Engine(canvas, false);
  const scene = new Scene(engine);
  scene.clearColor.set(1, 0, 1, 1);
  const level = {
    terrain: { size: 32, minHeight: 1, maxHeight: 1, streams: { enabled: false } },
    wind: { speed, from: 270, gusts: 0, zones: { minSpeed: 0, maxSpeed: 0 } },
    forest: { founders: 0, trees: [{ species: "spruce", x: 0, z: 0 }] },
    fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
    plants: { spruce: "pole.lsys" },
  };
  const readFile = () => new TextEncoder().encode("axiom: !(0.3)FFFFFFFFFF\nsteps: 0\nshape: L leaves 4f7a2a 9cc04e");
  const island = await createIsland(level, { readFile });
  const { height } = island.trees()[0];
  const camera = new TargetCamera("camera", new Vector3(0, 1 + height / 2, -20), scene);
  Object.assign(camera, {
    mode: TargetCamera.ORTHOGRAPHIC_CAMERA,
    orthoLeft: -2,
    orthoRight: 6,
    orthoTop: height / 2,
    orthoBottom: 0.05 - height / 2,
  });
  await attachIsland(scene, island, {
    quality: "high",
    sky: false,
    sea: false,
    undergrowth: false,
    paused: true,
  }).ready();
  const pixels = await picture(scene, canvas);
  return Array.from({ length: canvas.height }, (_, row) => {
    const columns = [...Array(canvas.width).keys()].filter(
      (column) => pixels[4 * (row * canvas.width + column) + 1] > 0,
    );
    return columns.reduce((sum, column) => sum + column, 0) / columns.length;
  });
}

window.host = {
  changeLevels,
  createIsland,
  draw,
  fitForest,
  growStand,
  lean,
  fly,
  parseScenario,
  playMinute,
  solveScenario,
};
