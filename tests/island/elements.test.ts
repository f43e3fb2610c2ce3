import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createPathProblem } from "../../src/elements/land/path-problem.js";
import type { ElementsWorld } from "../../src/elements/land/world.js";
import { outcomeOfFrames, scoreOf } from "../../src/elements/scenario/score.js";
import { createIsland, parseLevel } from "../../src/index.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";

const NO_ANIMALS = { counts: { gull: 0, fish: 0, goat: 0 } };
const CALM = { speed: 0, gusts: 0, zones: { minSpeed: 0, maxSpeed: 0 } };

/** A level table of rich soil, 5 m over the sea, where nothing grows but what a test plants. */
function plain(level = {}) {
  const terrain = {
    size: 320,
    spacing: 2,
    minHeight: 5,
    maxHeight: 5,
    lakes: { enabled: false },
    streams: { enabled: false },
  };
  return createIsland({
    wind: CALM,
    forest: { founders: 0 },
    fauna: NO_ANIMALS,
    ...level,
    terrain: { ...terrain, biomes: { bands: [{ name: "lawn", from: 0, colour: "#557733", soil: 1 }] } },
    elements: { dampness: 0.4, ...level.elements },
  });
}

function plantWood(island, reach = 60) {
  for (const place of scatter({ minX: -reach, maxX: reach, minZ: -reach, maxZ: reach }, (reach * reach) / 9))
    island.plant("pine", place);
}

/** Runs it second by second, and gives the places that were ever alight. */
function burnFor(island, seconds) {
  const burnt = new Map();
  for (let second = 0; second < seconds; second++, island.advance(1))
    for (const fire of island.fires()) burnt.set(`${fire.x} ${fire.z}`, fire);
  return [...burnt.values()];
}

const cellCount = ({ world }: { world: ElementsWorld }) => world.elements.sparseGrid.byPosition.size;

test("an island where nothing burns or flows has no cells, and has none again once all has healed", async () => {
  const island = await plain({ elements: { regrowSeconds: 20, dampness: 2 } });
  island.advance(2);
  expect(cellCount(island)).toBe(0);
  expect([island.ignite(0, 0, { radius: 0 }), island.fireAt(0, 0), island.pour(60, 0, { depth: 0.01 })]).toEqual([
    true,
    1,
    true,
  ]);
  island.advance(20);
  expect([island.fires(), island.ignite(0, 0, { radius: 0 })]).toEqual([[], false]);
  island.advance(330);
  expect([cellCount(island), island.ignite(0, 0, { radius: 0 })]).toEqual([0, true]);
});

test("trees are fuel: a wood burns for longer than grass, and its trees die of fire", async () => {
  const [grass, wood] = [await plain(), await plain()];
  plantWood(wood, 30);
  const causes = new Set();
  wood.on("treeDied", ({ cause }) => causes.add(cause));
  const seconds = [grass, wood].map((island) => {
    for (island.ignite(0, 0); island.fireAt(0, 0) > 0; ) island.advance(1);
    return island.time;
  });
  expect(seconds[1]).toBeGreaterThan(2 * seconds[0]);
  expect([...causes]).toEqual(["fire"]);
  expect(wood.trees({ x: 0, z: 0, radius: 5 })).toEqual([]);
});

test("fire runs further with the island's wind", async () => {
  const island = await plain({ wind: { ...CALM, speed: 8, from: 270, drift: 0 } });
  island.ignite(0, 0);
  const reached = burnFor(island, 15).map(({ x }) => x);
  expect(Math.max(...reached)).toBeGreaterThan(-2 * Math.min(...reached));
});

test("fire stops at a channel of the sea and at bare ground, and neither can be lit", async () => {
  const island = await plain({ elements: { dampness: 0.1 } });
  for (let z = -160; z <= 160; z += 10) island.flatten({ x: 50, z, radius: 7, height: -2, blend: 0 });
  island.buildPad({ x: -50, z: 0, width: 16, depth: 330 });
  expect([island.ignite(50, 0, { radius: 0 }), island.ignite(-50, 0, { radius: 0 }), island.ignite(0, 0)]).toEqual([
    false,
    false,
    true,
  ]);
  const reached = burnFor(island, 60).map(({ x }) => Math.abs(x));
  expect(reached.length).toBeGreaterThan(150);
  expect(Math.max(...reached)).toBeLessThan(50);
});

test("poured water runs into a hollow, lies level there, and puts out its fire", async () => {
  const island = await plain({ elements: { dampness: 3 } });
  island.lower({ x: 0, z: 0, radius: 60, amount: 4 });
  plantWood(island, 12);
  island.ignite(0, 0);
  island.pour(30, 0, { depth: 0.5 });
  island.advance(8);
  expect(island.fireAt(0, 0)).toBe(0);
  island.advance(22);
  const surface = (x) => island.heightAt(x, 0) + island.waterAt(x, 0);
  expect(island.waterAt(30, 0)).toBe(0);
  expect(island.waterAt(0, 0)).toBeGreaterThan(0.3);
  expect(island.ignite(0, 0)).toBe(false);
  for (const x of [-9, -4, 6]) expect(surface(x)).toBeCloseTo(surface(0), 1);
});

test("a level's rain pools in hollows and soaks the ground, until it is stopped", async () => {
  const island = await plain({ elements: { rain: 1 } });
  island.lower({ x: 0, z: 0, radius: 50, amount: 3 });
  island.advance(60);
  expect(island.waterAt(0, 0)).toBeGreaterThan(0.1);
  expect(island.ignite(40, 0)).toBe(false);
  island.rain = 0;
  island.advance(300);
  expect(island.ignite(40, 0)).toBe(true);
});

test("goats and gulls keep out of a spreading fire that would have caught them", async () => {
  const island = await plain({ elements: { dampness: 1 } });
  const ids = [...island.spawn("goat", { x: 26, z: 0, count: 6 }), ...island.spawn("gull", { x: -20, z: 0, count: 4 })];
  const watch = island.watchAnimal(ids[0]);
  const homes = island.animals();
  island.ignite(0, 0);
  island.advance(1);
  expect(watch.read().activity).toBe("fleeing");
  const burnt = burnFor(island, 4);
  for (let second = 0; second < 35; second++) {
    burnt.push(...burnFor(island, 1));
    expect(island.animals().filter(({ x, y, z }) => y < 25 && island.fireAt(x, z) > 0)).toEqual([]);
  }
  expect(Math.min(...burnt.map(({ x, z }) => Math.hypot(x - homes[0].x, z - homes[0].z)))).toBeLessThan(8);
});

test.each([1, 2])("seeds resettle a burn, on seed %i", async (seed) => {
  const island = await smallIsland({ seed, fauna: NO_ANIMALS, elements: { dampness: 2 } });
  const around = (tree) => ({ x: tree.x, z: tree.z, radius: 15 });
  const burn = around(
    island
      .trees()
      .reduce((best, tree) => (island.trees(around(tree)).length > island.trees(around(best)).length ? tree : best)),
  );
  const before = island.trees(burn).length;
  island.ignite(burn.x, burn.z, { radius: 24 });
  island.advance(12);
  island.rain = 5;
  island.advance(8);
  island.rain = 0;
  const left = new Set(island.trees(burn).map(({ id }) => id));
  island.yearsPerMinute = 60;
  island.advance(80);
  const [killed, newcomers] = [before - left.size, island.trees(burn).filter(({ id }) => !left.has(id)).length];
  expect(killed).toBeGreaterThan(15);
  expect(newcomers).toBeGreaterThan(killed / 2);
});

test("a fire whose ground sinks into the sea is out at once, and failing to light wet ground does not dry it", async () => {
  const island = await plain();
  island.ignite(80, 80);
  island.lower({ x: 80, z: 80, radius: 60, amount: 40 });
  expect(island.fires()).toEqual([]);
  island.pour(-50, 0, { radius: 0, depth: 0.1 });
  island.advance(12);
  for (let second = 0; second < 20; second++, island.advance(1))
    expect(island.ignite(-50, 0, { radius: 0 })).toBe(false);
});

test("fire and water are in the checksum, which is the same at any frame rate", async () => {
  const checksums = [];
  for (const [frames, x] of [
    [30, 0],
    [144, 0],
    [30, 10],
  ]) {
    const island = await plain();
    island.ignite(x, 0);
    island.pour(30, 0);
    for (let frame = 0; frame < 6 * frames; frame++) island.update(1 / frames);
    checksums.push(island.checksum());
  }
  expect(checksums[1]).toBe(checksums[0]);
  expect(checksums[2]).not.toBe(checksums[0]);
});

describe("a level's paths", () => {
  const waypoints = [
    { x: -80, z: -40, seconds: 2 },
    { x: 0, z: 40, seconds: 30 },
    { x: 80, z: -20, seconds: 60 },
  ];
  const directed = (path) => plain({ wind: { speed: 4 }, elements: { paths: [{ element: "fire", waypoints: path }] } });

  test("the fire keeps to its path in the real wind, unless water is poured in its way", async () => {
    const [left, doused] = [await directed(waypoints), await directed(waypoints)];
    doused.pour(40, 10, { radius: 30, depth: 0.02 });
    const [all, some] = [left, doused].map((island) => burnFor(island, 90));
    const offPath = ({ x, z }) => Math.abs(z - (x < 0 ? 40 + x : 40 - 0.75 * x)) > 35;
    expect([left.warnings, all.filter(offPath), left.fires()]).toEqual([[], [], []]);
    const furthest = (fires) => Math.max(...fires.map(({ x }) => x));
    expect(furthest(all)).toBe(90);
    expect(furthest(some)).toBeGreaterThan(-40);
    expect(furthest(some)).toBeLessThan(30);
  });

  test("the wildfire level's fire and flood meet their waypoints on the living island", async () => {
    const island = await createIsland(parseLevel(readFileSync("levels/wildfire.json")));
    const { design, column, row, grid } = createPathProblem(island.world);
    const where = (shows) =>
      Uint8Array.from(grid.windX, (_, at) =>
        shows((column + (at % grid.width)) * grid.cellSize, (row + Math.floor(at / grid.width)) * grid.cellSize),
      );
    const frames = [];
    for (; frames.length <= design.ticks; island.advance(1)) {
      const isFlooded = (x, z) => island.world.ground.waterAt(x, z) === 0 && island.waterAt(x, z) >= 0.002;
      frames.push({ burning: where((x, z) => island.fireAt(x, z) > 0), flooded: where(isFlooded) });
    }
    const { preserved, onTime, spill } = scoreOf(design, outcomeOfFrames(design, frames));
    expect(island.warnings).toEqual([]);
    expect(preserved).toBeGreaterThan(0.9);
    expect(onTime).toBeGreaterThan(0.8);
    expect(spill).toBeLessThan(0.05);
    expect(island.fires()).toEqual([]);
  });

  test.each([
    [
      [
        { x: 0, z: 0, seconds: 9 },
        { x: 5, z: 0, seconds: 3 },
      ],
      /elements.paths\[0\].waypoints\[1\].seconds: time runs backward, from 9 to 3/,
    ],
    [[{ x: 900, z: 0, seconds: 1 }], /elements.paths\[0\].waypoints\[0\]: \(900, 0\) is off the map/],
  ])("a faulty one is refused (%#)", async (path, message) => {
    expect(await refusal(() => directed(path))).toMatchObject({
      code: "invalid-level",
      message: expect.stringMatching(message),
    });
  });

  test("an impossible one gets a warning, and so does a fire in the rain", async () => {
    expect((await plain({ elements: { rain: 0.2, paths: [{ element: "fire", waypoints }] } })).warnings).toEqual([
      expect.stringContaining("rain"),
    ]);
    expect((await directed([waypoints[0], { ...waypoints[2], seconds: 4 }])).warnings[0]).toMatch(
      "no front is faster than a cell a tick",
    );
  });
});

test("bad arguments are refused, and change nothing", async () => {
  const island = await plain();
  const before = island.checksum();
  for (const [work, message] of [
    [() => island.ignite(Number.NaN, 0), /ignite: x must be/],
    [() => island.ignite(0, 0, { radius: 1e6 }), /radius must be a number from 0 to 640/],
    [() => island.pour(0, 0, { depth: -1 }), /pour: depth must be/],
    [() => island.pour(0, 0, { raduis: 1 }), /Did you mean "radius"/],
    [() => Object.assign(island, { rain: 99 }), /rain must be a number from 0 to 5/],
  ])
    expect((await refusal(work)).message).toMatch(message);
  expect(island.checksum()).toBe(before);
});
