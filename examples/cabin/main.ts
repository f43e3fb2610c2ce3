import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { ImageProcessingConfiguration } from "@babylonjs/core/Materials/imageProcessingConfiguration.js";
import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { DefaultRenderingPipeline } from "@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js";
import { Scene } from "@babylonjs/core/scene.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { lightTorch } from "./torch.js";

const island = await createIsland({ seed: "skagen", terrain: { size: 512, height: 30 } });
const { x, z } = island.findSite({ radius: 7, maxSlope: 12, biomes: ["meadow"], near: island.start }) ?? island.start;
const site = new Vector3(x, island.buildPad({ x, z, width: 5, depth: 8 }), z);
island.addExclusion({ x, z, radius: 9 });

const engine = new Engine(document.querySelector("canvas"));
const scene = new Scene(engine);
const camera = new ArcRotateCamera("camera", -0.8, 1.52, 13.5, site.add(new Vector3(0, 2.2, 0)), scene);
Object.assign(camera, { upperBetaLimit: 1.55, lowerRadiusLimit: 8, minZ: 0.3 }).attachControl();
camera.onAfterCheckInputsObservable.add(({ position }) => {
  if (position.y < island.heightAt(position.x, position.z) + 1) camera.beta -= 0.02;
});

// The view sees the pipeline, and hands it linear light.
const pipeline = new DefaultRenderingPipeline("look", true, scene, [camera]);
Object.assign(pipeline, { samples: 4, bloomEnabled: true, bloomThreshold: 1.2, bloomWeight: 0.35 });
Object.assign(pipeline.imageProcessing, {
  toneMappingEnabled: true,
  toneMappingType: ImageProcessingConfiguration.TONEMAPPING_ACES,
  exposure: 1.15,
  vignetteEnabled: true,
  vignetteWeight: 0.8,
});

// The scene has no light yet, so the view gives the sun, and the sky as an environment.
const view = attachIsland(scene, island, { timeOfDay: 12 });

const { meshes, transformNodes } = await ImportMeshAsync(new URL("./cabin.glb", import.meta.url).href, scene);
const [cabin] = meshes;
cabin.position.copyFrom(site);
cabin.rotate(Vector3.Up(), Math.PI);
view.include(cabin);

const torches = transformNodes.filter(({ name }) => name === "torch");
torches.forEach(lightTorch);
const windows = scene.getMaterialByName("window") as PBRMaterial;
// A glTF material takes four lights unless it is told otherwise.
for (const { material } of meshes) if (material) (material as PBRMaterial).maxSimultaneousLights = 8;

function setNight(isNight: boolean): void {
  view.timeOfDay = isNight ? 20.4 : 12;
  for (const torch of torches) torch.setEnabled(isNight);
  windows.emissiveColor.set(1.5, 0.7, 0.2).scaleInPlace(Number(isNight));
}
setNight(false);
document.querySelector("button")?.addEventListener("click", () => setNight(view.timeOfDay === 12));

await view.ready();
engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());
Object.assign(window, { view });
