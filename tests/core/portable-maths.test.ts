import fc from "fast-check";
import { expect, test } from "vitest";
import * as portable from "../../src/core/portable-maths.js";

const numbers = (min, max) => fc.double({ min, max, noNaN: true });

test.each([
  ["sin", -1e5, 1e5],
  ["cos", -1e5, 1e5],
  ["tan", -1.5, 1.5],
  ["atan", -1e6, 1e6],
  ["acos", -1, 1],
  ["exp", -600, 600],
  ["log", 1e-300, 1e300],
])("%s agrees with the engine's to twelve digits", (name, min, max) => {
  const evenly = fc.nat(1e6).map((n) => min + ((max - min) * n) / 1e6);
  fc.assert(
    fc.property(fc.oneof(evenly, numbers(min, max)), (x) => {
      const expected = Math[name](x);
      expect(Math.abs(portable[name](x) - expected)).toBeLessThan(1e-12 * Math.max(1, Math.abs(expected)));
    }),
    { numRuns: 1000 },
  );
});

test("atan2 finds the angle in every quadrant", () => {
  for (let angle = -3.1; angle < 3.1; angle += 0.05) {
    expect(portable.atan2(3 * Math.sin(angle), 3 * Math.cos(angle))).toBeCloseTo(angle, 13);
  }
  expect([portable.atan2(0, 0), portable.atan2(2, 0), portable.atan2(0, -1)]).toEqual([0, Math.PI / 2, Math.PI]);
});

test("pow is exact for whole exponents and close for others", () => {
  expect([portable.pow(-2, 3), portable.pow(2, -2), portable.pow(0, 0), portable.pow(0, 0.5)]).toEqual([
    -8, 0.25, 1, 0,
  ]);
  expect(portable.pow(7, 1.3)).toBeCloseTo(7 ** 1.3, 12);
});
