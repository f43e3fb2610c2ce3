import { requireInRange, requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { agreementOf, DENSITIES, type DensityZones, ZONES_ACROSS, zonesOfCover } from "../forest/density-zones.js";
import { writeCsv } from "../formats/csv.js";
import { readNumberGrid } from "../formats/number-grid.js";
import { writeRgbaPng } from "../formats/write-png.js";
import { createIsland } from "../island/create-island.js";
import { drawZoneMap, PUBLISHED_ROWS, runForestStudy, type StudyRow, type StudyRun } from "../island/forest-study.js";
import { checkNoOverwrite, readBytes, writeFiles } from "./files.js";
import { type OpenedLevel, openLevel } from "./open-level.js";
import { createProgressPrinter } from "./progress.js";
import { formatTable } from "./table.js";

/** The shipped level that repeats a published simulation of pines, and the length of the published runs. */
const STUDY_LEVEL = "pine-study";
const PUBLISHED_SECONDS = 600;
const OUTPUT_FILES = ["map.png", "zones.csv", "curves.csv"] as const;

interface ForestOptions extends Pick<StudyRow, "maxSeeds" | "lifespan"> {
  readonly seconds: number;
  readonly runs: number;
  readonly seed?: string;
  readonly compare?: string;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** How many zones are sparse, medium and dense, and how many trees there are. */
type Counts = Record<(typeof DENSITIES)[number] | "trees", number>;

/** One row of the printed table: the most tree seeds in the air, a tree's lifespan, and the runs made with them. */
interface RowResult extends StudyRow {
  readonly mean: Counts;
  readonly runs: readonly StudyRun[];
}

/**
 * `skerry forest`: simulates the forest of a level, divides its map into a grid of zones, and prints how many zones
 * have sparse, medium and dense crown cover (the fraction of the ground that is under trees).
 */
export async function forest(name: string, options: ForestOptions): Promise<void> {
  const { out, compare } = options;
  requireInRange("forest", "--seconds", options.seconds, 0, 86_400);
  requireWhole("forest", "--runs", options.runs, 1, 100);
  if (/\.(csv|tsv|txt)$/i.test(name))
    throw new SkerryError(
      "invalid-argument",
      `${name} is not a level. To fit a survey, run: skerry forest fit ${name}`,
    );
  const opened = await openLevel(name);
  const zonesFromFile = compare === undefined ? undefined : await readZones(compare);
  checkNoOverwrite(out, OUTPUT_FILES, options.force);

  const { results, map } = await runRows(opened, chooseRows(opened, name === STUDY_LEVEL, options), options);
  const [first, second] = results[0].runs;
  const comparedZones = zonesFromFile ?? second?.zones;
  const agreement = comparedZones && {
    between: compare ?? `seed ${second.seed}`,
    ...agreementOf(first.zones, comparedZones),
  };
  await writeFiles(out, { "map.png": map, "zones.csv": zonesCsv(first.zones), "curves.csv": timeSeriesCsv(first) });

  if (options.json) {
    const rows = results.map(({ runs, ...row }) => ({
      ...row,
      runs: runs.map(({ seed, trees, zones }) => ({ seed, trees, ...zones.counts })),
    }));
    return console.log(JSON.stringify({ version: 1, seconds: options.seconds, rows, agreement }, null, 2));
  }
  const averaging = options.runs > 1 ? `, as the mean of ${options.runs} runs` : "";
  console.log(`Zones of each density after ${options.seconds} s${averaging}:\n`);
  console.log(`${formatResults(results)}\n`);
  if (agreement) {
    const [same, byChance] = [agreement.same, agreement.byChance].map((fraction) => Math.round(100 * fraction));
    console.log(`The map and ${agreement.between} agree in ${same}% of zones, where chance would give ${byChance}%.`);
  }
  console.log(`Wrote ${OUTPUT_FILES.join(", ")} to ${out}, for the first run.`);
}

/**
 * The settings to run. `STUDY_LEVEL` with no overrides runs every experiment of the published simulation, and anything
 * else runs one. The published results are shown beside them only if the runs are as long as the published ones.
 */
function chooseRows(
  { level }: OpenedLevel,
  isStudy: boolean,
  { maxSeeds, lifespan, seconds }: ForestOptions,
): readonly StudyRow[] {
  const published =
    isStudy && seconds === PUBLISHED_SECONDS
      ? PUBLISHED_ROWS
      : PUBLISHED_ROWS.map((row) => ({ ...row, published: undefined }));
  if (isStudy && maxSeeds === undefined && lifespan === undefined) return published;
  const row = { maxSeeds: maxSeeds ?? level.forest.maxSeeds, lifespan: lifespan ?? level.forest.lifespan };
  return [published.find((each) => each.maxSeeds === row.maxSeeds && each.lifespan === row.lifespan) ?? row];
}

/** Runs each row `options.runs` times. `map` is a PNG of the very first run. */
async function runRows(
  { level, readFile }: OpenedLevel,
  rows: readonly StudyRow[],
  options: ForestOptions,
): Promise<{ results: RowResult[]; map: Uint8Array }> {
  const showProgress = createProgressPrinter();
  const results: RowResult[] = [];
  let map: Uint8Array = new Uint8Array();
  for (const [index, row] of rows.entries()) {
    const runs: StudyRun[] = [];
    for (let run = 0; run < options.runs; run++) {
      const seed = `${options.seed ?? level.seed}${run > 0 ? `-${run + 1}` : ""}`;
      showProgress({ stage: `${labelOf(row)}, seed ${seed}`, fraction: (index + run / options.runs) / rows.length });
      const settings = { ...level.forest, maxSeeds: row.maxSeeds, lifespan: row.lifespan };
      const island = await createIsland({ ...level, seed, forest: settings }, { readFile });
      runs.push(runForestStudy(island, options.seconds));
      if (index + run === 0) {
        const image = drawZoneMap(island, runs[0].zones);
        map = writeRgbaPng(image, image.pixels);
      }
      island.dispose();
    }
    const meanOf = (read: (run: StudyRun) => number): number =>
      runs.reduce((sum, run) => sum + read(run), 0) / runs.length;
    const [sparse, medium, dense] = DENSITIES.map((density) => meanOf(({ zones }) => zones.counts[density]));
    results.push({ ...row, mean: { sparse, medium, dense, trees: meanOf(({ trees }) => trees) }, runs });
  }
  showProgress({ stage: "done", fraction: 1 });
  return { results, map };
}

function labelOf({ maxSeeds, lifespan }: StudyRow): string {
  return [`${maxSeeds ?? "usual"} seeds`, ...(lifespan ? [`life ${lifespan}`] : [])].join(", ");
}

function formatResults(results: readonly RowResult[]): string {
  const rows = results.map((row) => [
    labelOf(row),
    ...Object.values(row.mean).map((count) => String(Math.round(count))),
  ]);
  const lines = formatTable([["", ...DENSITIES, "trees"], ...rows]).split("\n");
  const publishedColumn = results.some((row) => row.published)
    ? ["published", ...results.map((row) => row.published)]
    : [];
  return lines.map((line, index) => `${line}   ${publishedColumn[index] ?? ""}`.trimEnd()).join("\n");
}

function zonesCsv({ cover }: DensityZones): string {
  // Rounded down, so that reading it back puts no zone in another density class.
  const percents = cover.map((fraction) => Math.floor(1000 * fraction + 1e-9) / 10);
  const rows = Array.from({ length: ZONES_ACROSS }, (_, row) =>
    percents.slice(row * ZONES_ACROSS, (row + 1) * ZONES_ACROSS).join(","),
  );
  return `# Crown cover in percent, from the north-west\n${rows.join("\n")}\n`;
}

function timeSeriesCsv({ curves }: StudyRun): string {
  const rows = curves.map(({ seconds, trees, counts }) => [seconds, counts.sparse, counts.medium, counts.dense, trees]);
  return writeCsv(["seconds", ...DENSITIES, "trees"], rows);
}

async function readZones(path: string): Promise<DensityZones> {
  const rows = readNumberGrid(await readBytes(path), path);
  const cover = rows.flat();
  if (
    rows.length === ZONES_ACROSS &&
    rows[0].length === ZONES_ACROSS &&
    cover.every((percent) => percent >= 0 && percent <= 100)
  )
    return zonesOfCover(cover.map((percent) => percent / 100));
  throw new SkerryError(
    "invalid-file",
    `${path} must hold 12 rows of 12 numbers: each zone's crown cover, from 0 to 100.`,
  );
}
