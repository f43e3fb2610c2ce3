import type { IslandView } from "skerry/babylon";
import { QUALITIES } from "./address.js";
import { say } from "./hud/notice.js";
import { recall } from "./preferences.js";

/** Frames of over this many seconds, for that many seconds on end, are too slow. The resolution has given way long before. */
const [SLOW_FRAME, PATIENCE] = [0.04, 8];

/** Returns what to do each frame, to lower a quality that the player did not choose and the machine cannot keep up with. */
export function stepDownWhenSlow(view: IslandView): (seconds: number) => void {
  let slowFor = 0;
  return (seconds) => {
    slowFor = Math.max(0, slowFor + (seconds > SLOW_FRAME ? seconds : -4 * seconds));
    if (slowFor < PATIENCE) return;
    slowFor = 0;
    const lower = QUALITIES[QUALITIES.indexOf(view.quality) - 1];
    if (!lower || recall("quality")) return;
    view.quality = lower;
    say(`The quality is now ${lower}, to keep the picture smooth.`);
  };
}
