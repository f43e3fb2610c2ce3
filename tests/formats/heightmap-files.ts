import { crc32, deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import { expect } from "vitest";
import { SkerryError } from "../../src/core/errors.js";
import { readHeightmap } from "../../src/formats/heightmap/read-heightmap.js";

export const read = (bytes, name, options = {}) => readHeightmap(bytes, { name, ...options });
export const valuesOf = async (bytes, name, options = {}) => [...(await read(bytes, name, options)).values];

export async function expectRefusal(reading, code, message) {
  const error = await reading.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SkerryError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}

export const grid = (width, height, valueAt) =>
  Array.from({ length: width * height }, (_, i) => valueAt(i % width, Math.floor(i / width)));

/** `type` is as DataView spells it, such as "Int16". */
export function pack(type, values, littleEndian = false) {
  const size = globalThis[`${type}Array`].BYTES_PER_ELEMENT;
  const view = new DataView(new ArrayBuffer(values.length * size));
  const set = view[`set${type}`].bind(view);
  for (let i = 0; i < values.length; i++)
    set(i * size, type === "BigUint64" ? BigInt(values[i]) : values[i], littleEndian);
  return Buffer.from(view.buffer);
}

export function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([pack("Uint32", [data.length]), body, pack("Uint32", [crc32(body)])]);
}

export const PNG_CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const ADAM7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

export function writePng({ width, height, bits = 8, colourType = 0, interlaced = false, chunks = [], ...content }) {
  const channels = PNG_CHANNELS[colourType];
  const rows = [];
  for (const pass of content.samples ? "1234567" : "") {
    for (let y = 0; y < height; y++) {
      const inPass = (_, i) => (interlaced ? ADAM7[y % 8][Math.floor(i / channels) % 8] : "1") === pass;
      const row = content.samples.slice(y * width * channels, (y + 1) * width * channels).filter(inPass);
      const digits = row.map((sample) => sample.toString(2).padStart(bits, "0")).join("");
      if (digits) rows.push(0, ...digits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));
    }
  }
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", [...pack("Uint32", [width, height]), bits, colourType, 0, 0, Number(interlaced)]),
    ...chunks,
    pngChunk("IDAT", deflateSync(content.scanlines ?? Buffer.from(rows))),
    pngChunk("IEND", []),
  ]);
}

export function writeJpeg(width, height, colourAt) {
  return jpeg.encode({ width, height, data: grid(width, height, colourAt).flatMap((rgb) => [...rgb, 255]) }, 100).data;
}

export function writeHgt(side, firstValues) {
  const bytes = Buffer.alloc(side * side * 2);
  pack("Int16", firstValues).copy(bytes);
  return bytes;
}
