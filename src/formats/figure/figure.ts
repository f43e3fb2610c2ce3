import type { Rgb } from "../../core/colour.js";
import { length3 } from "../../core/maths.js";

export type Point = readonly [x: number, y: number, z: number];

/** A round rod, which may taper. */
export interface Stem {
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
  readonly endWidth: number;
  readonly colour: Rgb;
}

/** A filled outline, seen from both sides. */
export interface Face {
  readonly corners: readonly Point[];
  readonly colour: Rgb;
}

/** What a picture or a model is written from. Y is up. */
export interface Figure {
  readonly stems: readonly Stem[];
  readonly faces: readonly Face[];
}

export interface Box {
  readonly min: Point;
  readonly size: Point;
}

/** The box around the faces and the stems' centre lines. The figure must not be empty. */
export function boxAround({ stems, faces }: Figure): Box {
  const points = [...stems.flatMap(({ from, to }) => [from, to]), ...faces.flatMap(({ corners }) => corners)];
  const min = points.reduce((least, point) => eachAxis((axis) => Math.min(least[axis], point[axis])));
  const max = points.reduce((most, point) => eachAxis((axis) => Math.max(most[axis], point[axis])));
  return { min, size: between(min, max) };
}

export function eachAxis(value: (axis: number) => number): Point {
  return [value(0), value(1), value(2)];
}

export function between(from: Point, to: Point): Point {
  return eachAxis((axis) => to[axis] - from[axis]);
}

export function cross(a: Point, b: Point): Point {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The same direction at length 1, or up if there is none. */
export function unit(vector: Point): Point {
  const length = length3(...vector);
  return length > 0 ? eachAxis((axis) => vector[axis] / length) : [0, 1, 0];
}

export function centreOf(points: readonly Point[]): Point {
  return eachAxis((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** Summed over every edge, so that it holds for an outline that is concave or not quite flat. */
export function normalOf({ corners }: Face): Point {
  const areas = corners.map((corner, index) => cross(corner, corners[(index + 1) % corners.length]));
  return unit(centreOf(areas));
}
