import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { studySeeds } from "../support/forests.js";
import { builtPackage } from "../support/package.js";
import { standMakers } from "../support/stands.js";

const { folder, run } = builtPackage("forest");
const read = (path) => readFileSync(join(folder, path), "utf8");

test("forest prints the study's table, writes its map, and compares maps zone by zone", () => {
  const { status, stdout } = run("forest", "--seconds", "60");
  expect(status).toBe(0);
  expect(stdout.match(/^\d+ seeds, life \d+( +\d+){4}$/gm)).toHaveLength(5);
  expect(decode(readFileSync(join(folder, "skerry-forest/map.png")))).toMatchObject({ width: 960, height: 960 });
  expect(read("skerry-forest/curves.csv")).toMatch(/^seconds,sparse,medium,dense,trees\n0,144,0,0,1\n10,144,0,0,1\n/);

  const words = [
    "--seconds",
    "60",
    "--max-seeds",
    "290",
    "--compare",
    "skerry-forest/zones.csv",
    "--out",
    "again",
    "--json",
  ];
  const { rows, agreement } = JSON.parse(run("forest", ...words).stdout);
  const [, sparse, medium, dense, trees] = read("skerry-forest/curves.csv")
    .trim()
    .split("\n")
    .at(-1)
    .split(",")
    .map(Number);
  expect([rows.length, rows[0].mean, agreement.same]).toEqual([1, { sparse, medium, dense, trees }, 1]);
});

test("forest --runs uses the seeds on which the release test holds the study", () => {
  const { stdout } = run("forest", "--seconds", "0", "--max-seeds", "290", "--runs", "3", "--out", "seeds", "--json");
  expect(JSON.parse(stdout).rows[0].runs.map(({ seed }) => seed)).toEqual(studySeeds(3));
});

test("forest fit reads a spreadsheet's survey, and writes a plot and a species that a level grows", () => {
  const { points } = standMakers("command").spaced(80, 2.2, 30, 30);
  const rows = points.map(({ x, z }, id) =>
    `${id};${(674_000 + x).toFixed(2)};${(6_580_000 + z).toFixed(2)}`.replaceAll(".", ","),
  );
  writeFileSync(
    join(folder, "yta 7.csv"),
    Buffer.from(`\ufeffProvyta 7\r\n\r\nTräd;X;Y\r\n${rows.join("\r\n")}`, "utf16le"),
  );
  const { stdout, stderr } = run("forest", "fit", "yta 7.csv", "--name", "tall", "--out", "fit", "--json");
  const { survey, grown } = JSON.parse(stdout);
  expect(survey.trees).toBe(80);
  expect(Math.abs(grown.clarkEvans - survey.clarkEvans)).toBeLessThan(0.07);
  expect(stderr).toContain("The plot was taken to be");
  expect(read("fit/plot.svg")).toContain("<title>yta 7.csv</title>");

  const level = JSON.parse(read("fit/level.json"));
  writeFileSync(join(folder, "fit/small.json"), JSON.stringify({ ...level, terrain: { size: 192 } }));
  const { trees } = JSON.parse(run("generate", "fit/small.json", "--json").stdout);
  expect(Object.keys(trees.bySpecies)).toEqual(["tall"]);
  expect(trees.count).toBeGreaterThan(100);
});

test.each([
  [["fit", "none.csv"], "Cannot read none.csv: there is no such file."],
  [["fit", "three.csv"], "three.csv: it does not say which two columns are x and y"],
  [["fit", "three.csv", "--columns", "1,2", "--width", "9"], "give both the width and the depth"],
  [["fit", "three.csv", "--columns", "1,2"], "three.csv: it needs at least 5 trees, and has 2."],
  [["--out", "a", "fit", "three.csv"], '--out came before "fit"'],
  [["three.csv"], "run: skerry forest fit three.csv"],
  [["--runs", "0"], "--runs must be a whole number from 1 to 100"],
  [["--compare", "three.csv"], "three.csv must hold 12 rows of 12 numbers"],
  [["--lifespan", "0", "--out", "other"], "forest.lifespan: must be a number from 1 to 5000"],
])("forest %j fails with its cause and no stack trace", (words, message) => {
  writeFileSync(join(folder, "three.csv"), "1,2,3\n4,5,6\n");
  const { status, stdout, stderr } = run("forest", ...words);
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
