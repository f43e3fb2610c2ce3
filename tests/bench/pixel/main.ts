import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { VIEWPOINTS } from "../../../src/app/views/viewpoints.js";
import { randomAt } from "../../../src/core/hash.js";

const FIELD_OF_VIEW = 0.95;
const scenes = {};

/** Each scene has its own canvas with no multisampling, so that they can take turns. */
function createScene(name) {
  const scene = new Scene(new Engine(document.body.appendChild(document.createElement("canvas")), false));
  Object.assign(new TargetCamera("camera", Vector3.Zero(), scene), { fov: FIELD_OF_VIEW, minZ: 0.2, maxZ: 20_000 });
  scenes[name] = scene;
  return scene;
}

/** A screen full of Babylon's PBR ground, with three tiled textures at 4× anisotropy, and two lights. */
async function addPeer() {
  const scene = createScene("peer");
  scene.activeCamera.position.y = 1.7;
  scene.activeCamera.rotation.x = 0.52 * FIELD_OF_VIEW;
  new DirectionalLight("sun", new Vector3(1, -1, 1), scene);
  new HemisphericLight("sky", Vector3.Up(), scene);
  const material = new PBRMaterial("ground", scene);
  for (const [index, slot] of ["albedoTexture", "bumpTexture", "metallicTexture"].entries()) {
    const pixels = Uint8Array.from({ length: 4 * 256 * 256 }, (_, at) => 100 + 60 * randomAt(index, at, 0));
    material[slot] = Object.assign(RawTexture.CreateRGBATexture(pixels, 256, 256, scene), {
      uScale: 500,
      vScale: 500,
      wrapU: Texture.WRAP_ADDRESSMODE,
      wrapV: Texture.WRAP_ADDRESSMODE,
      anisotropicFilteringLevel: 4,
    });
  }
  CreateGround("ground", { width: 2000, height: 2000 }, scene).material = material;
}

async function addIsland({ quality, seed, viewpoint }) {
  scenes.island?.getEngine().dispose();
  const scene = createScene("island");
  const island = await createIsland({ seed });
  const view = attachIsland(scene, island, { quality, paused: true });
  const { x, y, z, heading, pitch } = VIEWPOINTS.get(viewpoint)(island, view.sunDirection);
  scene.activeCamera.position.set(x, y, z);
  scene.activeCamera.rotation.set(-pitch, heading, 0);
  scene.metadata = { view };
}

function drawFrame(scene) {
  const engine = scene.getEngine();
  const began = performance.now();
  engine.beginFrame();
  scene.render();
  engine.endFrame();
  // Reading a pixel waits for the frame to be drawn.
  const gl = engine.getRenderingCanvas().getContext("webgl2");
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() - began;
}

/** Gives a scene a size, and waits for all that it needs there. */
async function resize(name, width, height) {
  const scene = scenes[name];
  scene.getEngine().setSize(width, height);
  await scene.metadata?.view.ready();
  for (let round = 0; round < 2; round++) {
    await scene.whenReadyAsync(true);
    drawFrame(scene);
  }
}

/** The milliseconds of one frame. If `tags` are given, only the view's meshes that have one of them are drawn. */
function timeFrame(name, tags) {
  const scene = scenes[name];
  const hidden = scene.meshes.filter(({ metadata, layerMask }) => tags && layerMask && !tags.includes(metadata.skerry));
  const masks = hidden.map(({ layerMask }) => layerMask);
  for (const mesh of hidden) mesh.layerMask = 0;
  const milliseconds = drawFrame(scene);
  for (const [index, mesh] of hidden.entries()) mesh.layerMask = masks[index];
  return milliseconds;
}

Object.assign(window, { addPeer, addIsland, resize, timeFrame, scenes });
