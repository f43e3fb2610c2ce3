import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
import type { HeightmapOptions } from "./heightmap.js";

export const CONVERT = "Convert it to a 16-bit grey PNG or a GeoTIFF";
export const FETCH_AGAIN = "Download or export it again";

export function refusal(file: HeightmapOptions, code: SkerryErrorCode, cause: string, remedy: string): SkerryError {
  return new SkerryError(code, `${file.name}: ${cause}. ${remedy}.`);
}

export function damaged(file: HeightmapOptions, symptom: string): SkerryError {
  return refusal(file, "invalid-file", `the file is damaged or cut short (${symptom})`, FETCH_AGAIN);
}

export function unsupported(file: HeightmapOptions, kind: string, remedy: string = CONVERT): SkerryError {
  return refusal(file, "unsupported-file", `this is ${kind}, which Skerry cannot read as a heightmap`, remedy);
}
