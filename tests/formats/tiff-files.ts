import { deflateSync } from "node:zlib";
import { grid, pack } from "./heightmap-files.js";

const FIELD_TYPES = { Uint8: 2, Uint16: 3, Uint32: 4, Float64: 12, BigUint64: 16 };
const COMPRESSORS = { 1: (bytes) => bytes, 5: lzw, 8: deflateSync, 32773: packBits };

export const shorts = (...values) => ["Uint16", values];
export const longs = (...values) => ["Uint32", values];
export const doubles = (...values) => ["Float64", values];
export const text = (value) => ["Uint8", [...Buffer.from(`${value}\0`)]];
export const geoKeys = (keys) =>
  shorts(1, 1, 0, Object.keys(keys).length, ...Object.entries(keys).flatMap(([id, value]) => [+id, 0, 1, value]));

/** `tags` add to or replace those that describe the samples, and `streams` replace the strips or tiles. */
export function writeTiff(options) {
  const defaults = { type: "Int16", bands: 1, little: true, compression: 1, predictor: 1, rowsPerStrip: 2 };
  const tiff = { ...defaults, ...options };
  const { width, height, type, bands, little, big, tile } = tiff;
  const streams = tiff.streams ?? writeBlocks(tiff);
  const word = big ? "BigUint64" : "Uint32";
  const wordBytes = big ? 8 : 4;
  const body = [];
  let end = 2 * wordBytes;
  const append = (bytes) => {
    body.push(bytes);
    end += bytes.length;
    return end - bytes.length;
  };
  const tags = {
    256: longs(width),
    257: longs(height),
    258: shorts(...Array(bands).fill(Number(type.match(/\d+/)))),
    259: shorts(tiff.compression),
    262: shorts(bands >= 3 ? 2 : 1),
    277: shorts(bands),
    284: shorts(tiff.planar ? 2 : 1),
    317: shorts(tiff.predictor),
    339: shorts(...Array(bands).fill("UIF".indexOf(type[0]) + 1)),
    ...(tile ? { 322: longs(tile), 323: longs(tile) } : { 278: longs(tiff.rowsPerStrip) }),
    [tile ? 324 : 273]: [word, streams.map(append)],
    [tile ? 325 : 279]: [word, streams.map((stream) => stream.length)],
    ...tiff.tags,
  };
  const entries = Object.entries(tags).map(([tag, [fieldType, values, count = values.length]]) => {
    const bytes = pack(fieldType, values, little);
    const slot = bytes.length > wordBytes ? pack(word, [append(bytes)], little) : Buffer.concat([bytes], wordBytes);
    return Buffer.concat([pack("Uint16", [+tag, FIELD_TYPES[fieldType]], little), pack(word, [count], little), slot]);
  });
  const header = [Buffer.from(little ? "II" : "MM"), pack("Uint16", big ? [43, 8, 0] : [42], little)];
  const directory = [pack(big ? word : "Uint16", [entries.length], little), ...entries, pack(word, [0])];
  return Buffer.concat([...header, pack(word, [end], little), ...body, ...directory]);
}

function writeBlocks(tiff) {
  const { width, height, bands, planar, tile, rowsPerStrip, samples } = tiff;
  const stride = planar ? 1 : bands;
  const streams = [];
  for (let plane = 0; plane < bands / stride; plane++) {
    for (let top = 0; top < height; top += tile ?? rowsPerStrip) {
      for (let left = 0; left < width; left += tile ?? width) {
        const rows = Array.from({ length: tile ?? Math.min(rowsPerStrip, height - top) }, (_, y) => {
          const sampleAt = (band, x) => samples[((top + y) * width + left + x) * bands + plane + band] ?? 0;
          return writeRow(tiff, grid(stride, tile ?? width, sampleAt), stride);
        });
        streams.push(COMPRESSORS[tiff.compression](Buffer.concat(rows)));
      }
    }
  }
  return streams;
}

function writeRow({ type, little, predictor }, row, stride) {
  const differences = (values) => values.map((value, i) => value - (values[i - stride] ?? 0));
  if (predictor !== 3) return pack(type, predictor === 2 ? differences(row) : row, little);
  const bytes = pack(type, row);
  const size = bytes.length / row.length;
  return Buffer.from(differences(grid(row.length, size, (i, plane) => bytes[i * size + plane])));
}

function lzw(bytes) {
  const table = new Map();
  let digits = "";
  const emit = (code) => {
    digits += code.toString(2).padStart((258 + table.size).toString(2).length, "0");
  };
  emit(256);
  let phrase = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const longer = phrase * 256 + byte;
    if (table.has(longer)) {
      phrase = table.get(longer);
      continue;
    }
    emit(phrase);
    table.set(longer, 258 + table.size);
    phrase = byte;
    if (258 + table.size < 4094) continue;
    emit(256);
    table.clear();
  }
  emit(phrase);
  emit(257);
  return Buffer.from(digits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));
}

function packBits(bytes) {
  const runs = bytes.toString("latin1").match(/(.)\1{1,127}|.{1,3}/gs);
  const encode = (run) => (/^(.)\1+$/s.test(run) ? [1 - run.length, run[0]] : [run.length - 1, run]);
  return Buffer.from(runs.map(encode).flatMap(([count, run]) => [count, ...Buffer.from(run, "latin1")]));
}
