import { Command } from "commander";
import { description, version } from "../../package.json";
import { generate } from "./generate.js";

const LEVEL = "a level file, or the name of a shipped level";

export function createProgram(): Command {
  const program = new Command("skerry")
    .description(description)
    .version(version)
    .showHelpAfterError("Add --help for usage.");

  program
    .command("generate")
    .description("write an island's heightmap, map, trees and summary, with no browser")
    .argument("[level]", LEVEL, "island")
    .option("--seed <seed>", "use this seed in place of the level's")
    .option("--out <folder>", "where to write the files", "skerry-out")
    .option("--force", "replace files that are already there")
    .option("--json", "print the summary as JSON")
    .action(generate);

  return program;
}
