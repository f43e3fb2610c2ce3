import { SkerryError } from "../../core/errors.js";
import { type Archive, detectFormat, type Format } from "./detect-format.js";
import { baseNameOf } from "./file-names.js";
import type { Heightmap, HeightmapFile, HeightmapOptions } from "./heightmap.js";
import { checkOptions, checkOptionsSuit } from "./options.js";
import { unsupported } from "./refusals.js";
import { runCodec } from "./run-codec.js";

// Each is loaded on first use, so that a game downloads only the codecs that its files need.
const READERS: Record<Format, () => Promise<(file: HeightmapFile) => Heightmap>> = {
  PNG: async () => (await import("./png.js")).readPng,
  JPEG: async () => (await import("./jpeg.js")).readJpeg,
  TIFF: async () => (await import("./tiff/read-tiff.js")).readTiff,
  "ESRI ASCII": async () => (await import("./esri-grid.js")).readEsriGrid,
  HGT: async () => (await import("./hgt.js")).readHgt,
  RAW: async () => (await import("./raw.js")).readRaw,
};

const UNPACKERS: Record<Archive, () => Promise<(file: HeightmapFile) => HeightmapFile>> = {
  gzip: async () => (await import("./archives.js")).unpackGzip,
  zip: async () => (await import("./archives.js")).unpackZip,
};

export async function decodeHeightmap(bytes: Uint8Array | ArrayBuffer, options: HeightmapOptions): Promise<Heightmap> {
  checkOptions(options);
  let file: HeightmapFile = { ...options, bytes: asBytes(bytes, options.name), baseName: baseNameOf(options.name) };
  let format = detectFormat(file);
  if (isArchive(format)) {
    file = await runCodec(UNPACKERS[format], file);
    format = detectFormat(file);
    if (isArchive(format)) throw unsupported(file, "an archive inside an archive", "Unpack it first");
  }
  checkOptionsSuit(file, format);
  return runCodec(READERS[format], file);
}

function isArchive(format: Format | Archive): format is Archive {
  return format in UNPACKERS;
}

function asBytes(input: Uint8Array | ArrayBuffer, name: string): Uint8Array {
  // `instanceof` would refuse a buffer from another frame. A detached one has no length, and counts as empty.
  const isView = ArrayBuffer.isView(input);
  if (!isView && Object.prototype.toString.call(input) !== "[object ArrayBuffer]") {
    throw new SkerryError("invalid-argument", `${name}: give the file's bytes as a Uint8Array or an ArrayBuffer.`);
  }
  if (input.byteLength === 0) return new Uint8Array(0);
  return isView ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength) : new Uint8Array(input);
}
