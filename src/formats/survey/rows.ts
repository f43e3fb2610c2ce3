import Papa from "papaparse";

/** In the order in which they are tried. A comma comes late, since it may be a decimal comma. */
export const SEPARATORS = ["\t", ";", "|", ",", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

const CELL = /"[^"]*"|(?:# +)?\S+(?: [([]\w+[)\]])?/g;
const ALIGNED_CELL = /"[^"]*"|(?:# +)?(?:\p{L}[\p{L}.]+ (?=\p{L}{2}))*\S+(?: [([]\w+[)\]])?/gu;

export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** Trimmed, and without empty ones at the end. */
  readonly cells: readonly string[];
}

/** The rows that hold anything, up to `most` lines. */
export function splitRows(text: string, separator: Separator, most = 0): Row[] {
  const table = separator === " " ? splitAtSpaces(text, most) : splitAt(text, separator, most);
  const rows: Row[] = [];
  let line = 1;
  for (const raw of table) {
    const cells = raw.map((cell) =>
      cell
        .replace(/[\u200b-\u200f\ufeff]/g, "")
        .trim()
        .replace(/^=?"(.*)"$|^'(.*?)'?$/s, "$1$2"),
    );
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
    // A quoted cell may run over several lines.
    line += raw.join("").split("\n").length;
  }
  return rows;
}

function splitAt(text: string, delimiter: string, preview: number): string[][] {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview }).data;
}

/** A unit in brackets stays with the name before it. So does a "#" with the first, and in aligned columns a word with the next. */
function splitAtSpaces(text: string, most: number): string[][] {
  return text
    .split("\n", most || undefined)
    .map((line) => line.match(/\S {2}/.test(line.trim()) ? ALIGNED_CELL : CELL) ?? []);
}
