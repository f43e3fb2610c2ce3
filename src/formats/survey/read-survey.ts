import type { Point } from "../../core/geometry.js";
import { RADIANS_PER_DEGREE } from "../../core/maths.js";
import { cos } from "../../core/portable-maths.js";
import { decodeText } from "../../core/text.js";
import { checkAxes, checkStrays } from "./check-places.js";
import { type Entry, readEntries } from "./entries.js";
import { METRES_IN, readHeading } from "./headings.js";
import { findLayout, type Layout } from "./layout.js";
import { type DecimalMark, type Figure, isDoubtful, markProvedBy, numberOf } from "./numbers.js";
import { refuse, type SurveyFile, type SurveyOptions } from "./refusals.js";
import { type Row, splitRows } from "./rows.js";

const MAX_BYTES = 32 * 1024 * 1024;
const MAX_LINES = 250_000;
const MAX_LINE_LENGTH = 10_000;
const METRES_PER_DEGREE = 111_195;
const WORKBOOKS = ["PK\u0003\u0004", "ÐÏ\u0011à"];

export interface Survey {
  /** Metres east and north of the file's own origin. */
  readonly points: Point[];
  /** What was taken for granted or passed over, as sentences. */
  readonly notes: string[];
}

/** Reads the places of trees from a table, as people type one or a spreadsheet saves it. */
export function readSurvey(source: string | Uint8Array, options: SurveyOptions): Survey {
  if (source.length > MAX_BYTES) refuse(options, "limit-exceeded", "it is larger than the limit of 32 MB");
  const file = { ...options, text: decodeText(source).replace(/\r\n?/g, "\n").replaceAll("\u001a", "") };
  if (WORKBOOKS.some((start) => file.text.startsWith(start)))
    refuse(file, "unsupported-file", "it is a workbook or an archive. Save the sheet as CSV");
  checkLines(file);
  const layout = findLayout(file);
  const notes: string[] = [];
  const rows = splitRows(file.text, layout.separator).filter(({ line }) => line >= layout.firstLine);
  const named = layout.headings.map(({ unit }, axis) => unit ?? unitBelow(rows[0], layout.columns[axis]));
  // In "x, y (cm)" the unit is meant for both.
  const units = [named[0] ?? named[1], named[1] ?? named[0]];
  const entries = readEntries(file, layout, rows, notes);
  const decimal = file.decimal ?? decimalMarkOf(file, layout, entries);
  const points = entries.map(({ line, figures }) => {
    const [x, z] = figures.map((figure, axis) => {
      const value = numberOf(figure, file.decimal ?? markProvedBy(figure) ?? decimal);
      if (!(Math.abs(value) < 1e12)) refuse(file, "invalid-file", `"${figure.digits}" is not a number`, line);
      return value * METRES_IN[figure.unit ?? units[axis] ?? "m"];
    });
    return { x, z };
  });
  const unit = units.find((name) => name && METRES_IN[name] !== 1);
  if (unit) notes.push(`Lengths were converted from ${unit} to metres.`);
  checkAxes(file, layout, rows, points);
  checkStrays(
    file,
    points,
    entries.map(({ line }) => line),
  );
  const twins = points.length - new Set(points.map(({ x, z }) => `${x} ${z}`)).size;
  if (twins > 0)
    notes.push(`${twins} of the trees stand exactly where another does. They were kept, and count as clustering.`);
  return { points: layout.headings[0].axis === "longitude" ? project(file, points, notes) : points, notes };
}

/** A row takes far more memory than its text, so the size of the file alone is no bound. */
function checkLines(file: SurveyFile): void {
  const { text } = file;
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (line > MAX_LINES)
      refuse(file, "limit-exceeded", `it has more than ${MAX_LINES} lines. Use a part of the plot, with no empty rows`);
    if (end - start > MAX_LINE_LENGTH)
      refuse(file, "limit-exceeded", `a line may have ${MAX_LINE_LENGTH} characters. Give each tree a row`, line);
    start = end + 1;
  }
}

/** Some tables give units in a row of their own. */
function unitBelow(row: Row | undefined, column: number): string | undefined {
  return readHeading(`x ${row?.cells[column]}`).unit;
}

/** The mark of figures such as 1,234, which only the rest of the file can tell. */
function decimalMarkOf(file: SurveyFile, { separator }: Layout, entries: readonly Entry[]): DecimalMark {
  const doubtful = entries.find(({ figures }) => figures.some(isDoubtful));
  const figures = entries.flatMap((entry) => entry.figures);
  const proved = new Set(figures.flatMap((figure) => markProvedBy(figure) ?? []));
  if (!doubtful || proved.size === 1) return [...proved][0] ?? ".";
  const { digits } = doubtful.figures.find(isDoubtful) as Figure;
  const usual = separator === ";" && digits.includes(",") ? "," : ".";
  // Numbers that all have three decimals were written so on purpose.
  if (proved.size === 0 && digits.includes(usual) && figures.every(isDoubtful)) return usual;
  const cause = `"${digits}" could be a number with decimals, or one with a mark between its thousands`;
  return refuse(file, "ambiguous-file", `${cause}. Give the decimal mark with --decimal`, doubtful.line);
}

/** A plot is small enough for the Earth to be flat. */
function project(file: SurveyFile, degrees: readonly Point[], notes: string[]): Point[] {
  if (degrees.some(({ x, z }) => Math.abs(x) > 360 || Math.abs(z) > 90))
    refuse(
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
