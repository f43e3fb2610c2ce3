import { basename } from "node:path";
import type { Command } from "commander";
import { SkerryError } from "../core/errors.js";
import { clamp } from "../core/maths.js";
import { checkCount, MIN_TREES_TO_FIT } from "../forest/fitting/check-stand.js";
import { spacingOf } from "../forest/fitting/measure.js";
import {
  compareStand,
  drawComparison,
  type ForestInput,
  fitForest,
  parseStand,
  type StandComparison,
  type StandMeasures,
} from "../forest/index.js";
import type { SpeciesSettings } from "../forest/species-schema.js";
import { LEVEL_VERSION, type LevelInput } from "../island/level.js";
import { checkNoOverwrite, readBytes, writeFiles } from "./files.js";
import { createProgressPrinter } from "./progress.js";
import { formatTable } from "./table.js";

const OUTPUT_FILES = ["species.json", "level.json", "plot.svg"] as const;
/** The preview level is about this many tree spacings across, which makes an island of some 10,000 trees. */
const MAP_IN_SPACINGS = 180;
/** The preview level's size is a multiple of this many metres. */
const MAP_SIZE_STEP = 64;
// Beyond either error, the fit is reported as poor. The Clark–Evans index measures how evenly trees are spaced.
const MAX_CLARK_EVANS_ERROR = 0.07;
const MAX_RELATIVE_COUNT_ERROR = 0.15;

interface FitOptions {
  readonly width?: number;
  readonly depth?: number;
  readonly columns?: string;
  readonly decimal?: "point" | "comma";
  readonly name: string;
  readonly seed?: string;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/**
 * `skerry forest fit`: reads a survey (the positions of the trees in a real plot of forest, or "stand"), and fits the
 * settings of a species whose simulated stands are spaced alike. Writes the species, a level and a chart.
 */
export async function fit(path: string, options: FitOptions, { parent }: Command): Promise<void> {
  const misplacedOption = parent?.options.find(
    (option) => parent.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (misplacedOption)
    throw new SkerryError("invalid-argument", `${misplacedOption.long} came before "fit". Put the options after it.`);
  const { name, seed, out } = options;
  if (name.length < 1 || name.length > 64)
    throw new SkerryError("invalid-argument", "--name must be 1 to 64 characters.");
  const { points, width, depth, notes } = parseStand(await readBytes(path), {
    name: path,
    width: options.width,
    depth: options.depth,
    columns: options.columns?.split(",") as [string, string] | undefined,
    decimal: options.decimal && (options.decimal === "point" ? "." : ","),
  });
  checkCount(path, points.length, MIN_TREES_TO_FIT);
  checkNoOverwrite(out, OUTPUT_FILES, options.force);
  for (const note of notes) console.error(`skerry: ${note}`);

  const showProgress = createProgressPrinter();
  const plot = { width, depth, seed };
  const fitted = await fitForest(points, {
    ...plot,
    onProgress: ({ fraction }) => showProgress({ stage: "fitting", fraction: 0.7 * fraction }),
  });
  const species = { ...(fitted.species?.[0] as SpeciesSettings), name };
  const settings = { ...fitted, species: [species] };
  const comparison = await compareStand(points, settings, {
    ...plot,
    onProgress: ({ fraction }) => showProgress({ stage: "checking", fraction: 0.7 + 0.29 * fraction }),
  });
  showProgress({ stage: "done", fraction: 1 });

  const level = createPreviewLevel(basename(path), fitted, spacingOf(points.length, plot));
  const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  await writeFiles(out, {
    "species.json": toJson(species),
    "level.json": toJson(level),
    "plot.svg": drawComparison(comparison, basename(path)),
  });
  const { survey, grown } = comparison;
  if (options.json) console.log(JSON.stringify({ version: 1, width, depth, survey, grown, settings, notes }, null, 2));
  else console.log(`${formatReport(comparison, settings)}\nWrote ${OUTPUT_FILES.join(", ")} to ${out}`);
}

/** A level in which to see the fitted species. `spacing` is the typical distance between trees, in metres. */
function createPreviewLevel(name: string, forest: ForestInput, spacing: number): LevelInput {
  const size = MAP_SIZE_STEP * clamp(Math.round((MAP_IN_SPACINGS * spacing) / MAP_SIZE_STEP), 2, 16);
  return {
    version: LEVEL_VERSION,
    name: name.slice(0, 200),
    terrain: { size },
    forest: { ...forest, species: ["species.json"] },
  };
}

function formatReport({ survey, grown }: StandComparison, settings: ForestInput): string {
  const row = (title: string, { trees, meanNearest, clarkEvans }: StandMeasures): string[] => [
    title,
    trees.toFixed(0),
    `${meanNearest.toPrecision(3)} m`,
    clarkEvans.toFixed(3),
  ];
  const table = formatTable([
    ["", "trees", "nearest", "Clark–Evans R"],
    row("Survey", survey),
    row(`Mean of ${grown.runs} grown`, grown),
  ]);
  // L(r) is Besag's form of Ripley's K function: how clustered the trees are at each distance r. The envelope is its
  // range over the simulated stands.
  const withinEnvelope = survey.lMinusR.filter(
    (value, index) => value >= grown.lowest[index] && value <= grown.highest[index],
  );
  const distances = `${withinEnvelope.length} of ${survey.radii.length} distances`;
  const isPoorFit =
    Math.abs(grown.clarkEvans - survey.clarkEvans) > MAX_CLARK_EVANS_ERROR ||
    Math.abs(grown.trees / survey.trees - 1) > MAX_RELATIVE_COUNT_ERROR;
  return [
    `${table}\n`,
    `The survey's L(r) lies within the grown stands' envelope at ${distances}.`,
    ...(isPoorFit
      ? ["This is a poor fit. If the outermost trees stand on the plot's edge, give a size that is one spacing larger."]
      : []),
    ...(settings.placements ? ["Seeds cannot grow a stand this regular, so it is fitted as one planted in rows."] : []),
  ].join("\n");
}
