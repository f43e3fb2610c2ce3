import type { Island, Point, Vector } from "skerry";
import type { IslandView } from "skerry/babylon";
import { surfaceAt } from "../modes/mode.js";
import { Ribbons } from "../overlays/ribbons.js";
import type { Mark } from "./marks.js";

const MOST_POINTS = 20_000;
/** A long leg is drawn in pieces of about this many metres, so that it follows the ground. */
const [PIECE, MOST_PIECES] = [10, 24];

/** Draws marks on the ground, over the trees that would hide them. Returns what to do each frame. */
export function createMarker(view: IslandView): (island: Island, eye: Vector, marks: readonly Mark[]) => void {
  const ribbons = new Ribbons(view, MOST_POINTS, { isOnTop: true });
  const draped = new WeakMap<Island, WeakMap<Mark, Vector[]>>();
  return (island, eye, marks) => {
    const lines = draped.get(island) ?? new WeakMap<Mark, Vector[]>();
    draped.set(island, lines);
    ribbons.begin(eye);
    for (const mark of marks) {
      const line = lines.get(mark) ?? drape(island, mark.line);
      lines.set(mark, line);
      ribbons.add(line, { colour: mark.colour, pixels: 2.5, opacity: 0.9, tailOpacity: 0.9 });
    }
    ribbons.end();
  };
}

function drape(island: Island, line: readonly Point[]): Vector[] {
  return line.flatMap((to, at) => {
    const from = line[at - 1] ?? to;
    const pieces = Math.min(MOST_PIECES, Math.ceil(Math.hypot(to.x - from.x, to.z - from.z) / PIECE) || 1);
    return Array.from({ length: pieces }, (_, piece) => {
      const share = (piece + 1) / pieces;
      const [x, z] = [from.x + (to.x - from.x) * share, from.z + (to.z - from.z) * share];
      return { x, y: surfaceAt(island, x, z), z };
    });
  });
}
