import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { createProgram } from "../../src/cli/program.js";
import { PAGES } from "../support/manual.js";

// Programs depend on every line of surface.txt. Lines and names may be added, but none may go or change.

const ENTRIES = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
const sourceOf = (entry) => `src/${entry}/index.ts`;
const program = ts.createProgram(ENTRIES.map(sourceOf), {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
});
const checker = program.getTypeChecker();

const exported = ENTRIES.flatMap((entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)))).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value);
    return { entry: entry.replace(".", "skerry"), name: alias.name, symbol, isValue };
  }),
);

/** A function's parameters, or a type's members or choices. */
function shapeOf({ symbol, isValue }) {
  if (isValue) {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return signature ? ` takes ${signature.parameters.length}` : "";
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const parts = (type.isUnion() ? type.types : [type]).flatMap(
    (choice) => choice.value ?? choice.getProperties().map(({ name }) => name),
  );
  return ` { ${[...new Set(parts)].sort().join(" ")} }`;
}

function commandsOf(command, path) {
  const flags = command.options.map(({ long }) => long).sort();
  return [
    [path, ...flags].join(" "),
    ...command.commands.flatMap((each) => commandsOf(each, `${path} ${each.name()}`)),
  ];
}

test("the exports, their members, the commands and their flags are those that were promised", async () => {
  const lines = [
    ...exported.map((each) => `${each.entry}: ${each.name}${shapeOf(each)}`).sort(),
    ...commandsOf(createProgram(), "$ skerry"),
  ];
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});

test("the manual names every function, every member of the island and its view, and every flag", () => {
  const words = new Set(PAGES.flatMap((page) => readFileSync(page, "utf8").match(/(?:--[\w-]+)|\w+/g)));
  const members = exported
    .filter(({ name }) => ["Island", "IslandView", "ViewOptions"].includes(name))
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const names = [...exported.filter(({ isValue }) => isValue), ...members].map(({ name }) => name);
  const flags = commandsOf(createProgram(), "").join(" ").match(/--\S+/g);
  expect([...names, ...flags].filter((name) => !words.has(name))).toEqual([]);
});
