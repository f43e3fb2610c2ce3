import { showDensity } from "./density.js";
import type { OverlayMaker } from "./overlay.js";
import { showSteering } from "./steering.js";
import { showWind } from "./wind.js";

/** By the name that levels and URLs use. Each has a button whose id is its name and "-overlay". */
export const OVERLAYS = new Map<string, { readonly key: string; readonly show: OverlayMaker }>([
  ["wind", { key: "KeyG", show: showWind }],
  ["steering", { key: "KeyB", show: showSteering }],
  ["density", { key: "KeyZ", show: showDensity }],
]);
