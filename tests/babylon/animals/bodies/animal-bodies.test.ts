import { expect, test } from "vitest";
import { ANIMAL_BODIES } from "../../../../src/babylon/animals/bodies/animal-bodies.js";
import { SPECIES } from "../../../../src/fauna/species.js";

const axis = (values, index) => [...values].filter((_, place) => place % 3 === index);
const extent = (values) => Math.max(...values) - Math.min(...values);

test("every species has a body", () => {
  expect(Object.keys(ANIMAL_BODIES)).toEqual(Object.values(SPECIES).map(({ look }) => look));
});

test.each([
  ["gull", 500, 0, 1.44],
  ["mackerel", 120, 2, 0.405],
  ["goat", 500, 1, 1.17],
])("the %s is a whole mesh of true size, within its budget", (look, budget, longAxis, metres) => {
  const { positions, normals, colours, indices, swingSine, swingCosine, graze } = ANIMAL_BODIES[look]();
  const vertices = positions.length / 3;
  expect(indices.length / 3).toBeLessThanOrEqual(budget);
  expect(new Set(indices).size).toBe(vertices);
  expect(colours).toHaveLength(4 * vertices);
  for (const values of [normals, swingSine, swingCosine, graze]) {
    expect(values.filter(Number.isFinite)).toHaveLength(3 * vertices);
  }
  expect(extent(axis(positions, longAxis))).toBeCloseTo(metres, 2);
});

test("a goat stands on its origin, and grazing brings its muzzle to the grass", () => {
  const { positions, graze } = ANIMAL_BODIES.goat();
  const [heights, drops] = [axis(positions, 1), axis(graze, 1)];
  const muzzle = axis(positions, 2).indexOf(Math.max(...axis(positions, 2)));
  expect(Math.min(...heights)).toBeCloseTo(0, 1);
  expect(Math.abs(heights[muzzle] + drops[muzzle] - 0.05)).toBeLessThan(0.05);
});
