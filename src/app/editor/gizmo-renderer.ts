import type { Island, Point, Vector } from "skerry";
import type { IslandView } from "skerry/babylon";
import { surfaceHeightAt } from "../modes/mode.js";
import { Ribbons } from "../overlays/ribbons.js";
import type { Gizmo } from "./gizmos.js";

const MAX_POINTS = 20_000;
/** A long segment is cut into steps of about this length, up to a limit, so that it follows the ground. */
const [STEP_METRES, MAX_STEPS] = [10, 24];

/** Returns a function that draws the editor's outlines (gizmos) on the ground, on top of any trees in the way. */
export function createGizmoRenderer(view: IslandView): (island: Island, eye: Vector, gizmos: readonly Gizmo[]) => void {
  const ribbons = new Ribbons(view, MAX_POINTS, { isOnTop: true });
  const drapedLines = new WeakMap<Island, WeakMap<Gizmo, Vector[]>>();
  return (island, eye, gizmos) => {
    const lines = drapedLines.get(island) ?? new WeakMap<Gizmo, Vector[]>();
    drapedLines.set(island, lines);
    ribbons.begin(eye);
    for (const gizmo of gizmos) {
      const line = lines.get(gizmo) ?? drape(island, gizmo.line);
      lines.set(gizmo, line);
      ribbons.add(line, { colour: gizmo.colour, pixels: 2.5, opacity: 0.9, tailOpacity: 0.9 });
    }
    ribbons.end();
  };
}

/** Projects a 2D polyline onto the surface of the ground or the water. */
function drape(island: Island, line: readonly Point[]): Vector[] {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const steps = Math.min(MAX_STEPS, Math.ceil(Math.hypot(to.x - from.x, to.z - from.z) / STEP_METRES) || 1);
    return Array.from({ length: steps }, (_, step) => {
      const t = (step + 1) / steps;
      const [x, z] = [from.x + (to.x - from.x) * t, from.z + (to.z - from.z) * t];
      return { x, y: surfaceHeightAt(island, x, z), z };
    });
  });
}
