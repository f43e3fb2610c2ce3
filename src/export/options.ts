import { requireInRange, requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { checkTaskOptions, type TaskOptions } from "../core/task.js";

export const EXPORT_FORMATS = Object.freeze(["glb", "png", "raw", "biomes", "splat", "csv", "json"] as const);
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const TREE_DETAILS = ["coarse", "fine"] as const;

const MAX_RESOLUTION = 4097;

export interface ExportOptions extends TaskOptions {
  /** The formats to write. By default, all of them. */
  readonly formats?: readonly ExportFormat[];
  /** Pixels along both sides of the heightmap, biome and splat maps. By default there is one for each vertex. */
  readonly resolution?: number;
  /** Metres by which the GLB's ground may differ from the terrain. By default, a quarter of the vertex spacing. */
  readonly tolerance?: number;
  /** The level of detail of the GLB's trees. By default, "coarse". */
  readonly treeDetail?: (typeof TREE_DETAILS)[number];
}

/** Validates the options, and lists each chosen format once, in standard order. `caller` starts any error message. */
export function checkExportOptions(
  caller: string,
  given?: ExportOptions,
): ExportOptions & Required<Pick<ExportOptions, "formats">> {
  const options = checkOptionNames(caller, given, [
    "formats",
    "resolution",
    "tolerance",
    "treeDetail",
    "onProgress",
    "signal",
  ]);
  checkTaskOptions(caller, options);
  const { formats = EXPORT_FORMATS, resolution, tolerance, treeDetail } = options;
  if (!Array.isArray(formats))
    throw new SkerryError("invalid-argument", `${caller}: formats must be a list, such as ["glb", "csv"].`);
  for (const format of formats) requireOneOf(caller, "format", format, EXPORT_FORMATS);
  if (resolution !== undefined) requireWhole(caller, "resolution", resolution, 2, MAX_RESOLUTION);
  if (tolerance !== undefined) requireInRange(caller, "tolerance", tolerance, 0.001, 1000);
  if (treeDetail !== undefined) requireOneOf(caller, "treeDetail", treeDetail, TREE_DETAILS);
  return { ...options, formats: EXPORT_FORMATS.filter((format) => formats.includes(format)) };
}

function requireOneOf(caller: string, name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const remedy = `Choose from ${choices.join(", ")}.`;
  throw new SkerryError("invalid-argument", `${caller}: there is no ${name} "${String(value)}". ${remedy}`);
}
