import { expect, test } from "vitest";
import { createCoreWorld, tick } from "../../src/core/world.js";
import { driftPrevailing } from "../../src/wind/drift-prevailing.js";
import { windSettings } from "../../src/wind/settings.js";
import { turnZones } from "../../src/wind/turn-zones.js";
import { addWind } from "../../src/wind/world.js";

const bounds = { minX: -100, maxX: 100, minZ: -100, maxZ: 100 };
const noZones = { minSpeed: 0, maxSpeed: 0 };
const windWith = (settings, north = 1) => addWind(createCoreWorld("wind"), windSettings.parse(settings), bounds, north);
const windAt = (world, x, z, height = 10) => world.air.windAt(x, z, height, {});

function run(world, seconds) {
  for (let step = 0; step < seconds * 60; step++) {
    driftPrevailing(world);
    turnZones(world);
    tick(world.clock);
  }
}

test("a north wind blows south, whichever way north lies", () => {
  const settings = { from: 0, speed: 8, gusts: 0, zones: noZones };
  expect([1, -1].map((north) => windAt(windWith(settings, north), 5, 5).z)).toEqual([-8, 8]);
  expect(windAt(windWith({ ...settings, from: 270 }), 5, 5, 0).x).toBeCloseTo(0.3 * 8, 9);
});

test("gusts travel with the wind", () => {
  const world = windWith({ from: 270, speed: 5, drift: 0, zones: noZones });
  const before = [0, 20, 40].map((x) => windAt(world, x, 7).x);
  run(world, 4);
  expect(new Set(before).size).toBe(3);
  expect([20, 40, 60].map((x) => windAt(world, x, 7).x)).toEqual(before.map((speed) => expect.closeTo(speed, 6)));
});

test("zones at 359° and 1° blend to 0°, not to 180°", () => {
  const world = windWith({ zones: { across: 2, blend: 0.75 } });
  const { WindZone } = world.components;
  for (const [index, zone] of world.wind.zones.entries()) {
    const angle = ((index % 2 ? 359 : 1) * Math.PI) / 180;
    [WindZone.directionX[zone], WindZone.directionZ[zone]] = [Math.cos(angle), Math.sin(angle)];
  }
  run(world, 2);
  for (const zone of world.wind.zones)
    expect([WindZone.directionX[zone], Math.abs(WindZone.directionZ[zone]) < 1e-6]).toEqual([1, true]);
});

test("the field has no jump, across zones or beyond the map", () => {
  const world = windWith({});
  run(world, 7);
  for (let x = -450; x < 450; x += 0.1) {
    const [here, next] = [windAt(world, x, 0.7 * x), windAt(world, x + 0.1, 0.7 * (x + 0.1))];
    expect(Math.hypot(here.x - next.x, here.z - next.z)).toBeLessThan(0.1);
  }
});
