import type { IslandView } from "skerry/babylon";
import { QUALITIES } from "./address.js";
import { showMessage } from "./hud/notice.js";
import { loadPreference } from "./preferences.js";

/** A frame that takes longer than this is slow. Dynamic resolution scaling has already been tried by then. */
const SLOW_FRAME_SECONDS = 0.04;
/** The quality drops after this long of slow frames. */
const MAX_SLOW_SECONDS = 8;

/**
 * Returns a per-frame update, which lowers the quality by one preset whenever frames stay slow. A quality that the
 * player chose in the menu is left alone.
 */
export function createAutoQuality(view: IslandView): (seconds: number) => void {
  let slowSeconds = 0;
  return (seconds) => {
    // Fast frames count four times against slow ones, so that occasional hitches never add up.
    slowSeconds = Math.max(0, slowSeconds + (seconds > SLOW_FRAME_SECONDS ? seconds : -4 * seconds));
    if (slowSeconds < MAX_SLOW_SECONDS) return;
    slowSeconds = 0;
    const lower = QUALITIES[QUALITIES.indexOf(view.quality) - 1];
    if (!lower || loadPreference("quality")) return;
    view.quality = lower;
    showMessage(`The quality is now ${lower}, to keep the picture smooth.`);
  };
}
