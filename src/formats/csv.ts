import Papa from "papaparse";

/** CSV with a header row. Text that a spreadsheet would run as a formula is made plain. */
export function writeCsv(fields: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return `${Papa.unparse([fields, ...rows], { escapeFormulae: true, newline: "\n" })}\n`;
}
