import type { TableLayout } from "./layout.js";
import { hasTwoNumbers, type NumericCell, readNumericCell } from "./numbers.js";
import type { Row } from "./rows.js";
import { type SurveyFile, throwSurveyError } from "./survey-file.js";

/** What spreadsheets and people write for a missing value. */
const MISSING_VALUE = /^(|n\/?a|nan|null|none|#n\/a|[-–—?.])$/i;
/** How the label of a summary row starts, in English, German or Swedish. */
const SUMMARY_LABEL =
  /^(grand |sub)?(total|gesamt|mittel|medel|summ?|mean|average|avg|median|s\.?d|st\.?d|count|min|max)/i;
/** A summary row, such as a total or a mean, comes within this many rows of the last row of numbers. */
const FOOTER_ROWS = 8;
const MAX_LINES_IN_NOTE = 10;

/** A row of a table of tree positions: its line in the file, and its east and north coordinates as written. */
export interface TreeRow {
  readonly line: number;
  readonly coordinates: readonly [NumericCell, NumericCell];
}

/** Picks out the rows that are trees. Summary rows and rows with a missing coordinate are reported in `notes`. */
export function readTreeRows(file: SurveyFile, layout: TableLayout, rows: readonly Row[], notes: string[]): TreeRow[] {
  const columnOffset = countUnheadedColumns(file, layout, rows);
  const coordinateCellsOf = ({ cells }: Row): string[] =>
    layout.columns.map((column) => cells[column + columnOffset] ?? "");
  const hasNumber = (row: Row): boolean => coordinateCellsOf(row).some((cell) => readNumericCell(cell));
  const [first, last] = [rows.findIndex(hasNumber), rows.findLastIndex(hasNumber)];
  const header = layout.header?.cells.join();
  const treeRows: TreeRow[] = [];
  const incompleteLines: number[] = [];
  for (const [index, row] of rows.entries()) {
    const { line, cells } = row;
    const [east, north] = coordinateCellsOf(row).map(readNumericCell);
    const isComment = cells[0].startsWith("#") && !readNumericCell(cells[0].slice(1)) && !MISSING_VALUE.test(cells[0]);
    const isSummary = index > last - FOOTER_ROWS && isSummaryLabel(cells.find(Boolean) ?? "", rows[first]);
    if (isSummary) notes.push(`Line ${line} sums up the others, and was passed over.`);
    else if (isComment) continue;
    else if (east && north) treeRows.push({ line, coordinates: [east, north] });
    else if (coordinateCellsOf(row).every((cell) => readNumericCell(cell) || MISSING_VALUE.test(cell)))
      incompleteLines.push(line);
    else if (index >= first && index <= last && cells.join() !== header) {
      const badCell = coordinateCellsOf(row).find((cell) => !readNumericCell(cell) && !MISSING_VALUE.test(cell)) ?? "";
      throwSurveyError(file, "invalid-file", `"${badCell.slice(0, 30)}" is not a number`, line);
    }
  }
  if (incompleteLines.length > 0) {
    const more =
      incompleteLines.length > MAX_LINES_IN_NOTE ? ` and ${incompleteLines.length - MAX_LINES_IN_NOTE} more` : "";
    notes.push(`Left out for want of a place: line ${incompleteLines.slice(0, MAX_LINES_IN_NOTE).join(", ")}${more}.`);
  }
  return treeRows;
}

/** A species may be called "sumac", so a short match counts only as a whole word, or in a column of numbers. */
function isSummaryLabel(label: string, firstTree: Row): boolean {
  const [match] = SUMMARY_LABEL.exec(label) ?? [];
  return (
    match !== undefined &&
    (match.length > 4 || /^\W*(?:$|\s)/.test(label.slice(match.length)) || !!readNumericCell(firstTree.cells[0]))
  );
}

/**
 * How many leading columns have no heading: 1 for a table written by the R language, which puts a name before each row,
 * and otherwise 0. Throws if a row's cell count suggests that its numbers lie under the wrong headings.
 */
function countUnheadedColumns(
  file: SurveyFile,
  { header, separator, columns }: TableLayout,
  rows: readonly Row[],
): number {
  const trees = rows.filter(({ cells }) => !cells[0].startsWith("#") && hasTwoNumbers(cells));
  const columnCount = header?.cells.length ?? trees[0]?.cells.length;
  const hasRowName = ({ cells }: Row, index: number): boolean =>
    cells.length === columnCount + 1 && (separator === " " || cells[0] === String(index + 1));
  if (header && trees.length > 0 && trees.every(hasRowName)) return 1;
  const isSplitAtDecimalComma = ({ cells }: Row): boolean =>
    cells.length > columnCount && columns.every((column) => /^-?\d+$/.test(cells[column]));
  const isShifted = ({ cells }: Row): boolean =>
    cells.length !== columnCount && Math.max(...columns) > 1 && !SUMMARY_LABEL.test(cells[0]);
  const suspectRow = trees.find(
    (row) => (separator === "," && isSplitAtDecimalComma(row)) || (separator === " " && isShifted(row)),
  );
  if (!suspectRow) return 0;
  const explanation =
    separator === ","
      ? "commas may be both decimal marks and separators. Save it with semicolons, or with decimal points"
      : "it cannot be told which are x and y. Save it with tabs or commas";
  return throwSurveyError(
    file,
    "ambiguous-file",
    `it has ${suspectRow.cells.length} cells and there are ${columnCount} columns, so ${explanation}`,
    suspectRow.line,
  );
}
