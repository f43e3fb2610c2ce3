import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createIsland, loadIsland, parseLevel } from "../../../src/index.js";
import { LEVEL_VERSION } from "../../../src/island/level.js";
import { SAVE_VERSION } from "../../../src/island/saves/migrations.js";

// These files stand for what people have stored. They are never rewritten: when one fails, write a migration.

const fixture = (name) => readFileSync(`tests/fixtures/${name}`);

test("there is a level and a save of each version", () => {
  const upTo = (last, nameOf) => Array.from({ length: last }, (_, index) => nameOf(index + 1));
  expect(readdirSync("tests/fixtures").sort()).toEqual([
    ...upTo(LEVEL_VERSION, (version) => `level-${version}.json`),
    ...upTo(SAVE_VERSION, (version) => `save-${version}.skerry`),
  ]);
});

test("a level of version 1 opens whole", async () => {
  const island = await createIsland(parseLevel(fixture("level-1.json")));
  expect(island.level).toMatchObject(JSON.parse(fixture("level-1.json")));
  expect([island.warnings, island.heightAt(15, -5), island.heightAt(-20, -15)]).toEqual([[], 5, 6]);
});

test.each([1, 2])("a save of version %i opens whole, and goes on", async (version) => {
  const island = await loadIsland(fixture(`save-${version}.skerry`));
  const [trees, animals] = [island.trees(), island.animals()];
  expect(island.level).toMatchObject(JSON.parse(fixture("level-1.json")));
  expect([island.time, island.heightAt(3.3, -7.1), island.biomeAt(-20, -15)]).toEqual([4.1, 5, "pad"]);
  expect([trees.length, animals.length, island.fires().length]).toEqual([205, 11, 11]);
  expect(trees.at(-1)).toMatchObject({ id: 223, species: "fir", x: 16.563536688453528, height: 0.07581541687250137 });
  expect(animals.at(-1)).toEqual({ id: 219, species: "goat", x: 20.38862626571064, y: 5, z: -9.221469141456136 });
  expect(island.walkers()[0].position.toArray()).toEqual([-50.036760868495854, 1.7387136865409811, 11.165083795785904]);
  expect([island.aeroplanes()[0].heading, island.checksum()]).toEqual([1.5737051855274438, "102e8d4c00e5a309"]);
  island.advance(10);
  expect(island.trees().filter(({ id }) => id > 223).length).toBeGreaterThan(0);
});

test("a save of version 3 opens with the game's own entities, components and data", async () => {
  const island = await loadIsland(fixture("save-3.skerry"));
  const { value, team } = island.defineComponent("Health", { value: "f32", team: "u8" });
  const entities = [223, 219, 224].map((id) => island.entityOf(id));
  expect(entities.flatMap((entity) => [value[entity], team[entity]])).toEqual([10.5, 0, 11.5, 1, 12.5, 2]);
  expect([island.trees().length, island.components.Position.z[entities[2]]]).toEqual([205, 3]);
  expect([island.data, island.checksum()]).toEqual([{ quest: "lighthouse", found: [1, 2] }, "adf33a86a137ca03"]);
});
