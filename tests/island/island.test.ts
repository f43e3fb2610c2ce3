import { hasComponent, query } from "bitecs";
import { beforeAll, expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";

let island;
beforeAll(async () => {
  island = await smallIsland();
});

test("the default island is 1,024 m across, with 8,000 trees or more and some of each animal", async () => {
  const full = await createIsland();
  expect(full.bounds).toEqual({ minX: -512, maxX: 512, minZ: -512, maxZ: 512 });
  expect(full.trees().length).toBeGreaterThanOrEqual(8000);
  expect(new Set(full.trees().map(({ species }) => species))).toEqual(new Set(["pine", "spruce", "birch", "juniper"]));
  const count = (name) => full.animals().filter(({ species }) => species === name).length;
  expect([count("gull"), count("fish"), count("goat")]).toEqual([40, 240, 30]);
  expect(full.warnings).toEqual([]);
});

test("seeds, trees, wind zones, animals and chunks are entities that a host can query", async () => {
  const living = await smallIsland({ forest: { yearsPerMinute: 10 } });
  living.addFocus(living.start);
  living.advance(2);
  const { Seed, Tree, Snag, WindZone, Animal, Chunk, Identity } = living.components;
  const all = (component) => [...query(living.world, [component])];
  const alive = all(Tree).filter((tree) => !hasComponent(living.world, tree, Snag));
  expect(alive.map((tree) => Identity.id[tree]).sort((a, b) => a - b)).toEqual(living.trees().map(({ id }) => id));
  expect([all(WindZone).length, all(Animal).length]).toEqual([25, 31]);
  expect(all(Seed).length).toBeGreaterThan(20);
  expect(all(Chunk).length).toBeGreaterThan(10);
});

test("trees stand on dry ground, and animals keep to their own element", async () => {
  const living = await smallIsland();
  for (const { x, y, z } of living.trees()) expect([y, living.waterAt(x, z)]).toEqual([living.heightAt(x, z), 0]);
  for (let second = 0; second < 30; second++) {
    living.advance(1);
    for (const { species, x, y, z } of living.animals()) {
      const [above, depth] = [y - living.heightAt(x, z), living.waterAt(x, z)];
      if (species === "goat") {
        expect(Math.abs(above)).toBeLessThan(1e-3);
        expect(depth).toBe(0);
      } else if (species === "fish") {
        expect(above).toBeGreaterThan(0);
        expect(above).toBeLessThan(depth);
      } else expect(above).toBeGreaterThan(depth);
    }
  }
});

test("beyond the bounds there is open sea", () => {
  expect([island.heightAt(5000, 0), island.waterAt(0, -129), island.biomeAt(1e6, 1e6)]).toEqual([-30, 30, "sea"]);
  expect(island.normalAt(5000, 0)).toEqual({ x: 0, y: 1, z: 0 });
});

test("progress names each stage and never goes back", async () => {
  const reports = [];
  await smallIsland({}, { onProgress: (progress) => reports.push(progress) });
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([...new Set(reports.map(({ stage }) => stage))].join(" ")).toBe(
    "heights coast erosion lakes streams biomes forest animals entities ready",
  );
  expect(fractions.at(-1)).toBe(1);
});

test("generation stops when its signal aborts", async () => {
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ stage }) => stages.push(stage) && stage === "coast" && controller.abort();
  await expect(smallIsland({}, { onProgress, signal: controller.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(stages).toEqual(["heights", "coast"]);
});

test("a frame longer than a quarter of a second is cut short, but advance runs it all", async () => {
  const fresh = await smallIsland();
  fresh.update(600);
  expect(fresh.time).toBeCloseTo(0.25, 9);
  fresh.advance(1 + 1 / 240);
  expect([fresh.time, fresh.interpolation]).toEqual([expect.closeTo(1.25, 9), expect.closeTo(0.25, 6)]);
});

test.each([
  [(it) => it.heightAt(Number.NaN, 0), "heightAt: x must be a finite number, but it is NaN."],
  [(it) => it.waterAt(0, "3"), 'waterAt: z must be a finite number, but it is "3".'],
  [(it) => it.advance(-1), "advance: seconds must be a number from 0 to 86400, but it is -1."],
  [(it) => it.update(undefined), "update: seconds must be"],
  [(it) => it.raycast({ x: 1e16, y: 0, z: 0 }, { x: -1, y: 0, z: 0 }), "raycast origin: x must be"],
  [(it) => it.addWalker({ x: 1e18, z: 0 }), "addWalker: x must be"],
  [(it) => it.spawn("goat"), "spawn: x must be"],
  [(it) => it.spawn("gote", { x: 0, z: 0 }), 'Did you mean "goat"?'],
  [(it) => it.spawn("goat", { x: 900, z: 0 }), "for goats within"],
  [(it) => it.raycast({ x: 0, y: 0, z: 0 }, { x: 0, y: 0, z: 0 }), "the direction is zero"],
])("bad argument %# is refused by name and changes nothing", async (misuse, message) => {
  const before = island.checksum();
  expect((await refusal(() => misuse(island))).message).toContain(message);
  expect(island.checksum()).toBe(before);
});

test("a ray stops at the first ground that fine steps along it would meet", () => {
  const origin = { x: 13.3, y: 70, z: -21.7 };
  for (const { x, z } of scatter(island.bounds, 60)) {
    const direction = { x: x - origin.x, y: -75, z: z - origin.z };
    const hit = island.raycast(origin, direction);
    const length = Math.hypot(direction.x, direction.y, direction.z);
    const clearance = (distance) => {
      const share = distance / length;
      return (
        origin.y + share * direction.y - island.heightAt(origin.x + share * direction.x, origin.z + share * direction.z)
      );
    };
    let marched = 0;
    while (clearance(marched) > 0) marched += 0.01;
    expect(Math.abs(clearance(hit.distance))).toBeLessThan(1e-5);
    expect(hit.distance).toBeLessThanOrEqual(marched + 1e-6);
  }
  expect(island.raycast(origin, { x: 1, y: 0.1, z: 0 })).toBeNull();
  expect(island.raycast(origin, { x: 0, y: -1, z: 0 }, 5)).toBeNull();
});

test("a level with no sea says that its fish have nowhere to go", async () => {
  const terrain = { size: 64, minHeight: 5, lakes: { enabled: false }, streams: { enabled: false } };
  const dry = await smallIsland({ terrain, fauna: { counts: { fish: 5, gull: 0, goat: 0 } } });
  expect([dry.animals(), dry.warnings]).toEqual([[], [expect.stringMatching(/for fish, so none were placed/)]]);
});

test("a disposed island says so", async () => {
  const gone = await smallIsland({ terrain: { size: 32 } });
  gone.dispose();
  gone.dispose();
  expect((await refusal(() => gone.advance(1))).code).toBe("disposed");
});

test("a ray meets the wall at the edge of a map that is land to its edge", async () => {
  const slab = await smallIsland({ terrain: { size: 64, minHeight: 5, maxHeight: 5 } });
  expect(slab.raycast({ x: 200.3, y: 2, z: 0 }, { x: -1, y: 0, z: 0 })).toMatchObject({
    x: expect.closeTo(32, 4),
    y: 2,
  });
});

test("a place may be any object with x and z, even where those are getters", () => {
  const place = Object.create({ x: island.start.x, z: island.start.z });
  const focus = island.addFocus(place);
  expect(focus.x).toBe(island.start.x);
  focus.remove();
});

test("wrong options for createIsland are refused by name", async () => {
  expect((await refusal(() => createIsland({}, { signal: new AbortController() }))).message).toContain(
    "controller.signal",
  );
  expect((await refusal(() => createIsland({}, { onprogress() {} }))).message).toContain('Did you mean "onProgress"?');
});
