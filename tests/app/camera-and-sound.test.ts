import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { chaseCameraPose } from "../../src/app/modes/chase-camera.js";
import { pickGullCall, soundscapeAt } from "../../src/app/sound/soundscape.js";
import { smallIsland } from "../support/islands.js";

let island;
beforeAll(async () => {
  island = await smallIsland({ terrain: { height: 70, coast: { cliffs: 1 } } });
});

const between = (min, max) => fc.double({ min, max, noNaN: true });
const at = ({ x, y, z }, heading = 0) => ({ x, y, z, heading, pitch: 0, roll: 0 });

test("the chase camera stays over the ground, however low and steeply the aeroplane flies", () => {
  fc.assert(
    fc.property(
      between(-110, 110),
      between(-110, 110),
      between(1.5, 6),
      between(0, 7),
      between(-0.6, 1.2),
      (x, z, clearance, heading, pitch) => {
        const camera = chaseCameraPose(
          island,
          { x, y: Math.max(0, island.heightAt(x, z)) + clearance, z },
          { heading, pitch },
        );
        expect(camera.y - Math.max(0, island.heightAt(camera.x, camera.z))).toBeGreaterThan(1.49);
      },
    ),
    { numRuns: 1000 },
  );
});

test("surf is heard at the shore and on its own side, and wind more aloft and at speed", () => {
  const { x, z } = island.raycast({ x: 400, y: 0.1, z: 0 }, { x: -1, y: 0, z: 0 });
  const [offshore, faraway, aloft] = [
    { x: x + 12, y: 2, z },
    { x: 900, y: 2, z },
    { x: 900, y: 200, z },
  ].map((place) => soundscapeAt(island, at(place), 0));
  expect(offshore.surf.level).toBeGreaterThan(0.15);
  expect(offshore.surf.pan).toBeLessThan(-0.2);
  expect(faraway.surf.level).toBe(0);
  expect(aloft.wind.level).toBeGreaterThan(faraway.wind.level);
  expect(soundscapeAt(island, at({ x: 900, y: 200, z }), 40).wind.level).toBeGreaterThan(2 * aloft.wind.level);
  expect([faraway.isUnderWater, soundscapeAt(island, at({ x: 900, y: -1, z }), 0).isUnderWater]).toEqual([false, true]);
});

test("a fire and a gull are louder near by, and come from their own side", () => {
  const tree = island.trees().find(({ x, z }) => island.ignite(x, z));
  const gull = island.animals().find(({ species }) => species === "gull");
  for (const [source, hear] of [
    [tree, (pose) => soundscapeAt(island, pose, 0).fire],
    [gull, (pose) => pickGullCall(island, pose, 0)],
  ]) {
    const [near, far, turned] = [
      at({ ...source, x: source.x - 20 }),
      at({ ...source, x: source.x - 200 }),
      at({ ...source, x: source.x - 20 }, Math.PI),
    ].map(hear);
    expect(near.level).toBeGreaterThan(10 * far.level);
    expect(near.pan).toBeGreaterThan(0.5);
    expect(turned.pan).toBeLessThan(-0.5);
  }
});
