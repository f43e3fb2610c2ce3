import { atPlace, SkerryError } from "../core/errors.js";
import { decodeText } from "../core/text.js";
import { writeCsv } from "../formats/csv.js";
import { writeMeshGlb } from "../formats/figure/write-glb.js";
import { writeGrey16Png } from "../formats/write-png.js";
import { toHeightmapImage } from "../island/heightmap-image.js";
import { SHIPPED_SWARMS } from "../swarm/grammar/shipped.js";
import { createSwarm, loadSwarm, parseSwarm, type Swarm, type SwarmGrammar } from "../swarm/index.js";
import { gridLayoutOf } from "../swarm/terrain.js";
import { gridFrom } from "../terrain/grid.js";
import { checkNoOverwrite, readBytes, readFileOrShipped, writeFiles } from "./files.js";
import { createProgressPrinter } from "./progress.js";

const OUTPUT_FILES = ["heightmap.png", "actors.csv", "swarm.glb", "summary.json", "save.json"] as const;
const CSV_COLUMNS = ["id", "kind", "type", "x", "y", "z", "energy", "age", "parent"] as const;
const NORTH_IS_PLUS_Z = 1;

interface SwarmCommandOptions {
  readonly seed?: string;
  readonly iterations?: number;
  readonly resume?: boolean;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/**
 * `skerry swarm`: runs a swarm grammar, which is rules for boids that build plants or terrain. Writes a heightmap, a
 * GLB and a list of the actors: the boids and what they built.
 */
export async function swarm(name: string, options: SwarmCommandOptions): Promise<void> {
  const { out, force, json } = options;
  const simulation = await openSwarm(name, options);
  checkNoOverwrite(out, OUTPUT_FILES, force);
  await simulation.run({ iterations: options.iterations, onProgress: createProgressPrinter() });

  const actors = simulation.actors();
  const { origin, side, spacing } = gridLayoutOf(simulation.grammar.terrain);
  const heights = gridFrom({ columns: side, rows: side }, (column, row) =>
    simulation.heightAt(origin + column * spacing, origin + row * spacing),
  );
  const { samples, ...heightmap } = toHeightmapImage(heights, NORTH_IS_PLUS_Z);
  const counts = new Map<string, number>();
  for (const { type } of actors) counts.set(type, (counts.get(type) ?? 0) + 1);
  const summary = {
    name: simulation.grammar.name,
    iterations: simulation.iteration,
    heightmap: { ...heightmap, spacing },
    actors: Object.fromEntries(counts),
  };
  const rounded = (value: string | number | null): string | number =>
    typeof value === "number" ? Number(value.toFixed(3)) : (value ?? "");
  const files: Record<string, string | Uint8Array> = {
    "heightmap.png": writeGrey16Png(heightmap, samples),
    "actors.csv": writeCsv(
      [...CSV_COLUMNS],
      actors.map((actor) => CSV_COLUMNS.map((column) => rounded(actor[column]))),
    ),
    "summary.json": `${JSON.stringify(summary, null, 2)}\n`,
    "save.json": simulation.save(),
  };
  await writeFiles(out, files);
  // Meshed last, so that the other files are kept even if the swarm is too large to mesh. `atPlace` puts its
  // first argument at the start of any error's message.
  const mesh = atPlace(`All but swarm.glb is written to ${out}`, () => simulation.mesh());
  await writeFiles(out, { "swarm.glb": await writeMeshGlb(mesh, simulation.grammar.name) });
  const countsText = [...counts].map(([type, count]) => `${count} ${type}`).join(", ") || "no actors";
  console.log(
    json
      ? JSON.stringify(summary, null, 2)
      : `After ${simulation.iteration} iterations: ${countsText}.\nWrote ${OUTPUT_FILES.join(", ")} to ${out}`,
  );
}

async function openSwarm(name: string, { seed, resume }: SwarmCommandOptions): Promise<Swarm> {
  if (!resume) return createSwarm(await readGrammar(name), { seed });
  if (seed !== undefined) throw new SkerryError("invalid-argument", "A save has its own seed. Leave out --seed.");
  const save = await readBytes(name);
  return atPlace(name, () => loadSwarm(save));
}

async function readGrammar(name: string): Promise<SwarmGrammar> {
  const text = await readFileOrShipped(name, SHIPPED_SWARMS, { file: "file", shipped: "grammars" });
  if (/^\{"version":\d+,"grammar":/.test(decodeText(text.slice(0, 64))))
    throw new SkerryError("invalid-argument", `${name} is a save, and not a grammar. Add --resume to go on from it.`);
  return atPlace(name, () => parseSwarm(text));
}
