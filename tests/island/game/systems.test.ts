import { expect, test } from "vitest";
import { refusal, smallIsland } from "../../support/islands.js";

const bare = () => smallIsland({ forest: { founders: 0 } });

test("systems run once in each step, in order, at any frame rate, until they are removed", async () => {
  const island = await bare();
  const calls = [];
  const first = island.addSystem((given) => calls.push(`a${Math.round(60 * given.time)}`));
  const second = island.addSystem(() => {
    calls.push("b");
    second.remove();
    island.addSystem(() => calls.push("c"));
  });
  for (let frame = 0; frame < 5; frame++) island.update(1 / 144);
  first.remove();
  island.advance(1 / 60);
  expect(calls.join(" ")).toBe("a1 b a2 c c");
});

test("a system that throws leaves the step whole, and the others run", async () => {
  const [island, twin] = await Promise.all([bare(), bare()]);
  let runs = 0;
  const broken = island.addSystem(() => {
    throw new Error("my bug");
  });
  island.addSystem(() => runs++);
  expect(() => island.advance(1 / 60)).toThrow("my bug");
  broken.remove();
  island.advance(1);
  twin.advance(61 / 60);
  expect([runs, island.checksum()]).toEqual([61, twin.checksum()]);
});

test("a system may change the island, save it and dispose it, but not step it", async () => {
  const island = await bare();
  const added = [];
  island.on("treeAdded", ({ id }) => added.push(id));
  const planting = island.addSystem(() => island.plant("pine", island.start) && island.save());
  island.advance(2 / 60);
  planting.remove();
  expect(added).toEqual(island.trees().map(({ id }) => id));
  expect(added.length).toBe(2);
  const stepping = island.addSystem(() => island.advance(1));
  expect((await refusal(() => island.advance(1 / 60))).message).toMatch(/cannot call update or advance/);
  stepping.remove();
  expect((await refusal(() => island.addSystem("run"))).message).toMatch(/give a function/);
  island.addSystem(() => island.dispose());
  island.addSystem(() => added.push("too late"));
  island.advance(1);
  expect(added.length).toBe(2);
});

test("an edit tells its bounds", async () => {
  const island = await bare();
  const changes = [];
  island.on("groundChanged", (bounds) => changes.push(bounds));
  island.raise({ x: 10, z: -20, radius: 5, amount: 1 });
  const [{ minX, maxX, minZ, maxZ }] = changes;
  for (const overhang of [5 - minX, maxX - 15, -25 - minZ, maxZ + 15]) expect(overhang).toBeGreaterThanOrEqual(0);
  expect([changes.length, maxX - minX < 40]).toEqual([1, true]);
});
