import "@babylonjs/core/Culling/ray.js";
import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { STEP } from "../core/world.js";
import type { Island } from "../island/island.js";
import { settleRegions } from "../island/lands/stream-regions.js";
import { LivingIsland } from "../island/living-island.js";
import { createLayers } from "./layers.js";
import { resolveOptions, type ViewOptions } from "./options.js";
import { Pacer } from "./pacer.js";
import { QUALITIES } from "./quality.js";
import { Stage } from "./stage.js";
import { Streamer } from "./streamer.js";
import type { IslandView } from "./view.js";

/** Streams, draws and steps an island with a scene. */
export function attachIsland(scene: Scene, island: Island, options?: ViewOptions): IslandView {
  if (typeof scene?.getEngine !== "function")
    throw new SkerryError("invalid-argument", "attachIsland: give the scene first, and then the island.");
  const world = LivingIsland.worldOf(island);
  const chosen = resolveOptions(scene, world, options ?? {});
  const quality = QUALITIES[chosen.quality];
  const stage = new Stage(scene, world, quality);
  stage.root.parent = chosen.parent;
  const streamer = new Streamer(stage);
  const { layers, weather } = createLayers(stage, chosen);
  const pacer = new Pacer(island);
  let isNotifying = false;

  /** Returns false once the view, its parent or its island has been disposed. */
  function look(camera: Camera | null = streamer.camera): boolean {
    if (stage.root.isDisposed() || LivingIsland.isDisposed(island)) return false;
    if (camera) stage.lookThrough(camera);
    if (camera === streamer.camera) streamer.follow();
    return true;
  }

  function step(): void {
    isNotifying = true;
    // A scene with a constant animation step is being recorded or tested, and the island keeps its time.
    const seconds = (scene.useConstantAnimationDeltaTime ? 16 : scene.getEngine().getDeltaTime()) / 1000;
    if (!look()) view.dispose();
    else if (streamer.mayStep(view.paused)) pacer.update(seconds);
    stage.beginFrame(seconds, (1 - island.interpolation) * STEP);
  }

  function draw(camera: Camera): void {
    if (!look(camera.rigParent ?? camera)) return;
    for (const layer of layers) layer.update();
    stage.doChores();
  }

  const observers = [
    // First, so that the host's own observers see this frame's world.
    scene.onBeforeRenderObservable.add(step, undefined, true),
    scene.onBeforeCameraRenderObservable.add(draw),
    scene.onAfterRenderObservable.add(() => {
      isNotifying = false;
    }),
    scene.onDisposeObservable.add(() => {
      isNotifying = true;
      view.dispose();
    }),
  ];

  const view: IslandView = {
    root: stage.root,
    quality: quality.name,
    shadows: stage.shadows,
    paused: chosen.paused,
    get timeOfDay(): number {
      return weather.hour;
    },
    set timeOfDay(hour: number) {
      requireInRange("view", "timeOfDay", hour, 0, 24);
      weather.hour = hour;
    },
    async ready(): Promise<void> {
      await settleRegions(world, look);
      stage.settling++;
      try {
        for (const layer of layers) {
          if (!look()) break;
          layer.update();
          await layer.settle?.();
        }
      } finally {
        stage.settling--;
      }
    },
    dispose(): void {
      if (stage.isDisposed) return;
      // Taking an observer out at once while its scene is notifying would make the next one miss its turn.
      for (const observer of observers) observer.remove(isNotifying);
      streamer.dispose();
      for (const layer of layers) layer.dispose?.();
      stage.dispose();
    },
  };
  return view;
}
