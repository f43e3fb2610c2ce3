import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { createSwarm } from "../../src/swarm/index.js";
import { shipped } from "../swarm/sweeps.js";

const BARE = { forest: { founders: 0, age: 0 }, fauna: { counts: { gull: 0, fish: 0, goat: 0 } } };
const NO_WATER = { lakes: { enabled: false }, streams: { enabled: false } };
const withFile = (grammar) => ({ readFile: () => new TextEncoder().encode(JSON.stringify(grammar)) });

test.each(["swarm", 1])(
  "the swarm level on seed %s has its swarm's trees, ponds, animals and a dry start",
  async (seed) => {
    const island = await createIsland({ ...parseLevel(readFileSync("levels/swarm.json")), seed });
    const swarm = createSwarm(shipped("world"), { seed });
    await swarm.run();
    const actors = swarm.actors();
    const sites = new Set(
      actors.map(
        ({ type, x, z }) =>
          `${type.toLowerCase()} ${Math.round(10 * Math.fround(x))} ${Math.round(10 * Math.fround(z))}`,
      ),
    );
    const trees = island.trees();
    expect(trees.length).toBeGreaterThan(500);
    expect(
      trees.filter(({ species, x, z }) => !sites.has(`${species} ${Math.round(10 * x)} ${Math.round(10 * z)}`)),
    ).toEqual([]);
    expect(new Set([...trees, ...island.animals()].map(({ species }) => species)).size).toBe(5);
    expect(
      actors.filter(({ type, x, z }) => type === "Water" && island.biomeAt(x, z) === "lake").length,
    ).toBeGreaterThan(10);
    expect([island.waterAt(island.start.x, island.start.z), island.warnings]).toEqual([0, []]);
  },
);

test("as the source, a swarm's ground is the island's, scaled to the map", async () => {
  const terrain = {
    size: [600, 400],
    spacing: 2,
    source: "swarm",
    seaDepth: 500,
    coast: { shape: "none" },
    ...NO_WATER,
  };
  const island = await createIsland({ ...BARE, seed: 4, terrain, swarm: { grammar: "terrain" } });
  const swarm = createSwarm(shipped("terrain"), { seed: 4 });
  await swarm.run();
  for (const [x, z] of [
    [0, 0],
    [-48, 60],
    [100, -80],
  ])
    expect(island.heightAt(2 * x, 2 * z)).toBeCloseTo(2 * swarm.heightAt(x, z), 3);
});

test("a swarm that fills no pond says so", async () => {
  const level = {
    ...BARE,
    terrain: { size: 128, ...NO_WATER },
    swarm: { grammar: "water", iterations: 0, ponds: "Water" },
  };
  expect((await createIsland(level)).warnings).toEqual([expect.stringContaining("no Water came to lie in a hollow")]);
});

test("on other hills, droplets run down the real ground, and only their hollow fills, as high as they lie", async () => {
  const lattice = [
    [30, 30, 30, 30, 30],
    [30, 10, 30, 10, 30],
    [30, 30, 30, 30, 30],
  ];
  const terrain = { size: [256, 128], diamondSquare: { lattice, roughness: 0 }, ...NO_WATER };
  const Drop = { urges: { slope: 1, floor: 1 }, maxSpeed: 0.3, rules: [{ when: "y < 15", becomes: "Water" }] };
  const grammar = {
    iterations: 400,
    start: [{ type: "Drop", x: -30, altitude: 0 }],
    agents: { Drop },
    artifacts: { Water: {} },
  };
  const island = await createIsland(
    { ...BARE, terrain, swarm: { grammar: "drop.json", scale: 1, ponds: "Water" } },
    withFile(grammar),
  );
  expect([island.waterAt(-64, 0), island.waterAt(64, 0)]).toEqual([expect.closeTo(5.4, 0), 0]);
});

test.each([
  [{ terrain: { source: "swarm" } }, "terrain.source: it needs a swarm"],
  [{ forest: { placements: [{ method: "swarm", type: "Fir" }] } }, "forest.placements[0].type: it needs a swarm"],
  [{ terrain: { source: "swarm" }, swarm: { grammar: "tree" } }, "would give only sea"],
  [{ swarm: { grammar: "world" } }, "nothing uses it"],
  [{ swarm: { grammar: "wrold", ponds: "Water" } }, "one of combined, farm"],
  [
    { swarm: { grammar: "world", ponds: "Watr" } },
    'swarm.ponds: there is no type called "Watr". Did you mean "Water"?',
  ],
  [{ swarm: { grammar: "world", ponds: "Water" }, terrain: { endless: true } }, "endless"],
  [{ plants: { pine: "water" } }, "plants.pine: water: The swarm grows no stem"],
  [{ plants: { pine: "mine.json" } }, "plants.pine: mine.json: start (line 1, column 2): there is no type"],
])("the level %j is refused", async (level, text) => {
  await expect(createIsland(level, withFile({ start: "A" }))).rejects.toThrow(text);
});
