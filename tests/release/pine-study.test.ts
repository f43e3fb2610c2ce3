import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { followForest } from "../../src/island/study.js";
import { mean } from "../support/forests.js";

const STUDY = parseLevel(readFileSync("levels/pine-study.json"));

/** Only the calibrated row pays for cannon-es bodies. The batch flies the same paths. */
async function runRow(maxSeeds, lifespan, seeds, seedBodies = 0) {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const island = await createIsland({ ...STUDY, seed, forest: { ...STUDY.forest, maxSeeds, lifespan, seedBodies } });
    runs.push(followForest(island, 600));
  }
  const [sparse, medium, dense] = ["sparse", "medium", "dense"].map((name) =>
    mean(runs.map(({ zones }) => zones.counts[name])),
  );
  return { sparse, medium, dense, trees: mean(runs.map(({ trees }) => trees)), runs };
}

test("the study's published rows are reproduced", { timeout: 400_000 }, async () => {
  const usual = await runRow(290, 45, 6, 290);
  for (const [count, low, high] of [
    [usual.sparse, 11, 24],
    [usual.medium, 65, 74],
    [usual.dense, 50, 60],
  ]) {
    expect(count).toBeGreaterThanOrEqual(low - 5);
    expect(count).toBeLessThanOrEqual(high + 5);
  }
  const leadEnds = usual.runs.map(
    ({ curves }) => curves.findLast(({ counts }) => counts.sparse > Math.max(counts.medium, counts.dense)).seconds,
  );
  expect(Math.abs(mean(leadEnds) - 300)).toBeLessThan(75);

  const [few, many] = [await runRow(100, 45, 6), await runRow(600, 45, 6)];
  expect(Math.abs(few.dense - 4)).toBeLessThanOrEqual(15);
  expect(Math.abs(many.dense - 98)).toBeLessThanOrEqual(15);

  const [brief, lasting] = [await runRow(600, 25, 2), await runRow(150, 65, 3)];
  expect([brief.trees < 0.85 * many.trees, brief.sparse > 3 * many.sparse, brief.dense < 20]).toEqual([
    true,
    true,
    true,
  ]);
  expect([lasting.trees < usual.trees, lasting.dense > 50]).toEqual([true, true]);
});
