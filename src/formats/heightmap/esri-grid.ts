import { decodeText } from "../../core/text.js";
import { fileError } from "./errors.js";
import { type EsriHeader, readEsriHeader } from "./esri-header.js";
import { errorAt, type GridText, parseNumber, type Token, tokensFrom } from "./esri-tokens.js";
import type { Heightmap, HeightmapFile } from "./heightmap.js";
import { MAX_UNPACKED_BYTES } from "./limits.js";
import { markNoData, quantisationStepOf } from "./stored-values.js";

const HEADER_REMEDY = "Check ncols and nrows, and that the file is whole";

/** Reads an ESRI ASCII grid (.asc): a header of keys and numbers, then the heights as text, north row first. */
export function readEsriGrid(file: HeightmapFile): Heightmap {
  if (file.bytes.length > MAX_UNPACKED_BYTES) {
    const cause = `the grid has ${file.bytes.length} bytes of text, and the limit is ${MAX_UNPACKED_BYTES}`;
    throw fileError(file, "limit-exceeded", cause, "Convert it to a GeoTIFF");
  }
  const grid = { file, text: decodeText(file.bytes) };
  const header = readEsriHeader(grid);
  const values = readHeights(grid, header);
  checkCommasAreDecimal(grid, header);
  markNoData(values, header.noData);
  const { width, height, cellSize } = header;
  return {
    width,
    height,
    values,
    format: "ESRI ASCII grid",
    inMetres: true,
    step: quantisationStepOf(values),
    cellSize,
  };
}

function readHeights(grid: GridText, { width, height, dataOffset }: EsriHeader): Float32Array {
  const expected = `${width} × ${height} = ${width * height} values`;
  // Each value takes at least a digit and a space, so the text's length caps what a false header can allocate.
  const values = new Float32Array(Math.min(width * height, Math.ceil((grid.text.length - dataOffset) / 2)));
  let count = 0;
  for (const token of tokensFrom(grid.text, dataOffset)) {
    if (count === values.length)
      throw errorAt(grid, token, "invalid-file", `comes after all ${expected}`, HEADER_REMEDY);
    values[count++] = parseNumber(grid, token);
  }
  if (count === width * height) return values;
  throw fileError(grid.file, "invalid-file", `the header promises ${expected}, but there are ${count}`, HEADER_REMEDY);
}

/**
 * Throws if the commas may be thousands separators, as in "987 1,024". A single comma anywhere that cannot be a
 * thousands separator proves that they are all decimal commas.
 */
function checkCommasAreDecimal(grid: GridText, { dataOffset }: EsriHeader): void {
  if (!grid.text.includes(",")) return;
  let firstAmbiguous: Token | undefined;
  let hasThreeDigitValue = false;
  for (const token of tokensFrom(grid.text, dataOffset)) {
    if (/^-?[1-9]\d?,\d{3}$/.test(token[0])) firstAmbiguous ??= token;
    else if (token[0].includes(",")) return;
    else hasThreeDigitValue ||= /^[1-9]\d\d$/.test(token[0]);
  }
  if (!firstAmbiguous || !hasThreeDigitValue) return;
  const remedy = "Write decimals with a point, and thousands with nothing between";
  throw errorAt(grid, firstAmbiguous, "ambiguous-file", "may have a decimal comma or a thousands separator", remedy);
}
