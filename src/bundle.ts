// The entry of the ready bundles, for pages with no bundler. They hold all of Skerry's dependencies but Babylon.

// A game's systems and bodies must use the same copies of these two as the island does.
export * as bitecs from "bitecs";
export * as cannon from "cannon-es";
export * from "./babylon/index.js";
export * from "./havok/index.js";
export * from "./index.js";
