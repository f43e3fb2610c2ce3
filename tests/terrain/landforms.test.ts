import fc from "fast-check";
import { expect, test } from "vitest";
import { whittakerBiome } from "../../src/terrain/biomes.js";
import { DRY } from "../../src/terrain/region.js";
import { scatter, terrainOf } from "../support/islands.js";

const WATERS = ["sea", "lake", "stream"];
const bands = [
  { name: "snowfield", from: 22, colour: "#ffffff" },
  { name: "grass", from: -50, colour: "#00aa00" },
];
const designs = fc.record({
  size: fc.constantFrom(256, [300, 170]),
  spacing: fc.constantFrom(1, 1.5),
  source: fc.constantFrom("diamond-square", "perlin"),
  coast: fc.constantFrom({}, {}, { shape: "none" }, { shape: "natural" }),
  erosion: fc.constantFrom({}, { hydraulic: 0, thermal: 0 }),
  lakes: fc.constant({ minArea: 60 }),
  biomes: fc.constantFrom({}, { bands }),
});
const overTerrains = (check, numRuns = 25) =>
  fc.assert(
    fc.asyncProperty(designs, fc.nat(1e6), async (design, seed) => check(await terrainOf(design, seed))),
    { numRuns },
  );
const placeOf = ({ bounds, plan }, { column, row }) => [
  bounds.minX + column * plan.spacing,
  bounds.minZ + row * plan.spacing,
];

test("streams never run uphill, hold water, and end in other water or off the map", async () => {
  const tally = { points: 0, wet: 0 };
  await overTerrains((terrain) => {
    for (const stream of terrain.regions.loaded[0].streams) {
      const levels = stream.map(({ level }) => level);
      expect(levels).toEqual(levels.toSorted((a, b) => b - a));
      tally.points += stream.length;
      tally.wet += stream.filter((point) => terrain.waterAt(...placeOf(terrain, point)) > 0).length;
      const [x, z] = placeOf(terrain, stream.at(-1));
      const around = scatter({ minX: x - 7, maxX: x + 7, minZ: z - 7, maxZ: z + 7 }, 200);
      expect(Math.max(...around.map((at) => terrain.waterAt(at.x, at.z)))).toBeGreaterThan(0);
    }
  });
  expect(tally.points).toBeGreaterThan(1000);
  expect(tally.wet / tally.points).toBeGreaterThan(0.95);
});

test("the water that a game sees along a stream never climbs", async () => {
  await overTerrains((terrain) => {
    for (const stream of terrain.regions.loaded[0].streams) {
      const wet = stream.map((point) => placeOf(terrain, point)).filter((at) => terrain.waterAt(...at) > 0);
      const surfaces = wet.map((at) => terrain.heightAt(...at) + terrain.waterAt(...at));
      // Between vertices the surface is a blend of its neighbours', which can ripple by a few centimetres.
      for (let rank = 1; rank < surfaces.length; rank++) expect(surfaces[rank] - surfaces[rank - 1]).toBeLessThan(0.1);
    }
  });
});

test("no grass lies under water, and nothing dry is called water", async () => {
  await overTerrains((terrain) => {
    const wrong = scatter(terrain.bounds, 20_000).filter(
      ({ x, z }) => WATERS.includes(terrain.biomeAt(x, z)) !== terrain.waterAt(x, z) > 0,
    );
    expect(wrong).toEqual([]);
  });
});

test("a lake is level, above the sea, and held in by its shore", async () => {
  let lakes = 0;
  await overTerrains((terrain) => {
    const { heights, waterLevels, lakes: found } = terrain.regions.loaded[0];
    for (const { level } of found) {
      lakes++;
      const leaks = (at) =>
        [-1, 1, -heights.columns, heights.columns].some(
          (side) => waterLevels.values[at + side] === DRY && heights.values[at + side] < level - 0.3,
        );
      expect(level).toBeGreaterThan(0);
      expect(
        waterLevels.values.filter((here, at) => here === level && heights.values[at] < level && leaks(at)),
      ).toHaveLength(0);
    }
  });
  expect(lakes).toBeGreaterThan(15);
});

test("each stage can be turned off", async () => {
  const off = {
    coast: { shape: "none" },
    erosion: { hydraulic: 0, thermal: 0 },
    lakes: { enabled: false },
    streams: { enabled: false },
  };
  const regionWith = async (on) => (await terrainOf({ size: 256, ...off, ...on })).regions.loaded[0];
  const total = ({ heights }) => heights.values.reduce((a, b) => a + b);
  const bare = await regionWith({});
  expect([bare.lakes, bare.streams]).toEqual([[], []]);
  expect(bare.heights.values.reduce((a, b) => Math.min(a, b))).toBeGreaterThan(0);
  expect(total(await regionWith({ erosion: { hydraulic: 0.6, thermal: 0 } }))).toBeLessThan(total(bare));
  expect((await regionWith({ erosion: { hydraulic: 0, thermal: 1, talus: 10 } })).heights).not.toEqual(bare.heights);
  expect((await regionWith({ lakes: { minArea: 50 } })).lakes.length).toBeGreaterThan(0);
  expect((await regionWith({ streams: {} })).streams.length).toBeGreaterThan(0);
  expect((await regionWith({ coast: {} })).heights.values[0]).toBe(-30);
});

test("Whittaker's table goes from snow to rainforest", async () => {
  const { biomes } = await terrainOf({ size: 16 });
  const climates = [
    [-10, 0.5],
    [0, 0.5],
    [5, 0.1],
    [5, 0.7],
    [9, 0.3],
    [9, 0.7],
    [25, 0.1],
    [25, 0.5],
    [25, 1],
  ];
  expect(climates.map((climate) => biomes[whittakerBiome(...climate)].name).join(" ")).toBe(
    "snow tundra heath taiga meadow forest desert savanna rainforest",
  );
});

test("a ridge is wetter to windward than in its rain shadow", async () => {
  const ridge = Array(2).fill([3, 3, 45, 3, 3]);
  const design = {
    size: 256,
    diamondSquare: { lattice: [...ridge, ...ridge] },
    erosion: { hydraulic: 0, thermal: 0 },
    streams: { enabled: false },
  };
  const terrain = await terrainOf(design);
  // The default wind is from the south-west.
  const mean = (minX) =>
    scatter({ minX, maxX: minX + 50, minZ: -120, maxZ: 120 }, 500).reduce(
      (sum, { x, z }) => sum + terrain.moistureAt(x, z),
      0,
    ) / 500;
  expect(mean(-60) - mean(15)).toBeGreaterThan(0.15);
});

test("height bands follow their thresholds, with rough edges", async () => {
  const terrain = await terrainOf({ size: 256, height: 60, biomes: { bands } });
  const heightsOf = (name) =>
    scatter(terrain.bounds, 20_000)
      .filter(({ x, z }) => terrain.biomeAt(x, z) === name)
      .map(({ x, z }) => terrain.heightAt(x, z));
  const [highestGrass, lowestSnow] = [Math.max(...heightsOf("grass")), Math.min(...heightsOf("snowfield"))];
  expect(highestGrass).toBeGreaterThan(22.5);
  expect(highestGrass).toBeLessThan(28);
  expect(lowestSnow).toBeLessThan(21.5);
  expect(lowestSnow).toBeGreaterThan(17);
});
