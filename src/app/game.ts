import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";
import { attachIsland, type IslandView } from "skerry/babylon";
import { type Address, chosenQuality } from "./address.js";
import { createHud } from "./hud/hud.js";
import type { Origin } from "./hud/menu.js";
import { say } from "./hud/notice.js";
import { Controls } from "./input/controls.js";
import { clearTour } from "./modes/tour.js";
import { element } from "./page.js";
import { Player } from "./player.js";
import { Sound } from "./sound/sound.js";
import { stepDownWhenSlow } from "./step-down.js";
import { VIEWPOINTS } from "./views/viewpoints.js";
import { breathe, warmUp } from "./warm-up.js";

const LONGEST_FRAME = 0.25;
const LOST = "The browser has taken the graphics away. The island waits until it gives them back.";

/** Puts a player on an island, and resolves once the first full frame is drawn. */
export async function play(
  engine: AbstractEngine,
  island: Island,
  address: Address,
  origin: Origin,
): Promise<IslandView> {
  await breathe();
  const scene = new Scene(engine);
  scene.detachControl();
  const quality = chosenQuality(address);
  // A link that names a quality is for looking at, and keeps every pixel.
  const isAdaptive = address.quality === undefined;
  const view = attachIsland(scene, island, { quality, timeOfDay: address.time, adaptResolution: isAdaptive });
  const ended = new AbortController();
  scene.onDisposeObservable.add(() => ended.abort());
  const surroundings = { island, view, controls: new Controls(element("scene"), ended.signal) };
  clearTour();
  const overlays = address.overlays ?? island.level.overlays;
  // Density zones are best seen from above.
  const viewpoint = VIEWPOINTS.get(address.view ?? (overlays.includes("density") ? "overhead" : ""));
  const player = new Player(surroundings);
  if (viewpoint) {
    player.lookFrom(() => {
      // Skipping a tour has moved the sun on.
      view.timeOfDay = address.time ?? view.timeOfDay;
      return viewpoint(island, view.sunDirection);
    });
  }

  await breathe();
  await view.ready();
  await warmUp(view);

  const sound = new Sound(island, ended.signal);
  const updateHud = createHud(surroundings, { player, sound, overlays, origin });
  const watchSpeed = isAdaptive ? stepDownWhenSlow(view) : undefined;
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Math.min(LONGEST_FRAME, engine.getDeltaTime() / 1000);
    player.update(seconds);
    sound.update(player.pose, seconds, view.paused);
    watchSpeed?.(seconds);
    updateHud();
  });
  element("scene").addEventListener("webglcontextlost", () => say(LOST), { signal: ended.signal });
  element("scene").addEventListener("webglcontextrestored", () => say(""), { signal: ended.signal });
  engine.runRenderLoop(() => scene.render());
  await new Promise((resolve) => scene.onAfterRenderObservable.addOnce(resolve));

  const notes = [...address.complaints, ...island.warnings];
  if (island.level.north === "-z")
    notes.push("This level is for a right-handed scene, so here it is seen in mirror image.");
  if (address.view && !viewpoint)
    notes.push(`There is no view called "${address.view}". Try ${[...VIEWPOINTS.keys()].join(", ")}.`);
  say(notes.join("\n"));
  return view;
}
