import { METRES_PER_UNIT } from "./headings.js";

export type DecimalMark = "." | ",";

/** Captures the digits, with their sign, marks and exponent, and then any unit. */
const NUMBER = /^([+-]?[\d.,]*\d[\d.,]*(?:e[+-]?\d+)?)([a-z]*)°?$/;
/** A whole number with each mark as its thousands separator. Commas may also group the Indian way: 1,23,456. */
const GROUPED_THOUSANDS = { ".": /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/, ",": /^[+-]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+$/ };

/** A cell that looks like a number, before it is known what its points and commas mean. */
export interface NumericCell {
  readonly digits: string;
  readonly unit?: string;
}

/** Undefined unless the cell is a number, perhaps with a unit of length. */
export function readNumericCell(cell = ""): NumericCell | undefined {
  if (cell.length > 64) return undefined;
  const normalised = cell.normalize("NFKC").toLowerCase().replace(/[−–]/g, "-");
  // Spaces and apostrophes only ever separate thousands, or a number from its unit.
  const [, digits, unit] = NUMBER.exec(normalised.replace(/[\s'’](?=\d{3}(?!\d)|[a-z°])/g, "")) ?? [];
  return digits === undefined || (unit && !Object.hasOwn(METRES_PER_UNIT, unit))
    ? undefined
    : { digits, unit: unit || undefined };
}

/** Whether a row could hold a position. Stops at the second number, since a row may have thousands of cells. */
export function hasTwoNumbers(cells: readonly string[]): boolean {
  let count = 0;
  return cells.some((cell) => readNumericCell(cell) && ++count === 2);
}

/** The decimal mark that a number must be using, if it can be read only one way. */
export function certainDecimalMark({ digits }: NumericCell): DecimalMark | undefined {
  const marks = digits.replace(/[^.,]/g, "");
  if (marks === "") return undefined;
  const last = marks.at(-1) as DecimalMark;
  if (!GROUPED_THOUSANDS[last].test(digits)) return last;
  return marks.length === 1 ? undefined : otherMark(last);
}

/** Whether a number reads two ways. "1,234" may be a little over one, or over a thousand. */
export function isAmbiguous(numeric: NumericCell): boolean {
  return /[.,]/.test(numeric.digits) && certainDecimalMark(numeric) === undefined;
}

/** The value with the given decimal mark, or NaN if the points and commas make no sense that way. */
export function parseNumber({ digits }: NumericCell, decimal: DecimalMark): number {
  const [whole, ...fractions] = digits.split(decimal);
  const thousandsMark = otherMark(decimal);
  if (whole.includes(thousandsMark) && !GROUPED_THOUSANDS[thousandsMark].test(whole)) return Number.NaN;
  return Number([whole.replaceAll(thousandsMark, ""), ...fractions].join("."));
}

function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}
