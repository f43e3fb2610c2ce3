import { basename } from "node:path";
import type { Command } from "commander";
import { SkerryError } from "../core/errors.js";
import { clamp } from "../core/maths.js";
import { checkCount, FEWEST_TO_FIT } from "../forest/fitting/check-stand.js";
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
import { readBytes, refuseToReplace, writeFiles } from "./files.js";
import { createProgressPrinter } from "./progress.js";
import { formatTable } from "./table.js";

const FILES = ["species.json", "level.json", "plot.svg"] as const;
/** The level's map is about this many spacings across, which makes an island of some 10,000 trees. */
const MAP_IN_SPACINGS = 180;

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

export async function fit(path: string, options: FitOptions, { parent }: Command): Promise<void> {
  const early = parent?.options.find((option) => parent.getOptionValueSource(option.attributeName()) === "cli");
  if (early) throw new SkerryError("invalid-argument", `${early.long} came before "fit". Put the options after it.`);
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
  checkCount(path, points.length, FEWEST_TO_FIT);
  refuseToReplace(out, FILES, options.force);
  for (const note of notes) console.error(`skerry: ${note}`);

  const show = createProgressPrinter();
  const plot = { width, depth, seed };
  const found = await fitForest(points, {
    ...plot,
    onProgress: ({ fraction }) => show({ stage: "fitting", fraction: 0.7 * fraction }),
  });
  const species = { ...(found.species?.[0] as SpeciesSettings), name };
  const settings = { ...found, species: [species] };
  const comparison = await compareStand(points, settings, {
    ...plot,
    onProgress: ({ fraction }) => show({ stage: "checking", fraction: 0.7 + 0.29 * fraction }),
  });
  show({ stage: "done", fraction: 1 });

  const level = levelOf(basename(path), found, spacingOf(points.length, plot));
  const text = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  await writeFiles(out, {
    "species.json": text(species),
    "level.json": text(level),
    "plot.svg": drawComparison(comparison, basename(path)),
  });
  const { survey, grown } = comparison;
  if (options.json) console.log(JSON.stringify({ version: 1, width, depth, survey, grown, settings, notes }, null, 2));
  else console.log(`${describe(comparison, settings)}\nWrote ${FILES.join(", ")} to ${out}`);
}

/** An island on which to see the species. */
function levelOf(name: string, forest: ForestInput, spacing: number): LevelInput {
  const size = 64 * clamp(Math.round((MAP_IN_SPACINGS * spacing) / 64), 2, 16);
  return {
    version: LEVEL_VERSION,
    name: name.slice(0, 200),
    terrain: { size },
    forest: { ...forest, species: ["species.json"] },
  };
}

function describe({ survey, grown }: StandComparison, settings: ForestInput): string {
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
  const inside = survey.lMinusR.filter((value, index) => value >= grown.lowest[index] && value <= grown.highest[index]);
  return [
    `${table}\n`,
    `The survey's L(r) lies within the grown stands' envelope at ${inside.length} of ${survey.radii.length} distances.`,
    ...(Math.abs(grown.clarkEvans - survey.clarkEvans) > 0.07 || Math.abs(grown.trees / survey.trees - 1) > 0.15
      ? ["This is a poor fit. If the outermost trees stand on the plot's edge, give a size that is one spacing larger."]
      : []),
    ...(settings.placements ? ["Seeds cannot grow a stand this regular, so it is fitted as one planted in rows."] : []),
  ].join("\n");
}
