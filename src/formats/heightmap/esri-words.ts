import type { SkerryError, SkerryErrorCode } from "../../core/errors.js";
import { describePosition } from "../../core/text.js";
import type { HeightmapFile } from "./heightmap.js";
import { refusal } from "./refusals.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What C libraries, R and GRASS print where there is no number. */
const NO_NUMBER = /^([+-]?(nan(\(\w*\))?|inf(inity)?|1\.#(qnan|ind|inf)\d*)|na|null|\*)$/i;
const SHOWN_CHARACTERS = 30;

export interface GridText {
  readonly file: HeightmapFile;
  readonly text: string;
}

export type Word = RegExpExecArray;

/** Line ends mean nothing in a grid. Spreadsheets add the quotes and semicolons, and DOS the Ctrl-Z. */
export function wordsFrom(text: string, offset: number): IterableIterator<Word> {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is meant
  const word = /[^\s;"=:\x1a\0]+/g;
  word.lastIndex = offset;
  return text.matchAll(word);
}

export function isNumber(word: string): boolean {
  return DECIMAL.test(plainSpelling(word)) || NO_NUMBER.test(word);
}

export function numberOf(grid: GridText, word: Word): number {
  if (DECIMAL.test(word[0])) return Number(word[0]);
  if (isNumber(word[0])) return Number(plainSpelling(word[0]));
  throw faultAt(grid, word, "invalid-file", "is not a number", "Write values like 12 or 1234.5, with spaces between");
}

export function faultAt(grid: GridText, word: Word, code: SkerryErrorCode, fault: string, remedy: string): SkerryError {
  const place = { name: `${grid.file.name}, ${describePosition(grid.text, word.index)}` };
  return refusal(place, code, `${JSON.stringify(word[0].slice(0, SHOWN_CHARACTERS))} ${fault}`, remedy);
}

/** Undoes decimal commas, typeset minus signs and Fortran's exponents. */
function plainSpelling(word: string): string {
  return word.replace(",", ".").replaceAll("\u2212", "-").replace(/d/i, "e");
}
