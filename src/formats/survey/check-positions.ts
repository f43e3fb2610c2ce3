import type { Point } from "../../core/geometry.js";
import { readHeading } from "./headings.js";
import { COLUMNS_REMEDY, type TableLayout } from "./layout.js";
import { certainDecimalMark, parseNumber, readNumericCell } from "./numbers.js";
import type { Row } from "./rows.js";
import { type SurveyFile, throwSurveyError } from "./survey-file.js";

/** An outlier is this many times as far from the median position as the 90th percentile of the trees is. */
const OUTLIER_FACTOR = 20;
const MIN_POINTS_FOR_OUTLIERS = 20;
/** Coordinates that all lie within this range of each other are more likely degrees than metres. */
const MAX_RANGE_IN_DEGREES = 0.1;
const MAX_LONGITUDE = 180;

/**
 * Throws if a tree survey's x and y columns do not look like metres east and north. `headings` describes those two
 * columns. Columns that the user chose (`file.columns`) are trusted.
 */
export function checkAxes(
  file: SurveyFile,
  { header, headings }: TableLayout,
  rows: readonly Row[],
  points: readonly Point[],
): void {
  if (file.columns || headings[0].axis === "longitude" || points.length < 2) return;
  const [eastRange, northRange] = [rangeOf(points.map(({ x }) => x)), rangeOf(points.map(({ z }) => z))];
  const range = Math.max(eastRange, northRange);
  const magnitude = Math.max(Math.abs(points[0].x), Math.abs(points[0].z));
  if (range < MAX_RANGE_IN_DEGREES && magnitude > 1 && magnitude <= MAX_LONGITUDE) {
    const remedy = 'If they are, head them "lon" and "lat", or choose two that are so headed with --columns';
    throwSurveyError(file, "ambiguous-file", `its places look like degrees. ${remedy}`);
  }
  // In a table of x, y and z, either y or z may be the height.
  const zColumn = header?.cells.findIndex((cell) => readHeading(cell).axis === "z") ?? -1;
  if (zColumn < 0 || headings[1].axis === "z") return;
  const zValues = rows
    .flatMap(({ cells }) => readNumericCell(cells[zColumn]) ?? [])
    .map((numeric) => parseNumber(numeric, certainDecimalMark(numeric) ?? "."));
  if (northRange < Math.min(eastRange, rangeOf(zValues)) / 3)
    throwSurveyError(
      file,
      "ambiguous-file",
      `it has x, y and z, and y varies so little that it may be the height. ${COLUMNS_REMEDY}`,
    );
}

function rangeOf(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
}

/**
 * Throws if a tree lies far from all the others, such as at 0, 0 among map coordinates. `lines` has each point's line
 * number.
 */
export function checkOutliers(file: SurveyFile, points: readonly Point[], lines: readonly number[]): void {
  if (points.length < MIN_POINTS_FOR_OUTLIERS) return;
  const quantile = (values: readonly number[], fraction: number): number =>
    Float64Array.from(values).sort()[Math.floor(fraction * values.length)];
  const median = {
    x: quantile(
      points.map(({ x }) => x),
      0.5,
    ),
    z: quantile(
      points.map(({ z }) => z),
      0.5,
    ),
  };
  const distances = points.map(({ x, z }) => Math.max(Math.abs(x - median.x), Math.abs(z - median.z)));
  const typicalDistance = quantile(distances, 0.9);
  const outlier =
    typicalDistance > 0 ? distances.findIndex((distance) => distance > OUTLIER_FACTOR * typicalDistance) : -1;
  if (outlier >= 0)
    throwSurveyError(
      file,
      "invalid-file",
      "this tree stands far from all the others. Mend its place, or take it out",
      lines[outlier],
    );
}
