import type { Point } from "../../core/geometry.js";
import { RADIANS_PER_DEGREE } from "../../core/maths.js";
import { cos } from "../../core/portable-maths.js";
import { decodeText } from "../../core/text.js";
import { checkAxes, checkOutliers } from "./check-positions.js";
import { METRES_PER_UNIT, readHeading } from "./headings.js";
import { findLayout, type TableLayout } from "./layout.js";
import { certainDecimalMark, type DecimalMark, isAmbiguous, type NumericCell, parseNumber } from "./numbers.js";
import { type Row, splitRows } from "./rows.js";
import { type SurveyFile, type SurveyOptions, throwSurveyError } from "./survey-file.js";
import { readTreeRows, type TreeRow } from "./tree-rows.js";

const MAX_BYTES = 32 * 1024 * 1024;
const MAX_LINES = 250_000;
const MAX_LINE_LENGTH = 10_000;
const MAX_COORDINATE = 1e12;
/** Of latitude, on a sphere with the mean radius of the Earth. */
const METRES_PER_DEGREE = 111_195;
/** How ZIP files (.xlsx, .ods) and OLE files (.xls) start, once decoded as text. */
const WORKBOOK_SIGNATURES = ["PK\u0003\u0004", "ÐÏ\u0011à"];

/** The tree positions of a field survey. */
export interface Survey {
  /** Metres east and north of the file's own origin. */
  readonly points: Point[];
  /** What the reader assumed or skipped, as sentences. */
  readonly notes: string[];
}

/** Reads the positions of trees from a table, as people type one or a spreadsheet saves it. */
export function readSurvey(source: string | Uint8Array, options: SurveyOptions): Survey {
  if (source.length > MAX_BYTES) throwSurveyError(options, "limit-exceeded", "it is larger than the limit of 32 MB");
  const file = { ...options, text: decodeText(source).replace(/\r\n?/g, "\n").replaceAll("\u001a", "") };
  if (WORKBOOK_SIGNATURES.some((start) => file.text.startsWith(start)))
    throwSurveyError(file, "unsupported-file", "it is a workbook or an archive. Save the sheet as CSV");
  checkLineLimits(file);
  const layout = findLayout(file);
  const notes: string[] = [];
  const rows = splitRows(file.text, layout.separator).filter(({ line }) => line >= layout.firstLine);
  const statedUnits = layout.headings.map(({ unit }, axis) => unit ?? unitInRow(rows[0], layout.columns[axis]));
  // In "x, y (cm)" the unit is meant for both.
  const units = [statedUnits[0] ?? statedUnits[1], statedUnits[1] ?? statedUnits[0]];
  const treeRows = readTreeRows(file, layout, rows, notes);
  const decimal = file.decimal ?? inferDecimalMark(file, layout, treeRows);
  const points = treeRows.map(({ line, coordinates }) => {
    const [x, z] = coordinates.map((numeric, axis) => {
      const value = parseNumber(numeric, file.decimal ?? certainDecimalMark(numeric) ?? decimal);
      if (!(Math.abs(value) < MAX_COORDINATE))
        throwSurveyError(file, "invalid-file", `"${numeric.digits}" is not a number`, line);
      return value * METRES_PER_UNIT[numeric.unit ?? units[axis] ?? "m"];
    });
    return { x, z };
  });
  const unit = units.find((name) => name && METRES_PER_UNIT[name] !== 1);
  if (unit) notes.push(`Lengths were converted from ${unit} to metres.`);
  checkAxes(file, layout, rows, points);
  checkOutliers(
    file,
    points,
    treeRows.map(({ line }) => line),
  );
  const duplicates = points.length - new Set(points.map(({ x, z }) => `${x} ${z}`)).size;
  if (duplicates > 0)
    notes.push(`${duplicates} of the trees stand exactly where another does. They were kept, and count as clustering.`);
  return { points: layout.headings[0].axis === "longitude" ? degreesToMetres(file, points, notes) : points, notes };
}

/** A row takes far more memory than its text, so the file's size alone does not bound the memory. */
function checkLineLimits(file: SurveyFile): void {
  const { text } = file;
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (line > MAX_LINES)
      throwSurveyError(
        file,
        "limit-exceeded",
        `it has more than ${MAX_LINES} lines. Use a part of the plot, with no empty rows`,
      );
    if (end - start > MAX_LINE_LENGTH)
      throwSurveyError(
        file,
        "limit-exceeded",
        `a line may have ${MAX_LINE_LENGTH} characters. Give each tree a row`,
        line,
      );
    start = end + 1;
  }
}

/** Some tables give units in a row of their own, below the headings. */
function unitInRow(row: Row | undefined, column: number): string | undefined {
  // Reuses the parser of column headings, which finds the unit in one such as "x cm".
  return readHeading(`x ${row?.cells[column]}`).unit;
}

/** The decimal mark for ambiguous numbers such as "1,234", inferred from the rest of the file. */
function inferDecimalMark(file: SurveyFile, { separator }: TableLayout, treeRows: readonly TreeRow[]): DecimalMark {
  const ambiguous = treeRows.find(({ coordinates }) => coordinates.some(isAmbiguous));
  const coordinates = treeRows.flatMap((treeRow) => treeRow.coordinates);
  const certainMarks = new Set(coordinates.flatMap((numeric) => certainDecimalMark(numeric) ?? []));
  if (!ambiguous || certainMarks.size === 1) return [...certainMarks][0] ?? ".";
  const { digits } = ambiguous.coordinates.find(isAmbiguous) as NumericCell;
  const likelyMark = separator === ";" && digits.includes(",") ? "," : ".";
  // If every number has exactly three digits after its mark, those digits are decimals.
  if (certainMarks.size === 0 && digits.includes(likelyMark) && coordinates.every(isAmbiguous)) return likelyMark;
  const cause = `"${digits}" could be a number with decimals, or one with a mark between its thousands`;
  return throwSurveyError(file, "ambiguous-file", `${cause}. Give the decimal mark with --decimal`, ambiguous.line);
}

/** An equirectangular projection about the first tree, which is accurate enough for a plot of forest. */
function degreesToMetres(file: SurveyFile, degrees: readonly Point[], notes: string[]): Point[] {
  if (degrees.some(({ x, z }) => Math.abs(x) > 360 || Math.abs(z) > 90))
    throwSurveyError(
      file,
      "ambiguous-file",
      'its longitudes and latitudes are not degrees. If they are metres, head them "x" and "y"',
    );
  notes.push("Degrees were converted to metres.");
  const [origin] = degrees;
  return degrees.map(({ x, z }) => ({
    x: METRES_PER_DEGREE * cos(origin.z * RADIANS_PER_DEGREE) * (x - origin.x),
    z: METRES_PER_DEGREE * (z - origin.z),
  }));
}
