export { attachIsland } from "./attach-island.js";
export type { ViewOptions } from "./options.js";
export type { IslandView } from "./view.js";
