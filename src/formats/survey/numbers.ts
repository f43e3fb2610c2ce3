import { METRES_IN } from "./headings.js";

export type DecimalMark = "." | ",";

const NUMBER = /^([+-]?[\d.,]*\d[\d.,]*(?:e[+-]?\d+)?)([a-z]*)°?$/;
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/, ",": /^[+-]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+$/ };

/** A cell that looks like a number, before it is known what its points and commas mean. */
export interface Figure {
  readonly digits: string;
  readonly unit?: string;
}

export function readFigure(cell = ""): Figure | undefined {
  if (cell.length > 64) return undefined;
  const plain = cell.normalize("NFKC").toLowerCase().replace(/[−–]/g, "-");
  // Spaces and apostrophes only ever part thousands, or a number from its unit.
  const [, digits, unit] = NUMBER.exec(plain.replace(/[\s'’](?=\d{3}(?!\d)|[a-z°])/g, "")) ?? [];
  return digits === undefined || (unit && !Object.hasOwn(METRES_IN, unit))
    ? undefined
    : { digits, unit: unit || undefined };
}

/** Whether a row could hold a place. It stops at the second figure, since a row may have thousands. */
export function hasTwoFigures(cells: readonly string[]): boolean {
  let count = 0;
  return cells.some((cell) => readFigure(cell) && ++count === 2);
}

/** The decimal mark that a figure proves, if it can be read only one way. */
export function markProvedBy({ digits }: Figure): DecimalMark | undefined {
  const marks = digits.replace(/[^.,]/g, "");
  if (marks === "") return undefined;
  const last = marks.at(-1) as DecimalMark;
  if (!GROUPED[last].test(digits)) return last;
  return marks.length === 1 ? undefined : otherMark(last);
}

/** Such as 1,234: a little over one, or over a thousand. */
export function isDoubtful(figure: Figure): boolean {
  return /[.,]/.test(figure.digits) && markProvedBy(figure) === undefined;
}

/** NaN if its marks make no sense. */
export function numberOf({ digits }: Figure, decimal: DecimalMark): number {
  const [whole, ...fractions] = digits.split(decimal);
  const group = otherMark(decimal);
  if (whole.includes(group) && !GROUPED[group].test(whole)) return Number.NaN;
  return Number([whole.replaceAll(group, ""), ...fractions].join("."));
}

function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}
