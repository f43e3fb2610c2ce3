import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { agreementOf, zonesOfCover } from "../../src/forest/density-zones.js";
import { densityZones } from "../../src/forest/index.js";
import { createIsland, parseLevel } from "../../src/index.js";
import { scatter } from "../support/islands.js";

const STUDY = parseLevel(readFileSync("levels/pine-study.json"));

test("the study starts from one tree, on a square of hills and ponds, whatever the seed", async () => {
  for (const seed of [1, 2, 3]) {
    const island = await createIsland({ ...STUDY, seed });
    const places = scatter(island.bounds, 2000);
    const wet = places.filter(({ x, z }) => island.waterAt(x, z) > 0).length / places.length;
    expect(island.trees()).toMatchObject([{ x: 0, z: 0 }]);
    expect(wet).toBeGreaterThan(0.01);
    expect(wet).toBeLessThan(0.1);
    expect(Math.max(...places.map(({ x, z }) => island.heightAt(x, z)))).toBeGreaterThan(50);
  }
});

test("its tree grows by a scale of 0.1 every 2 s up to 1.5, seeds from 10 s, and dies at 45 s", async () => {
  const island = await createIsland(STUDY);
  const at = (seconds) => {
    island.advance(seconds - island.time);
    const tree = island.trees().find(({ id }) => id === 1);
    return tree && Number(((1.5 * tree.height) / STUDY.forest.species[0].height).toFixed(5));
  };
  expect([0, 1.5, 3.5, 5.5, 9.9].map(at)).toEqual([0.1, 0.1, 0.2, 0.3, 0.5]);
  expect(island.world.forest.seeds).toHaveLength(0);
  expect([at(11.5), island.physics.bodies.length]).toEqual([0.6, 2]);
  expect([27.5, 29.5, 44.9, 45.1].map(at)).toEqual([1.4, 1.5, 1.5, undefined]);
});

test("its zones push a still seed with an acceleration from 15 to 42", () => {
  const { minSpeed, maxSpeed } = STUDY.wind.zones;
  expect([minSpeed, maxSpeed].map((speed) => speed * STUDY.forest.species[0].seeds.drag)).toEqual([15, 42]);
});

test.each(["+z", "-z"])(
  "with north at %s, a zone is sparse below 20%% cover and dense from 50%%, and overlaps count once",
  (north) => {
    const up = north === "+z" ? 1 : -1;
    const crown = (column, cover) => ({
      x: -55 + 10 * column,
      z: 55 * up,
      crownRadius: Math.sqrt((100 * cover) / Math.PI),
    });
    const trees = [
      crown(0, 0.19),
      crown(0, 0.19),
      crown(1, 0.21),
      crown(2, 0.49),
      crown(3, 0.51),
      { x: 60, z: -60 * up, crownRadius: 10 },
    ];
    const zones = densityZones({
      bounds: { minX: -60, maxX: 60, minZ: -60, maxZ: 60 },
      level: { north },
      trees: () => trees,
    });
    expect([...zones.cover.slice(0, 5), zones.cover[143]]).toEqual(
      [0.19, 0.21, 0.49, 0.51, 0, Math.PI / 4].map((share) => expect.closeTo(share, 1.8)),
    );
    expect(zones.densities.slice(0, 4)).toEqual(["sparse", "medium", "medium", "dense"]);
    expect(zones.counts).toEqual({ sparse: 140, medium: 2, dense: 2 });
  },
);

test("two maps can have the same counts and agree in no zone", () => {
  const [first, second] = [0, 1].map((side) =>
    zonesOfCover(Array.from({ length: 144 }, (_, zone) => (zone + side) % 2)),
  );
  expect([agreementOf(first, second), agreementOf(first, first)]).toEqual([
    { same: 0, byChance: 0.5 },
    { same: 1, byChance: 0.5 },
  ]);
});
