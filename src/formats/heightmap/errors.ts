import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
import type { HeightmapOptions } from "./heightmap.js";

export const CONVERT_REMEDY = "Convert it to a 16-bit grey PNG or a GeoTIFF";
export const DOWNLOAD_REMEDY = "Download or export it again";
export const UNPACK_REMEDY = "Unpack it first";

/** An error that names the file, the cause and the remedy. */
export function fileError(file: HeightmapOptions, code: SkerryErrorCode, cause: string, remedy: string): SkerryError {
  return new SkerryError(code, `${file.name}: ${cause}. ${remedy}.`);
}

export function damagedFileError(file: HeightmapOptions, symptom: string): SkerryError {
  return fileError(file, "invalid-file", `the file is damaged or cut short (${symptom})`, DOWNLOAD_REMEDY);
}

/** `description` follows "this is", as in "a WebP image". */
export function unsupportedFileError(
  file: HeightmapOptions,
  description: string,
  remedy: string = CONVERT_REMEDY,
): SkerryError {
  return fileError(file, "unsupported-file", `this is ${description}, which Skerry cannot read as a heightmap`, remedy);
}
