import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";
import { attachIsland, type IslandView } from "skerry/babylon";
import { chosenQuality, type UrlOptions } from "./address.js";
import { createAutoQuality } from "./auto-quality.js";
import { createHud } from "./hud/hud.js";
import type { LevelSource } from "./hud/menu.js";
import { showMessage } from "./hud/notice.js";
import { Controls } from "./input/controls.js";
import { hideTourCaption } from "./modes/tour.js";
import { element, yieldToBrowser } from "./page.js";
import { Player } from "./player.js";
import { precompileShaders } from "./precompile-shaders.js";
import { Sound } from "./sound/sound.js";
import { VIEWPOINTS } from "./views/viewpoints.js";

/** A longer frame counts as this long, so that the camera does not jump after a stall. */
const MAX_FRAME_SECONDS = 0.25;
const CONTEXT_LOST_MESSAGE = "The browser has taken the graphics away. The island waits until it gives them back.";

/** Puts a player on an island, and resolves once the first full frame is drawn. */
export async function startGame(
  engine: AbstractEngine,
  island: Island,
  options: UrlOptions,
  levelSource: LevelSource,
): Promise<IslandView> {
  await yieldToBrowser();
  const scene = new Scene(engine);
  scene.detachControl();
  const quality = chosenQuality(options);
  // A URL that names a quality gets exactly that quality, at full resolution.
  const isAdaptive = options.quality === undefined;
  const view = attachIsland(scene, island, { quality, timeOfDay: options.time, adaptResolution: isAdaptive });
  const lifetime = new AbortController();
  scene.onDisposeObservable.add(() => lifetime.abort());
  const context = { island, view, controls: new Controls(element("scene"), lifetime.signal) };
  hideTourCaption();
  const overlays = options.overlays ?? island.level.overlays;
  // The overlay of the forest's density is best seen from above.
  const viewpoint = VIEWPOINTS.get(options.view ?? (overlays.includes("density") ? "overhead" : ""));
  const player = new Player(context);
  if (viewpoint) {
    player.lookFrom(() => {
      // Leaving the level's scripted camera tour has changed the time of day, so restore the URL's hour.
      view.timeOfDay = options.time ?? view.timeOfDay;
      return viewpoint(island, view.sunDirection);
    });
  }

  await yieldToBrowser();
  await view.ready();
  await precompileShaders(view);

  const sound = new Sound(island, lifetime.signal);
  const updateHud = createHud(context, { player, sound, overlays, levelSource });
  const updateAutoQuality = isAdaptive ? createAutoQuality(view) : undefined;
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Math.min(MAX_FRAME_SECONDS, engine.getDeltaTime() / 1000);
    player.update(seconds);
    sound.update(player.pose, seconds, view.paused);
    updateAutoQuality?.(seconds);
    updateHud();
  });
  element("scene").addEventListener("webglcontextlost", () => showMessage(CONTEXT_LOST_MESSAGE), {
    signal: lifetime.signal,
  });
  element("scene").addEventListener("webglcontextrestored", () => showMessage(""), { signal: lifetime.signal });
  engine.runRenderLoop(() => scene.render());
  await new Promise((resolve) => scene.onAfterRenderObservable.addOnce(resolve));

  const warnings = [...options.warnings, ...island.warnings];
  if (island.level.north === "-z")
    warnings.push("This level is for a right-handed scene, so here it is seen in mirror image.");
  if (options.view && !viewpoint)
    warnings.push(`There is no view called "${options.view}". Try ${[...VIEWPOINTS.keys()].join(", ")}.`);
  showMessage(warnings.join("\n"));
  return view;
}
