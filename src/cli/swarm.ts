import { atPlace, SkerryError } from "../core/errors.js";
import { decodeText } from "../core/text.js";
import { writeCsv } from "../formats/csv.js";
import { writeMeshGlb } from "../formats/figure/write-glb.js";
import { writeGrey16Png } from "../formats/write-png.js";
import { toHeightmapImage } from "../island/heightmap-image.js";
import { SHIPPED_SWARMS } from "../swarm/grammar/shipped.js";
import { createSwarm, loadSwarm, parseSwarm, type Swarm, type SwarmGrammar } from "../swarm/index.js";
import { layoutOf } from "../swarm/terrain.js";
import { gridFrom } from "../terrain/grid.js";
import { readBytes, readOwnOrShipped, refuseToReplace, writeFiles } from "./files.js";
import { createProgressPrinter } from "./progress.js";

const FILES = ["heightmap.png", "actors.csv", "swarm.glb", "summary.json", "save.json"] as const;
const COLUMNS = ["id", "kind", "type", "x", "y", "z", "energy", "age", "parent"] as const;

interface Options {
  readonly seed?: string;
  readonly iterations?: number;
  readonly resume?: boolean;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** Runs a swarm grammar, and writes its ground, its actors and its model. */
export async function swarm(name: string, options: Options): Promise<void> {
  const { out, force, json } = options;
  const grown = await open(name, options);
  refuseToReplace(out, FILES, force);
  await grown.run({ iterations: options.iterations, onProgress: createProgressPrinter() });

  const actors = grown.actors();
  const { origin, side, spacing } = layoutOf(grown.grammar.terrain);
  const heights = gridFrom({ columns: side, rows: side }, (column, row) =>
    grown.heightAt(origin + column * spacing, origin + row * spacing),
  );
  const { samples, ...heightmap } = toHeightmapImage(heights, 1);
  const counts = new Map<string, number>();
  for (const { type } of actors) counts.set(type, (counts.get(type) ?? 0) + 1);
  const summary = {
    name: grown.grammar.name,
    iterations: grown.iteration,
    heightmap: { ...heightmap, spacing },
    actors: Object.fromEntries(counts),
  };
  const rounded = (value: string | number | null): string | number =>
    typeof value === "number" ? Number(value.toFixed(3)) : (value ?? "");
  const files: Record<string, string | Uint8Array> = {
    "heightmap.png": writeGrey16Png(heightmap, samples),
    "actors.csv": writeCsv(
      [...COLUMNS],
      actors.map((actor) => COLUMNS.map((column) => rounded(actor[column]))),
    ),

    "summary.json": `${JSON.stringify(summary, null, 2)}\n`,
    "save.json": grown.save(),
  };
  await writeFiles(out, files);
  // Last, so that a swarm too large to mesh does not cost the run.
  const mesh = atPlace(`All but swarm.glb is written to ${out}`, () => grown.mesh());
  await writeFiles(out, { "swarm.glb": await writeMeshGlb(mesh, grown.grammar.name) });
  const census = [...counts].map(([type, count]) => `${count} ${type}`).join(", ") || "no actors";
  console.log(
    json
      ? JSON.stringify(summary, null, 2)
      : `After ${grown.iteration} iterations: ${census}.\nWrote ${FILES.join(", ")} to ${out}`,
  );
}

async function open(name: string, { seed, resume }: Options): Promise<Swarm> {
  if (!resume) return createSwarm(await readGrammar(name), { seed });
  if (seed !== undefined) throw new SkerryError("invalid-argument", "A save has its own seed. Leave out --seed.");
  const save = await readBytes(name);
  return atPlace(name, () => loadSwarm(save));
}

async function readGrammar(name: string): Promise<SwarmGrammar> {
  const text = await readOwnOrShipped(name, SHIPPED_SWARMS, { own: "file", shipped: "grammars" });
  if (/^\{"version":\d+,"grammar":/.test(decodeText(text.slice(0, 64))))
    throw new SkerryError("invalid-argument", `${name} is a save, and not a grammar. Add --resume to go on from it.`);
  return atPlace(name, () => parseSwarm(text));
}
