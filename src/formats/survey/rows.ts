import Papa from "papaparse";

/** In the order in which they are tried. A comma comes late, since it may be a decimal comma. */
export const SEPARATORS = ["\t", ";", "|", ",", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A space-separated cell: quoted text, or a word with any "# " before it and any unit in brackets after it. */
const CELL = /"[^"]*"|(?:# +)?\S+(?: [([]\w+[)\]])?/g;
/** The same in aligned columns, where words with a single space between them, as in "tree no", are one cell. */
const ALIGNED_CELL = /"[^"]*"|(?:# +)?(?:\p{L}[\p{L}.]+ (?=\p{L}{2}))*\S+(?: [([]\w+[)\]])?/gu;

export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** Trimmed, and without empty cells at the end. */
  readonly cells: readonly string[];
}

/** Splits a table into its non-empty rows. `maxLines` limits how many lines are read, and 0 reads them all. */
export function splitRows(text: string, separator: Separator, maxLines = 0): Row[] {
  const table = separator === " " ? splitAtSpaces(text, maxLines) : splitAtDelimiter(text, separator, maxLines);
  const rows: Row[] = [];
  let line = 1;
  for (const rawCells of table) {
    // Drops zero-width characters, and the ="…" or '…' with which spreadsheets mark a cell as text.
    const cells = rawCells.map((cell) =>
      cell
        .replace(/[\u200b-\u200f\ufeff]/g, "")
        .trim()
        .replace(/^=?"(.*)"$|^'(.*?)'?$/s, "$1$2"),
    );
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
    // A quoted cell may run over several lines.
    line += rawCells.join("").split("\n").length;
  }
  return rows;
}

function splitAtDelimiter(text: string, delimiter: string, preview: number): string[][] {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview }).data;
}

/** A line with two spaces in a row is taken to have aligned columns. */
function splitAtSpaces(text: string, maxLines: number): string[][] {
  return text
    .split("\n", maxLines || undefined)
    .map((line) => line.match(/\S {2}/.test(line.trim()) ? ALIGNED_CELL : CELL) ?? []);
}
