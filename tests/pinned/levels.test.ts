import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { createSwarm, parseSwarm } from "../../src/swarm/index.js";
import { HASHES, pinnedNames, readFile, readPinned } from "./files.js";
import { fingerprintLevel, fingerprintSwarm } from "./fingerprint.js";

const SHIPPED_LEVELS = ["archipelago", "island", "pine-study", "swarm", "wheat", "wildfire"];

test("every pinned file has its hashes", () => {
  expect(pinnedNames("levels", ".json")).toEqual(Object.keys(HASHES.levels));
  expect(pinnedNames("swarms", ".json")).toEqual(Object.keys(HASHES.swarms));
  expect(pinnedNames("saves", ".skerry").sort()).toEqual(Object.keys(HASHES.saves).sort());
});

test.each(Object.keys(HASHES.levels))(
  "the level %s keeps its ground, water, biomes, boulders and starting trees",
  async (name) => {
    const level = parseLevel(readFile(`${name}.json`));
    // The reach decides only how many regions are loaded, and two are enough here.
    const island = await createIsland({ ...level, terrain: { ...level.terrain, reach: 100 } }, { readFile });
    expect(fingerprintLevel(island)).toEqual(HASHES.levels[name]);
    island.dispose();
  },
);

test.each(SHIPPED_LEVELS)("the shipped level %s is the one that is pinned", (name) => {
  const { $schema: _, ...shipped } = parseLevel(readFileSync(`levels/${name}.json`));
  expect(shipped).toEqual(parseLevel(readFile(`${name}.json`)));
});

test.each(Object.keys(HASHES.swarms))("the stored swarm grammar %s keeps its actors", async (name) => {
  const swarm = createSwarm(parseSwarm(readPinned(`swarms/${name}.json`)), { seed: "skerry" });
  await swarm.run();
  expect(fingerprintSwarm(swarm)).toBe(HASHES.swarms[name]);
});
