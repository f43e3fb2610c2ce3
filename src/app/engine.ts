import { Engine } from "@babylonjs/core/Engines/engine.js";
import { element } from "./page.js";

export function createEngine(): Engine {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error(
      "Skerry needs WebGL2, which this browser does not offer. Turn on graphics acceleration, or try another browser.",
    );
  }
  // Large world rendering draws from the camera's place, which keeps the picture steady far from the origin.
  const created = new Engine(element<HTMLCanvasElement>("scene"), true, {
    powerPreference: "high-performance",
    useLargeWorldRendering: true,
  });
  addEventListener("resize", () => created.resize());
  return created;
}
