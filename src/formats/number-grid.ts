import { SkerryError } from "../core/errors.js";
import { decodeText } from "../core/text.js";

const MAX_BYTES = 4 * 1024 * 1024;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads rows of numbers as people type them or a spreadsheet saves them, separated by spaces, tabs, commas,
 * semicolons or bars. Blank lines, comments, and title lines above the numbers are skipped.
 */
export function readNumberGrid(bytes: Uint8Array, name: string): number[][] {
  if (bytes.length > MAX_BYTES) throw new SkerryError("limit-exceeded", `${name} is larger than the limit of 4 MB.`);
  // Drops comments, quotes and square brackets, and replaces typeset minus signs.
  const lines = decodeText(bytes)
    .split(/\r\n|\r|\n/)
    .map((line) =>
      line
        .replace(/(^\s*#|#\s|\/\/).*/, "")
        .replaceAll("−", "-")
        .replace(/["[\]]/g, ""),
    );
  // The only letter in a line of numbers is the "e" of an exponent.
  const numericLines = lines.filter((line) => /\d/.test(line) && !/[a-df-z]/i.test(line));
  const separator = detectSeparator(numericLines.join("\n"));
  const rows: number[][] = [];
  for (const [index, line] of lines.entries()) {
    const fail = (problem: string): never => {
      throw new SkerryError("invalid-file", `${name}, line ${index + 1}: ${problem}.`);
    };
    const cells = line
      .trim()
      .split(separator)
      .map((cell) => cell.trim().replace(",", "."));
    while (cells.at(-1) === "") cells.pop();
    const isTitle =
      rows.length === 0 &&
      cells.filter((cell) => NUMBER.test(cell)).length <= cells.length / 2 &&
      /^\W*\p{L}/u.test(line);
    if (cells.length === 0 || isTitle) continue;
    const badCell = cells.find((cell) => !NUMBER.test(cell) || !Number.isFinite(Number(cell)));
    if (badCell === "") fail("a cell is empty. Give it a number");
    if (badCell) fail(`"${badCell.slice(0, 30)}" is not a number. Write it like 12 or 0.5`);
    if (rows.length > 0 && cells.length !== rows[0].length)
      fail(`it has ${cells.length} numbers, and the rows above have ${rows[0].length}. Make them equal`);
    rows.push(cells.map(Number));
  }
  if (rows.length === 0)
    throw new SkerryError("invalid-file", `${name} holds no rows of numbers. Is it the right file?`);
  return rows;
}

/** A comma is tried last: where anything else separates the numbers, a comma is a decimal comma. */
function detectSeparator(numbers: string): RegExp {
  if (numbers.includes(";")) return /;/;
  if (numbers.includes("|")) return /\|/;
  if (/[\d.]\t/.test(numbers)) return /\t/;
  return /[\d.][^\S\n]+[-+.\d]/.test(numbers) ? /\s+/ : /,/;
}
