import type { GameContext } from "../modes/mode.js";
import type { Player } from "../player.js";

/**
 * A debug visualisation, drawn over the island. It only reads the simulation, unless its own comment says otherwise.
 */
export interface Overlay {
  /** Called in each frame, after the camera has moved. */
  update(): void;
  dispose(): void;
}

export type OverlayFactory = (context: GameContext, player: Player) => Overlay;
