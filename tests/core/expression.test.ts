import fc from "fast-check";
import { expect, test } from "vitest";
import { compileExpression } from "../../src/core/expression.js";

const scope = { variables: ["x", "y"], constants: new Map([["half", 0.5]]) };
const evaluate = (text, x = 3, y = 4) => compileExpression(text, scope)(Float64Array.of(x, y), () => 0.25);

test.each([
  ["1 + 2 * x", 7],
  ["2 * x^2", 18],
  ["2^3^2", 512],
  ["-x^2", -9],
  ["x – 1 − y", -2],
  ["(-x)^2", 9],
  ["2^-1", 0.5],
  ["x = 3 & y != 3", 1],
  ["x > 3 | !y", 0],
  ["x <= 3 ? half : y", 0.5],
  ["sqrt (x*x + y*y)", 5],
  ["sin(90)", 1],
  ["random(10, 30)", 15],
])("%s comes to %d", (text, value) => {
  expect(evaluate(text)).toBe(value);
});

test("arithmetic agrees with JavaScript to the last bit", () => {
  fc.assert(
    fc.property(fc.double(), fc.double(), (x, y) => {
      expect(evaluate("x - y / (x + half) * -y % 7", x, y)).toBe(x - (((y / (x + 0.5)) * -y) % 7));
    }),
  );
});

test.each([
  ["x^2 + hlf", 6, 'Did you mean "half"?'],
  ["(x^2) + ", 8, "Expected expression"],
  ["1 + min(x)", 4, "Give min 2 values"],
  ["x['a']", 1, "no meaning"],
  ["constructor(1)", 0, "not known"],
  ["x.", 2, "It ends too soon. Finish it"],
  ["x.y", 0, "Expected one value"],
  ["", 0, "Expected one value"],
  ["(".repeat(2000), 0, "1000 characters"],
])("mistake %# is reported at its offset", (text, offset, message) => {
  expect(() => evaluate(text)).toThrow(expect.objectContaining({ offset, message: expect.stringContaining(message) }));
});

test("the deepest nesting that fits still compiles", () => {
  expect(evaluate(`${"(".repeat(499)}x${")".repeat(499)}`)).toBe(3);
});
