import { basename, dirname, extname, parse, resolve } from "node:path";
import { SkerryError } from "../core/errors.js";
import { boundingBoxOf, type Figure } from "../formats/figure/figure.js";
import { figureFromSkeleton } from "../formats/figure/from-skeleton.js";
import { writeGlb } from "../formats/figure/write-glb.js";
import { writeSvg } from "../formats/figure/write-svg.js";
import { describeMissingShapes } from "../lsystem/check.js";
import { type DeriveOptions, derive, type LSystem, parseLSystem, traceSkeleton, type Word } from "../lsystem/index.js";
import { checkNoOverwrite, readFileOrShipped, writeFiles } from "./files.js";

/** Stem segments, leaves and polygon corners in one file. A GLB of that many is about 115 MB. */
const MAX_PARTS = 200_000;

/** The text of each plant grammar that ships with Skerry, by its path. */
const SHIPPED_GRAMMARS = import.meta.glob<string>("../../assets/plants/*.lsys", {
  query: "?raw",
  import: "default",
  eager: true,
});

type Writer = (figure: Figure, name: string) => string | Promise<Uint8Array>;
const WRITERS: Record<string, Writer | undefined> = { ".svg": writeSvg, ".glb": writeGlb };

interface LSystemOptions extends DeriveOptions {
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** `skerry lsystem`: grows the plant of a grammar, and writes it as a picture or a model. */
export async function lsystem(name: string, options: LSystemOptions): Promise<void> {
  const plants = new Map(Object.entries(SHIPPED_GRAMMARS).map(([path, text]) => [parse(path).name, () => text]));
  const source = await readFileOrShipped(name, plants, { file: "grammar file", shipped: "plants" });
  const file = options.out ?? `${parse(name).name}.svg`;
  const write =
    WRITERS[extname(file).toLowerCase()] ?? throwInvalidArgument(`--out must end in .svg or .glb, but it is ${file}.`);
  if (resolve(file) === resolve(name)) throwInvalidArgument(`${file} is the grammar itself. Choose another --out.`);
  checkNoOverwrite(dirname(file), [basename(file)], options.force);

  const { system, word, figure } = grow(name, source, options);
  await writeFiles(dirname(file), { [basename(file)]: await write(figure, basename(name)) });

  for (const warning of describeMissingShapes(system)) console.error(`skerry: ${warning}`);
  const [x, y, z] = boundingBoxOf(figure).size.map((extent) => Number(extent.toFixed(3)));
  const stats = { length: word.length, segments: figure.stems.length, size: { x, y, z }, file };
  const summary = `${stats.length} symbols and ${stats.segments} segments, ${x} × ${y} × ${z} in size.\nWrote ${file}`;
  console.log(options.json ? JSON.stringify(stats, null, 2) : summary);
}

/** `word` is the string of symbols that the grammar derives, and `figure` is what the turtle draws from it. */
function grow(
  name: string,
  source: string | Uint8Array,
  options: LSystemOptions,
): { system: LSystem; word: Word; figure: Figure } {
  try {
    const system = parseLSystem(source);
    const word = derive(system, options);
    return { system, word, figure: buildFigure(system, word) };
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    throw new SkerryError(error.code, `${name} cannot be drawn.\n${error.message}`, { cause: error });
  }
}

function buildFigure(system: LSystem, word: Word): Figure {
  // Turtle graphics turns the symbols into stem segments, shapes (leaves and flowers) and polygons.
  const skeleton = traceSkeleton(system, word);
  const { segments, shapes, polygons } = skeleton;
  const parts = segments.count + shapes.count + polygons.starts[polygons.count];
  if (parts === 0) throw new SkerryError("invalid-grammar", "The plant is empty. Draw with F, or use more steps.");
  if (parts > MAX_PARTS) {
    const limit = `A file may have ${MAX_PARTS.toLocaleString("en")} parts, and this has ${parts.toLocaleString("en")}`;
    throw new SkerryError("limit-exceeded", `${word.origin.place}: ${limit}. Use fewer steps.`);
  }
  const dimensions = [segments.ends, segments.widths, shapes.poses, shapes.lengths, shapes.widths, polygons.corners];
  if (!dimensions.every((values) => values.every(Number.isFinite))) {
    throw new SkerryError("limit-exceeded", "The plant is too large to measure. Use smaller lengths and widths.");
  }
  return figureFromSkeleton(skeleton, system);
}

function throwInvalidArgument(message: string): never {
  throw new SkerryError("invalid-argument", message);
}
