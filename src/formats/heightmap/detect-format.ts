import { decodeText } from "../../core/text.js";
import { readLatin1 } from "./bytes.js";
import { CONVERT_REMEDY, DOWNLOAD_REMEDY, fileError, UNPACK_REMEDY, unsupportedFileError } from "./errors.js";
import { extensionOf } from "./file-names.js";
import type { HeightmapFile } from "./heightmap.js";

export type Format = "PNG" | "JPEG" | "TIFF" | "ESRI ASCII" | "HGT" | "RAW";
export type Archive = "gzip" | "zip";

/** How much of the start of a file is searched for a signature. */
const HEAD_BYTES = 1024;
const WEB_PAGE_REMEDY = "Download the file itself, and not the page that shows it";

/** Magic numbers. Each is long enough that the first heights of a RAW file will not match it by chance. */
const SIGNATURES: readonly (readonly [RegExp, Format | Archive])[] = [
  [/^\x89PNG/, "PNG"],
  [/^\xff\xd8\xff([\xe0-\xef\xfe]|[\xc0-\xdb]\0)/, "JPEG"],
  [/^(II[*+]\0|MM\0[*+])/, "TIFF"],
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: these signatures are binary
  [/^\x1f\x8b\x08[\0-\x1f]/, "gzip"],
  [/^PK(\x03\x04|\x05\x06)/, "zip"],
];

/** Formats that are recognised only so that the error can name them. */
const UNSUPPORTED_SIGNATURES: readonly (readonly [RegExp, description: string, remedy?: string])[] = [
  [/^RIFF.{4}WEBP/s, "a WebP image", "Convert it to PNG"],
  [/^v\/1\x01/, "an OpenEXR image", "Convert it to a float TIFF or a 16-bit grey PNG"],
  [/^BM.{4}\0{4}.{5}\0{3}/s, "a BMP image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^8BPS\0/, "a Photoshop document"],
  [/^DDS \|\0/, "a DDS texture"],
  [/^\0{3}.ftyp/s, "an AVIF or HEIC image, or a video"],
  [/^(\0{3}\x0cjP {2}|\xff\x4f\xff\x51)/, "a JPEG 2000 image"],
  [/^(CDF[\x01\x02\x05]\0|\x89HDF)/, "a NetCDF or HDF file"],
  [/^LASF/, "a LAS point cloud", "Grid it into a GeoTIFF"],
  [/^TERRAGEN/, "a Terragen terrain"],
  [/^%PDF-/, "a PDF document", "Export the heights themselves as a 16-bit grey PNG or a GeoTIFF"],
  [/^7z\xbc\xaf/, "a 7-Zip archive", UNPACK_REMEDY],
  [/^Rar!\x1a/, "a RAR archive", UNPACK_REMEDY],
  [/^BZh\d1AY/, "a bzip2 archive", UNPACK_REMEDY],
  [/^\xfd7zXZ/, "an xz archive", UNPACK_REMEDY],
  [/^.{257}ustar/s, "a tar archive", UNPACK_REMEDY],
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: these signatures are binary
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", 'Run "git lfs pull" to fetch the file itself'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body|!--)/i, "an HTML page", WEB_PAGE_REMEDY],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|svg)/i, "an XML document", WEB_PAGE_REMEDY],
  [/^\s*\{\s*"\w+"\s*:/, "a JSON document", WEB_PAGE_REMEDY],
];

const ESRI_HEADER = /^[\s"]*n(cols|rows)\b/im;

const EXTENSIONS: ReadonlyMap<string, Format> = new Map([
  ["png", "PNG"],
  ["jpg", "JPEG"],
  ["jpeg", "JPEG"],
  ["tif", "TIFF"],
  ["tiff", "TIFF"],
  ["asc", "ESRI ASCII"],
  ["hgt", "HGT"],
  ["raw", "RAW"],
  ["r8", "RAW"],
  ["r16", "RAW"],
  ["r32", "RAW"],
]);

export function hasHeightmapExtension(baseName: string): boolean {
  return EXTENSIONS.has(extensionOf(baseName));
}

/** Trusts the file's contents before its name, since files are renamed more often than they are converted. */
export function detectFormat(file: HeightmapFile): Format | Archive {
  if (file.bytes.length === 0) throw fileError(file, "invalid-file", "the file is empty", DOWNLOAD_REMEDY);
  return formatByContents(file) ?? formatByName(file);
}

function formatByContents(file: HeightmapFile): Format | Archive | undefined {
  const head = readLatin1(file.bytes, 0, HEAD_BYTES);
  for (const [signature, format] of SIGNATURES) if (signature.test(head)) return format;
  for (const [signature, description, remedy] of UNSUPPORTED_SIGNATURES) {
    if (signature.test(head)) throw unsupportedFileError(file, description, remedy);
  }
  return ESRI_HEADER.test(decodeText(file.bytes.subarray(0, HEAD_BYTES))) ? "ESRI ASCII" : undefined;
}

/** For a file with no known signature. Only HGT, RAW and ESRI ASCII files may lack one. */
function formatByName(file: HeightmapFile): Format {
  const format = EXTENSIONS.get(extensionOf(file.baseName));
  if (format === "HGT" || format === "RAW" || format === "ESRI ASCII") return format;
  if (format) throw fileError(file, "invalid-file", `it is named as a ${format} file, but is not one`, DOWNLOAD_REMEDY);
  if (file.columns || file.bits || file.byteOrder) return "RAW";
  const cause = "this is not a PNG, JPEG, GeoTIFF, ESRI ASCII grid, HGT or RAW heightmap";
  throw fileError(file, "unsupported-file", cause, `${CONVERT_REMEDY}, or set bits to read it as RAW`);
}
