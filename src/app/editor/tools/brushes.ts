import type { Area, Point } from "skerry";
import { COLOURS, outlineOf } from "../marks.js";
import type { Desk } from "../panel.js";
import { rounded, type Tool, type ToolGesture } from "./tool.js";

/** A brush is pressed each time that it has gone this share of its radius. */
const SPACING = 0.4;
const MOST_POINTS = 1000;

type Corner = [x: number, z: number];

function heightBrush(brush: "raise" | "lower" | "flatten", hint: string): Tool {
  return {
    hint,
    uses: brush === "flatten" ? ["radius"] : ["radius", "strength"],
    press({ bench, preview, attempt }, at, { radius, strength }): ToolGesture {
      const island = preview.sketch();
      const [height, amount] = [Math.round(10 * at.y) / 10, strength];
      const { points, drag } = traceFrom(at, SPACING * radius, (point) => {
        const apply = (): true => {
          if (brush === "flatten") island?.flatten({ ...point, radius, height });
          else island?.[brush]({ ...point, radius, amount });
          return true;
        };
        return attempt(apply) === true;
      });
      const stroke = { brush, radius, ...(brush === "flatten" ? { height } : { amount }), points };
      return {
        drag,
        end: () => (points.length > 0 ? bench.append(["terrain", "strokes"], stroke) : preview.schedule()),
      };
    },
  };
}

function areaBrush(
  at: Point,
  radius: number,
  colour: "density" | "exclusion",
  finish: (area: Area) => void,
): ToolGesture {
  const { points, drag } = traceFrom(at, SPACING * radius, () => true);
  const area = (): Area => (points.length > 1 ? { width: 2 * radius, path: points } : { ...rounded(at), radius });
  return { drag, trail: () => ({ line: outlineOf(area()), colour: COLOURS[colour] }), end: () => finish(area()) };
}

/** Lists evenly spaced points along a drag, however fast it is. `press` may turn a point down. */
function traceFrom(
  start: Point,
  gap: number,
  press: (point: Point) => boolean,
): { points: Corner[]; drag(to: Point): void } {
  const points: Corner[] = [];
  let last = start;
  const add = (point: Point): void => {
    last = point;
    const { x, z } = rounded(point);
    if (points.length < MOST_POINTS && press({ x, z })) points.push([x, z]);
  };
  add(start);
  const drag = (to: Point): void => {
    const length = Math.hypot(to.x - last.x, to.z - last.z);
    const [stepX, stepZ] = [(gap * (to.x - last.x)) / length, (gap * (to.z - last.z)) / length];
    for (let step = 1; step <= Math.min(MOST_POINTS, length / gap); step++)
      add({ x: last.x + stepX, z: last.z + stepZ });
  };
  return { points, drag };
}

function exclude({ bench, preview }: Desk, area: Area): void {
  preview.sketch()?.addExclusion(area);
  bench.append(["forest", "exclusions"], area);
}

export const BRUSHES: Record<string, Tool> = {
  Raise: heightBrush("raise", "Drag to raise hills, or land from the sea."),
  Lower: heightBrush("lower", "Drag to dig. A hollow fills as a lake."),
  Flatten: heightBrush("flatten", "Drag to level the ground to the height where you began."),
  Forest: {
    hint: "Drag to make the forest thinner or thicker: 0.1 is parkland, 1 closed forest, and 3 a thicket.",
    uses: ["radius", "density"],
    press: ({ bench }, at, { radius, density }) =>
      areaBrush(at, radius, "density", (area) => bench.append(["forest", "densities"], { density, area })),
  },
  Clear: {
    hint: "Drag to keep a clearing or a road free of trees and boulders.",
    uses: ["radius"],
    press: (desk, at, { radius }) => areaBrush(at, radius, "exclusion", (area) => exclude(desk, area)),
  },
};
