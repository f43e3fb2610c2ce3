import type { Rgb } from "../../core/colour.js";
import { centreOf, cross, normalised, type Triple } from "../../core/triple.js";

/** A round rod, which may taper. */
export interface Stem {
  readonly from: Triple;
  readonly to: Triple;
  readonly width: number;
  readonly endWidth: number;
  readonly colour: Rgb;
}

/** A filled outline, seen from both sides. */
export interface Face {
  readonly corners: readonly Triple[];
  readonly colour: Rgb;
}

/** What a picture or a model is written from. Y is up. */
export interface Figure {
  readonly stems: readonly Stem[];
  readonly faces: readonly Face[];
}

export interface Box {
  readonly min: Triple;
  readonly size: Triple;
}

/** The box around the faces and the stems' centre lines. The figure must not be empty. */
export function boxAround({ stems, faces }: Figure): Box {
  const points = [...stems.flatMap(({ from, to }) => [from, to]), ...faces.flatMap(({ corners }) => corners)];
  const min = points.reduce((least, point) => eachAxis((axis) => Math.min(least[axis], point[axis])));
  const max = points.reduce((most, point) => eachAxis((axis) => Math.max(most[axis], point[axis])));
  return { min, size: between(min, max) };
}

export function eachAxis(value: (axis: number) => number): Triple {
  return [value(0), value(1), value(2)];
}

export function between(from: Triple, to: Triple): Triple {
  return eachAxis((axis) => to[axis] - from[axis]);
}

/** Summed over every edge, so that it holds for an outline that is concave or not quite flat. */
export function normalOf({ corners }: Face): Triple {
  const areas = corners.map((corner, index) => cross(corner, corners[(index + 1) % corners.length]));
  return normalised(centreOf(areas));
}
