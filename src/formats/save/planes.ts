import type { NumberArray } from "../../core/typed-arrays.js";

// A byte-shuffle and delta filter. Neighbouring numbers mostly share their high bytes, so with like bytes stored
// together and as differences, they deflate far better.

/**
 * Writes the first byte of every number, then the second of every number, and so on. Each such run is a byte plane. A
 * byte is stored as its difference from the same byte of the number before.
 */
export function shuffleBytes(values: NumberArray, planes: Uint8Array): void {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const width = values.BYTES_PER_ELEMENT;
  for (let plane = 0, to = 0; plane < width; plane++) {
    for (let from = plane, before = 0; from < bytes.length; before = bytes[from], from += width)
      planes[to++] = bytes[from] - before;
  }
}

export function unshuffleBytes(planes: Uint8Array, values: NumberArray): void {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const width = values.BYTES_PER_ELEMENT;
  for (let plane = 0, from = 0; plane < width; plane++) {
    for (let to = plane, byte = 0; to < bytes.length; to += width) {
      byte = (byte + planes[from++]) & 0xff;
      bytes[to] = byte;
    }
  }
}
