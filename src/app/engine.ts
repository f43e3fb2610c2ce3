import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { element } from "./page.js";

/** Rendering at a higher device pixel ratio costs more than it improves the picture. */
const MAX_PIXEL_RATIO = 2;
// Large world rendering is camera-relative, which avoids floating-point jitter far from the origin.
const OPTIONS = { powerPreference: "high-performance", useLargeWorldRendering: true, antialias: true } as const;

function fitToPage<EngineType extends AbstractEngine>(engine: EngineType): EngineType {
  engine.setHardwareScalingLevel(1 / Math.min(MAX_PIXEL_RATIO, devicePixelRatio));
  addEventListener("resize", () => engine.resize());
  return engine;
}

export function createEngine(): Engine {
  if (document.createElement("canvas").getContext("webgl2"))
    return fitToPage(new Engine(element<HTMLCanvasElement>("scene"), true, { ...OPTIONS }));
  throw new Error(
    "Skerry needs WebGL2, which this browser does not offer. Turn on graphics acceleration, or try another browser.",
  );
}

export async function createWebGpuEngine(): Promise<AbstractEngine> {
  const { WebGPUEngine } = await import("@babylonjs/core/Engines/webgpuEngine.js");
  if (!(await WebGPUEngine.IsSupportedAsync))
    throw new Error("This browser does not offer WebGPU. Take engine=webgpu out of the address.");
  const engine = new WebGPUEngine(element<HTMLCanvasElement>("scene"), { ...OPTIONS });
  await engine.initAsync();
  return fitToPage(engine);
}
