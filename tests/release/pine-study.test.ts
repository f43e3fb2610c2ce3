import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { PUBLISHED_ROWS, runForestStudy } from "../../src/island/forest-study.js";
import { mean, studySeeds } from "../support/forests.js";

const STUDY = parseLevel(readFileSync("levels/pine-study.json"));

/** One row of the table that `skerry forest --runs 24` prints. */
async function runRow({ maxSeeds, lifespan }) {
  const runs = [];
  for (const seed of studySeeds(24)) {
    const island = await createIsland({ ...STUDY, seed, forest: { ...STUDY.forest, maxSeeds, lifespan } });
    runs.push(runForestStudy(island, 600));
    island.dispose();
  }
  const [sparse, medium, dense] = ["sparse", "medium", "dense"].map((name) =>
    mean(runs.map(({ zones }) => zones.counts[name])),
  );
  return { sparse, medium, dense, trees: mean(runs.map(({ trees }) => trees)), runs };
}

const rows = new Map();
const rowOf = (maxSeeds, lifespan) => rows.get(`${maxSeeds}/${lifespan}`);

beforeAll(async () => {
  for (const row of PUBLISHED_ROWS) rows.set(`${row.maxSeeds}/${row.lifespan}`, await runRow(row));
}, 3_600_000);

test.each([
  ["sparse", 11, 24],
  ["medium", 65, 74],
  ["dense", 50, 60],
])("with 290 seeds, the %s zones are within 5 of the published %i to %i", (density, low, high) => {
  expect(rowOf(290, 45)[density]).toBeGreaterThanOrEqual(low - 5);
  expect(rowOf(290, 45)[density]).toBeLessThanOrEqual(high + 5);
});

test("with 290 seeds, sparse zones lead until about 300 s", () => {
  const leadEnds = rowOf(290, 45).runs.map(
    ({ curves }) => curves.findLast(({ counts }) => counts.sparse > Math.max(counts.medium, counts.dense)).seconds,
  );
  expect(mean(leadEnds)).toBeGreaterThan(300 - 75);
  expect(mean(leadEnds)).toBeLessThan(300 + 75);
});

test.each([
  [100, 4],
  [600, 98],
])("with %i seeds, the dense zones are within 15 of the published %i", (maxSeeds, published) => {
  expect(rowOf(maxSeeds, 45).dense).toBeGreaterThanOrEqual(published - 15);
  expect(rowOf(maxSeeds, 45).dense).toBeLessThanOrEqual(published + 15);
});

test("a short life gives few trees, poorly spread", () => {
  const [shortLived, usual] = [rowOf(600, 25), rowOf(600, 45)];
  expect(shortLived.trees).toBeLessThan(0.85 * usual.trees);
  expect(shortLived.sparse).toBeGreaterThan(3 * usual.sparse);
  expect(shortLived.dense).toBeLessThan(20);
});

test("a long life with fewer seeds gives a smaller forest, but a dense one", () => {
  expect(rowOf(150, 65).trees).toBeLessThan(rowOf(290, 45).trees);
  expect(rowOf(150, 65).dense).toBeGreaterThan(50);
});
