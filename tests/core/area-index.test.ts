import fc from "fast-check";
import { expect, test } from "vitest";
import { isInArea } from "../../src/core/area.js";
import { AreaIndex, createAreaTest } from "../../src/core/area-index.js";
import { between, createRandom } from "../../src/core/random.js";
import { areaMakers } from "../support/forests.js";

// Whole numbers put many points exactly on edges and vertices, and on the sides of the index's cells.
const coordinate = fc.integer({ min: -12, max: 12 });
const vertices = (minLength, maxLength) =>
  fc.array(fc.tuple(coordinate, coordinate), { minLength, maxLength, size: "max" });
const anyArea = fc.oneof(
  fc.record({ x: coordinate, z: coordinate, radius: fc.nat(13) }),
  fc.record({ polygon: vertices(3, 30) }),
  fc.record({ path: vertices(2, 30), width: fc.constantFrom(0, 1, 2, 10) }),
  fc.tuple(coordinate, coordinate, fc.nat(20), fc.nat(20)).map(([minX, minZ, width, depth]) => ({
    minX,
    maxX: minX + width + 1,
    minZ,
    maxZ: minZ + depth + 1,
  })),
);
const LATTICE = Array.from({ length: 57 * 57 }, (_, at) => [(at % 57) / 2 - 14, Math.floor(at / 57) / 2 - 14]);

const valueAt = (painted, x, z) => painted.findLast(({ area }) => isInArea(area, x, z))?.value;

function indexOf(painted, options = {}) {
  const index = new AreaIndex(options);
  for (const { area, value } of painted) index.add(area, value);
  return index;
}

function randomPoints(count, reach) {
  const random = createRandom("points", "areas");
  return Array.from({ length: count }, () => [between(random, -reach, reach), between(random, -reach, reach)]);
}

test("as areas come and go, every point has the value of the latest area that holds it, on edges too", () => {
  const change = fc.oneof({ weight: 3, arbitrary: fc.record({ area: anyArea, value: fc.nat(2) }) }, fc.nat());
  fc.assert(
    fc.property(fc.array(change, { maxLength: 12 }), fc.constantFrom(5000, 1e6), (changes, maxBytes) => {
      const index = new AreaIndex({ maxBytes });
      const painted = [];
      for (const each of changes) {
        if (typeof each !== "number") {
          painted.push(each);
          index.add(each.area, each.value);
        } else if (painted.length > 0) index.remove(painted.splice(each % painted.length, 1)[0].area);
        expect(LATTICE.filter(([x, z]) => index.at(x, z) !== valueAt(painted, x, z))).toEqual([]);
      }
    }),
  );
});

test("a test of one area agrees with isInArea along its edges, at any scale and far from the origin", () => {
  const scales = fc.constantFrom(0.1, 1, 1000 / 3);
  fc.assert(
    fc.property(vertices(17, 60), scales, fc.constantFrom(0, 9e6), fc.nat(3), (given, scale, offset, width) => {
      const points = given.map((point) => point.map((value) => offset + scale * value));
      const places = LATTICE.map((point) => point.map((value) => offset + scale * value));
      for (const area of [{ polygon: points }, { path: points, width: scale * width }]) {
        const isInside = createAreaTest(area);
        expect(places.filter(([x, z]) => isInside(x, z) !== isInArea(area, x, z))).toEqual([]);
      }
    }),
    { numRuns: 50 },
  );
});

test("a point that only rounding puts on an edge is not painted if the area's bounds stop short of its tile", () => {
  const circle = { x: -100, z: 0, radius: 132 };
  const short = { x: -100.2, z: 0, radius: 132.2 };
  expect(short.x + short.radius).toBeLessThan(32);
  expect(isInArea(short, 32, 0)).toBe(true);
  expect([circle, short].map((area) => indexOf([{ area, value: 1 }]).at(32, 0))).toEqual([1, undefined]);
});

const make = areaMakers("index");

test.each([
  ["small polygons", () => make.blob(400, 10)],
  ["map-sized polygons that overlap", () => make.blob(20, 450)],
  ["long roads", () => make.road(400, 2, 1)],
  ["wide paths", () => make.road(100, 0.3, 400)],
])("among 100 %s of 1,000 points, a look-up tests few of the 100,000 edges", (_name, makeArea) => {
  const painted = Array.from({ length: 100 }, (_, value) => ({ area: makeArea(), value }));
  const index = indexOf(painted);
  const points = randomPoints(200_000, 500);
  for (const [x, z] of points) index.at(x, z);
  expect(index.tests / points.length).toBeLessThan(300);
  expect(index.bytes).toBeLessThan(20e6);
  const sample = points.slice(0, 200);
  expect(sample.map(([x, z]) => index.at(x, z))).toEqual(sample.map(([x, z]) => valueAt(painted, x, z)));
});

test("adding and removing a small area leaves the rest of the index as it was", () => {
  const index = indexOf(Array.from({ length: 100 }, (_, value) => ({ area: make.road(400, 2, 1), value })));
  for (const [x, z] of randomPoints(50_000, 500)) index.at(x, z);
  const { tests, bytes } = index;
  const area = make.blob(0, 5);
  index.add(area, -1);
  expect(index.at(0, 0)).toBe(-1);
  index.remove(area);
  expect(index.tests - tests).toBeLessThan(40_000);
  expect(index.bytes / bytes).toBeCloseTo(1, 2);
});

test("the index keeps to its memory, even among hairlines that cross the whole map", () => {
  const painted = Array.from({ length: 5 }, (_, value) => ({ area: make.scribble(500, 0.01), value }));
  const index = indexOf(painted, { maxBytes: 200_000 });
  let peak = 0;
  for (const [x, z] of randomPoints(20_000, 500)) {
    index.at(x, z);
    peak = Math.max(peak, index.bytes);
  }
  expect(peak).toBeGreaterThanOrEqual(200_000);
  // The last cell that it makes can be as large as the root.
  expect(peak).toBeLessThan(211_000);
});
