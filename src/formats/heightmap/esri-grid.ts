import { decodeText } from "../../core/text.js";
import { type EsriHeader, readEsriHeader } from "./esri-header.js";
import { faultAt, type GridText, numberOf, type Word, wordsFrom } from "./esri-words.js";
import type { Heightmap, HeightmapFile } from "./heightmap.js";
import { MAX_UNPACKED_BYTES } from "./limits.js";
import { refusal } from "./refusals.js";
import { markVoids, stepOf } from "./stored-values.js";

const CHECK_HEADER = "Check ncols and nrows, and that the file is whole";

export function readEsriGrid(file: HeightmapFile): Heightmap {
  if (file.bytes.length > MAX_UNPACKED_BYTES) {
    const cause = `the grid has ${file.bytes.length} bytes of text, and the limit is ${MAX_UNPACKED_BYTES}`;
    throw refusal(file, "limit-exceeded", cause, "Convert it to a GeoTIFF");
  }
  const grid = { file, text: decodeText(file.bytes) };
  const header = readEsriHeader(grid);
  const values = readHeights(grid, header);
  checkCommasAreDecimal(grid, header);
  markVoids(values, header.noData);
  const { width, height, cellSize } = header;
  return { width, height, values, format: "ESRI ASCII grid", inMetres: true, step: stepOf(values), cellSize };
}

function readHeights(grid: GridText, { width, height, end }: EsriHeader): Float32Array {
  const promised = `${width} × ${height} = ${width * height} values`;
  // Each value takes a digit and a space at least, so a false header cannot claim more memory than its text.
  const values = new Float32Array(Math.min(width * height, Math.ceil((grid.text.length - end) / 2)));
  let count = 0;
  for (const word of wordsFrom(grid.text, end)) {
    if (count === values.length) throw faultAt(grid, word, "invalid-file", `comes after all ${promised}`, CHECK_HEADER);
    values[count++] = numberOf(grid, word);
  }
  if (count === width * height) return values;
  throw refusal(grid.file, "invalid-file", `the header promises ${promised}, but there are ${count}`, CHECK_HEADER);
}

/** In "987 1,024" the comma may group thousands. One comma anywhere that could not, settles it. */
function checkCommasAreDecimal(grid: GridText, { end }: EsriHeader): void {
  if (!grid.text.includes(",")) return;
  let grouped: Word | undefined;
  let hasHundreds = false;
  for (const word of wordsFrom(grid.text, end)) {
    if (/^-?[1-9]\d?,\d{3}$/.test(word[0])) grouped ??= word;
    else if (word[0].includes(",")) return;
    else hasHundreds ||= /^[1-9]\d\d$/.test(word[0]);
  }
  if (!grouped || !hasHundreds) return;
  const remedy = "Write decimals with a point, and thousands with nothing between";
  throw faultAt(grid, grouped, "ambiguous-file", "may have a decimal comma or a thousands separator", remedy);
}
