import type { Layout } from "./layout.js";
import { type Figure, hasTwoFigures, readFigure } from "./numbers.js";
import { refuse, type SurveyFile } from "./refusals.js";
import type { Row } from "./rows.js";

const MISSING = /^(|n\/?a|nan|null|none|#n\/a|[-–—?.])$/i;
const SUMMARY = /^(grand |sub)?(total|gesamt|mittel|medel|summ?|mean|average|avg|median|s\.?d|st\.?d|count|min|max)/i;
/** Totals come within this many rows of the end. */
const FOOTER_ROWS = 8;

export interface Entry {
  readonly line: number;
  readonly figures: readonly [Figure, Figure];
}

/** The rows that are trees. It adds a note for any other that might have been. */
export function readEntries(file: SurveyFile, layout: Layout, rows: readonly Row[], notes: string[]): Entry[] {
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
    const isSummary = index > last - FOOTER_ROWS && isSummaryLabel(cells.find(Boolean) ?? "", rows[first]);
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

/** A species may be called "sumac". So a short word counts only if it is whole, or in a column of numbers. */
function isSummaryLabel(label: string, firstTree: Row): boolean {
  const [start] = SUMMARY.exec(label) ?? [];
  return (
    start !== undefined &&
    (start.length > 4 || /^\W*(?:$|\s)/.test(label.slice(start.length)) || !!readFigure(firstTree.cells[0]))
  );
}

/**
 * R writes a row's name before its cells, and no heading for it, which gives 1. Otherwise a row of another width than
 * the headings may have its numbers under the wrong ones.
 */
function unnamedColumnsOf(file: SurveyFile, { header, separator, columns }: Layout, rows: readonly Row[]): number {
  const trees = rows.filter(({ cells }) => !cells[0].startsWith("#") && hasTwoFigures(cells));
  const width = header?.cells.length ?? trees[0]?.cells.length;
  const isNamed = ({ cells }: Row, index: number): boolean =>
    cells.length === width + 1 && (separator === " " || cells[0] === String(index + 1));
  if (header && trees.length > 0 && trees.every(isNamed)) return 1;
  const isSplit = ({ cells }: Row): boolean =>
    cells.length > width && columns.every((column) => /^-?\d+$/.test(cells[column]));
  const isShifted = ({ cells }: Row): boolean =>
    cells.length !== width && Math.max(...columns) > 1 && !SUMMARY.test(cells[0]);
  const odd = trees.find((row) => (separator === "," && isSplit(row)) || (separator === " " && isShifted(row)));
  if (!odd) return 0;
  const doubt =
    separator === ","
      ? "commas may be both decimal marks and separators. Save it with semicolons, or with decimal points"
      : "it cannot be told which are x and y. Save it with tabs or commas";
  return refuse(
    file,
    "ambiguous-file",
    `it has ${odd.cells.length} cells and there are ${width} columns, so ${doubt}`,
    odd.line,
  );
}
