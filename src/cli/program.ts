import { Command, InvalidArgumentError, Option } from "commander";
import { description, version } from "../../package.json";
import { METHODS } from "../elements/solve.js";
import { EXPORT_FORMATS, TREE_DETAILS } from "../export/options.js";
import { BYTE_ORDERS, ENCODINGS } from "../formats/heightmap/heightmap.js";
import { fit } from "./fit.js";
import { forest } from "./forest.js";
import { generate } from "./generate.js";
import { heightmap } from "./heightmap.js";
import { lsystem } from "./lsystem.js";
import { play } from "./play.js";
import { solve } from "./solve.js";
import { swarm } from "./swarm.js";

const LEVEL_HELP = "a level file, or the name of a shipped level";

/** Declares the `skerry` command, with all its subcommands and options. */
export function createProgram(): Command {
  const program = new Command("skerry")
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help for usage.");

  program
    .command("play")
    .description("serve the app on this computer, with a level open in it")
    .argument("[level]", LEVEL_HELP, "island")
    .option("--port <number>", "the port to listen on, or 0 for any that is free", toNumber, 7537)
    .action(play);

  program
    .command("generate")
    .description("export an island as a model, maps and lists of trees, with no browser")
    .argument("[level]", "a level file, a save, or the name of a shipped level", "island")
    .addOption(formatsOption())
    .option("--resolution <pixels>", "make the maps square, with this many pixels a side", toNumber)
    .option("--tolerance <metres>", "how far the GLB's ground may stray (default: a quarter of the spacing)", toNumber)
    .addOption(new Option("--tree-detail <name>", "of the GLB's trees (default: coarse)").choices(TREE_DETAILS))
    .option("--save", "also write island.skerry, a save of the island")
    .option("--seed <seed>", "use this seed in place of the level's")
    .option("--out <folder>", "where to write the files", "skerry-out")
    .option("--force", "replace files that are already there")
    .option("--json", "print the summary as JSON")
    .action(generate);

  program
    .command("heightmap")
    .description("describe a heightmap or, with --out, make a level and an island of it")
    .argument("<file>", "a PNG, JPEG, GeoTIFF, ESRI ASCII grid, HGT or RAW file")
    .addOption(new Option("--encoding <name>", "how a coloured image holds heights").choices(ENCODINGS))
    .option("--columns <count>", "samples in a row of a RAW file", toNumber)
    .addOption(new Option("--byte-order <order>", "of a RAW file").choices(BYTE_ORDERS))
    .option("--bits <count>", "per sample of a RAW file: 8, 16 or 32", toNumber)
    .option("--out <folder>", "write level.json and the files of `generate` here")
    .addOption(formatsOption())
    .option("--size <metres>", "the longer side of the island's map", toNumber)
    .option("--spacing <metres>", "the gap between vertices", toNumber)
    .option("--height <metres>", "the height of the highest point", toNumber)
    .option("--exaggeration <times>", "how many times steeper than life", toNumber)
    .option("--sea-level <value>", "the stored value at the shore", toNumber)
    .option("--seed <seed>", "the seed of the forest and the animals")
    .option("--force", "replace files that are already there")
    .option("--json", "print the result as JSON")
    .action(heightmap);

  program
    .command("forest")
    .description("run the pine study, or a level's forest: print its table of density zones, and write its map")
    .argument("[level]", LEVEL_HELP, "pine-study")
    .option("--max-seeds <count>", "the most seeds in the air, in place of the level's", toNumber)
    .option("--lifespan <years>", "the life of a tree, in place of the level's", toNumber)
    .option("--seconds <count>", "how long each run lasts", toNumber, 600)
    .option("--runs <count>", "runs of each row, each on a seed of its own", toNumber, 1)
    .option("--seed <seed>", "use this seed in place of the level's")
    .option("--compare <file>", "a zones.csv to compare the map with, zone by zone")
    .option("--out <folder>", "where to write the files", "skerry-forest")
    .option("--force", "replace files that are already there")
    .option("--json", "print the result as JSON")
    .action(forest)
    .command("fit")
    .description("find a species that grows stands like a surveyed one")
    .argument("<file>", "a table with a row for each tree, and its x and y")
    .option("--width <metres>", "the plot's size along x (default: from the trees)", toNumber)
    .option("--depth <metres>", "the plot's size along y", toNumber)
    .option("--columns <x,y>", "the eastward and the northward column, by heading or by number")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, if the file leaves it in doubt").choices(["point", "comma"]),
    )
    .option("--name <name>", "what to call the species", "fitted")
    .option("--seed <seed>", "decides the fit's own trials")
    .option("--out <folder>", "where to write the files", "skerry-fit")
    .option("--force", "replace files that are already there")
    .option("--json", "print the result as JSON")
    .action(fit);

  program
    .command("lsystem")
    .description("grow a plant from an L-system, and write it as SVG or GLB")
    .argument("<file>", "a grammar file, or the name of a shipped plant")
    .option("--out <file>", "an .svg or .glb file (default: the grammar's name with .svg)")
    .option("--steps <count>", "use this many steps in place of the grammar's", toNumber)
    .option("--seed <seed>", "decides weighted rules and random()")
    .option("--force", "replace the file if it is already there")
    .option("--json", "print the result as JSON")
    .action(lsystem);

  program
    .command("swarm")
    .description("run a swarm grammar, and write its heightmap, its actors and a GLB")
    .argument("<file>", "a grammar file, or the name of a shipped grammar")
    .option("--seed <seed>", "decides weighted rules and the random urge")
    .option("--iterations <count>", "stop after this many in all, in place of the grammar's", toNumber)
    .option("--resume", "the file is the save.json of an earlier run, to go on from")
    .option("--out <folder>", "where to write the files", "skerry-swarm")
    .option("--force", "replace files that are already there")
    .option("--json", "print the summary as JSON")
    .action(swarm);

  program
    .command("solve")
    .description("set a map's cells so that fire and water follow drawn paths: print the scores, and write the map")
    .argument("<scenario...>", 'a scenario in quotes, such as "W0 B(1,1,1,1)-(6,5,1,20)", or a file of them')
    .addOption(new Option("--method <name>", "the solver").choices(METHODS).default("guided"))
    .option("--width <cells>", "the map's width (default: 8)", toNumber)
    .option("--height <cells>", "the map's height (default: its width)", toNumber)
    .option("--seed <seed>", "decides the genetic and network solvers' trials")
    .option("--map <file>", "for guided: a map of your own to change")
    .option("--population <count>", "for genetic: maps in a generation (default: 1000)", toNumber)
    .option("--generations <count>", "for genetic (default: 100)", toNumber)
    .option("--rules <file>", "for network: a rule set (default: grass)")
    .option("--out <folder>", "where to write the files", "skerry-solve")
    .option("--force", "replace files that are already there")
    .option("--json", "print the result as JSON")
    .action(solve);

  return program;
}

/** `--formats` takes a list with commas or spaces, and may be given more than once. */
function formatsOption(): Option {
  const option = new Option("--formats <list>", `some of ${EXPORT_FORMATS.join(",")}, with commas (default: all)`);
  return option.argParser((list: string, earlier: string[] = []) => [...earlier, ...list.trim().split(/[\s,]+/)]);
}

function toNumber(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError("It must be a number, such as 2 or 0.5.");
  return Number(text);
}
