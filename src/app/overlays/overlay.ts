import type { GameContext } from "../modes/mode.js";
import type { Player } from "../player.js";

/** A debug visualisation, drawn over the island. */
export interface Overlay {
  /** Called in each frame, after the camera has moved. */
  update(): void;
  dispose(): void;
}

export type OverlayFactory = (context: GameContext, player: Player) => Overlay;
