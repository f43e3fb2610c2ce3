import { cellFromDegrees, cellInMetres } from "./cell-size.js";
import { faultAt, type GridText, isNumber, numberOf, wordsFrom } from "./esri-words.js";
import type { CellSize } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { refusal } from "./refusals.js";

const KEY = "ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|dx|dy|nodata(?:_?value)?";
const IS_KEY = new RegExp(`^(?:${KEY})$`, "i");
const STARTS_LINE = new RegExp(`^[ \\t"]*(?:${KEY})\\b`, "im");

/** Cells this small are degrees wherever they lie on the globe: nobody surveys an island by the centimetre. */
const SURELY_DEGREES = 0.01;
/** Cells this small are degrees unless the corner is (0, 0), which marks a grid with no place on Earth. */
const LIKELY_DEGREES = 0.25;

export interface EsriHeader {
  readonly width: number;
  readonly height: number;
  readonly noData?: number;
  readonly cellSize?: CellSize;
  /** Where the heights start in the text. */
  readonly end: number;
}

type Fields = Partial<Record<string, number>>;

export function readEsriHeader(grid: GridText): EsriHeader {
  const { fields, end } = readFields(grid);
  const { ncols: width, nrows: height, nodata: noData } = fields;
  if (width === undefined || height === undefined) {
    const cause = `the grid's header has no ${width === undefined ? "ncols" : "nrows"}`;
    throw refusal(grid.file, "invalid-file", cause, 'Start an ESRI ASCII grid with lines like "ncols 4" and "nrows 3"');
  }
  checkSize(grid.file, width, height);
  return { width, height, noData, cellSize: cellSizeOf(fields, width, height), end };
}

/** Reads pairs of key and number, from the first key to the first height. A title above them is skipped. */
function readFields(grid: GridText): { fields: Fields; end: number } {
  const fields: Fields = {};
  const start = grid.text.search(STARTS_LINE);
  const words = wordsFrom(grid.text, start < 0 ? grid.text.length : start);
  for (const word of words) {
    if (isNumber(word[0]) || /^[-+.\d]/.test(word[0])) return { fields, end: word.index };
    const refuse = (fault: string, remedy: string): Error => faultAt(grid, word, "invalid-file", fault, remedy);
    if (!IS_KEY.test(word[0])) throw refuse("is not a key of an ESRI ASCII grid", "Correct or remove it");
    // Half a cell makes no difference to a latitude, so a corner and a centre are read alike.
    const key = word[0].toLowerCase().replace(/(corner|center|centre|_?value)$/, "");
    if (key in fields) throw refuse("is given twice", "Keep one");
    const value = words.next();
    if (value.done || /[\r\n]/.test(grid.text.slice(word.index, value.value.index))) {
      throw refuse("has no value", "Write a number after it");
    }
    fields[key] = numberOf(grid, value.value);
  }
  return { fields, end: grid.text.length };
}

/** The format does not name its unit, so it is told from the size of the cells and where they lie. */
function cellSizeOf(fields: Fields, width: number, height: number): CellSize | undefined {
  const { cellsize = Number.NaN, dx = cellsize, dy = dx, xll: west = 0, yll: south = 0 } = fields;
  const onGlobe = west >= -181 && west + width * dx <= 361 && south >= -91 && south + height * dy <= 91;
  const inDegrees = dy < SURELY_DEGREES || (dy <= LIKELY_DEGREES && (west !== 0 || south !== 0));
  return onGlobe && inDegrees ? cellFromDegrees(dx, dy, south + (height * dy) / 2) : cellInMetres(dx, dy);
}
