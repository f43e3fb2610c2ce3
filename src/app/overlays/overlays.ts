import { createDensityOverlay } from "./density.js";
import type { OverlayFactory } from "./overlay.js";
import { createSteeringOverlay } from "./steering.js";
import { createWindOverlay } from "./wind.js";

/** The debug overlays, by the name that levels and URLs use. Each has a shortcut key, and a button in the menu. */
export const OVERLAYS = new Map<string, { readonly key: string; readonly create: OverlayFactory }>([
  ["wind", { key: "KeyG", create: createWindOverlay }],
  ["steering", { key: "KeyB", create: createSteeringOverlay }],
  ["density", { key: "KeyZ", create: createDensityOverlay }],
]);
