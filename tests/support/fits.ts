import { expect } from "vitest";
import { fitForest, growStand, measureStand } from "../../src/forest/index.js";
import { mean } from "./forests.js";

/** Fits a stand, and holds fresh runs of the stored settings to its R and its count. */
export async function expectFit({ points, width, depth }) {
  const plot = { width, depth };
  const settings = JSON.parse(JSON.stringify(await fitForest(points, { ...plot, seed: "fit" })));
  const runs = [];
  for (let seed = 0; seed < 10; seed++) runs.push(await growStand(settings, { ...plot, seed }));
  const regularityOf = (trees) => measureStand(trees, { ...plot, radii: [] }).clarkEvans;
  expect(Math.abs(mean(runs.map(regularityOf)) - regularityOf(points))).toBeLessThan(0.07);
  expect(Math.abs(mean(runs.map((trees) => trees.length)) / points.length - 1)).toBeLessThan(0.15);
  return { settings, runs };
}
