import { SkerryError } from "../../core/errors.js";
import { asBytes } from "../../core/typed-arrays.js";
import { type Archive, detectFormat, type Format } from "./detect-format.js";
import { UNPACK_REMEDY, unsupportedFileError } from "./errors.js";
import { baseNameOf } from "./file-names.js";
import type { Heightmap, HeightmapFile, HeightmapOptions } from "./heightmap.js";
import { checkOptions, checkOptionsApply } from "./options.js";
import { runCodec } from "./run-codec.js";

// Each reader is loaded on first use, so that a game downloads only the codecs that its files need.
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

/** Detects the file's format, unpacks the file if it is an archive, and runs that format's reader. */
export async function decodeHeightmap(input: Uint8Array | ArrayBuffer, options: HeightmapOptions): Promise<Heightmap> {
  checkOptions(options);
  const bytes = asBytes(input);
  if (!bytes)
    throw new SkerryError(
      "invalid-argument",
      `${options.name}: give the file's bytes as a Uint8Array or an ArrayBuffer.`,
    );
  let file: HeightmapFile = { ...options, bytes, baseName: baseNameOf(options.name) };
  let format = detectFormat(file);
  if (isArchive(format)) {
    file = await runCodec(UNPACKERS[format], file);
    format = detectFormat(file);
    if (isArchive(format)) throw unsupportedFileError(file, "an archive inside an archive", UNPACK_REMEDY);
  }
  checkOptionsApply(file, format);
  return runCodec(READERS[format], file);
}

function isArchive(format: Format | Archive): format is Archive {
  return format in UNPACKERS;
}
