// Codes below 256 are literal bytes.
const CLEAR_CODE = 256;
const END_OF_INFORMATION = 257;
const FIRST_TABLE_CODE = 258;
const MAX_CODE_BITS = 12;
const MAX_CODES = 1 << MAX_CODE_BITS;

/**
 * Lempel–Ziv–Welch decompression (TIFF 6.0, section 13). Returns how many bytes it wrote, and stops when the output is
 * full or a code is unknown. Each string in the code table is an earlier string and the byte that followed it, so the
 * table holds only offsets into the output.
 */
export function decompressLzw(compressed: Uint8Array, output: Uint8Array): number {
  // The string of code n runs from starts[n] up to and including starts[n + 1].
  const starts = new Uint32Array(MAX_CODES + 1);
  let nextCode = FIRST_TABLE_CODE;
  let length = 0;
  for (let bitOffset = 0; length < output.length; ) {
    const codeBits = Math.min(MAX_CODE_BITS, 32 - Math.clz32(nextCode));
    if (bitOffset + codeBits > compressed.length * 8) break;
    const code = readBits(compressed, bitOffset, codeBits);
    bitOffset += codeBits;
    if (code === END_OF_INFORMATION || code >= nextCode) break;
    if (code === CLEAR_CODE) {
      nextCode = FIRST_TABLE_CODE;
      continue;
    }
    if (nextCode <= MAX_CODES) starts[nextCode++] = length;
    if (code < CLEAR_CODE) output[length++] = code;
    else for (let from = starts[code]; from <= starts[code + 1]; from++) output[length++] = output[from];
  }
  return Math.min(length, output.length);
}

/** Reads `codeBits` bits, most significant first. */
function readBits(compressed: Uint8Array, bitOffset: number, codeBits: number): number {
  const at = Math.floor(bitOffset / 8);
  const threeBytes = (compressed[at] << 16) | (compressed[at + 1] << 8) | compressed[at + 2];
  return (threeBytes >> (24 - codeBits - (bitOffset % 8))) & ((1 << codeBits) - 1);
}
