import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../src/core/random.js";
import { planPopulation } from "../../src/fauna/habitats/plan-population.js";
import { spawnAnimals } from "../../src/fauna/spawn.js";
import { groundFrom } from "../support/surroundings.js";
import { forestOn, LAKE, meadow, ruggedIsland, speciesWith, worldOn } from "./test-island.js";

const plan = (ground, counts = {}, seed = "plan") =>
  planPopulation(ground, ground.bounds, speciesWith({ counts }), createRandom(seed, "population"));
const groupsOf = ({ groups }, species) => groups.filter((group) => group.species === species);
const total = (groups) => groups.reduce((sum, { count }) => sum + count, 0);

test("counts left out keep their defaults", () => {
  expect(speciesWith({ counts: { goat: 0 } }).map(({ population }) => population)).toEqual([40, 240, 0]);
});

test("gulls go to the peaks first, and then to the beaches", () => {
  const peaks = [
    [-90, 60],
    [80, -70],
  ];
  const ground = groundFrom((x, z) => Math.max(...peaks.map(([atX, atZ]) => 60 - 0.7 * Math.hypot(x - atX, z - atZ))));
  const flocks = groupsOf(plan(ground, { gull: 25 }), "gull");
  expect(peaks.map(([atX, atZ]) => flocks.filter(({ x, z }) => Math.hypot(x - atX, z - atZ) < 25).length)).toEqual([
    1, 1,
  ]);
  expect(flocks.filter(({ x, z }) => Math.abs(ground.heightAt(x, z)) < 3)).toHaveLength(3);
});

test("a plan has the exact counts, and all of it can be spawned in a forest", () => {
  const ground = ruggedIsland();
  const counts = fc.record({ gull: fc.nat(60), fish: fc.nat(300), goat: fc.nat(60) });
  const property = fc.property(fc.string(), counts, (seed, wanted) => {
    const world = worldOn(ground, { seed, trunks: forestOn(ground) });
    const { groups, warnings } = plan(ground, wanted, seed);
    const spawned = { gull: 0, fish: 0, goat: 0 };
    for (const group of groups) spawned[group.species] += spawnAnimals(world, group.species, group).length;
    expect([spawned, warnings]).toEqual([{ ...wanted }, []]);
  });
  fc.assert(property, { numRuns: 15 });
});

test("schools go to the shallows and the lake, well apart", () => {
  const ground = ruggedIsland();
  const schools = groupsOf(plan(ground), "fish");
  const inLake = ({ x, z }) => Math.hypot(x - LAKE.x, z - LAKE.z) < LAKE.radius;
  expect(schools.filter(inLake)).toHaveLength(1);
  for (const school of schools.filter((each) => !inLake(each))) {
    expect(Math.abs(ground.waterAt(school.x, school.z) - 5)).toBeLessThanOrEqual(3);
    expect(schools.filter(({ x, z }) => Math.hypot(x - school.x, z - school.z) < 30)).toEqual([school]);
  }
});

test("herds prefer open ground to forest", () => {
  const ground = { ...meadow, biomeAt: (x) => (x > 100 ? "heath" : "forest") };
  const herds = groupsOf(plan(ground), "goat");
  expect(herds).toHaveLength(5);
  for (const { x } of herds) expect(x).toBeGreaterThan(100);
});

test("a missing habitat is named in a warning", () => {
  expect(plan(meadow).warnings).toEqual(["There is no water deep enough for fish, so none were placed."]);
});

test("a small habitat takes as many as fit, and says so", () => {
  const planned = plan(groundFrom((x, z) => 2 - 0.2 * Math.hypot(x, z), 60));
  const goats = total(groupsOf(planned, "goat"));
  expect(planned.warnings).toEqual([`There is room for only ${goats} of the 30 goats.`]);
});
