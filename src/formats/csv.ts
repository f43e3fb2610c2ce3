import Papa from "papaparse";

/** Papa's own pattern misses a formula that has a line break in it. */
const FORMULA = /^[=+\-@\t\r]/;

/** CSV with a header row. Text that a spreadsheet would run as a formula is made plain. */
export function writeCsv(fields: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return `${Papa.unparse([fields, ...rows], { escapeFormulae: FORMULA, newline: "\n" })}\n`;
}
