import type { Point } from "../../core/geometry.js";
import { RADIANS_PER_DEGREE } from "../../core/maths.js";
import { cos } from "../../core/portable-maths.js";
import { decodeText } from "../../core/text.js";
import { METRES_IN, readHeading } from "./headings.js";
import { CHOOSE, findLayout, type Layout } from "./layout.js";
import { type DecimalMark, type Figure, isDoubtful, markProvedBy, numberOf, readFigure } from "./numbers.js";
import { refuse, type SurveyFile, type SurveyOptions } from "./refusals.js";
import { type Row, splitRows } from "./rows.js";

const MAX_BYTES = 32 * 1024 * 1024;
const METRES_PER_DEGREE = 111_195;
const MISSING = /^(|n\/?a|nan|null|none|#n\/a|[-–—?.])$/i;
const SUMMARY = /^(grand |sub)?(total|sum|summe|summa|gesamt|mean|average|mittel|medel|count|min|max)\b/i;
const WORKBOOKS = ["PK\u0003\u0004", "ÐÏ\u0011à"];

export interface Survey {
  /** Metres east and north of the file's own origin. */
  readonly points: Point[];
  /** What was taken for granted or passed over, as sentences. */
  readonly notes: string[];
}

interface Entry {
  readonly line: number;
  readonly figures: readonly [Figure, Figure];
}

/** Reads the places of trees from a table, as people type one or a spreadsheet saves it. */
export function readSurvey(source: string | Uint8Array, options: SurveyOptions): Survey {
  if (source.length > MAX_BYTES) refuse(options, "limit-exceeded", "it is larger than the limit of 32 MB");
  const file = { ...options, text: decodeText(source).replace(/\r\n?/g, "\n").replaceAll("\u001a", "") };
  if (WORKBOOKS.some((start) => file.text.startsWith(start)))
    refuse(file, "unsupported-file", "it is a workbook or an archive. Save the sheet as CSV");
  const layout = findLayout(file);
  const notes: string[] = [];
  const rows = splitRows(file.text, layout.separator).filter(({ line }) => line >= layout.firstLine);
  const units = layout.headings.map(({ unit }, axis) => unit ?? unitBelow(rows[0], layout.columns[axis]));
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
  return { points: layout.headings[0].axis === "longitude" ? project(file, points, notes) : points, notes };
}

/** Some tables give units in a row of their own. */
function unitBelow(row: Row | undefined, column: number): string | undefined {
  return readHeading(`x ${row?.cells[column]}`).unit;
}

function readEntries(file: SurveyFile, layout: Layout, rows: readonly Row[], notes: string[]): Entry[] {
  const shift = unnamedColumnsOf(file, layout, rows);
  const cellsOf = ({ cells }: Row): string[] => layout.columns.map((column) => cells[column + shift] ?? "");
  const hasNumber = (row: Row): boolean => cellsOf(row).some((cell) => readFigure(cell));
  const [first, last] = [rows.findIndex(hasNumber), rows.findLastIndex(hasNumber)];
  const header = layout.header?.cells.join();
  const entries: Entry[] = [];
  const unplaced: number[] = [];
  for (const [index, row] of rows.entries()) {
    const { line, cells } = row;
    const [east, north] = cellsOf(row).map(readFigure);
    const isSummary = index >= last - 5 && SUMMARY.test(cells.find(Boolean) ?? "");
    if (isSummary) notes.push(`Line ${line} sums up the others, and was passed over.`);
    else if (cells[0].startsWith("#") && !readFigure(cells[0].slice(1)) && !MISSING.test(cells[0])) continue;
    else if (east && north) entries.push({ line, figures: [east, north] });
    else if (cellsOf(row).every((cell) => readFigure(cell) || MISSING.test(cell))) unplaced.push(line);
    else if (index >= first && index <= last && cells.join() !== header) {
      const wrong = cellsOf(row).find((cell) => !readFigure(cell) && !MISSING.test(cell)) ?? "";
      refuse(file, "invalid-file", `"${wrong.slice(0, 30)}" is not a number`, line);
    }
  }
  if (unplaced.length > 0)
    notes.push(
      `Left out for want of a place: line ${unplaced.slice(0, 10).join(", ")}${unplaced.length > 10 ? ` and ${unplaced.length - 10} more` : ""}.`,
    );
  return entries;
}

/** R writes a row's name before its cells, and no heading for it. Any other extra cell means that a number was split. */
function unnamedColumnsOf(file: SurveyFile, { header, separator }: Layout, rows: readonly Row[]): number {
  const numeric = rows.filter(({ cells }) => cells.every((cell) => readFigure(cell)));
  const width = header?.cells.length ?? numeric[0]?.cells.length;
  const isNamed = ({ cells }: Row, index: number): boolean =>
    cells.length <= width + 1 && cells[0] === String(index + 1);
  if (header && rows.some(({ cells }) => cells.length > width) && rows.every(isNamed)) return 1;
  const long = separator === "," && numeric.find(({ cells }) => cells.length > width);
  if (!long) return 0;
  const cause = `it has ${long.cells.length} cells and there are ${width} columns, so commas may be both decimal marks and separators`;
  return refuse(file, "ambiguous-file", `${cause}. Save it with semicolons, or with decimal points`, long.line);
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

/** Refuses columns that are called x and y, but do not look like metres on a map. */
function checkAxes(
  file: SurveyFile,
  { header, headings }: Layout,
  rows: readonly Row[],
  points: readonly Point[],
): void {
  if (file.columns || headings[0].axis === "longitude" || points.length < 2) return;
  const [across, down] = [spreadOf(points.map(({ x }) => x)), spreadOf(points.map(({ z }) => z))];
  const offsets = [Math.abs(points[0].x), Math.abs(points[0].z)];
  if (Math.max(across, down) < 0.1 && Math.max(...offsets) > 1 && Math.max(...offsets) <= 180)
    refuse(file, "ambiguous-file", 'its places look like degrees. If they are, head the columns "lon" and "lat"');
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
