import type { Engine } from "@babylonjs/core/Engines/engine.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";
import { attachIsland, type IslandView } from "skerry/babylon";
import type { Address } from "./address.js";
import { Controls } from "./controls.js";
import { createHud } from "./hud/hud.js";
import { say } from "./hud/notice.js";
import { clearTour } from "./modes/tour.js";
import { element } from "./page.js";
import { Player } from "./player.js";
import { VIEWPOINTS } from "./viewpoints.js";

const LONGEST_FRAME = 0.25;

/** Puts a player on an island, and resolves once the first full frame is drawn. */
export async function play(engine: Engine, island: Island, address: Address, levelName?: string): Promise<IslandView> {
  const scene = new Scene(engine);
  scene.detachControl();
  const view = attachIsland(scene, island, { quality: address.quality, timeOfDay: address.time });
  const ended = new AbortController();
  scene.onDisposeObservable.add(() => ended.abort());
  const surroundings = { island, view, controls: new Controls(element("scene"), ended.signal) };
  clearTour();
  const overlays = address.overlays ?? island.level.overlays;
  // Density zones are best seen from above.
  const viewpoint = VIEWPOINTS.get(address.view ?? (overlays.includes("density") ? "overhead" : ""));
  const player = new Player(surroundings);
  if (viewpoint) {
    player.lookFrom(viewpoint);
    // Skipping a tour moves the sun on.
    view.timeOfDay = address.time ?? view.timeOfDay;
  }

  await view.ready();
  await scene.whenReadyAsync(true);

  const updateHud = createHud(surroundings, player, overlays, levelName);
  scene.onBeforeRenderObservable.add(() => {
    player.update(Math.min(LONGEST_FRAME, engine.getDeltaTime() / 1000));
    updateHud();
  });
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
