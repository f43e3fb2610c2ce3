import { crc32 } from "../crc32.js";
import { inflateUpTo, MAX_DEFLATE_RATIO, type Wrapping } from "../inflate.js";
import { viewOf } from "./bytes.js";
import { hasHeightmapExtension } from "./detect-format.js";
import { baseNameOf } from "./file-names.js";
import type { HeightmapFile } from "./heightmap.js";
import { MAX_UNPACKED_BYTES, SHRINK } from "./limits.js";
import { damaged, refusal, unsupported } from "./refusals.js";
import { listZip, type ZipEntry } from "./zip-directory.js";

const STORED = 0;
const DEFLATED = 8;
const PATHS_SHOWN = 4;
/** Folders, and the hidden twins that macOS adds. */
const NOT_A_FILE = /\/$|(^|\/)\.[^/]*$/;

export function unpackGzip(file: HeightmapFile): HeightmapFile {
  const trailer = viewOf(file.bytes.subarray(-8));
  const bytes = inflateClaimed(file, file.bytes, "gzip", trailer.getUint32(4, true));
  verify(file, bytes, trailer.getUint32(0, true));
  return { ...file, bytes, baseName: file.baseName.replace(/\.gz$/, "") };
}

export function unpackZip(file: HeightmapFile): HeightmapFile {
  const { path, encrypted, method, checksum, size, stream } = onlyHeightmap(file, listZip(file));
  if (encrypted) throw unsupported(file, "a zip with a password", "Unpack it first");
  if (method !== STORED && method !== DEFLATED) {
    throw unsupported(file, `a zip packed by method ${method}`, "Unpack it first");
  }
  const bytes = method === STORED ? stream : inflateClaimed(file, stream, "bare", size);
  verify(file, bytes, checksum);
  return { ...file, bytes, name: `${file.name} (${path})`, baseName: baseNameOf(path) };
}

function onlyHeightmap(file: HeightmapFile, entries: readonly ZipEntry[]): ZipEntry {
  const files = entries.filter(({ path }) => !NOT_A_FILE.test(path));
  const heightmaps = files.length === 1 ? files : files.filter(({ path }) => hasHeightmapExtension(baseNameOf(path)));
  if (heightmaps.length === 1) return heightmaps[0];
  const remedy = "Unpack it, and give the file that you want";
  if (heightmaps.length === 0) throw refusal(file, "unsupported-file", "the zip holds no known heightmap", remedy);
  const paths = heightmaps.slice(0, PATHS_SHOWN).map(({ path }) => path);
  const cause = `the zip holds ${heightmaps.length} heightmaps, among them ${paths.join(", ")}`;
  throw refusal(file, "ambiguous-file", cause, remedy);
}

function inflateClaimed(file: HeightmapFile, stream: Uint8Array, wrapping: Wrapping, size: number): Uint8Array {
  if (size > stream.length * MAX_DEFLATE_RATIO) throw damaged(file, `it is too small to unpack to ${size} bytes`);
  if (size > MAX_UNPACKED_BYTES) {
    // A gzip states its size last, so one that is cut short claims a size at random.
    const cause = `it claims to unpack to ${size} bytes, and the limit is ${MAX_UNPACKED_BYTES}`;
    throw refusal(file, "limit-exceeded", cause, `${SHRINK}. If it was cut short, download it again`);
  }
  const bytes = new Uint8Array(size);
  if (inflateUpTo(size, stream, wrapping, bytes) === size) return bytes;
  throw damaged(file, `it does not unpack to the ${size} bytes that it claims`);
}

function verify(file: HeightmapFile, bytes: Uint8Array, checksum: number): void {
  if (crc32(bytes) !== checksum) throw damaged(file, "its checksum is wrong");
}
