import { expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { PLAIN } from "../support/forests.js";
import { refusal } from "../support/islands.js";

const LARCH = { name: "larch", like: "spruce", height: 30, variation: 0, competition: { deadZone: 6 } };
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const islandOf = (species, files = {}, more = {}) =>
  createIsland({ ...PLAIN, forest: { age: 150, species, ...more } }, { readFile: (path) => files[path] });

test("a level's own species takes what it leaves out from the one that it is like", async () => {
  const island = await islandOf([LARCH]);
  const trees = island.trees();
  expect(new Set(trees.map(({ species }) => species))).toEqual(new Set(["larch"]));
  const tallest = trees.toSorted((a, b) => b.height - a.height)[0];
  expect([tallest.height, tallest.crownRadius]).toEqual([30, expect.closeTo(0.16 * 30, 5)]);
  for (const tree of trees) expect(island.trees({ ...tree, radius: 6 })).toEqual([tree]);
  expect(island.trees().length).toBeGreaterThan(200);
});

test("a species in a file, however it was saved, grows the same forest as one in the level", async () => {
  const text = `// Tall\r\n${JSON.stringify({ version: 1, ...LARCH }).replace(/}$/, ",}")}`;
  const fromFile = await islandOf(["trees/Larch.JSON"], { "trees/Larch.JSON": utf16(text) });
  expect(fromFile.checksum()).toBe((await islandOf([LARCH])).checksum());
});

test("a species with a built-in name replaces that one, and any can be planted by name", async () => {
  const island = await islandOf([{ name: "oak", height: 5, variation: 0 }, LARCH], {}, { founders: 0 });
  for (const [index, name] of ["oak", "larch", "pine"].entries()) island.plant(name, { x: 20 * index, z: 0 });
  expect(island.trees()).toMatchObject([
    { species: "oak", height: 5, crownRadius: 2.5 },
    { species: "larch", height: 30 },
    { species: "pine" },
  ]);
});

test.each([
  [["pien"], {}, 'forest.species[0]: There is no tree called "pien". Did you mean "pine"?'],
  [[LARCH, LARCH], {}, 'forest.species: two are called "larch". Rename one.'],
  [[{ name: "a", heigth: 3 }], {}, 'forest.species[0].heigth: unknown key. Did you mean "height"?'],
  [
    [{ name: "a", seeds: { fallSpeed: 0 } }],
    {},
    "forest.species[0].seeds.fallSpeed: must be a number from 0.05 to 1000 (m/s), but it is 0.",
  ],
  [[{ name: "a", habitat: { soil: [1, 0] } }], {}, "forest.species[0].habitat.soil: must have the lower number first."],
  [[{ height: 3 }], {}, "forest.species[0].name: must be text of at most 64 characters, but it is missing."],
  [
    ["a.json"],
    { "a.json": utf16('{ "name": "a",\n "like": "elm" }') },
    'forest.species[0]: a.json: like (line 2, column 2): must be "pine" or',
  ],
  [
    ["a.json"],
    { "a.json": utf16('{ "version": 2 }') },
    "this species is version 2, and this Skerry reads up to version 1",
  ],
])("the species %j are refused by cause", async (species, files, message) => {
  expect((await refusal(() => islandOf(species, files))).message).toContain(message);
});

test.each([
  [
    '"placements": [{ "method": "dart" }]',
    'placements[0].method (line 1, column 32): must be "darts" or "image" or "fractal" or "rows" or "swarm", but it is "dart".',
  ],
  [
    '"placements": [{ "method": "image", "file": "a.png", "radius": 3 }]',
    "The keys here are method, species, age, area, density",
  ],
  [
    '"exclusions": [{ "x": 0, "z": 0 }]',
    "exclusions[0].radius (line 1, column 30): must be a number from 0 to 10000000 (m), but it is missing.",
  ],
  [
    '"exclusions": [{ "polygon": [[0, 0], [1, 1]] }]',
    "exclusions[0].polygon (line 1, column 32): must be a list of 3 to 1000 pairs of numbers",
  ],
  [
    '"exclusions": [{ "path": [[0, 0], [1, 1]], "widht": 3 }]',
    'widht (line 1, column 58): unknown key. Did you mean "width"? The keys here are path, width.',
  ],
])("a level with %s names the fault", async (setting, message) => {
  expect((await refusal(() => parseLevel(`{ "forest": { ${setting} } }`))).message).toContain(message);
});

test("a species of the level's own that dies out gets a warning", async () => {
  expect((await islandOf(["oak", LARCH, { name: "mayfly", lifespan: 5 }])).warnings).toEqual([
    expect.stringMatching(/^No mayfly is left/),
  ]);
});
