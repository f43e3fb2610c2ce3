import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { schemaFiles } from "../../scripts/schema-files.js";
import { createIsland, parseLevel } from "../../src/index.js";
import { refusal } from "../support/islands.js";

test("an empty level takes every default, and a checked level checks again unchanged", () => {
  const level = parseLevel("{}");
  expect(level).toMatchObject({ version: 1, terrain: { size: 1024, spacing: 1 }, forest: { seedBodies: 290 } });
  expect(parseLevel(JSON.stringify(level))).toEqual(level);
});

test.each(readdirSync("levels").filter((name) => /^[\w-]+\.json$/.test(name)))("levels/%s is valid", (name) => {
  expect(parseLevel(readFileSync(`levels/${name}`)).version).toBe(1);
});

test("the JSON Schema and the settings page are what `npm run schema` writes", () => {
  for (const [path, text] of Object.entries(schemaFiles())) expect(readFileSync(path, "utf8")).toBe(text);
});

test.each([
  [
    '{\n  "terrain": { "spacing": -1 }\n}',
    "terrain.spacing (line 2, column 16): must be a number from 0.1 to 1000 (m), but it is -1.",
  ],
  ['{ "forest": { "maxSeed": 3 } }', 'forest.maxSeed (line 1, column 15): unknown key. Did you mean "maxSeeds"?'],
  ['{ "Terrain": {} }', 'Did you mean "terrain"?'],
  ['{ "spacing": 2 }', 'Did you mean "terrain.spacing"?'],
  ['{ "fauna": { "counts": { "gulls": 3 } } }', 'Did you mean "gull"? The keys here are gull, fish, goat.'],
  ['{ "fauna": { "counts": { "goat": 2.5 } } }', "must be a whole number from 0 to 10000, but it is 2.5."],
  ['{ "terrain": { "size": "big" } }', 'or a list of 2, each a number from 16 to 500000 (m), but it is "big".'],
  ['{ "north": "up" }', 'must be "+z" or "-z", but it is "up".'],
  ['{ "terrain": { "biomes": { "bands": [{ "name": "a", "from": 0 }] } } }', "terrain.biomes.bands[0].colour"],
  ['{ "version": 2, "future": true }', "this level is version 2, and this Skerry reads up to version 1"],
  ['{ "seed": "a" "name": "b" }', "line 1, column 15: a comma should come before this."],
  ['{ "seed": "a", "seed": "b" }', 'the key "seed" is given twice'],
  ['{ "__proto__": { "seed": 1 } }', "unknown key"],
  ["[1]", "must be an object with the keys"],
  ["", "a value should come here"],
  ["[".repeat(100_000), "nested more than 32 deep"],
])("wrong level %# is explained", async (text, message) => {
  expect(await refusal(() => parseLevel(text))).toMatchObject({
    code: "invalid-level",
    message: expect.stringContaining(message),
  });
});

test("all the problems of a level are listed together", async () => {
  const { message } = await refusal(() => createIsland({ sed: 1, wind: { speed: 99 } }));
  expect(message.split("\n").map((line) => line.split(":")[0])).toEqual(["wind.speed", "sed"]);
});

test("a terrain past the size limit is refused before it is made", async () => {
  const error = await refusal(() => createIsland({ terrain: { size: 100_000 } }));
  expect([error.code, error.message]).toEqual(["limit-exceeded", expect.stringContaining("Raise terrain.spacing")]);
});

test("a level reads the same however it was saved", () => {
  const clean = parseLevel('{"name":"Åland","seed":7}');
  const text = '// My island\r\n{\r\n  "name": "Åland", /* north */\r\n  "seed": 7,\r\n}\r\n';
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  const saved = [
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    Buffer.from(text, "latin1"),
  ];
  for (const source of saved) expect(parseLevel(source)).toEqual(clean);
});

test.each([
  [() => createIsland("bay.json"), "read a level file with parseLevel first"],
  [() => createIsland(Buffer.from("{}")), "read a level file with parseLevel first"],
  [() => parseLevel("levels/bay.json"), "not its name. Read or fetch levels/bay.json first"],
  [() => createIsland({}, { seed: 1 }), "seed belongs in the level"],
  [() => createIsland({ terrain: { north: "-z" } }), "terrain.north: unknown key. It belongs at the top level."],
  [() => createIsland({ fauna: { counts: { sheep: 3 } } }), "unknown key. The keys here are gull, fish, goat."],
])("a beginner's mistake %# is met with its remedy, and with no wild guess", async (call, message) => {
  expect((await refusal(call)).message).toContain(message);
});
