import { requireWhole } from "../../core/arguments.js";
import { SkerryError } from "../../core/errors.js";
import type { Format } from "./detect-format.js";
import { fileError } from "./errors.js";
import { BYTE_ORDERS, ENCODINGS, type HeightmapOptions, RAW_BITS } from "./heightmap.js";
import { MAX_SIDE } from "./limits.js";

const RAW_OPTIONS = ["columns", "byteOrder", "bits"] as const;

const IMAGE_FORMATS: readonly Format[] = ["PNG", "JPEG", "TIFF"];

export function checkOptions(options: HeightmapOptions): void {
  if (typeof options?.name !== "string" || options.name === "") {
    throw new SkerryError("invalid-argument", 'readHeightmap: give the file\'s name, as in { name: "island.png" }.');
  }
  checkChoice(options, "encoding", ENCODINGS);
  checkChoice(options, "byteOrder", BYTE_ORDERS);
  checkChoice(options, "bits", RAW_BITS);
  if (options.columns !== undefined) requireWhole(options.name, "columns", options.columns, 1, MAX_SIDE);
}

/** Throws if an option does not apply to the format, since the file is then not what the caller thinks it is. */
export function checkOptionsApply(options: HeightmapOptions, format: Format): void {
  const notApplicable = (option: string, appliesTo: string): SkerryError =>
    fileError(
      options,
      "invalid-argument",
      `${option} is for ${appliesTo}, but this is ${format}`,
      `Leave ${option} out`,
    );
  if (options.encoding && !IMAGE_FORMATS.includes(format)) throw notApplicable("encoding", "images");
  const rawOption = RAW_OPTIONS.find((option) => options[option] !== undefined);
  if (rawOption && format !== "RAW") throw notApplicable(rawOption, "RAW files");
}

function checkChoice(options: HeightmapOptions, option: keyof HeightmapOptions, choices: readonly unknown[]): void {
  const value = options[option];
  if (value === undefined || choices.includes(value)) return;
  const quote = (choice: unknown): string => (typeof choice === "string" ? `"${choice}"` : String(choice));
  const remedy = `Set it to one of ${choices.map(quote).join(", ")}`;
  throw fileError(options, "invalid-argument", `${option} cannot be ${quote(value)}`, remedy);
}
