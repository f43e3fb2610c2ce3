import { type Grid, rangeOf } from "../terrain/grid.js";

/** One 16-bit sample per vertex, north first. 0 is `minHeight` and 65,535 is `maxHeight`. */
export interface HeightmapImage {
  readonly width: number;
  readonly height: number;
  readonly samples: Uint16Array;
  readonly minHeight: number;
  readonly maxHeight: number;
}

/** The grid's rows run along +z, and `north` is the sign of z to the north. */
export function toHeightmapImage({ columns, rows, values }: Grid, north: 1 | -1): HeightmapImage {
  const [minHeight, maxHeight] = rangeOf(values);
  const scale = maxHeight > minHeight ? 65_535 / (maxHeight - minHeight) : 0;
  const samples = new Uint16Array(values.length);
  for (let line = 0; line < rows; line++) {
    const start = (north > 0 ? rows - 1 - line : line) * columns;
    for (let column = 0; column < columns; column++) {
      samples[line * columns + column] = Math.round((values[start + column] - minHeight) * scale);
    }
  }
  return { width: columns, height: rows, samples, minHeight, maxHeight };
}
