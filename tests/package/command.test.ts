import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { builtPackage } from "../support/package.js";

const { folder, run } = builtPackage("command");
const read = (path) => readFileSync(join(folder, path));
const level = { terrain: { size: [192, 128] } };

/** `toEqual` is too slow for megabytes, and would print them all. */
function firstDifference(actual, expected) {
  for (let at = 0; at < Math.max(actual.length, expected.length); at++)
    if (actual[at] !== expected[at]) return { at, actual: actual[at], expected: expected[at] };
  return undefined;
}

test("generate writes the heightmap, the map, the trees and the summary of that very island", async () => {
  writeFileSync(join(folder, "bay.json"), JSON.stringify(level));
  const { status, stdout, stderr } = run(
    "generate",
    "bay.json",
    "--seed",
    "Åsa 7",
    "--out",
    "deep/out",
    "--json",
    "--save",
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/0% heights\n[\s\S]*% forest\n[\s\S]*100% ready/);

  const island = await createIsland({ ...level, seed: "Åsa 7" });
  const summary = JSON.parse(read("deep/out/summary.json"));
  expect(JSON.parse(stdout)).toEqual(summary);
  expect(summary).toMatchObject({
    version: 1,
    seed: "Åsa 7",
    checksum: island.checksum(),
    trees: { count: island.trees().length },
  });

  const heightmap = decode(read("deep/out/heightmap.png"));
  expect(heightmap).toMatchObject({ width: 193, height: 129, depth: 16, channels: 1 });
  const { minHeight, maxHeight } = summary.heightmap;
  const step = (maxHeight - minHeight) / 65_535;
  const errors = Array.from(heightmap.data, (sample, at) => {
    return Math.abs(minHeight + sample * step - island.heightAt((at % 193) - 96, 64 - Math.floor(at / 193)));
  });
  expect(Math.max(...errors)).toBeLessThan(0.501 * step);

  expect(firstDifference(decode(read("deep/out/map.png")).data, island.map().pixels)).toBeUndefined();

  const [header, ...rows] = String(read("deep/out/trees.csv")).trim().split("\n");
  const [first] = island.trees();
  expect([header, rows.length]).toEqual(["id,species,x,y,z,height,crownRadius", island.trees().length]);
  expect(rows[0]).toMatch(`${first.id},${first.species},${Number(first.x.toFixed(3))},`);
  expect(String(read("deep/out/island.glb").subarray(0, 4))).toBe("glTF");

  const again = run("generate", "deep/out/island.skerry", "--formats", "raw,csv", "--out", "saved", "--json");
  expect(JSON.parse(again.stdout)).toEqual(summary);
  expect(readdirSync(join(folder, "saved")).join(" ")).toBe(
    "heightmap.json heightmap.raw map.png summary.json trees.csv",
  );
  expect(firstDifference(read("saved/heightmap.raw"), read("deep/out/heightmap.raw"))).toBeUndefined();
});

test("generate replaces files only when forced", () => {
  writeFileSync(join(folder, "tiny.json"), '{ "terrain": { "size": 32 } }');
  writeFileSync(join(folder, "trees.csv"), "mine");
  expect(run("generate", "tiny.json", "--out", ".")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(String(read("trees.csv"))).toBe("mine");
  expect(readdirSync(folder)).not.toContain("map.png");
  expect(run("generate", "tiny.json", "--out", ".", "--formats", "csv", "--force").status).toBe(0);
  expect(String(read("trees.csv"))).toMatch(/^id,species/);
});

test("heightmap describes a file, and with --out writes a level that gives the same island again", () => {
  writeFileSync(
    join(folder, "hill.asc"),
    "ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 0\ncellsize 30\nnodata_value -1\n0 12 -1\n0 8 0",
  );
  const facts = JSON.parse(run("heightmap", "hill.asc", "--json").stdout);
  expect(facts).toMatchObject({ width: 3, height: 2, min: 0, max: 12, mean: 4, noData: 1, cellSize: { x: 30, z: 30 } });
  const made = JSON.parse(
    run("heightmap", "hill.asc", "--out", "hill", "--size", "128", "--formats", "png", "--json").stdout,
  );
  expect(made.bounds).toEqual({ minX: -64, maxX: 64, minZ: -32, maxZ: 32 });
  expect(
    JSON.parse(run("generate", "hill/level.json", "--out", "again", "--formats", "png", "--json").stdout).checksum,
  ).toBe(made.checksum);
});

test.each([
  [["heightmap", "wrong.json"], /wrong.json: /],
  [["heightmap", "missing.png"], /Cannot read missing.png: there is no such file/],
  [["heightmap", "wrong.json", "--size", "big"], /It must be a number/],
  [["generate", "wrong.json"], /wrong.json cannot be used.\nterrain.sise .*Did you mean "size"/],
  [["generate", "nowhere.json"], /There is no level file nowhere.json. The shipped levels are .*island/],
  [["generate", "--out", "wrong.json"], /Cannot write to wrong.json: it is a file/],
  [["generate", "--sed", "1"], /unknown option '--sed'/],
  [["generate", "--formats", "png,obj"], /no format "obj". Choose from glb, png/],
  [["generate", "cut.skerry"], /cut.skerry: The save is truncated/],
  [["generate", "hills.PNG"], /is a heightmap, and not a level. `skerry heightmap`/],
  [["play", "--port", "70000"], /--port must be a whole number from 0 to 65535/],
  [["generat"], /Did you mean generate/],
])("%j fails with a message and no stack trace", (words, message) => {
  writeFileSync(join(folder, "wrong.json"), '{ "terrain": { "sise": 1 } }');
  writeFileSync(join(folder, "hills.PNG"), "\x89PNG", "latin1");
  writeFileSync(join(folder, "cut.skerry"), "\x89SKERRY\r\n", "latin1");
  const { status, stdout, stderr } = run(...words);
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});
