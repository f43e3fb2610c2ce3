import type { Point } from "skerry";
import { type Gizmo, levelGizmos } from "../gizmos.js";
import { roundPoint, type Tool } from "./tool.js";

/** The Erase tool removes the nearest item whose outline is within this many pixels of the click. */
const ERASER_PIXELS = 24;

/**
 * The Paint tab's tools that work by one click, by the label of their button. Trees and animals are added to the
 * island on screen before the level's JSON, since the island throws at once if the place does not suit them.
 */
export const CLICK_TOOLS: Record<string, Tool> = {
  Tree: {
    hint: "Click to plant a full-grown tree.",
    visibleFields: ["tree"],
    click({ store, preview }, position, { tree: species }): void {
      preview.shown?.island.plant(species, roundPoint(position));
      preview.invalidate();
      store.append(["forest", "trees"], { species, ...roundPoint(position) });
    },
  },
  Animals: {
    hint: "Click to put down a group.",
    visibleFields: ["animal", "count"],
    click({ store, preview }, position, { animal: species, count }): void {
      const group = { ...roundPoint(position), count: Math.round(count) };
      preview.shown?.island.spawn(species, group);
      preview.invalidate();
      store.append(["fauna", "groups"], { species, ...group });
    },
  },
  Wind: {
    hint: "Click to place a zone with a wind of its own. It blows from a compass bearing.",
    visibleFields: ["radius", "from", "speed"],
    click({ store }, position, { radius, from, speed }): void {
      store.append(["wind", "zones", "placed"], { ...roundPoint(position), radius, from, speed });
    },
  },
  Erase: {
    hint:
      "Click the outline of an area, a tree, a group or a wind zone. " +
      "Strokes of height are undone, or deleted under Settings.",
    visibleFields: [],
    click({ store, camera }, position): void {
      if (store.problem !== "") throw new Error("Mend the level's mistakes first, or undo.");
      const candidates = levelGizmos(store.level).map((gizmo) => ({
        path: gizmo.path,
        distance: distanceTo(gizmo, position),
      }));
      const [nearest] = candidates.filter(({ path }) => path).sort((a, b) => a.distance - b.distance);
      if (nearest?.path && nearest.distance < ERASER_PIXELS * camera.metresPerPixel)
        store.set([nearest.path, undefined]);
    },
  },
};

/** Metres from a point to an item's outline or its centre, whichever is nearer. */
function distanceTo({ line, centre }: Gizmo, { x, z }: Point): number {
  const distanceToSegment = (to: Point, index: number): number => {
    const from = line[index - 1] ?? to;
    const [alongX, alongZ] = [to.x - from.x, to.z - from.z];
    const t = Math.min(
      1,
      Math.max(0, ((x - from.x) * alongX + (z - from.z) * alongZ) / (alongX ** 2 + alongZ ** 2) || 0),
    );
    return Math.hypot(from.x + t * alongX - x, from.z + t * alongZ - z);
  };
  return Math.min(...line.map(distanceToSegment), centre ? Math.hypot(centre.x - x, centre.z - z) : Infinity);
}
