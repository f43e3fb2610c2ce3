import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { element } from "./page.js";

/** Rendering at a higher device pixel ratio costs more than it improves the picture. */
const MAX_PIXEL_RATIO = 2;
// Large world rendering is camera-relative, which avoids floating-point jitter far from the origin.
const OPTIONS = { powerPreference: "high-performance", useLargeWorldRendering: true, antialias: true } as const;

function prepareEngine<EngineType extends AbstractEngine>(engine: EngineType): EngineType {
  hideForbiddenGamepads();
  engine.setHardwareScalingLevel(1 / Math.min(MAX_PIXEL_RATIO, devicePixelRatio));
  addEventListener("resize", () => engine.resize());
  return engine;
}

/**
 * Where a Permissions-Policy forbids gamepads, `navigator.getGamepads` throws. Babylon calls it unguarded in the
 * constructor of every `Scene`, so it is replaced with a function that finds no gamepads.
 */
function hideForbiddenGamepads(): void {
  try {
    navigator.getGamepads?.();
  } catch {
    navigator.getGamepads = () => [];
  }
}

export function createEngine(): Engine {
  if (document.createElement("canvas").getContext("webgl2"))
    return prepareEngine(new Engine(element<HTMLCanvasElement>("scene"), true, { ...OPTIONS }));
  throw new Error(
    "Skerry needs WebGL2, which this browser does not offer. Turn on graphics acceleration, or try another browser.",
  );
}

export async function createWebGpuEngine(): Promise<AbstractEngine> {
  const { WebGPUEngine } = await import("@babylonjs/core/Engines/webgpuEngine.js");
  if (!(await WebGPUEngine.IsSupportedAsync))
    throw new Error("This browser does not offer WebGPU to this page. Take engine=webgpu out of the address.");
  const engine = new WebGPUEngine(element<HTMLCanvasElement>("scene"), { ...OPTIONS });
  await engine.initAsync();
  return prepareEngine(engine);
}
