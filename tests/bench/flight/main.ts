import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { CameraStreamer } from "../../../src/babylon/camera-streamer.js";
import { FrameTaskQueue } from "../../../src/babylon/frame-tasks.js";
import { GroundLayer } from "../../../src/babylon/ground/ground.js";
import { RegionShadingLayer } from "../../../src/babylon/ground/region-shading-layer.js";
import { IslandRenderer } from "../../../src/babylon/island-renderer.js";
import { StepLimiter } from "../../../src/babylon/step-limiter.js";
import { streamRegions } from "../../../src/island/regions/stream-regions.js";
import { SCHEDULE } from "../../../src/island/schedule.js";
import { streamChunks } from "../../../src/terrain/stream-chunks.js";

const FRAME_MILLISECONDS = 16;
let depth = 0;

/** Puts marks round a method, which the browser's trace records on two clocks. */
function time(owner, key) {
  const work = owner[key];
  owner[key] = function (...given) {
    if (depth++ === 0) console.timeStamp("begin");
    const result = work.apply(this, given);
    if (--depth === 0) console.timeStamp("end");
    return result;
  };
}

if (location.search === "?all") {
  // The steps, the streaming and every layer. Babylon's own culling and drawing are left out.
  time(StepLimiter.prototype, "update");
  for (const method of ["useMainCamera", "beginFrame", "drawCamera"]) time(IslandRenderer.prototype, method);
} else {
  // All that streaming does on this thread: choosing regions and chunks, building meshes, painting and uploading maps.
  for (const system of [streamRegions, streamChunks]) time(SCHEDULE, SCHEDULE.indexOf(system));
  time(CameraStreamer.prototype, "followCamera");
  time(CameraStreamer.prototype, "prepareStep");
  time(GroundLayer.prototype, "update");
  time(RegionShadingLayer.prototype, "update");
  time(FrameTaskQueue.prototype, "runUntil");
}

/** Flies along x in real time. Nothing is rasterised, since a software renderer would take both cores from the workers. */
window.fly = async (level, { from, metres, metresPerSecond }) => {
  const engine = new Engine(document.querySelector("canvas"), false, { useLargeWorldRendering: true });
  engine.drawElementsType = () => {};
  engine.clear = () => {};
  engine.getRenderHeight = () => 1080;
  const scene = new Scene(engine);
  scene.useConstantAnimationDeltaTime = true;
  const island = await createIsland(level);
  const camera = new TargetCamera("camera", new Vector3(from, 60, 0), scene);
  camera.rotation.set(0.2, Math.PI / 2, 0);
  await attachIsland(scene, island, { quality: "high" }).ready();
  await scene.whenReadyAsync(true);

  let frames = 0;
  let mostMeshes = 0;
  const began = performance.now();
  while (camera.position.x < from + metres) {
    const { position } = camera;
    position.x += (metresPerSecond * FRAME_MILLISECONDS) / 1000;
    position.y = Math.max(0, island.heightAt(position.x, 0)) + 30;
    console.timeStamp("frame");
    engine.beginFrame();
    scene.render();
    engine.endFrame();
    frames++;
    mostMeshes = Math.max(mostMeshes, scene.meshes.length);
    await new Promise((resume) => setTimeout(resume, began + frames * FRAME_MILLISECONDS - performance.now()));
  }
  return mostMeshes;
};
