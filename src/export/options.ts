import { requireInRange, requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { checkTaskOptions, type TaskOptions } from "../core/task.js";

export const EXPORT_FORMATS = Object.freeze(["glb", "png", "raw", "biomes", "splat", "csv", "json"] as const);
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const TREE_DETAILS = ["coarse", "fine"] as const;

const MAX_RESOLUTION = 4097;

export interface ExportOptions extends TaskOptions {
  /** Left out, it is all of them. */
  readonly formats?: readonly ExportFormat[];
  /** Pixels along both sides of the heightmap, biome and splat maps. Left out, there is one for each vertex. */
  readonly resolution?: number;
  /** Metres by which the GLB's ground may stray from the terrain's vertices. Left out, it is a quarter of their spacing. */
  readonly tolerance?: number;
  /** Which of the view's two meshes the GLB's trees have. Left out, it is the coarse one. */
  readonly treeDetail?: (typeof TREE_DETAILS)[number];
}

/** Gives the formats once each, in their usual order. */
export function checkExportOptions(
  place: string,
  given?: ExportOptions,
): ExportOptions & Required<Pick<ExportOptions, "formats">> {
  const options = checkOptionNames(place, given, [
    "formats",
    "resolution",
    "tolerance",
    "treeDetail",
    "onProgress",
    "signal",
  ]);
  checkTaskOptions(place, options);
  const { formats = EXPORT_FORMATS, resolution, tolerance, treeDetail } = options;
  if (!Array.isArray(formats))
    throw new SkerryError("invalid-argument", `${place}: formats must be a list, such as ["glb", "csv"].`);
  for (const format of formats) requireOneOf(place, "format", format, EXPORT_FORMATS);
  if (resolution !== undefined) requireWhole(place, "resolution", resolution, 2, MAX_RESOLUTION);
  if (tolerance !== undefined) requireInRange(place, "tolerance", tolerance, 0.001, 1000);
  if (treeDetail !== undefined) requireOneOf(place, "treeDetail", treeDetail, TREE_DETAILS);
  return { ...options, formats: EXPORT_FORMATS.filter((format) => formats.includes(format)) };
}

function requireOneOf(place: string, name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const remedy = `Choose from ${choices.join(", ")}.`;
  throw new SkerryError("invalid-argument", `${place}: there is no ${name} "${String(value)}". ${remedy}`);
}
