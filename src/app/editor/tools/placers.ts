import type { Point } from "skerry";
import { type Mark, marksOf } from "../marks.js";
import { rounded, type Tool } from "./tool.js";

/** The eraser takes a mark whose line comes within this many pixels. */
const ERASER_PIXELS = 24;

// Each tries its thing on the island first, so that a place which does not suit it is refused at once.
export const PLACERS: Record<string, Tool> = {
  Tree: {
    hint: "Click to plant a full-grown tree.",
    uses: ["tree"],
    click({ bench, preview }, at, { tree: species }): void {
      preview.shown?.island.plant(species, rounded(at));
      preview.sketch();
      bench.append(["forest", "trees"], { species, ...rounded(at) });
    },
  },
  Animals: {
    hint: "Click to put down a group.",
    uses: ["animal", "count"],
    click({ bench, preview }, at, { animal: species, count }): void {
      const group = { ...rounded(at), count: Math.round(count) };
      preview.shown?.island.spawn(species, group);
      preview.sketch();
      bench.append(["fauna", "groups"], { species, ...group });
    },
  },
  Wind: {
    hint: "Click to place a zone with a wind of its own. It blows from a compass bearing.",
    uses: ["radius", "from", "speed"],
    click({ bench }, at, { radius, from, speed }): void {
      bench.append(["wind", "zones", "placed"], { ...rounded(at), radius, from, speed });
    },
  },
  Erase: {
    hint: "Click the outline of an area, a tree, a group or a wind zone. Strokes of height are undone, or deleted under Settings.",
    uses: [],
    click({ bench, orbit }, at): void {
      if (bench.problem !== "") throw new Error("Mend the level's mistakes first, or undo.");
      const near = marksOf(bench.level).map((mark) => ({ path: mark.path, distance: distanceTo(mark, at) }));
      const [nearest] = near.filter(({ path }) => path).sort((a, b) => a.distance - b.distance);
      if (nearest?.path && nearest.distance < ERASER_PIXELS * orbit.metresPerPixel)
        bench.set([nearest.path, undefined]);
    },
  },
};

function distanceTo({ line, middle }: Mark, { x, z }: Point): number {
  const toLeg = (to: Point, at: number): number => {
    const from = line[at - 1] ?? to;
    const [alongX, alongZ] = [to.x - from.x, to.z - from.z];
    const share = Math.min(
      1,
      Math.max(0, ((x - from.x) * alongX + (z - from.z) * alongZ) / (alongX ** 2 + alongZ ** 2) || 0),
    );
    return Math.hypot(from.x + share * alongX - x, from.z + share * alongZ - z);
  };
  return Math.min(...line.map(toLeg), middle ? Math.hypot(middle.x - x, middle.z - z) : Infinity);
}
