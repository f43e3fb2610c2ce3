import type { Rgb } from "../../core/colour.js";
import { cos, pow, sin } from "../../core/portable-maths.js";
import { centreOf, cross, normalised, type Triple } from "../../core/triple.js";
import { type Face, type Figure, mapAxes, normalOf, type Stem, vectorBetween } from "./figure.js";

const TUBE_SIDES = 6;
/** The cosine and sine of each corner of a tube's cross-section. */
const UNIT_CIRCLE = Array.from({ length: TUBE_SIDES }, (_, side) => [
  cos((2 * Math.PI * side) / TUBE_SIDES),
  sin((2 * Math.PI * side) / TUBE_SIDES),
]);

/** Triangles, anticlockwise from outside, with three numbers for each vertex in each list. */
export interface Mesh {
  readonly positions: number[];
  readonly normals: number[];
  /** Linear RGB, from 0 to 1. */
  readonly colours: number[];
  readonly indices: number[];
}

/** Triangulates a model of stems and polygons: an open tube for each stem, and a triangle fan for each face. */
export function meshFigure({ stems, faces }: Figure): Mesh {
  const mesh: Mesh = { positions: [], normals: [], colours: [], indices: [] };
  for (const stem of stems) addTube(mesh, stem);
  for (const face of faces) addFan(mesh, face);
  return mesh;
}

function addTube(mesh: Mesh, { from, to, width, endWidth, colour }: Stem): void {
  const firstVertex = mesh.positions.length / 3;
  const linearColour = srgbToLinear(colour);
  const heading = normalised(vectorBetween(from, to));
  // Any axis that is not nearly parallel to the stem gives a perpendicular.
  const left = normalised(cross(heading, Math.abs(heading[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  const up = cross(heading, left);
  for (const [side, [cosine, sine]] of UNIT_CIRCLE.entries()) {
    const normal = mapAxes((axis) => left[axis] * cosine + up[axis] * sine);
    const rimPoint = (centre: Triple, diameter: number): Triple =>
      mapAxes((axis) => centre[axis] + (normal[axis] * diameter) / 2);
    addVertex(mesh, rimPoint(from, width), normal, linearColour);
    addVertex(mesh, rimPoint(to, endWidth), normal, linearColour);
    const current = firstVertex + 2 * side;
    const next = firstVertex + 2 * ((side + 1) % TUBE_SIDES);
    mesh.indices.push(current, next, next + 1, current, next + 1, current + 1);
  }
}

/** A triangle fan from the centre, not from a corner, so that lobed leaves keep their notches. */
function addFan(mesh: Mesh, face: Face): void {
  const { corners, colour } = face;
  const centre = mesh.positions.length / 3;
  const normal = normalOf(face);
  const linearColour = srgbToLinear(colour);
  addVertex(mesh, centreOf(corners), normal, linearColour);
  for (const [index, corner] of corners.entries()) {
    addVertex(mesh, corner, normal, linearColour);
    mesh.indices.push(centre, centre + 1 + index, centre + 1 + ((index + 1) % corners.length));
  }
}

function addVertex(mesh: Mesh, position: Triple, normal: Triple, colour: readonly number[]): void {
  mesh.positions.push(...position);
  mesh.normals.push(...normal);
  mesh.colours.push(...colour);
}

/** Converts sRGB bytes to linear RGB from 0 to 1, by the standard sRGB transfer function. */
function srgbToLinear(colour: Rgb): number[] {
  return colour.map((byte) => (byte <= 10 ? byte / 255 / 12.92 : pow((byte / 255 + 0.055) / 1.055, 2.4)));
}
