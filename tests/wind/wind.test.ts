import { expect, test } from "vitest";
import { createCoreWorld, extendWorld, tick } from "../../src/core/world.js";
import { driftPrevailing } from "../../src/wind/drift-prevailing.js";
import { windSettings } from "../../src/wind/settings.js";
import { turnZones } from "../../src/wind/turn-zones.js";
import { addWind } from "../../src/wind/world.js";
import { groundFrom } from "../support/surroundings.js";

const noZones = { minSpeed: 0, maxSpeed: 0 };
const steady = { from: 270, speed: 5, drift: 0, gusts: 0, zones: noZones };

function windWith(settings, north = 1, heightAt = () => 5) {
  const site = extendWorld(createCoreWorld("wind"), {}, { ground: groundFrom(heightAt, 1200) });
  return addWind(site, windSettings.parse(settings), north);
}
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
  for (const zone of world.wind.zones) {
    expect(WindZone.directionX[zone]).toBe(1);
    expect(Math.abs(WindZone.directionZ[zone])).toBeLessThan(1e-6);
  }
});

test("the field has no jump, across zones, hills and woods or beyond the map", () => {
  const placed = [{ x: 100, z: 70, radius: 80, from: 20, speed: 9 }];
  const world = windWith({ zones: { placed } }, 1, (x, z) => 40 + 30 * Math.sin(x / 70) * Math.cos(z / 50));
  for (let x = 150; x < 250; x += 5) world.wind.canopy.addCrown(x, 0.7 * x, 4, 20, 1);
  run(world, 7);
  for (let x = -900; x < 900; x += 0.1) {
    const [here, next] = [windAt(world, x, 0.7 * x), windAt(world, x + 0.1, 0.7 * (x + 0.1))];
    expect(Math.hypot(here.x - next.x, here.z - next.z)).toBeLessThan(0.2);
  }
});

test("blending forms currents: neighbouring zones blow more alike with it than without", () => {
  const likeness = (blend) => {
    const world = windWith({ speed: 0, zones: { blend } });
    const { directionX, directionZ } = world.components.WindZone;
    const { zones } = world.wind;
    let sum = 0;
    for (let sample = 0; sample < 20; sample++) {
      run(world, 3);
      for (let at = 0; at < 20; at++)
        sum += directionX[zones[at]] * directionX[zones[at + 5]] + directionZ[zones[at]] * directionZ[zones[at + 5]];
    }
    return sum / 400;
  };
  expect(Math.abs(likeness(0))).toBeLessThan(0.15);
  expect(likeness(0.75)).toBeGreaterThan(0.4);
});

test("a placed zone holds its own wind at its heart, fades out at its edge, and yields to a later one", () => {
  const placed = [
    { x: 0, z: 0, radius: 100, from: 0, speed: 12 },
    { x: -30, z: 0, radius: 10, from: 0, speed: 0 },
  ];
  const world = windWith({ ...steady, zones: { ...noZones, placed } });
  const winds = [59, 80, 100, -30].map((x) => windAt(world, x, 0)).map(({ x, z }) => [x, z]);
  expect(winds).toEqual(
    [
      [0, -12],
      [2.5, -6],
      [5, 0],
      [0, 0],
    ].map((wind) => wind.map((speed) => expect.closeTo(speed, 5))),
  );
});

test.each([270, 90, 0, 225])(
  "a wind from %i° gains over a hill, is slowest behind it, and is itself far off or high above",
  (from) => {
    const world = windWith({ ...steady, from, shear: 0 }, 1, (x, z) => 1 + 50 * Math.exp(-(x * x + z * z) / 90 ** 2));
    const { x: downX, z: downZ } = world.wind.prevailing;
    const shareAt = (along, height = 10) => {
      const { x, z } = windAt(world, (along * downX) / 5, (along * downZ) / 5, height);
      return Math.hypot(x, z) / 5;
    };
    expect(shareAt(0)).toBeGreaterThan(1.25);
    expect(shareAt(100)).toBeLessThan(0.6);
    expect(shareAt(-100)).toBeGreaterThan(0.95);
    expect([shareAt(420), shareAt(0, 5000)]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 1)]);
  },
);

test("a wood shelters the air below its crowns, and felling it leaves no trace", () => {
  const world = windWith({ ...steady, shear: 0 });
  const plant = (sign) => {
    for (let x = -60; x <= 60; x += 6)
      for (let z = -60; z <= 60; z += 6) world.wind.canopy.addCrown(x + 0.1, z + 0.1, 3.1, 18.3, sign);
  };
  plant(1);
  expect(windAt(world, 0, 0, 2).x).toBeLessThan(2.2);
  expect([windAt(world, 0, 0, 25).x, windAt(world, 90, 0, 2).x]).toEqual([5, 5]);
  plant(-1);
  expect([windAt(world, 0, 0, 2).x, world.wind.canopy.tiles.size]).toEqual([5, 0]);
});
