import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { refusal, scatter, smallIsland, terrainOf } from "../support/islands.js";

const FLAT = {
  size: 200,
  spacing: 2,
  diamondSquare: {
    lattice: [
      [9, 9],
      [9, 9],
    ],
    roughness: 0,
  },
  boulders: 0,
};
const DRY = { lakes: { enabled: false }, streams: { enabled: false } };
const plain = (level) =>
  createIsland({
    terrain: { ...FLAT, ...DRY },
    fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
    forest: { founders: 0 },
    ...level,
  });

test("a level's strokes shape the ground as the island's own methods do", async () => {
  const strokes = [
    {
      brush: "raise",
      points: [
        [0, 0],
        [10, 5],
      ],
      radius: 30,
      amount: 4,
    },
    { brush: "lower", points: [[-20, 9]], radius: 12, amount: 2 },
    { brush: "flatten", points: [[25, -5]], radius: 8, height: 6 },
  ];
  const [stroked, edited] = await Promise.all(
    [strokes, []].map((each) => smallIsland({ terrain: { ...DRY, size: 128, strokes: each } })),
  );
  for (const { brush, points, ...options } of strokes) for (const [x, z] of points) edited[brush]({ x, z, ...options });
  const heights = (island) => scatter(island.bounds, 2000).map(({ x, z }) => island.heightAt(x, z));
  expect([heights(stroked), stroked.heightAt(25, -5)]).toEqual([heights(edited), 6]);
});

test("a hollow that a stroke digs fills as a lake, and a stroke may raise land between endless islands", async () => {
  const dug = await terrainOf({ ...FLAT, strokes: [{ brush: "lower", points: [[0, 0]], radius: 30, amount: 5 }] });
  const strokes = [{ brush: "raise", points: [[384, 128]], radius: 20, amount: 40 }];
  const raised = await terrainOf({ endless: true, size: 256, spacing: 4, reach: 100, strokes });
  expect([dug.biomeAt(0, 0), raised.heightAt(384, 128), raised.heightAt(383.999, 127.999)]).toEqual([
    "lake",
    10,
    expect.closeTo(10, 2),
  ]);
});

test("more strokes than could be carried out are refused at once", async () => {
  const stroke = { brush: "raise", points: Array(1000).fill([0, 0]), radius: 500, amount: 1 };
  expect(await refusal(() => createIsland({ terrain: { strokes: [stroke] } }))).toMatchObject({
    code: "limit-exceeded",
    message: expect.stringContaining("terrain.strokes: they would move 1053 million"),
  });
});

test.each([1, 2])(
  "a forest grows thinner or thicker where its density is painted, and the later wins (%i)",
  async (seed) => {
    const strips = [-100, -30, 40].map((minX) => ({ minX, maxX: minX + 60, minZ: -100, maxZ: 100 }));
    const densities = [
      { area: strips[0], density: 4 },
      ...[0.1, 1, 3].map((density, at) => ({ area: strips[at], density })),
    ];
    const island = await plain({ seed, forest: { age: 240, densities } });
    const [thin, closed, thick] = strips.map((strip) => island.trees(strip).length);
    expect(thin).toBeLessThan(closed / 3);
    expect(thick).toBeGreaterThan(1.5 * closed);
  },
);

test("a level's groups stand where it puts them, or get a warning", async () => {
  const groups = [
    { species: "goat", x: 40, z: -30, count: 3 },
    { species: "fish", x: 0, z: 0 },
  ];
  const island = await plain({ fauna: { counts: { gull: 0, fish: 0, goat: 0 }, groups } });
  expect(island.animals().map(({ species }) => species)).toEqual(Array(3).fill("goat"));
  for (const { x, z } of island.animals()) expect(Math.hypot(x - 40, z + 30)).toBeLessThan(8);
  expect(island.warnings).toEqual([expect.stringMatching(/^fauna.groups\[1\]: There is no water/)]);
  expect((await refusal(() => plain({ fauna: { groups: [{ species: "gaot", x: 0, z: 0 }] } }))).message).toMatch(
    /groups\[0\].species: .*"goat"/,
  );
});

test("painted cells show in cellAt, which changes nothing, and a painted firebreak stops a fire", async () => {
  const cells = [
    { area: { minX: -100, maxX: 100, minZ: -100, maxZ: 100 }, mass: 500, wetness: 0 },
    { area: { minX: 15, maxX: 45, minZ: -200, maxZ: 200 }, damage: 1000 },
  ];
  const island = await plain({ elements: { cells }, wind: { speed: 0 } });
  const before = island.checksum();
  const usual = { material: "grass", temperature: 0, mass: 500, damage: 0, wetness: 0, height: 900, water: 0 };
  expect([island.cellAt(0, 0), island.cellAt(30, 0), island.checksum()]).toEqual([
    usual,
    { ...usual, damage: 500 },
    before,
  ]);
  island.ignite(0, 0);
  island.advance(30);
  expect(island.cellAt(-60, 0).damage).toBeGreaterThan(0);
  expect(island.cellAt(60, 0).damage).toBe(0);
});
