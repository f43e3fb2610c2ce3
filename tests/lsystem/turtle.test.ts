import { expect, test } from "vitest";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { traceSkeleton } from "../../src/lsystem/turtle.js";

function draw(axiom, rest = "") {
  const system = parseLSystem(`axiom: ${axiom}\nsteps: 0\n${rest}`);
  return traceSkeleton(system, derive(system));
}

const rounded = (values) => Array.from(values, (value: number) => Math.round(value * 1e5) / 1e5 + 0);
const tipOf = ({ segments }) => rounded(segments.ends.subarray(segments.count * 6 - 3, segments.count * 6));

test.each([
  ["F(2)", [0, 2, 0]],
  ["+F", [-1, 0, 0]],
  ["-F", [1, 0, 0]],
  ["^F", [0, 0, 1]],
  ["&F", [0, 0, -1]],
  ["/+F", [0, 0, 1]],
  ["\\+F", [0, 0, -1]],
  ["|fF", [0, -2, 0]],
  ["&/(37)$^F", [0, 1, 0]],
  ["D3R180+F", [0, -3, 0]],
  ["[D3R10+F]+F", [-1, 0, 0]],
  ["F[%F]F%F", [0, 2, 0]],
])("%s ends at %j", (axiom, tip) => {
  expect(tipOf(draw(axiom))).toEqual(tip);
});

test("D is an ordinary symbol in a grammar that rewrites it", () => {
  expect(tipOf(draw("D(3)F", "D(t) -> D(t+1)"))).toEqual([0, 1, 0]);
});

test("a branch starts a new limb and leaves the width and colour as they were", () => {
  const { segments } = draw("!(2)F[!(1)'FF]F");
  expect([...segments.previous]).toEqual([-1, -1, 1, 0]);
  expect([...segments.widths]).toEqual([2, 1, 1, 2]);
  expect([...segments.colours]).toEqual([0, 1, 1, 0]);
});

test("tropism turns the heading by its strength times the cross product", () => {
  expect(tipOf(draw("-FF", "tropism: 0 -1 0 0.2"))).toEqual(rounded([1 + Math.cos(0.2), -Math.sin(0.2), 0]));
});

test("a polygon has a corner at each move or dot, and none twice", () => {
  const { polygons } = draw("{.f.-f-F}");
  expect(polygons.count).toBe(1);
  expect(rounded(polygons.corners.subarray(0, polygons.starts[1] * 3))).toEqual([0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0]);
});

test("the symbol after ~ names a shape and is not a command", () => {
  const { shapes, segments } = draw("f~F(2,3)");
  expect([segments.count, shapes.count, shapes.lengths[0], shapes.widths[0]]).toEqual([0, 1, 2, 3]);
  expect(rounded(shapes.poses.subarray(0, 6))).toEqual([0, 1, 0, 0, 1, 0]);
});
