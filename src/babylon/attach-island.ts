import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import { STEP } from "../core/world.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import { camerasOf } from "./camera-poses.js";
import { updateDrawOrder } from "./draw-order.js";
import { acquireDynamicResolution } from "./dynamic-resolution.js";
import { IslandRenderer } from "./island-renderer.js";
import { OffscreenPasses } from "./offscreen-passes.js";
import { MAX_HOURS_PER_MINUTE, resolveOptions, type ViewOptions } from "./options.js";
import { pickOnScreen } from "./pick-on-screen.js";
import { checkQuality, type QualityName } from "./quality.js";
import { registerView } from "./scene-views.js";
import { sunDirection } from "./sky/daylight.js";
import { reassignViewLights } from "./sky/view-lights.js";
import { StepLimiter } from "./step-limiter.js";
import type { IslandView } from "./view.js";

/** A longer gap between frames means that the page was hidden or the machine asleep, and counts as one short frame. */
const MAX_FRAME_MILLISECONDS = 5000;

/** A scene with a constant animation step is being recorded or tested, so the island takes that same 16 ms step. */
function frameMilliseconds(scene: Scene): number {
  const milliseconds = scene.getEngine().getDeltaTime();
  return scene.useConstantAnimationDeltaTime || milliseconds > MAX_FRAME_MILLISECONDS ? 16 : milliseconds;
}

/** Draws an island in a scene. Before each frame it steps the island, and streams terrain round the active camera. */
export function attachIsland(scene: Scene, island: Island, options?: ViewOptions): IslandView {
  if (typeof scene?.getEngine !== "function")
    throw new SkerryError("invalid-argument", "attachIsland: give the scene first, and then the island.");
  const engine = scene.getEngine();
  const world = LivingIsland.worldOf(island);
  const settings = resolveOptions(scene, world, options ?? {});
  const root = new TransformNode("skerry", scene);
  root.parent = settings.parent;
  const unregister = registerView({ root, settings, north: world.terrain.plan.north });
  const stepLimiter = new StepLimiter(island);
  const resolution = settings.adaptResolution ? acquireDynamicResolution(engine) : undefined;
  const included: Node[] = [];
  let renderer = new IslandRenderer(root, world, settings, included);
  const offscreenPasses = new OffscreenPasses(root, () => renderer);
  updateDrawOrder(scene);
  let [lastClockSeconds, isNotifying, isDisposed] = [world.clock.seconds, false, false];
  let wasEnabled = root.isEnabled();

  function step(): void {
    isNotifying = true;
    // Kept last, so that the host may dispose the view from its own observers of the frame's end too.
    scene.onAfterRenderObservable.makeObserverBottomPriority(frameEnd);
    if (wasEnabled !== root.isEnabled()) reassignViewLights(scene);
    wasEnabled = root.isEnabled();
    const milliseconds = frameMilliseconds(scene);
    const start = performance.now();
    if (renderer.useMainCamera() && renderer.main.streamer.prepareStep(view.paused))
      stepLimiter.update(milliseconds / 1000);
    if (settings.hoursPerMinute > 0)
      settings.timeOfDay =
        (settings.timeOfDay + (settings.hoursPerMinute * (world.clock.seconds - lastClockSeconds)) / 60) % 24;
    lastClockSeconds = world.clock.seconds;
    renderer.beginFrame(milliseconds / 1000, (1 - island.interpolation) * STEP, performance.now() - start);
    offscreenPasses.update();
  }

  function rebuildRenderer(): void {
    if (isDisposed) return;
    renderer.dispose();
    renderer = new IslandRenderer(root, world, settings, included);
    void renderer.flush();
  }

  const frameEnd = scene.onAfterRenderObservable.add(() => {
    isNotifying = false;
  });
  const observers = [
    // First, so that the host's own observers see this frame's world.
    scene.onBeforeRenderObservable.add(step, undefined, true),
    scene.onBeforeCameraRenderObservable.add((camera) => renderer.drawCamera(camera)),
    // A frame graph announces no camera.
    scene.onBeforeRenderTargetsRenderObservable.add(() => {
      if (scene.frameGraph) for (const camera of camerasOf(scene)) renderer.drawCamera(camera);
    }),
    frameEnd,
    scene.onDisposeObservable.add(() => {
      isNotifying = true;
      view.dispose();
    }),
    // Before the frame, since a change of size clears the canvas.
    engine.onBeginFrameObservable.add(() => resolution?.recordFrame(engine.getDeltaTime())),
    engine.onContextRestoredObservable.add(rebuildRenderer),
  ];
  // Disposing the root clears this one.
  root.onDisposeObservable.add(() => view.dispose());
  const stopWatchingIsland = LivingIsland.onDispose(island, () => view.dispose());

  const view: IslandView = {
    root,
    paused: settings.paused,
    get shadows(): IslandView["shadows"] {
      return renderer.shared.ownShadows;
    },
    get quality(): QualityName {
      return settings.quality;
    },
    set quality(name: QualityName) {
      if (checkQuality("view", name) === settings.quality) return;
      settings.quality = name;
      rebuildRenderer();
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
      requireInRange("view", "hoursPerMinute", hours, 0, MAX_HOURS_PER_MINUTE);
      settings.hoursPerMinute = hours;
    },
    include(node: Node): { remove(): void } {
      if (isDisposed)
        throw new SkerryError("disposed", "include: this view has been disposed. Attach the island again.");
      if (!(node instanceof Node) || node.getScene() !== scene)
        throw new SkerryError("invalid-argument", "include: give a mesh or a node of the view's own scene.");
      included.push(node);
      let isIncluded = true;
      const remove = (): void => {
        if (isIncluded) removeFrom(included, node);
        isIncluded = false;
        disposal.remove(true);
      };
      const disposal = node.onDisposeObservable.add(remove);
      return { remove };
    },
    pick: (screenX, screenY, pickOptions) => pickOnScreen(island, root, screenX, screenY, pickOptions),
    async ready(): Promise<void> {
      // A change of quality may replace the renderer while this waits.
      for (let flushed: IslandRenderer | undefined; flushed !== renderer; await flushed.flush()) flushed = renderer;
    },
    dispose(): void {
      if (isDisposed) return;
      isDisposed = true;
      stopWatchingIsland();
      // Removing an observer while Babylon is notifying would skip the next one, so the removal is then deferred.
      for (const observer of observers) observer.remove(isNotifying);
      resolution?.dispose();
      offscreenPasses.dispose();
      renderer.dispose();
      unregister();
      updateDrawOrder(scene);
      reassignViewLights(scene);
      // The host may have parented nodes of its own to the root, and those must survive.
      for (const child of root.getChildren()) child.parent = root.parent;
      if (!root.isDisposed()) root.dispose();
    },
  };
  return view;
}
