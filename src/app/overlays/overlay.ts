import type { Surroundings } from "../modes/mode.js";
import type { Player } from "../player.js";

/** Something drawn over the island to show what cannot be seen. It only reads the world, unless it says otherwise. */
export interface Overlay {
  /** Called in each frame, after the camera has moved. */
  update(): void;
  dispose(): void;
}

export type OverlayMaker = (surroundings: Surroundings, player: Player) => Overlay;
