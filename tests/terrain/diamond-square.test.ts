import fc from "fast-check";
import { expect, test } from "vitest";
import { hashPoint, randomAt } from "../../src/core/hash.js";
import { diamondSquare } from "../../src/terrain/sources/diamond-square.js";

const field = (key, halvings, endless) => ({
  key,
  halvings,
  latticeHeight: (column, row) => 100 * randomAt(key + 99, column, row),
  displacement: 20,
  roughness: 0.6,
  endless,
});
const windowOf = (firstColumn, firstRow, columns, rows) => ({
  firstColumn,
  firstRow,
  lastColumn: firstColumn + columns - 1,
  lastRow: firstRow + rows - 1,
});

/** The textbook algorithm, in place, averaging only the points that exist. */
function plainDiamondSquare({ key, halvings, latticeHeight, displacement, roughness }, columns, rows) {
  const heights = Array.from({ length: rows }, () => Array(columns));
  const each = (step, visit) => {
    for (let z = 0; z < rows; z += step) for (let x = 0; x < columns; x += step) visit(x / step, z / step, x, z);
  };
  each(2 ** halvings, (i, j, x, z) => (heights[z][x] = latticeHeight(i, j)));
  for (let level = halvings - 1, reach = displacement; level >= 0; level--, reach *= roughness) {
    const step = 2 ** level;
    const set = (i, j, x, z, around) => {
      const known = around
        .map(([dx, dz]) => heights[z + dz * step]?.[x + dx * step])
        .filter((height) => height !== undefined);
      heights[z][x] = known.reduce((a, b) => a + b) / known.length + (reach * hashPoint(key + level, i, j)) / 2 ** 31;
    };
    each(
      step,
      (i, j, x, z) =>
        i % 2 &&
        j % 2 &&
        set(i, j, x, z, [
          [-1, -1],
          [1, -1],
          [-1, 1],
          [1, 1],
        ]),
    );
    each(
      step,
      (i, j, x, z) =>
        (i + j) % 2 &&
        set(i, j, x, z, [
          [-1, 0],
          [1, 0],
          [0, -1],
          [0, 1],
        ]),
    );
  }
  return heights.flat();
}

test("it gives the textbook algorithm's heights, with nothing wrapping at the border", () => {
  const cells = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(fc.nat(1e6), fc.nat(4), cells, cells, (key, halvings, across, down) => {
      const [columns, rows] = [across * 2 ** halvings + 1, down * 2 ** halvings + 1];
      const expected = plainDiamondSquare(field(key, halvings, false), columns, rows);
      const { values } = diamondSquare(field(key, halvings, false), windowOf(0, 0, columns, rows));
      expect(Math.max(...expected.map((height, at) => Math.abs(height - values[at])))).toBeLessThan(1e-4);
    }),
  );
});

test("any two windows of an endless field agree exactly where they overlap", () => {
  const place = fc.integer({ min: -200_000, max: 200_000 });
  const side = fc.integer({ min: 1, max: 25 });
  fc.assert(
    fc.property(
      fc.nat(1e6),
      fc.nat(7),
      place,
      place,
      fc.nat(24),
      fc.nat(24),
      side,
      side,
      (key, halvings, x, z, dx, dz, columns, rows) => {
        const large = diamondSquare(field(key, halvings, true), windowOf(x, z, 50, 50));
        const small = diamondSquare(field(key, halvings, true), windowOf(x + dx, z + dz, columns, rows));
        expect(small.values).toEqual(
          small.values.map((_, at) => large.values[(dz + Math.floor(at / columns)) * 50 + dx + (at % columns)]),
        );
      },
    ),
  );
});
