import { cellSizeFromDegrees, cellSizeFromMetres } from "./cell-size.js";
import { fileError } from "./errors.js";
import { errorAt, type GridText, isNumber, parseNumber, tokensFrom } from "./esri-tokens.js";
import type { CellSize } from "./heightmap.js";
import { checkSize } from "./limits.js";

const KEY_PATTERN = "ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|dx|dy|nodata(?:_?value)?";
const WHOLE_KEY = new RegExp(`^(?:${KEY_PATTERN})$`, "i");
const KEY_AT_LINE_START = new RegExp(`^[ \\t"]*(?:${KEY_PATTERN})\\b`, "im");

/** A `cellsize` below this is in degrees: nobody maps an island by the centimetre. */
const MAX_CERTAIN_DEGREE_CELL = 0.01;
/** A `cellsize` up to this is in degrees, unless the corner is (0, 0), which marks a grid with no georeference. */
const MAX_LIKELY_DEGREE_CELL = 0.25;

export interface EsriHeader {
  readonly width: number;
  readonly height: number;
  /** The value that marks a cell with no height. */
  readonly noData?: number;
  readonly cellSize?: CellSize;
  /** Where the heights start in the text. */
  readonly dataOffset: number;
}

/** The header's numbers, by lower-case key. */
type Fields = Partial<Record<string, number>>;

export function readEsriHeader(grid: GridText): EsriHeader {
  const { fields, dataOffset } = readFields(grid);
  const { ncols: width, nrows: height, nodata: noData } = fields;
  if (width === undefined || height === undefined) {
    const cause = `the grid's header has no ${width === undefined ? "ncols" : "nrows"}`;
    throw fileError(
      grid.file,
      "invalid-file",
      cause,
      'Start an ESRI ASCII grid with lines like "ncols 4" and "nrows 3"',
    );
  }
  checkSize(grid.file, width, height);
  return { width, height, noData, cellSize: cellSizeOf(fields, width, height), dataOffset };
}

/** Reads pairs of key and number, from the first key to the first height. A title above them is skipped. */
function readFields(grid: GridText): { fields: Fields; dataOffset: number } {
  const fields: Fields = {};
  const start = grid.text.search(KEY_AT_LINE_START);
  const tokens = tokensFrom(grid.text, start < 0 ? grid.text.length : start);
  for (const token of tokens) {
    if (isNumber(token[0]) || /^[-+.\d]/.test(token[0])) return { fields, dataOffset: token.index };
    const invalid = (problem: string, remedy: string): Error => errorAt(grid, token, "invalid-file", problem, remedy);
    if (!WHOLE_KEY.test(token[0])) throw invalid("is not a key of an ESRI ASCII grid", "Correct or remove it");
    // Half a cell makes no difference to a latitude, so "yllcorner" and "yllcenter" are both read as "yll".
    const key = token[0].toLowerCase().replace(/(corner|center|centre|_?value)$/, "");
    if (key in fields) throw invalid("is given twice", "Keep one");
    const value = tokens.next();
    if (value.done || /[\r\n]/.test(grid.text.slice(token.index, value.value.index))) {
      throw invalid("has no value", "Write a number after it");
    }
    fields[key] = parseNumber(grid, value.value);
  }
  return { fields, dataOffset: grid.text.length };
}

/** The format does not name its unit, so degrees or metres are inferred from the cell size and the corner. */
function cellSizeOf(fields: Fields, width: number, height: number): CellSize | undefined {
  const { cellsize = Number.NaN, dx = cellsize, dy = dx, xll: west = 0, yll: south = 0 } = fields;
  // Valid longitudes (−180 to 360) and latitudes, with a degree to spare.
  const onGlobe = west >= -181 && west + width * dx <= 361 && south >= -91 && south + height * dy <= 91;
  const inDegrees = dy < MAX_CERTAIN_DEGREE_CELL || (dy <= MAX_LIKELY_DEGREE_CELL && (west !== 0 || south !== 0));
  return onGlobe && inDegrees ? cellSizeFromDegrees(dx, dy, south + (height * dy) / 2) : cellSizeFromMetres(dx, dy);
}
