import "@babylonjs/core/Culling/ray.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { STEP } from "../core/world.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import { Drawing } from "./drawing.js";
import { MOST_HOURS_PER_MINUTE, resolveOptions, type ViewOptions } from "./options.js";
import { Pacer } from "./pacer.js";
import { checkQuality, type QualityName } from "./quality.js";
import { Resolution } from "./resolution.js";
import { sunDirection } from "./sky/daylight.js";
import type { IslandView } from "./view.js";

/** A gap of more milliseconds than this was no frame: the page was hidden, or the machine asleep. */
const LONGEST_GAP = 5000;

/** A scene with a constant animation step is being recorded or tested, and the island keeps its time. */
function frameTimeOf(scene: Scene): number {
  const milliseconds = scene.getEngine().getDeltaTime();
  return scene.useConstantAnimationDeltaTime || milliseconds > LONGEST_GAP ? 16 : milliseconds;
}

/** Streams, draws and steps an island with a scene. */
export function attachIsland(scene: Scene, island: Island, options?: ViewOptions): IslandView {
  if (typeof scene?.getEngine !== "function")
    throw new SkerryError("invalid-argument", "attachIsland: give the scene first, and then the island.");
  const engine = scene.getEngine();
  const world = LivingIsland.worldOf(island);
  const settings = resolveOptions(scene, world, options ?? {});
  const root = new TransformNode("skerry", scene);
  root.parent = settings.parent;
  const isAlive = (): boolean => !root.isDisposed() && !LivingIsland.isDisposed(island);
  const pacer = new Pacer(island);
  const resolution = settings.adaptResolution ? new Resolution(engine) : undefined;
  let drawing = new Drawing(root, world, settings, isAlive);
  let [dayClock, isNotifying, isDisposed] = [world.clock.seconds, false, false];

  function step(): void {
    isNotifying = true;
    const milliseconds = frameTimeOf(scene);
    const began = performance.now();
    if (!drawing.look()) view.dispose();
    else if (drawing.streamer.mayStep(view.paused)) pacer.update(milliseconds / 1000);
    if (settings.hoursPerMinute > 0)
      settings.timeOfDay =
        (settings.timeOfDay + (settings.hoursPerMinute * (world.clock.seconds - dayClock)) / 60) % 24;
    dayClock = world.clock.seconds;
    drawing.stage.beginFrame(milliseconds / 1000, (1 - island.interpolation) * STEP, performance.now() - began);
  }

  function drawAfresh(): void {
    if (!isAlive()) return;
    drawing.dispose();
    drawing = new Drawing(root, world, settings, isAlive);
    void drawing.settle();
  }

  const observers = [
    // First, so that the host's own observers see this frame's world.
    scene.onBeforeRenderObservable.add(step, undefined, true),
    scene.onBeforeCameraRenderObservable.add((camera) => drawing.draw(camera)),
    scene.onAfterRenderObservable.add(() => {
      isNotifying = false;
    }),
    scene.onDisposeObservable.add(() => {
      isNotifying = true;
      view.dispose();
    }),
    // Before the frame, since a change of size clears the canvas.
    engine.onBeginFrameObservable.add(() => resolution?.noteFrame(engine.getDeltaTime())),
    engine.onContextRestoredObservable.add(drawAfresh),
  ];

  const view: IslandView = {
    root,
    paused: settings.paused,
    get shadows(): IslandView["shadows"] {
      return drawing.stage.shadows;
    },
    get quality(): QualityName {
      return settings.quality;
    },
    set quality(name: QualityName) {
      if (checkQuality("view", name) === settings.quality) return;
      settings.quality = name;
      drawAfresh();
    },
    get timeOfDay(): number {
      return settings.timeOfDay;
    },
    set timeOfDay(hour: number) {
      requireInRange("view", "timeOfDay", hour, 0, 24);
      settings.timeOfDay = hour;
    },
    get sunDirection(): Vector {
      const { x, y, z } = sunDirection(settings.timeOfDay, world.terrain.plan.north, new Vector3());
      return { x, y, z };
    },
    get hoursPerMinute(): number {
      return settings.hoursPerMinute;
    },
    set hoursPerMinute(hours: number) {
      requireInRange("view", "hoursPerMinute", hours, 0, MOST_HOURS_PER_MINUTE);
      settings.hoursPerMinute = hours;
    },
    async ready(): Promise<void> {
      // The drawing may be replaced meanwhile.
      for (let settled: Drawing | undefined; settled !== drawing; await settled.settle()) settled = drawing;
    },
    dispose(): void {
      if (isDisposed) return;
      isDisposed = true;
      // Taking an observer out at once while its scene is notifying would make the next one miss its turn.
      for (const observer of observers) observer.remove(isNotifying);
      resolution?.dispose();
      drawing.dispose();
      // The host may have hung nodes of its own on the root, and those are not ours to dispose.
      for (const child of root.getChildren()) child.parent = root.parent;
      root.dispose();
    },
  };
  return view;
}
