import type { SkerryError, SkerryErrorCode } from "../../core/errors.js";
import { describePosition } from "../../core/text.js";
import { fileError } from "./errors.js";
import type { HeightmapFile } from "./heightmap.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What C libraries, R and GRASS print where there is no number. */
const NAN_PLACEHOLDER = /^([+-]?(nan(\(\w*\))?|inf(inity)?|1\.#(qnan|ind|inf)\d*)|na|null|\*)$/i;
const MAX_QUOTED_LENGTH = 30;

/** An ESRI ASCII grid, decoded as text. */
export interface GridText {
  readonly file: HeightmapFile;
  readonly text: string;
}

/** `token[0]` is the token's text, and `token.index` is its offset in the file's text. */
export type Token = RegExpExecArray;

/**
 * Splits the text from `offset` on. A line break is a separator like any other, and so are the quotes and semicolons
 * that spreadsheets add, and the Ctrl-Z that ends a DOS file.
 */
export function tokensFrom(text: string, offset: number): IterableIterator<Token> {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is meant
  const token = /[^\s;"=:\x1a\0]+/g;
  token.lastIndex = offset;
  return text.matchAll(token);
}

export function isNumber(token: string): boolean {
  return DECIMAL.test(normaliseNumber(token)) || NAN_PLACEHOLDER.test(token);
}

/** NaN for a placeholder such as "nan" or "NA". Throws for any other token that is not a number. */
export function parseNumber(grid: GridText, token: Token): number {
  if (DECIMAL.test(token[0])) return Number(token[0]);
  if (isNumber(token[0])) return Number(normaliseNumber(token[0]));
  throw errorAt(grid, token, "invalid-file", "is not a number", "Write values like 12 or 1234.5, with spaces between");
}

/** An error that quotes the token and gives its line and column. */
export function errorAt(
  grid: GridText,
  token: Token,
  code: SkerryErrorCode,
  problem: string,
  remedy: string,
): SkerryError {
  const location = { name: `${grid.file.name}, ${describePosition(grid.text, token.index)}` };
  return fileError(location, code, `${JSON.stringify(token[0].slice(0, MAX_QUOTED_LENGTH))} ${problem}`, remedy);
}

/** Undoes decimal commas, typeset minus signs and Fortran's exponents. */
function normaliseNumber(token: string): string {
  return token.replace(",", ".").replaceAll("\u2212", "-").replace(/d/i, "e");
}
