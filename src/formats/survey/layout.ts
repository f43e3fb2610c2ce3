import { type Heading, NON_COORDINATE_HEADING, readHeading, wordsOf } from "./headings.js";
import { hasTwoNumbers } from "./numbers.js";
import { type Row, SEPARATORS, type Separator, splitRows } from "./rows.js";
import { type SurveyFile, throwSurveyError } from "./survey-file.js";

/** The table must begin within this many lines. */
const MAX_PREAMBLE_LINES = 200;
/** A row of numbers must come within this many rows below the header. */
const MAX_ROWS_BELOW_HEADER = 5;

/** Ends an error message. `--columns` is a command-line option, which arrives here as `file.columns`. */
export const COLUMNS_REMEDY = "Give the eastward and the northward one with --columns, by heading or by number";

/** How a tree survey's table is laid out, and which columns hold the coordinates. */
export interface TableLayout {
  readonly separator: Separator;
  /** The row of headings, if there is one. */
  readonly header?: Row;
  /** The line on which the data begins. */
  readonly firstLine: number;
  /** The indices of the east and the north column. */
  readonly columns: readonly [number, number];
  readonly headings: readonly [Heading, Heading];
}

/** Tries each separator on the first lines of the file, to find the header and the coordinate columns. */
export function findLayout(file: SurveyFile): TableLayout {
  const previews = SEPARATORS.map((separator) => ({
    separator,
    rows: splitRows(file.text, separator, MAX_PREAMBLE_LINES),
  }));
  const tables = previews.map(({ separator, rows }) => ({ separator, rows, firstNumeric: rows.findIndex(isNumeric) }));
  const candidates = tables.filter(({ firstNumeric }) => firstNumeric >= 0);
  if (candidates.length === 0)
    throwSurveyError(file, "invalid-file", "it has no rows with two numbers. Is it the right file?");
  for (const { separator, rows } of candidates) {
    // A title may hold the letters x and y too, so the header is the last such row above the numbers.
    for (const [index, header] of [...rows.entries()].reverse()) {
      const columns =
        rows.slice(index + 1, index + 1 + MAX_ROWS_BELOW_HEADER).some(isNumeric) &&
        !isNumeric(header) &&
        columnsByHeading(file, header);
      if (!columns || rows.slice(0, index).some(({ cells }) => cells.join() === header.cells.join())) continue;
      return createLayout(separator, header, header.line + 1, columns);
    }
  }
  // No header names the coordinates, so use the separator that gives the most rows of numbers.
  const [{ separator, rows, firstNumeric }] = candidates.sort(
    (a, b) => b.rows.filter(isNumeric).length - a.rows.filter(isNumeric).length,
  );
  const columnCount = rows[firstNumeric].cells.length;
  const header = rows[firstNumeric - 1]?.cells.length >= columnCount ? rows[firstNumeric - 1] : undefined;
  return createLayout(separator, header, rows[firstNumeric].line, columnsByPosition(file, rows[firstNumeric], header));
}

function createLayout(
  separator: Separator,
  header: Row | undefined,
  firstLine: number,
  columns: TableLayout["columns"],
): TableLayout {
  const [east, north] = columns.map((column) => readHeading(header?.cells[column] ?? ""));
  // People say "lat, lon", though latitude runs north.
  if (east.axis === "latitude" && north.axis === "longitude")
    return createLayout(separator, header, firstLine, [columns[1], columns[0]]);
  return { separator, header, firstLine, columns, headings: [east, north] };
}

function isNumeric({ cells }: Row): boolean {
  return !cells[0].startsWith("#") && hasTwoNumbers(cells);
}

/** The coordinate columns by their headings, or undefined if this row does not name them. */
function columnsByHeading(file: SurveyFile, { cells, line }: Row): TableLayout["columns"] | undefined {
  if (file.columns) {
    const keys = cells.map((cell) => wordsOf(cell).join());
    const [east, north] = file.columns.map((name) => keys.indexOf(wordsOf(String(name)).join()));
    return east >= 0 && north >= 0 ? [east, north] : undefined;
  }
  const headings = cells.map(readHeading);
  const columnsOf = (axis: Heading["axis"]): number[] => {
    // A heading that is only an axis, such as "x", is preferred to one like "crown_x".
    const all = [...headings.keys()].filter((column) => headings[column].axis === axis);
    return all.some((column) => headings[column].isAxisOnly)
      ? all.filter((column) => headings[column].isAxisOnly)
      : all;
  };
  // In the trees.csv that Skerry exports, y is up and z is the second coordinate.
  const isSkerryExport = cells.includes("crownRadius");
  const pairs = [
    ["x", isSkerryExport ? "z" : "y"],
    ["x", "z"],
    ["longitude", "latitude"],
  ] as const;
  const pair = pairs.map((axes) => axes.map(columnsOf)).find((both) => both.every((columns) => columns.length > 0));
  const ambiguous = pair?.find((columns) => columns.length > 1)?.map((column) => `"${cells[column].slice(0, 40)}"`);
  if (ambiguous)
    throwSurveyError(
      file,
      "ambiguous-file",
      `${ambiguous.join(" and ")} could each be a coordinate. ${COLUMNS_REMEDY}`,
      line,
    );
  return pair && [pair[0][0], pair[1][0]];
}

/** The coordinate columns by position: those that the caller numbered, or the only two that there are. */
function columnsByPosition(file: SurveyFile, { cells }: Row, header?: Row): TableLayout["columns"] {
  const columnSummary = header
    ? `Its columns are ${header.cells
        .slice(0, 20)
        .map((cell) => `"${cell.slice(0, 40)}"`)
        .join(", ")}`
    : `It has ${cells.length} columns with no headings`;
  if (file.columns) {
    const [east, north] = file.columns.map((given) => Number(given) - 1);
    if (east in cells && north in cells) return [east, north];
    throwSurveyError(file, "invalid-argument", `it has no columns ${file.columns.join(" and ")}. ${columnSummary}`);
  }
  const isMeaningfulHeading = (cell: string): boolean =>
    !!readHeading(cell).axis || NON_COORDINATE_HEADING.test(wordsOf(cell).join(""));
  if (cells.length === 2 && !header?.cells.some(isMeaningfulHeading)) return [0, 1];
  return throwSurveyError(
    file,
    "ambiguous-file",
    `it does not say which two columns are x and y. ${columnSummary}. ${COLUMNS_REMEDY}`,
  );
}
