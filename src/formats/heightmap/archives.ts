import { crc32 } from "../crc32.js";
import { inflateUpTo, MAX_DEFLATE_RATIO, type Wrapping } from "../inflate.js";
import { dataViewOf } from "./bytes.js";
import { hasHeightmapExtension } from "./detect-format.js";
import { damagedFileError, fileError, UNPACK_REMEDY, unsupportedFileError } from "./errors.js";
import { baseNameOf } from "./file-names.js";
import type { HeightmapFile } from "./heightmap.js";
import { MAX_UNPACKED_BYTES, SHRINK_REMEDY } from "./limits.js";
import { listZipEntries, type ZipEntry } from "./zip-directory.js";

// ZIP compression methods.
const STORED = 0;
const DEFLATED = 8;

/** A gzip file ends with the CRC-32 of its uncompressed data, and then that data's size (RFC 1952). */
const GZIP_TRAILER = { crc32: 0, uncompressedSize: 4, bytes: 8 } as const;
const MAX_PATHS_IN_MESSAGE = 4;
/** Folders and hidden files, such as the "._" metadata files that macOS adds. */
const IGNORED_PATH = /\/$|(^|\/)\.[^/]*$/;

export function unpackGzip(file: HeightmapFile): HeightmapFile {
  const trailer = dataViewOf(file.bytes.subarray(-GZIP_TRAILER.bytes));
  const bytes = inflateToSize(file, file.bytes, "gzip", trailer.getUint32(GZIP_TRAILER.uncompressedSize, true));
  checkCrc(file, bytes, trailer.getUint32(GZIP_TRAILER.crc32, true));
  return { ...file, bytes, baseName: file.baseName.replace(/\.gz$/, "") };
}

/** Extracts the one heightmap in a ZIP archive. Throws if there is none, or more than one. */
export function unpackZip(file: HeightmapFile): HeightmapFile {
  const { path, encrypted, method, checksum, uncompressedSize, compressed } = findOnlyHeightmap(
    file,
    listZipEntries(file),
  );
  if (encrypted) throw unsupportedFileError(file, "a zip with a password", UNPACK_REMEDY);
  if (method !== STORED && method !== DEFLATED) {
    throw unsupportedFileError(file, `a zip packed by method ${method}`, UNPACK_REMEDY);
  }
  const bytes = method === STORED ? compressed : inflateToSize(file, compressed, "raw", uncompressedSize);
  checkCrc(file, bytes, checksum);
  return { ...file, bytes, name: `${file.name} (${path})`, baseName: baseNameOf(path) };
}

function findOnlyHeightmap(file: HeightmapFile, entries: readonly ZipEntry[]): ZipEntry {
  const files = entries.filter(({ path }) => !IGNORED_PATH.test(path));
  const heightmaps = files.length === 1 ? files : files.filter(({ path }) => hasHeightmapExtension(baseNameOf(path)));
  if (heightmaps.length === 1) return heightmaps[0];
  const remedy = "Unpack it, and give the file that you want";
  if (heightmaps.length === 0) throw fileError(file, "unsupported-file", "the zip holds no known heightmap", remedy);
  const paths = heightmaps.slice(0, MAX_PATHS_IN_MESSAGE).map(({ path }) => path);
  const cause = `the zip holds ${heightmaps.length} heightmaps, among them ${paths.join(", ")}`;
  throw fileError(file, "ambiguous-file", cause, remedy);
}

/** Inflates a Deflate stream, which must give exactly the `size` bytes that the archive claims. */
function inflateToSize(file: HeightmapFile, compressed: Uint8Array, wrapping: Wrapping, size: number): Uint8Array {
  if (size > compressed.length * MAX_DEFLATE_RATIO)
    throw damagedFileError(file, `it is too small to unpack to ${size} bytes`);
  if (size > MAX_UNPACKED_BYTES) {
    // The size is the last field of a gzip file, so a truncated file claims an arbitrary size.
    const cause = `it claims to unpack to ${size} bytes, and the limit is ${MAX_UNPACKED_BYTES}`;
    throw fileError(file, "limit-exceeded", cause, `${SHRINK_REMEDY}. If it was cut short, download it again`);
  }
  const bytes = new Uint8Array(size);
  if (inflateUpTo(size, compressed, wrapping, bytes) === size) return bytes;
  throw damagedFileError(file, `it does not unpack to the ${size} bytes that it claims`);
}

function checkCrc(file: HeightmapFile, bytes: Uint8Array, checksum: number): void {
  if (crc32(bytes) !== checksum) throw damagedFileError(file, "its checksum is wrong");
}
