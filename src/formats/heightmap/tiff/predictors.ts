// Values of TIFF's Predictor tag. The one between these, 2, is horizontal differencing.
export const NO_PREDICTOR = 1;
export const FLOAT_PREDICTOR = 3;

/** How the samples lie in one row of bytes. */
export interface RowFormat {
  readonly sampleBytes: number;
  /** Samples from one pixel to the next. */
  readonly stride: number;
  readonly littleEndian: boolean;
}

/** Turns a row of differences back into samples, in place and in the file's byte order. */
export function undoPredictor(predictor: number, row: Uint8Array, rowFormat: RowFormat): void {
  if (predictor === FLOAT_PREDICTOR) undoFloatPredictor(row, rowFormat);
  else if (predictor !== NO_PREDICTOR) undoHorizontalDifferencing(row, rowFormat);
}

/** Adds to each sample the one a pixel to its left. Adding bytewise with a carry suits any size and byte order. */
function undoHorizontalDifferencing(row: Uint8Array, { sampleBytes, stride, littleEndian }: RowFormat): void {
  const pixelBytes = stride * sampleBytes;
  for (let sample = pixelBytes; sample < row.length; sample += sampleBytes) {
    let sum = 0;
    for (let byteIndex = 0; byteIndex < sampleBytes; byteIndex++) {
      const at = sample + (littleEndian ? byteIndex : sampleBytes - 1 - byteIndex);
      sum = (sum >> 8) + row[at] + row[at - pixelBytes];
      row[at] = sum;
    }
  }
}

/**
 * The floating-point predictor (Adobe's TIFF Technical Note 3). The row holds the most significant byte of every
 * sample, then the next byte of every sample, and so on, with each byte stored as a difference.
 */
function undoFloatPredictor(row: Uint8Array, { sampleBytes, stride, littleEndian }: RowFormat): void {
  for (let at = stride; at < row.length; at++) row[at] += row[at - stride];
  const planes = row.slice();
  const count = row.length / sampleBytes;
  for (let plane = 0; plane < sampleBytes; plane++) {
    const byteIndex = littleEndian ? sampleBytes - 1 - plane : plane;
    for (let i = 0; i < count; i++) row[i * sampleBytes + byteIndex] = planes[plane * count + i];
  }
}
