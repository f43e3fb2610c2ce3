import "@babylonjs/core/Culling/ray.js";
import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { STEP } from "../core/world.js";
import { addFocus } from "../island/focus.js";
import type { Island } from "../island/island.js";
import { isWaitingForRegions, keepStreaming, settleRegions } from "../island/lands/stream-regions.js";
import { LivingIsland } from "../island/living-island.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import { createAnimals } from "./animals/animals.js";
import { GroundLayer } from "./ground/ground.js";
import { RegionLooks } from "./ground/region-looks.js";
import { resolveOptions, type ViewOptions } from "./options.js";
import { createForest } from "./plants/forest.js";
import { QUALITIES } from "./quality.js";
import { createSky } from "./sky/sky.js";
import { Sun } from "./sky/sun.js";
import { Weather } from "./sky/weather.js";
import { type Layer, Stage } from "./stage.js";
import type { IslandView } from "./view.js";
import { createSea } from "./water/sea.js";

/** Streams, draws and steps an island with a scene. */
export function attachIsland(scene: Scene, island: Island, options: ViewOptions = {}): IslandView {
  const world = LivingIsland.worldOf(island);
  const chosen = resolveOptions(scene, options);
  const quality = QUALITIES[chosen.quality];
  const stage = new Stage(scene, world, quality, chosen.sun && quality.shadowMapSize > 0);
  stage.root.parent = chosen.parent;
  const focus = addFocus(world, { x: 0, z: 0, maxChunks: quality.maxChunks });

  const weather = new Weather(stage, { haze: chosen.sky, sea: chosen.sea, followHost: !chosen.sun });
  weather.hour = chosen.timeOfDay;
  const sun = chosen.sun ? new Sun(stage) : undefined;
  const looks = new RegionLooks(stage);
  const layers: Layer[] = [
    weather,
    looks,
    new GroundLayer(stage, looks),
    createForest(stage, looks),
    createAnimals(stage, looks),
  ];
  if (sun) layers.push(sun);
  if (chosen.sea) layers.push(createSea(stage));
  if (chosen.sky) layers.push(createSky(stage));

  let isMidFrame = false;

  function step(): void {
    isMidFrame = true;
    if (LivingIsland.isDisposed(island)) view.dispose();
    if (stage.root.isDisposed()) return;
    // Scenes with a constant animation step are being recorded or tested, and the island keeps their time.
    const seconds = (scene.useConstantAnimationDeltaTime ? 16 : scene.getEngine().getDeltaTime()) / 1000;
    followActiveCamera();
    // Holding the world for the worker is better than freezing the page to do its job.
    if (!isWaitingForRegions(world)) {
      if (view.paused) keepStreaming(world);
      else island.update(seconds);
    }
    stage.beginFrame(seconds, (1 - island.interpolation) * STEP);
  }

  function follow(camera: Camera): void {
    stage.lookThrough(camera);
    // With several cameras the ground streams for the first, or they would pull it back and forth.
    if (camera !== (scene.activeCameras?.[0] ?? camera)) return;
    focus.moveTo(stage.eye.x, stage.eye.y, stage.eye.z);
    focus.detail = stage.pixelsPerRadian / quality.groundPixels;
    streamChunks(stage.world);
  }

  /** Returns false if the view or its island has been disposed. */
  function followActiveCamera(): boolean {
    if (stage.root.isDisposed() || LivingIsland.isDisposed(island)) return false;
    const camera = scene.activeCameras?.[0] ?? scene.activeCamera;
    if (camera) follow(camera);
    return true;
  }

  function draw(camera: Camera): void {
    if (LivingIsland.isDisposed(island)) return;
    follow(camera.rigParent ?? camera);
    for (const layer of layers) layer.update();
    stage.chores.workUntil(stage.deadline);
  }

  const observers = [
    // First, so that the host's own observers see this frame's world.
    scene.onBeforeRenderObservable.add(step, undefined, true),
    scene.onBeforeCameraRenderObservable.add(draw),
    scene.onAfterRenderObservable.add(() => (isMidFrame = false)),
    scene.onDisposeObservable.add(() => {
      isMidFrame = true;
      view.dispose();
    }),
  ];

  const view: IslandView = {
    root: stage.root,
    quality: quality.name,
    shadows: sun?.shadows,
    paused: chosen.paused,
    get timeOfDay(): number {
      return weather.hour;
    },
    set timeOfDay(hour: number) {
      requireInRange("view", "timeOfDay", hour, 0, 24);
      weather.hour = hour;
    },
    async ready(): Promise<void> {
      if (followActiveCamera()) await settleRegions(world, followActiveCamera);
      for (const layer of layers) {
        if (!followActiveCamera()) break;
        stage.isSettling = true;
        layer.update();
        await layer.settle?.();
      }
      stage.isSettling = false;
    },
    dispose(): void {
      if (stage.root.isDisposed()) return;
      // Taking an observer out while its scene is notifying would make the next one miss its turn.
      for (const observer of observers) observer.remove(isMidFrame);
      focus.remove();
      for (const layer of layers) layer.dispose?.();
      stage.dispose();
    },
  };
  return view;
}
