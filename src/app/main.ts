import { Engine } from "@babylonjs/core/Engines/engine.js";
import { createIsland, type Island } from "skerry";
import type { IslandView } from "skerry/babylon";
import { readAddress } from "./address.js";
import { play } from "./game.js";
import { hideLoading, showFailure, showProgress } from "./hud/loading.js";
import { levelNamed } from "./levels.js";
import { element } from "./page.js";

declare global {
  interface Window {
    /** For the console and for tests. The island and the view are there once `ready` has resolved. */
    skerry: { island?: Island; view?: IslandView; ready: Promise<void> };
  }
}

function createEngine(): Engine {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error(
      "Skerry needs WebGL2, which this browser does not offer. Turn on graphics acceleration, or try another browser.",
    );
  }
  const engine = new Engine(element<HTMLCanvasElement>("scene"), true, { powerPreference: "high-performance" });
  addEventListener("resize", () => engine.resize());
  return engine;
}

async function start(): Promise<void> {
  const address = readAddress(location.search);
  const level = levelNamed(address.level);
  const engine = createEngine();
  const island = await createIsland({ ...level, seed: address.seed ?? level.seed }, { onProgress: showProgress });
  window.skerry.island = island;
  window.skerry.view = await play(engine, island, address);
  document.title = `${island.level.name} · Skerry`;
  hideLoading();
}

window.skerry = { ready: start() };
window.skerry.ready.catch(showFailure);
