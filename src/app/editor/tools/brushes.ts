import type { Area, Point } from "skerry";
import { GIZMO_COLOURS, outlineOf } from "../gizmos.js";
import type { EditorContext } from "../panel.js";
import { roundPoint, type Tool, type ToolGesture } from "./tool.js";

/** A brush is applied (stamped) each time that it has moved this fraction of its radius. */
const STAMP_SPACING = 0.4;
const MAX_STROKE_POINTS = 1000;

type StrokePoint = [x: number, z: number];

/** A brush that edits the island on screen during the drag, and adds the stroke to the level on release. */
function heightBrush(brush: "raise" | "lower" | "flatten", hint: string): Tool {
  return {
    hint,
    visibleFields: brush === "flatten" ? ["radius"] : ["radius", "strength"],
    press({ store, preview, tryOrReport }, position, { radius, strength }): ToolGesture {
      preview.invalidate();
      const island = preview.shown?.island;
      const [height, amount] = [Math.round(10 * position.y) / 10, strength];
      const { points, drag } = traceStroke(position, STAMP_SPACING * radius, (point) => {
        const apply = (): true => {
          if (brush === "flatten") island?.flatten({ ...point, radius, height });
          else island?.[brush]({ ...point, radius, amount });
          return true;
        };
        return tryOrReport(apply) === true;
      });
      // A stroke that placed nothing leaves the level unchanged, so the preview has to be told to regenerate.
      const stroke = { brush, radius, ...(brush === "flatten" ? { height } : { amount }), points };
      return {
        drag,
        end: () => (points.length > 0 ? store.append(["terrain", "strokes"], stroke) : preview.schedule()),
      };
    },
  };
}

/** Outlines an area, and passes it to `finish` on release: a circle for a click, or a wide path for a drag. */
function areaBrush(
  position: Point,
  radius: number,
  colour: "density" | "exclusion",
  finish: (area: Area) => void,
): ToolGesture {
  const { points, drag } = traceStroke(position, STAMP_SPACING * radius, () => true);
  const area = (): Area =>
    points.length > 1 ? { width: 2 * radius, path: points } : { ...roundPoint(position), radius };
  return {
    drag,
    outline: () => ({ line: outlineOf(area()), colour: GIZMO_COLOURS[colour] }),
    end: () => finish(area()),
  };
}

/** Collects evenly spaced points along a drag, however fast it is. `stamp` is called at each, and may reject it. */
function traceStroke(
  start: Point,
  spacing: number,
  stamp: (point: Point) => boolean,
): { points: StrokePoint[]; drag(to: Point): void } {
  const points: StrokePoint[] = [];
  let last = start;
  const add = (point: Point): void => {
    last = point;
    const { x, z } = roundPoint(point);
    if (points.length < MAX_STROKE_POINTS && stamp({ x, z })) points.push([x, z]);
  };
  add(start);
  const drag = (to: Point): void => {
    const length = Math.hypot(to.x - last.x, to.z - last.z);
    const [stepX, stepZ] = [(spacing * (to.x - last.x)) / length, (spacing * (to.z - last.z)) / length];
    for (let step = 1; step <= Math.min(MAX_STROKE_POINTS, length / spacing); step++)
      add({ x: last.x + stepX, z: last.z + stepZ });
  };
  return { points, drag };
}

/** Keeps an area free of trees and boulders, both in the preview and in the level. */
function exclude({ store, preview }: EditorContext, area: Area): void {
  preview.invalidate();
  preview.shown?.island.addExclusion(area);
  store.append(["forest", "exclusions"], area);
}

/** The Paint tab's tools that work by dragging, by the label of their button. */
export const BRUSHES: Record<string, Tool> = {
  Raise: heightBrush("raise", "Drag to raise hills, or land from the sea."),
  Lower: heightBrush("lower", "Drag to dig. A hollow fills as a lake."),
  Flatten: heightBrush("flatten", "Drag to level the ground to the height where you began."),
  Forest: {
    hint: "Drag to make the forest thinner or thicker: 0.1 is parkland, 1 closed forest, and 3 a thicket.",
    visibleFields: ["radius", "density"],
    press: ({ store }, position, { radius, density }) =>
      areaBrush(position, radius, "density", (area) => store.append(["forest", "densities"], { density, area })),
  },
  Clear: {
    hint: "Drag to keep a clearing or a road free of trees and boulders.",
    visibleFields: ["radius"],
    press: (context, position, { radius }) =>
      areaBrush(position, radius, "exclusion", (area) => exclude(context, area)),
  },
};
