import { type Heading, NOT_A_PLACE, readHeading, wordsOf } from "./headings.js";
import { hasTwoFigures } from "./numbers.js";
import { refuse, type SurveyFile } from "./refusals.js";
import { type Row, SEPARATORS, type Separator, splitRows } from "./rows.js";

/** The table must begin within this many lines. */
const HEAD_LINES = 200;

/** Where in a file its two coordinates are. */
export interface Layout {
  readonly separator: Separator;
  /** The row of headings, if there is one, and the line on which the rows below it begin. */
  readonly header?: Row;
  readonly firstLine: number;
  /** Eastward, then northward. */
  readonly columns: readonly [number, number];
  readonly headings: readonly [Heading, Heading];
}

export function findLayout(file: SurveyFile): Layout {
  const heads = SEPARATORS.map((separator) => ({ separator, rows: splitRows(file.text, separator, HEAD_LINES) }));
  const tables = heads.map(({ separator, rows }) => ({ separator, rows, first: rows.findIndex(isNumeric) }));
  const found = tables.filter(({ first }) => first >= 0);
  if (found.length === 0) refuse(file, "invalid-file", "it has no rows with two numbers. Is it the right file?");
  for (const { separator, rows } of found) {
    // A title may hold the letters x and y too, so the last heading above the numbers is the one.
    for (const [index, header] of [...rows.entries()].reverse()) {
      const columns =
        rows.slice(index + 1, index + 6).some(isNumeric) && !isNumeric(header) && namedColumns(file, header);
      if (!columns || rows.slice(0, index).some(({ cells }) => cells.join() === header.cells.join())) continue;
      return layoutOf(separator, header, header.line + 1, columns);
    }
  }
  const [{ separator, rows, first }] = found.sort(
    (a, b) => b.rows.filter(isNumeric).length - a.rows.filter(isNumeric).length,
  );
  const width = rows[first].cells.length;
  const header = rows[first - 1]?.cells.length >= width ? rows[first - 1] : undefined;
  return layoutOf(separator, header, rows[first].line, numberedColumns(file, rows[first], header));
}

function layoutOf(
  separator: Separator,
  header: Row | undefined,
  firstLine: number,
  columns: Layout["columns"],
): Layout {
  const [east, north] = columns.map((column) => readHeading(header?.cells[column] ?? ""));
  // People say "lat, lon", though latitude runs north.
  if (east.axis === "latitude" && north.axis === "longitude")
    return layoutOf(separator, header, firstLine, [columns[1], columns[0]]);
  return { separator, header, firstLine, columns, headings: [east, north] };
}

function isNumeric({ cells }: Row): boolean {
  return !cells[0].startsWith("#") && hasTwoFigures(cells);
}

function namedColumns(file: SurveyFile, { cells, line }: Row): Layout["columns"] | undefined {
  if (file.columns) {
    const keys = cells.map((cell) => wordsOf(cell).join());
    const [east, north] = file.columns.map((name) => keys.indexOf(wordsOf(String(name)).join()));
    return east >= 0 && north >= 0 ? [east, north] : undefined;
  }
  const headings = cells.map(readHeading);
  const columnsOf = (axis: Heading["axis"]): number[] => {
    const all = [...headings.keys()].filter((column) => headings[column].axis === axis);
    return all.some((column) => headings[column].isPlain) ? all.filter((column) => headings[column].isPlain) : all;
  };
  // In Skerry's own lists of trees, y is up.
  const isOwn = cells.includes("crownRadius");
  const pairs = [
    ["x", isOwn ? "z" : "y"],
    ["x", "z"],
    ["longitude", "latitude"],
  ] as const;
  const pair = pairs.map((axes) => axes.map(columnsOf)).find((both) => both.every((columns) => columns.length > 0));
  const rivals = pair?.find((columns) => columns.length > 1)?.map((column) => `"${cells[column].slice(0, 40)}"`);
  if (rivals) refuse(file, "ambiguous-file", `${rivals.join(" and ")} could each be a coordinate. ${CHOOSE}`, line);
  return pair && [pair[0][0], pair[1][0]];
}

export const CHOOSE = "Give the eastward and the northward one with --columns, by heading or by number";

function numberedColumns(file: SurveyFile, { cells }: Row, header?: Row): Layout["columns"] {
  const listed = header
    ? `Its columns are ${header.cells
        .slice(0, 20)
        .map((cell) => `"${cell.slice(0, 40)}"`)
        .join(", ")}`
    : `It has ${cells.length} columns with no headings`;
  if (file.columns) {
    const [east, north] = file.columns.map((given) => Number(given) - 1);
    if (east in cells && north in cells) return [east, north];
    refuse(file, "invalid-argument", `it has no columns ${file.columns.join(" and ")}. ${listed}`);
  }
  const saysOtherwise = (cell: string): boolean => !!readHeading(cell).axis || NOT_A_PLACE.test(wordsOf(cell).join(""));
  if (cells.length === 2 && !header?.cells.some(saysOtherwise)) return [0, 1];
  return refuse(file, "ambiguous-file", `it does not say which two columns are x and y. ${listed}. ${CHOOSE}`);
}
