import type { Point } from "../../core/geometry.js";
import { readHeading } from "./headings.js";
import { CHOOSE, type Layout } from "./layout.js";
import { markProvedBy, numberOf, readFigure } from "./numbers.js";
import { refuse, type SurveyFile } from "./refusals.js";
import type { Row } from "./rows.js";

/** A tree is astray if it is this many times as far from the middle as nine in ten of the trees are. */
const ASTRAY = 20;

/** Refuses columns that are called x and y, but do not look like metres on a map. */
export function checkAxes(
  file: SurveyFile,
  { header, headings }: Layout,
  rows: readonly Row[],
  points: readonly Point[],
): void {
  if (file.columns || headings[0].axis === "longitude" || points.length < 2) return;
  const [across, down] = [spreadOf(points.map(({ x }) => x)), spreadOf(points.map(({ z }) => z))];
  const offsets = [Math.abs(points[0].x), Math.abs(points[0].z)];
  if (Math.max(across, down) < 0.1 && Math.max(...offsets) > 1 && Math.max(...offsets) <= 180)
    refuse(
      file,
      "ambiguous-file",
      'its places look like degrees. If they are, head them "lon" and "lat", or choose two that are so headed with --columns',
    );
  const third = header?.cells.findIndex((cell) => readHeading(cell).axis === "z") ?? -1;
  if (third < 0 || headings[1].axis === "z") return;
  const thirds = rows
    .flatMap(({ cells }) => readFigure(cells[third]) ?? [])
    .map((figure) => numberOf(figure, markProvedBy(figure) ?? "."));
  if (down < Math.min(across, spreadOf(thirds)) / 3)
    refuse(file, "ambiguous-file", `it has x, y and z, and y varies so little that it may be the height. ${CHOOSE}`);
}

function spreadOf(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
}

/** Refuses a place that lies far from all the others, such as 0, 0 among map coordinates. `lines` has the line of each. */
export function checkStrays(file: SurveyFile, points: readonly Point[], lines: readonly number[]): void {
  if (points.length < 20) return;
  const rank = (values: readonly number[], share: number): number =>
    Float64Array.from(values).sort()[Math.floor(share * values.length)];
  const middle = {
    x: rank(
      points.map(({ x }) => x),
      0.5,
    ),
    z: rank(
      points.map(({ z }) => z),
      0.5,
    ),
  };
  const distances = points.map(({ x, z }) => Math.max(Math.abs(x - middle.x), Math.abs(z - middle.z)));
  const usual = rank(distances, 0.9);
  const stray = usual > 0 ? distances.findIndex((distance) => distance > ASTRAY * usual) : -1;
  if (stray >= 0)
    refuse(
      file,
      "invalid-file",
      "this tree stands far from all the others. Mend its place, or take it out",
      lines[stray],
    );
}
