import type { Rgb } from "../../core/colour.js";
import { TURN } from "../../core/maths.js";
import { cos, pow, sin } from "../../core/portable-maths.js";
import { centreOf, cross, normalised, type Triple } from "../../core/triple.js";
import { between, eachAxis, type Face, type Figure, normalOf, type Stem } from "./figure.js";

const SIDES = 6;
const RING = Array.from({ length: SIDES }, (_, side) => [cos((TURN * side) / SIDES), sin((TURN * side) / SIDES)]);

/** Triangles, anticlockwise from outside, with three numbers for each vertex in each list. */
export interface Mesh {
  readonly positions: number[];
  readonly normals: number[];
  /** Linear, from 0 to 1. */
  readonly colours: number[];
  readonly indices: number[];
}

export function meshFigure({ stems, faces }: Figure): Mesh {
  const mesh: Mesh = { positions: [], normals: [], colours: [], indices: [] };
  for (const stem of stems) addTube(mesh, stem);
  for (const face of faces) addFan(mesh, face);
  return mesh;
}

function addTube(mesh: Mesh, { from, to, width, endWidth, colour }: Stem): void {
  const first = mesh.positions.length / 3;
  const linear = toLinear(colour);
  const heading = normalised(between(from, to));
  const left = normalised(cross(heading, Math.abs(heading[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  const up = cross(heading, left);
  for (const [side, [cosine, sine]] of RING.entries()) {
    const normal = eachAxis((axis) => left[axis] * cosine + up[axis] * sine);
    const rim = (centre: Triple, across: number): Triple =>
      eachAxis((axis) => centre[axis] + (normal[axis] * across) / 2);
    addVertex(mesh, rim(from, width), normal, linear);
    addVertex(mesh, rim(to, endWidth), normal, linear);
    const here = first + 2 * side;
    const next = first + 2 * ((side + 1) % SIDES);
    mesh.indices.push(here, next, next + 1, here, next + 1, here + 1);
  }
}

/** A fan from the centre, not from a corner, so that lobed leaves keep their notches. */
function addFan(mesh: Mesh, face: Face): void {
  const { corners, colour } = face;
  const centre = mesh.positions.length / 3;
  const normal = normalOf(face);
  const linear = toLinear(colour);
  addVertex(mesh, centreOf(corners), normal, linear);
  for (const [index, corner] of corners.entries()) {
    addVertex(mesh, corner, normal, linear);
    mesh.indices.push(centre, centre + 1 + index, centre + 1 + ((index + 1) % corners.length));
  }
}

function addVertex(mesh: Mesh, position: Triple, normal: Triple, colour: readonly number[]): void {
  mesh.positions.push(...position);
  mesh.normals.push(...normal);
  mesh.colours.push(...colour);
}

function toLinear(colour: Rgb): number[] {
  return colour.map((byte) => (byte <= 10 ? byte / 255 / 12.92 : pow((byte / 255 + 0.055) / 1.055, 2.4)));
}
