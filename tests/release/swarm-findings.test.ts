import { expect, test } from "vitest";
import { growSweep, mean, runSweep } from "../swarm/sweeps.js";

function expectRising([low, middle, high]) {
  expect(low).toBeLessThan(middle);
  expect(middle).toBeLessThan(high);
}

const expectFalling = (means) => expectRising(means.toReversed());

test("a low terrain influence gives spikes, a middling one hills, and a high one plateaus with cliffs", () => {
  const { spike, level, steepest } = runSweep("terrain influence");
  expect(spike[0]).toBeGreaterThan(4 * spike[1]);
  expect(level[2]).toBeGreaterThan(4 * level[1]);
  expect(steepest[2]).toBeGreaterThan(2 * steepest[1]);
});

test("a centre urge above 0.02 gives flat ground with tight clusters of marks", () => {
  const { relief, scatter } = runSweep("centre urge");
  expect(relief[2]).toBeLessThan(relief[0] / 5);
  expect(scatter[2]).toBeLessThan(5);
  expectFalling(scatter);
});

test("a larger separation distance spreads branches, and turns them more sharply up to a point", () => {
  const { turn, width } = runSweep("separation distance");
  expectRising(width);
  expect(Math.min(turn[1], turn[2])).toBeGreaterThan(3 * turn[0]);
});

test("alignment makes branches orderly", () => expectRising(runSweep("alignment").order));

test("cohesion narrows the tree", () => expectFalling(runSweep("cohesion").width));

test("more influence of Wood straightens branches, and less gives a bush", () => {
  const { turn, height } = runSweep("influence of Wood");
  expectFalling(turn);
  expectRising(height);
});

test("the cost of moving sets the tree's size", () => {
  const { longest, height } = runSweep("cost of moving");
  expectFalling(height);
  for (const [index, cost] of [0.2, 0.4, 0.8].entries()) expect((longest[index] * cost) / 10).toBeCloseTo(1.05, 0.8);
});

test("the offspring's share sets only the length of side shoots", () => {
  const { longest, sideWood } = runSweep("offspring's share");
  expect(Math.max(...longest) / Math.min(...longest)).toBeLessThan(1.03);
  expect(sideWood[2]).toBeGreaterThan(5 * sideWood[0]);
});

test("water collects in basins, densely with weak separation and sparsely with strong", () => {
  const { count, crowding, inBasins } = runSweep("droplets' separation");
  const ground = growSweep("droplets' separation", 1.3, 0);
  const isBasin = Array.from({ length: 900 }, (_, at) =>
    Number(ground.heightAt(10 * (at % 30) - 145, 10 * Math.floor(at / 30) - 145) < 15),
  );
  expect(mean(isBasin)).toBeLessThan(0.1);
  expect(Math.min(...inBasins)).toBeGreaterThan(0.8);
  expectFalling(count);
  expectFalling(crowding);
});

test("weak cohesion leaves little water, and strong cohesion takes droplets out of the basins", () => {
  const { count, inBasins } = runSweep("droplets' cohesion");
  expectRising(count);
  expectFalling(inBasins);
});

test("on a slope, the floor urge holds the tree down and makes its branches oscillate", () => {
  const { height, reversals } = runSweep("floor urge, on a slope");
  expectFalling(height);
  expect(reversals[1]).toBeGreaterThan(20 * reversals[0]);
});
