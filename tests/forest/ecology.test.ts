import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { mean, PLAIN, STEADY_WIND } from "../support/forests.js";
import { smallIsland } from "../support/islands.js";

const SEEDS = ["ash", "beech", "cedar"];
const countOf = (trees, name) => trees.filter(({ species }) => species === name).length;

test("the forest comes from seeds: with none in the air, only the founders are there", async () => {
  const [seedless, seeded] = await Promise.all(
    [0, 500].map((maxSeeds) => smallIsland({ forest: { age: 50, maxSeeds } })),
  );
  expect(seedless.trees().length).toBeLessThanOrEqual(46);
  expect(seeded.trees().length).toBeGreaterThan(5 * 46);
});

test("the forest goes on living: trees die and others sprout during play", async () => {
  const island = await smallIsland();
  const ids = () => new Set(island.trees().map(({ id }) => id));
  const before = ids();
  island.yearsPerMinute = 60;
  island.advance(30);
  const after = ids();
  expect([...before].filter((id) => !after.has(id)).length).toBeGreaterThan(20);
  expect([...after].filter((id) => !before.has(id)).length).toBeGreaterThan(20);
  // Those that landed in the last step have given their bodies back.
  expect(island.physics.bodies.length).toBeLessThanOrEqual(290);
  expect(island.physics.bodies.length).toBeGreaterThan(270);
});

test.each([
  [270, [1, 0]],
  [0, [0, -1]],
  [135, [-Math.SQRT1_2, Math.SQRT1_2]],
])("with the wind from %i°, forest spreads downwind from one tree", async (from, [downX, downZ]) => {
  const forest = { founders: 0, yearsPerMinute: 90, trees: [{ species: "birch", x: 0, z: 0 }] };
  const island = await createIsland({ ...PLAIN, seed: from, wind: { from, drift: 20 }, forest });
  island.advance(45);
  const along = island.trees().map(({ x, z }) => x * downX + z * downZ);
  expect(along.length).toBeGreaterThan(100);
  expect(mean(along)).toBeGreaterThan(30);
  expect(mean(along.map((metres) => Number(metres > 0)))).toBeGreaterThan(0.75);
});

test.each(SEEDS)("on seed %s, birch takes open ground first, and spruce follows and replaces it", async (seed) => {
  const shareOfBirch = async (age) => {
    const trees = (await createIsland({ ...PLAIN, seed, forest: { age, species: ["birch", "spruce"] } })).trees();
    return countOf(trees, "birch") / trees.length;
  };
  const [young, middle, old] = [await shareOfBirch(50), await shareOfBirch(200), await shareOfBirch(500)];
  expect(young).toBeGreaterThan(0.7);
  expect(middle).toBeLessThan(young - 0.1);
  expect(old).toBeLessThan(0.3);
});

test("clearing a young mixed wood sets its spruce back, over several seeds", async () => {
  const clearing = { x: 40, z: 0, radius: 50 };
  const [before, after] = [[], []];
  for (const seed of SEEDS) {
    const island = await createIsland({
      ...PLAIN,
      seed,
      wind: STEADY_WIND,
      forest: { age: 150, species: ["birch", "spruce"] },
    });
    before.push(...island.trees(clearing));
    island.addExclusion(clearing).remove();
    island.yearsPerMinute = 30;
    island.advance(50);
    after.push(...island.trees(clearing));
  }
  expect(after.length).toBeGreaterThan(300);
  expect(countOf(after, "spruce") / after.length).toBeLessThan(countOf(before, "spruce") / before.length);
});

test.each(SEEDS)(
  "on seed %s, nothing sprouts in water, a dead zone or an exclusion area, before play or in it",
  async (seed) => {
    const exclusions = [
      { x: 30, z: 30, radius: 18 },
      {
        polygon: [
          [-60, -10],
          [-20, -10],
          [-60, 40],
        ],
      },
      {
        path: [
          [-100, -30],
          [0, -30],
          [0, -100],
        ],
        width: 10,
      },
    ];
    const isExcluded = ({ x, z }) =>
      Math.hypot(x - 30, z - 30) < 18 ||
      (x > -60 && z > -10 && (x + 60) / 40 + (z + 10) / 50 < 1) ||
      (x > -100 && x < 0 && Math.abs(z + 30) < 5) ||
      (z > -100 && z < -30 && Math.abs(x) < 5);
    const island = await smallIsland({ seed, forest: { exclusions, yearsPerMinute: 120 } });
    const ids = new Set(island.trees().map(({ id }) => id));
    let sprouts = 0;
    island.on("treeAdded", ({ id, species, x, z }) => {
      const deadZone = island.world.forest.species.find(({ name }) => name === species).competition.deadZone;
      expect(island.trees({ x, z, radius: deadZone }).filter((other) => other.id < id)).toEqual([]);
      expect(ids).not.toContain(id);
      expect(island.waterAt(x, z)).toBe(0);
      expect([{ x, z }].filter(isExcluded)).toEqual([]);
      sprouts++;
    });
    expect(island.trees().filter((tree) => isExcluded(tree) || island.waterAt(tree.x, tree.z) > 0)).toEqual([]);
    island.advance(25);
    expect(sprouts).toBeGreaterThan(50);
    expect((await smallIsland({ seed })).trees().filter(isExcluded).length).toBeGreaterThan(10);
  },
);
