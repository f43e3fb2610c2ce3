export const NO_PREDICTOR = 1;
export const FLOAT_PREDICTOR = 3;

export interface RowShape {
  readonly sampleBytes: number;
  /** Samples from one pixel to the next. */
  readonly stride: number;
  readonly littleEndian: boolean;
}

/** Turns a row of differences back into samples, in place and in the file's byte order. */
export function undoPredictor(predictor: number, row: Uint8Array, shape: RowShape): void {
  if (predictor === FLOAT_PREDICTOR) undoFloatDifferences(row, shape);
  else if (predictor !== NO_PREDICTOR) undoDifferences(row, shape);
}

/** Adds byte by byte with a carry, which serves every width and both byte orders. */
function undoDifferences(row: Uint8Array, { sampleBytes, stride, littleEndian }: RowShape): void {
  const pixelBytes = stride * sampleBytes;
  for (let sample = pixelBytes; sample < row.length; sample += sampleBytes) {
    let sum = 0;
    for (let place = 0; place < sampleBytes; place++) {
      const at = sample + (littleEndian ? place : sampleBytes - 1 - place);
      sum = (sum >> 8) + row[at] + row[at - pixelBytes];
      row[at] = sum;
    }
  }
}

/** The row holds the highest byte of every sample, then the next of every sample, and so on. */
function undoFloatDifferences(row: Uint8Array, { sampleBytes, stride, littleEndian }: RowShape): void {
  for (let at = stride; at < row.length; at++) row[at] += row[at - stride];
  const planes = row.slice();
  const count = row.length / sampleBytes;
  for (let plane = 0; plane < sampleBytes; plane++) {
    const place = littleEndian ? sampleBytes - 1 - plane : plane;
    for (let i = 0; i < count; i++) row[i * sampleBytes + place] = planes[plane * count + i];
  }
}
