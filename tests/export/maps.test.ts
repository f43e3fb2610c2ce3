import { decode } from "fast-png";
import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import { exportIsland } from "../../src/export/index.js";
import { createIsland } from "../../src/index.js";
import { refusal, scatter, smallIsland, terrainOf } from "../support/islands.js";

const text = (files, name) => new TextDecoder().decode(files.get(name));
const json = (files, name) => JSON.parse(text(files, name));
const MAPS_AND_LISTS = ["png", "raw", "biomes", "splat", "csv", "json"];

describe.each(["+z", "-z"])("with north at %s", (north) => {
  // The width is no multiple of the spacing, so the last column overhangs.
  const terrain = { size: [191, 128], spacing: 2 };
  const placeOf = (at) => [-95.5 + 2 * (at % 97), (north === "+z" ? 1 : -1) * (64 - 2 * Math.floor(at / 97))];
  let island;
  let files;
  beforeAll(async () => {
    island = await smallIsland({ north, terrain });
    files = await exportIsland(island, { formats: MAPS_AND_LISTS });
  });

  test.each(["png", "raw"])("the %s heightmap imports again within one 16-bit step", async (format) => {
    const { width, minHeight, maxHeight, ...rest } = json(files, "heightmap.json");
    expect(rest).toMatchObject({ version: 1, north, height: 65, bounds: { maxX: 96.5 }, spacing: { x: 2, z: 2 } });
    const heightmap = {
      file: `heightmap.${format}`,
      range: [minHeight, maxHeight],
      columns: format === "raw" ? width : undefined,
    };
    const again = await terrainOf(
      { ...terrain, heightmap, coast: { shape: "none" }, streams: { enabled: false } },
      "b",
      {
        north,
        readFile: (name) => files.get(name),
      },
    );
    const errors = scatter(island.bounds, 2000).map(({ x, z }) =>
      Math.abs(again.heightAt(x, z) - island.heightAt(x, z)),
    );
    expect(Math.max(...errors)).toBeLessThan((maxHeight - minHeight) / 65_535);
  });

  test("the RAW file holds the PNG's samples, low byte first", () => {
    const raw = Buffer.from(files.get("heightmap.raw"));
    const rawSamples = Uint16Array.from({ length: raw.length / 2 }, (_, at) => raw.readUInt16LE(2 * at));
    expect(rawSamples).toEqual(decode(files.get("heightmap.png")).data);
  });

  test("the biome map names the biome at each vertex", () => {
    const { legend } = json(files, "biomes.json");
    const { data, palette } = decode(files.get("biomes.png"));
    expect([legend[0], palette[0]]).toEqual([{ index: 0, name: "sea", colour: "#14385c" }, [20, 56, 92]]);
    expect(data.filter((index, at) => legend[index].name !== island.biomeAt(...placeOf(at)))).toHaveLength(0);
  });

  test("splat weights add up to 255, and each pixel has some of its own biome", () => {
    const { legend } = json(files, "biomes.json");
    const { layers } = json(files, "splat.json");
    expect(layers.length).toBeGreaterThan(4);
    const weights = new Map(
      layers.map(({ name, file, channel }) => [
        name,
        decode(files.get(file)).data.filter((_, at) => "rgba"[at % 4] === channel),
      ]),
    );
    const biomes = Array.from(decode(files.get("biomes.png")).data);
    const sums = biomes.map((_, at) => [...weights.values()].reduce((sum, layer) => sum + layer[at], 0));
    expect(new Set(sums)).toEqual(new Set([255]));
    expect(Math.min(...biomes.map((index, at) => weights.get(legend[index].name)[at]))).toBeGreaterThanOrEqual(63);
  });

  test("a resolution gives square maps of the same ground", async () => {
    const square = await exportIsland(island, { formats: ["png", "biomes", "splat"], resolution: 33 });
    for (const name of ["heightmap.png", "biomes.png", "splat-0.png"])
      expect(decode(square.get(name))).toMatchObject({ width: 33, height: 33 });
    const { minHeight, maxHeight, spacing } = json(square, "heightmap.json");
    expect(spacing).toEqual({ x: 6, z: 4 });
    const sample = decode(square.get("heightmap.png")).data[12 * 33 + 14];
    expect(minHeight + (sample * (maxHeight - minHeight)) / 65_535).toBeCloseTo(
      island.heightAt(...placeOf(24 * 97 + 42)),
      2,
    );
  });

  test("the files are of the moment of the call, though the island is changed and disposed meanwhile", async () => {
    const pending = exportIsland(island, {
      formats: MAPS_AND_LISTS,
      onProgress: ({ stage, fraction }) => {
        if (stage === "png") island.raise({ x: 0, z: 0, radius: 30, amount: 9 });
        if (stage === "raw" && fraction > 0) island.dispose();
      },
    });
    const later = await pending;
    expect([...files].filter(([name, bytes]) => Buffer.compare(bytes, later.get(name)) !== 0)).toEqual([]);
    expect((await refusal(() => exportIsland(island))).code).toBe("disposed");
  });
});

test("names that hold HTML or a formula stay text in the lists of trees", async () => {
  const names = ["=1+1", "@SUM(A1)\n+2", '</script><b>,"x"'];
  const species = names.map((name) => ({ name }));
  const island = await smallIsland({ name: "<img src=x>", terrain: { size: 128, spacing: 2 }, forest: { species } });
  const ids = names.map((name) => island.plant(name, island.start));
  const files = await exportIsland(island, { formats: ["json", "csv"] });
  expect([...files.keys()]).toEqual(["trees.csv", "trees.json"]);

  const { data } = Papa.parse(text(files, "trees.csv").trim(), { header: true, dynamicTyping: true });
  expect(ids.map((id) => data.find((row) => row.id === id).species)).toEqual(["'=1+1", "'@SUM(A1)\n+2", names[2]]);
  const { version, name, trees } = json(files, "trees.json");
  expect([version, name]).toEqual([1, "<img src=x>"]);
  expect(text(files, "trees.json")).not.toContain("<");
  expect(trees.map(({ species }) => species)).toEqual(island.trees().map(({ species }) => species));
  expect(data.map(({ x }) => x)).toEqual(island.trees().map(({ x }) => expect.closeTo(x, 2)));
});

test("an endless world exports the loaded region nearest to the origin, and only its trees", async () => {
  const island = await createIsland({ terrain: { endless: true, size: 256, spacing: 4, reach: 100 } });
  const exported = async () => json(await exportIsland(island, { formats: ["json"] }), "trees.json");
  expect((await exported()).bounds).toEqual(island.bounds);
  island.addFocus({ x: 2560, z: 0 });
  island.advance(2);
  const { bounds, trees } = await exported();
  expect(bounds).toEqual({ minX: 2432, maxX: 2688, minZ: -128, maxZ: 128 });
  expect(trees.filter(({ x }) => x < bounds.minX || x > bounds.maxX)).toEqual([]);
});

test.each([
  [{ formats: ["obj"] }, 'there is no format "obj". Choose from glb, png'],
  [{ formats: "glb" }, "formats must be a list"],
  [{ format: ["glb"] }, 'Did you mean "formats"'],
  [{ resolution: 5000 }, "resolution must be a whole number from 2 to 4097"],
  [{ tolerance: 0 }, "tolerance must be a number from"],
  [{ treeDetail: "high" }, "Choose from coarse, fine"],
  [{}, "This is not an island"],
])("%j is refused with its remedy", async (options, message) => {
  expect((await refusal(() => exportIsland({}, options))).message).toContain(message);
});
