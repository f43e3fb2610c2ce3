import type { Rgb } from "../../core/colour.js";
import { centreOf, cross, normalised, type Triple } from "../../core/triple.js";

/** A cylinder, which may taper. `width` and `endWidth` are its diameters at `from` and at `to`. */
export interface Stem {
  readonly from: Triple;
  readonly to: Triple;
  readonly width: number;
  readonly endWidth: number;
  readonly colour: Rgb;
}

/** A filled, double-sided polygon. */
export interface Face {
  readonly corners: readonly Triple[];
  readonly colour: Rgb;
}

/** A plant or other structure as coloured stems and polygons, ready to be written as SVG or GLB. Y is up. */
export interface Figure {
  readonly stems: readonly Stem[];
  readonly faces: readonly Face[];
}

/** An axis-aligned bounding box. */
export interface BoundingBox {
  readonly min: Triple;
  readonly size: Triple;
}

/** The box around the faces and the stems' centre lines. The figure must not be empty. */
export function boundingBoxOf({ stems, faces }: Figure): BoundingBox {
  const points = [...stems.flatMap(({ from, to }) => [from, to]), ...faces.flatMap(({ corners }) => corners)];
  const min = points.reduce((lowest, point) => mapAxes((axis) => Math.min(lowest[axis], point[axis])));
  const max = points.reduce((highest, point) => mapAxes((axis) => Math.max(highest[axis], point[axis])));
  return { min, size: vectorBetween(min, max) };
}

/** Builds a vector by calling `value` for axes 0, 1 and 2: x, y and z. */
export function mapAxes(value: (axis: number) => number): Triple {
  return [value(0), value(1), value(2)];
}

export function vectorBetween(from: Triple, to: Triple): Triple {
  return mapAxes((axis) => to[axis] - from[axis]);
}

/** The unit normal by Newell's method, which holds for a polygon that is concave or not quite flat. */
export function normalOf({ corners }: Face): Triple {
  const edgeCrossProducts = corners.map((corner, index) => cross(corner, corners[(index + 1) % corners.length]));
  return normalised(centreOf(edgeCrossProducts));
}
