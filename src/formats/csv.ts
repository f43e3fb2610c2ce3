import Papa from "papaparse";

/** The start of a spreadsheet formula. Papa Parse's own pattern misses a formula that has a line break in it. */
const FORMULA = /^[=+\-@\t\r]/;

/** CSV with a header row. Text that a spreadsheet would run as a formula gets a ' before it. */
export function writeCsv(fields: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return `${Papa.unparse([fields, ...rows], { escapeFormulae: FORMULA, newline: "\n" })}\n`;
}
