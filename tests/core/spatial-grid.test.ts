import fc from "fast-check";
import { expect, test } from "vitest";
import { SpatialGrid } from "../../src/core/spatial-grid.js";

const coordinate = fc.integer({ min: -3000, max: 3000 }).map((n) => n / 10);
const point = fc.tuple(coordinate, coordinate);
const search = (grid, x, z, radius) => {
  const count = grid.search(x, z, radius);
  return [...grid.found.subarray(0, count)];
};

test("a search finds exactly the items that a plain scan finds, after removals too", () => {
  fc.assert(
    fc.property(fc.array(point, { maxLength: 600, size: "max" }), point, fc.nat(400), (points, [x, z], radius) => {
      const grid = new SpatialGrid(5);
      for (const [item, at] of points.entries()) grid.insert(item, ...at);
      for (let item = 0; item < points.length; item += 3) grid.remove(item);
      const inside = ([px, pz]) => (px - x) * (px - x) + (pz - z) * (pz - z) <= radius * radius;
      const expected = [...points.keys()].filter((item) => item % 3 !== 0 && inside(points[item]));
      expect(search(grid, x, z, radius).sort((a, b) => a - b)).toEqual(expected);
    }),
  );
});

test("the order of results does not depend on how the items are numbered", () => {
  const [plain, shuffled] = [new SpatialGrid(4), new SpatialGrid(4)];
  const renumber = (item) => (item * 7919) % 1009;
  for (let item = 0; item < 1000; item++) {
    plain.insert(item, item % 37, item % 41);
    shuffled.insert(renumber(item), item % 37, item % 41);
  }
  expect(search(shuffled, 20, 20, 12)).toEqual(search(plain, 20, 20, 12).map(renumber));
});
