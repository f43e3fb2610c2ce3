import { expect, test } from "vitest";
import { STANCE_SHARE } from "../../../../src/babylon/animals/animal-shader.js";
import { ANIMAL_BODIES } from "../../../../src/babylon/animals/bodies/animal-bodies.js";
import { BUILT_IN_ANIMALS } from "../../../../src/fauna/species/built-in.js";

const axis = (values, index, width = 3) => [...values].filter((_, place) => place % width === index);
const extent = (values) => Math.max(...values) - Math.min(...values);

test("every species has a body", () => {
  expect(Object.keys(ANIMAL_BODIES)).toEqual(BUILT_IN_ANIMALS.map(({ look }) => look.body));
});

test.each([
  ["gull", 600, 0, 1.44],
  ["mackerel", 120, 2, 0.405],
  ["goat", 650, 1, 1.17],
])("the %s is a whole mesh of true size, within its budget", (look, budget, longAxis, metres) => {
  const { positions, normals, colours, indices, swing, lift, posture } = ANIMAL_BODIES[look]();
  const vertices = positions.length / 3;
  expect(indices.length / 3).toBeLessThanOrEqual(budget);
  expect(new Set(indices).size).toBe(vertices);
  expect(normals.filter(Number.isFinite)).toHaveLength(3 * vertices);
  for (const values of [colours, swing, lift, posture])
    expect(values.filter(Number.isFinite)).toHaveLength(4 * vertices);
  expect(extent(axis(positions, longAxis))).toBeCloseTo(metres, 2);
});

test("a goat stands on its origin, and grazing brings its muzzle to the grass", () => {
  const { positions, posture } = ANIMAL_BODIES.goat();
  const [heights, drops] = [axis(positions, 1), axis(posture, 1, 4)];
  const muzzle = axis(positions, 2).indexOf(Math.max(...axis(positions, 2)));
  expect(Math.min(...heights)).toBeCloseTo(0, 1);
  expect(Math.abs(heights[muzzle] + drops[muzzle] - 0.05)).toBeLessThan(0.05);
});

test("while a hoof is planted, it goes back by as much as the goat goes forward", () => {
  const { positions, swing } = ANIMAL_BODIES.goat();
  const hooves = [...axis(positions, 1).entries()].filter(([, y]) => y < 0.01).map(([vertex]) => vertex);
  expect(new Set(hooves.map((vertex) => swing[4 * vertex + 3]))).toEqual(new Set([0, 0.25, 0.5, 0.75]));
  for (const vertex of hooves)
    expect(2 * swing[4 * vertex + 2]).toBeCloseTo(STANCE_SHARE * BUILT_IN_ANIMALS[2].body.stride, 2);
});

test("a resting gull folds its wings to its flanks, and stands on its feet", () => {
  const { positions, posture } = ANIMAL_BODIES.gull();
  const posed = (index) => axis(positions, index).map((value, vertex) => value + posture[4 * vertex + index]);
  expect(extent(posed(0))).toBeLessThan(0.2);
  expect(Math.min(...posed(1))).toBeCloseTo(-0.2, 2);
});
