const CLEAR = 256;
const END = 257;
const FIRST_PHRASE = 258;
const MAX_CODES = 4096;

/**
 * TIFF's LZW. Returns how many bytes it wrote, and stops when the output is full or a code is unknown.
 * Each phrase is an earlier one and the byte after it, so the table only points back into the output.
 */
export function expandLzw(stream: Uint8Array, output: Uint8Array): number {
  // Phrase n runs from starts[n] up to and including starts[n + 1].
  const starts = new Uint32Array(MAX_CODES + 1);
  let nextCode = FIRST_PHRASE;
  let length = 0;
  for (let bit = 0; length < output.length; ) {
    const width = Math.min(12, 32 - Math.clz32(nextCode));
    if (bit + width > stream.length * 8) break;
    const code = readBits(stream, bit, width);
    bit += width;
    if (code === END || code >= nextCode) break;
    if (code === CLEAR) {
      nextCode = FIRST_PHRASE;
      continue;
    }
    if (nextCode <= MAX_CODES) starts[nextCode++] = length;
    if (code < CLEAR) output[length++] = code;
    else for (let from = starts[code]; from <= starts[code + 1]; from++) output[length++] = output[from];
  }
  return Math.min(length, output.length);
}

function readBits(stream: Uint8Array, bit: number, width: number): number {
  const at = Math.floor(bit / 8);
  const window = (stream[at] << 16) | (stream[at + 1] << 8) | stream[at + 2];
  return (window >> (24 - width - (bit % 8))) & ((1 << width) - 1);
}
