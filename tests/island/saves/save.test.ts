import { readFileSync } from "node:fs";
import { Body, Sphere } from "cannon-es";
import { expect, test } from "vitest";
import { writeGrey16Png } from "../../../src/formats/write-png.js";
import { createIsland, loadIsland } from "../../../src/index.js";
import { scatter, smallIsland } from "../../support/islands.js";
import { busyIsland } from "../../support/saves.js";

/** Loads a save of an island, lets the same things happen to both, and returns what each then is. */
async function diverge(island, play, options) {
  const loaded = await loadIsland(island.save(), options);
  expect(loaded.checksum()).toBe(island.checksum());
  return [island, loaded].map((each) => {
    play(each);
    return [each.checksum(), each.time, each.start, each.warnings, each.fires(), each.boulders(), each.level];
  });
}

test.each([
  ["one", 7.32],
  ["two", 4.05],
])("a save in mid-flight and mid-fire matches the unbroken run 60 s later (%s)", async (seed, seconds) => {
  const island = await busyIsland(seed, seconds);
  const { forest, seedBodies, crops } = island.world;
  const counts = [forest.seeds.length, seedBodies.inUse.size, crops.grains.length, island.fires().length];
  expect(counts).not.toContain(0);
  const [unbroken, resumed] = await diverge(island, (each) => {
    each.advance(20);
    each.walkers()[0].input.jump = true;
    each.aeroplanes()[0].input.pitch = 0.3;
    each.spawn("gull", each.start);
    each.raise({ ...each.start, radius: 9, amount: 2 });
    each.advance(40);
  });
  expect(resumed).toEqual(unbroken);
});

test("it matches at whichever step it is made, and saving changes nothing", async () => {
  const [island, unsaved] = [await busyIsland("steps", 2), await busyIsland("steps", 2)];
  const copies = [];
  for (let frame = 0; frame < 8; frame++) {
    copies.push(await loadIsland(island.save()));
    for (const each of [island, unsaved, ...copies]) {
      if (frame === 3) each.remove(each.animals()[0].id);
      each.update(0.04);
    }
  }
  for (const each of [island, unsaved, ...copies]) each.advance(2);
  expect([island, ...copies].map((each) => each.checksum())).toEqual(Array(9).fill(unsaved.checksum()));
  expect(copies[0].save()).toEqual(island.save());
});

test("saveAsync gives the bytes of save(), as of the call, while the island runs on and is disposed", async () => {
  const island = await busyIsland("async", 2);
  const expected = island.save();
  const saving = island.saveAsync();
  island.lower({ ...island.start, radius: 20, amount: 3 });
  island.advance(1);
  island.dispose();
  expect(await saving).toEqual(expected);
  await expect(island.saveAsync()).rejects.toMatchObject({ code: "disposed" });
});

test("saving and loading report rising progress in many small steps, and can be given up", async () => {
  const island = await smallIsland();
  const save = island.save();
  for (const run of [(options) => island.saveAsync(options), (options) => loadIsland(save, options)]) {
    const fractions = [];
    await run({ onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.length).toBeGreaterThan(30);
    expect(fractions.at(-1)).toBe(1);
    const stopper = new AbortController();
    const onProgress = ({ fraction }) => fraction > 0.3 && stopper.abort();
    await expect(run({ onProgress, signal: stopper.signal })).rejects.toMatchObject({ name: "AbortError" });
  }
  await expect(island.saveAsync({ onprogress() {} })).rejects.toThrow('Did you mean "onProgress"?');
});

test("loading is not upset by a caller who reuses the buffer at once", async () => {
  const island = await smallIsland();
  const save = island.save();
  const loading = loadIsland(save);
  save.fill(0);
  expect((await loading).checksum()).toBe(island.checksum());
});

test("it holds the ground and the trees themselves, and not the seed's", async () => {
  const island = await smallIsland();
  island.level.seed = "another";
  const loaded = await loadIsland(island.save());
  const sample = (each) =>
    scatter(each.bounds, 2000).map(({ x, z }) => [each.heightAt(x, z), each.waterAt(x, z), each.biomeAt(x, z)]);
  expect([loaded.level.seed, sample(loaded), loaded.trees(), loaded.animals()]).toEqual([
    "another",
    sample(island),
    island.trees(),
    island.animals(),
  ]);
});

test("it needs none of the level's files, and does not carry its heightmap", async () => {
  const hill = Uint16Array.from({ length: 40 * 20 }, (_, at) =>
    Math.max(0, 9e3 - 900 * Math.hypot((at % 40) - 20, at / 40 - 10)),
  );
  const files = {
    "hill.png": writeGrey16Png({ width: 40, height: 20 }, hill),
    "yew.json": Buffer.from('{ "name": "yew", "height": 9 }'),
    "yew.lsys": readFileSync("assets/plants/juniper.lsys"),
  };
  const level = {
    terrain: { size: 200, height: 12, heightmap: { file: "hill.png" } },
    forest: { age: 30, yearsPerMinute: 100, species: ["yew.json"] },
    plants: { yew: "yew.lsys" },
  };
  const island = await createIsland(level, { readFile: (path) => files[path] });
  const [unbroken, resumed] = await diverge(island, (each) => {
    each.lower({ x: 0, z: 0, radius: 20, amount: 3 });
    each.advance(5);
  });
  expect(resumed).toEqual(unbroken);
  const again = await loadIsland((await loadIsland(island.save())).save());
  expect([again.bounds, [...again.world.files.keys()], again.trees()[0].species]).toEqual([
    island.bounds,
    ["yew.json", "yew.lsys"],
    "yew",
  ]);
});

test("an endless world keeps its loaded regions and what was changed in the others", async () => {
  const island = await smallIsland({
    terrain: { endless: true, size: 128, spacing: 2, reach: 150 },
    forest: { age: 40 },
  });
  const { x, z } = island.start;
  island.remove(island.trees()[0].id);
  island.raise({ x, z, radius: 12, amount: 1 });
  const ids = [island.plant("oak", { x, z }), ...island.spawn("gull", { x, z, count: 2 })];
  island.addWalker({ x: 2048, z: 0 });
  island.advance(0.2);
  expect(island.animals().filter(({ id }) => ids.includes(id))).toEqual([]);
  const [unbroken, resumed] = await diverge(island, (each) => {
    each.advance(1);
    each.walkers()[0].position.set(x, 50, z);
    each.advance(3);
    expect([...each.trees(), ...each.animals()].filter(({ id }) => ids.includes(id))).toHaveLength(3);
  });
  expect(resumed).toEqual(unbroken);
});

test("a host's own bodies are left out, and its behaviours are asked for again", async () => {
  const species = [
    {
      ...JSON.parse(readFileSync("assets/species/goat.json", "utf8")),
      name: "ram",
      behaviours: [{ kind: "custom", name: "idle", weight: 1, speed: 1 }],
    },
  ];
  const behaviours = { idle: () => {} };
  const island = await createIsland({ terrain: { size: 96 }, fauna: { species } }, { behaviours });
  island.physics.addBody(new Body({ mass: 1, shape: new Sphere(1) }));
  await expect(loadIsland(island.save())).rejects.toThrow('Give loadIsland that function, as { behaviours: { "idle"');
  expect((await loadIsland(island.save(), { behaviours })).physics.bodies).toEqual([]);
});
