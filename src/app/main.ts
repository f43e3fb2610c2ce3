import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { createIsland, type Island } from "skerry";
import type { IslandView } from "skerry/babylon";
import { readAddress } from "./address.js";
import { createEngine, createWebGpuEngine } from "./engine.js";
import { play } from "./game.js";
import { hideLoading, showFailure, showProgress } from "./hud/loading.js";
import { say } from "./hud/notice.js";
import { levelFromFiles, levelNamed, type Playable } from "./levels.js";
import { describeError, onFiles } from "./page.js";

declare global {
  interface Window {
    /** For the console and for tests. The island and the view are there once `ready` has resolved. */
    skerry: { island?: Island; view?: IslandView; ready: Promise<void> };
  }
}

const address = readAddress(location.search);
let engine: AbstractEngine | undefined;

/** The island that is being played stays until its successor has been made. */
async function open({ level, readFile }: Playable, levelName?: string): Promise<void> {
  engine ??= address.engine === "webgpu" ? await createWebGpuEngine() : createEngine();
  const island = await createIsland(level, { onProgress: showProgress, readFile });
  engine.stopRenderLoop();
  window.skerry.view?.root.getScene().dispose();
  window.skerry.island?.dispose();
  window.skerry.island = island;
  const view = island.level.tour.length > 0 ? undefined : "aerial";
  window.skerry.view = await play(engine, island, levelName ? address : { ...address, view }, levelName);
  document.title = `${island.level.name} · Skerry`;
  hideLoading();
}

async function openAddress(): Promise<void> {
  const { level, readFile } = levelNamed(address.level);
  await open({ level: { ...level, seed: address.seed ?? level.seed }, readFile }, address.level);
}

function openFiles(files: readonly File[]): void {
  const earlier = window.skerry.ready.catch(() => {});
  window.skerry.ready = earlier.then(async () => open(await levelFromFiles(files)));
  window.skerry.ready.catch(report);
}

function report(error: unknown): void {
  if (window.skerry.view?.root.isDisposed() === false) {
    hideLoading();
    say(describeError(error));
  } else showFailure(error);
}

window.skerry = { ready: openAddress() };
window.skerry.ready.catch(report);

onFiles(openFiles);
