import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { growthOfField } from "../../src/crops/growth.js";
import { CARRY_SECONDS, DISC_RADIUS } from "../../src/crops/shed-grain.js";
import { createIsland, parseLevel } from "../../src/index.js";
import { refusal, smallIsland } from "../support/islands.js";

const plain = {
  size: 128,
  minHeight: 5,
  maxHeight: 5,
  streams: { enabled: false },
  biomes: { bands: [{ name: "lawn", from: 0, colour: "#558833" }] },
};
const westWind = { speed: 6, from: 270, drift: 0, gusts: 0, zones: { minSpeed: 0, maxSpeed: 0 } };
const farm = (field) =>
  smallIsland({
    terrain: plain,
    wind: westWind,
    forest: { founders: 0 },
    fields: [{ x: 0, z: 0, width: 10, depth: 10, ...field }],
  });

test("a field is bare until sown, grows, and then ripens", () => {
  const field = { sownAt: 5, growSeconds: 20, ripenSeconds: 10 };
  expect([0, 5, 15, 25, 30, 35, 99].map((now) => growthOfField(field, now))).toEqual([-0.25, 0, 0.5, 1, 1.5, 2, 2]);
  expect(growthOfField({ ...field, sownAt: undefined }, 0)).toBe(2);
});

test("only ripe wheat sheds grain, at the level's rate", async () => {
  const island = await farm({ sownAt: 0, growSeconds: 2, ripenSeconds: 1, grainsPerSecond: 120 });
  island.advance(2.9);
  expect(island.world.crops.grains).toHaveLength(0);
  island.advance(0.35);
  expect(Math.abs(island.world.crops.grains.length - 30)).toBeLessThanOrEqual(2);
});

test("each grain aims at a disc that lies downwind, and comes down near its target", async () => {
  const island = await farm({ grainsPerSecond: 60 });
  const { Position, Grain } = island.components;
  const carried = CARRY_SECONDS * island.windAt(0, 0, 1).x;
  const flights = new Map();
  for (let step = 0; step < 600; step++) {
    island.advance(1 / 60);
    for (const grain of island.world.crops.grains) {
      const target = [Grain.targetX[grain], Grain.targetZ[grain]];
      const at = [Position.x[grain], Position.z[grain]];
      flights.set(String(target), { from: at, ...flights.get(String(target)), target, at, step });
    }
  }
  const landed = [...flights.values()].filter(({ step }) => step < 599);
  expect(landed.length).toBeGreaterThan(300);
  for (const { from, target, at } of landed) {
    expect(Math.hypot(target[0] - from[0] - carried, target[1] - from[1])).toBeLessThan(DISC_RADIUS + 0.1);
    expect(Math.hypot(at[0] - target[0], at[1] - target[1])).toBeLessThan(DISC_RADIUS);
  }
});

test("new plants take root outside the field and downwind of it, up to the limit, and follow the ground", async () => {
  const island = await farm({ grainsPerSecond: 100, maxNewPlants: 150 });
  island.advance(12);
  const { Position } = island.components;
  const { volunteers } = island.world.crops;
  expect(volunteers).toHaveLength(150);
  expect(
    volunteers.filter(
      (plant) => Position.x[plant] < 0 || island.biomeAt(Position.x[plant], Position.z[plant]) !== "lawn",
    ),
  ).toEqual([]);
  island.raise({ x: 9, z: 0, radius: 8, amount: 2 });
  expect(
    volunteers.filter((plant) => Position.y[plant] !== island.heightAt(Position.x[plant], Position.z[plant])),
  ).toEqual([]);
});

test("no tree sprouts in a field, and fields past the limit are refused", async () => {
  const island = await smallIsland({ fields: [{ x: 0, z: 0, width: 60, depth: 60 }] });
  expect(island.trees().filter(({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) < 30)).toEqual([]);
  expect((await refusal(() => smallIsland({ fields: [{ x: 0, z: 0, width: 500, depth: 500 }] }))).code).toBe(
    "limit-exceeded",
  );
});

test("the wheat level has one oak in the middle of its field, and a tour that outlasts the ripening", async () => {
  const level = parseLevel(readFileSync("levels/wheat.json"));
  const island = await createIsland(level);
  expect([island.trees().map(({ species, x, z }) => [species, x, z]), island.warnings]).toEqual([[["oak", 0, 0]], []]);
  island.advance(level.tour.reduce((sum, { seconds }) => sum + seconds, 0));
  expect(island.world.crops.volunteers.length).toBeGreaterThan(500);
});
