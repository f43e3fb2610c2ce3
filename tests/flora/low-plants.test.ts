import { expect, test } from "vitest";
import { finishTask } from "../../src/core/task.js";
import { BUILT_IN_GRAMMARS } from "../../src/flora/built-in-grammars.js";
import { growStructure } from "../../src/flora/grow-structure.js";
import { halve } from "../../src/flora/image.js";
import { buildPlantLibrary, type PlantOrder } from "../../src/flora/plant-library.js";
import { joinEars } from "../../src/flora/wheat-ears.js";
import { BUDGETS, column, trianglesOf } from "./measures.js";

const grass: PlantOrder = { name: "grass", grammar: BUILT_IN_GRAMMARS.grass, plantType: "herb" };
const heather: PlantOrder = { name: "heather", grammar: BUILT_IN_GRAMMARS.heather, plantType: "herb" };
const wheat: PlantOrder = { name: "wheat", grammar: BUILT_IN_GRAMMARS.wheat, plantType: "crop" };
const { models, atlas, impostors } = finishTask(buildPlantLibrary([grass, heather, wheat]));
const meshes = models.flatMap(({ levels }) => levels);
const modelsOf = ({ name }: PlantOrder) => models.filter(({ species }) => species === name);

/** The colours of the texels that pass an alpha test of 0.45 when a cell is 16 texels wide. */
function distantTexels(cell: number): Uint8Array[] {
  const { width, pixels } = halve(halve(halve(impostors.colour)));
  const corner = (Math.floor(cell / impostors.columns) * width + (cell % impostors.columns)) * 16;
  return Array.from({ length: 256 }, (_, texel) => (corner + (texel >> 4) * width + (texel & 15)) * 4)
    .map((start) => pixels.subarray(start, start + 4))
    .filter((rgba) => rgba[3] > 0.45 * 255);
}

test("a herb has two mature forms, and a crop has six stages of growth before its two", () => {
  const formsOf = (order: PlantOrder): string =>
    modelsOf(order)
      .map(({ age, variant }) => age + variant)
      .join(" ");
  expect(formsOf(grass)).toBe("mature0 mature1");
  expect(formsOf(wheat)).toBe("growing0 growing1 growing2 growing3 growing4 growing5 mature0 mature1");
});

test("herbs and crops keep to their triangle budgets", () => {
  for (const order of [grass, heather, wheat]) {
    for (const [near, far] of modelsOf(order).map(trianglesOf)) {
      expect(near).toBeLessThanOrEqual(BUDGETS[order.plantType][0]);
      expect(far).toBeLessThanOrEqual(BUDGETS[order.plantType][1]);
    }
  }
});

test("wheat rises at every stage from a sprout to its full height, and all else has a relative height of 1", () => {
  const heights = models.filter(({ age }) => age === "growing").map(({ relativeHeight }) => relativeHeight);
  expect(heights[0]).toBeLessThan(0.15);
  for (let stage = 1; stage < heights.length; stage++) expect(heights[stage]).toBeGreaterThan(heights[stage - 1]);
  expect(heights[5]).toBeCloseTo(1, 1);
  expect(models.filter(({ age }) => age !== "growing").map(({ relativeHeight }) => relativeHeight)).toEqual([
    1, 1, 1, 1, 1, 1,
  ]);
});

test.each([0, 1])("ripe wheat %d has five stalks with fifteen tiers each, which join into five ears", (variant) => {
  const { limbs, cards } = growStructure(wheat, { age: "mature", variant });
  const tiers = cards.filter(({ kind }) => kind === "grains");
  expect([limbs.length, tiers.length, joinEars(tiers).length]).toEqual([5, 75, 10]);
});

test("wheat is green while it grows and golden when ripe", () => {
  for (const { age, impostor } of modelsOf(wheat)) {
    const redness = distantTexels(impostor.firstCell).reduce((sum, [red, green]) => sum + red - green, 0);
    expect(Math.sign(redness)).toBe(age === "mature" ? 1 : -1);
  }
});

test("normals lean upward, and flutter rises with height", () => {
  for (const { positions, normals, colours } of meshes) {
    expect(Math.min(...column(normals, 3, 1))).toBeGreaterThan(0.9);
    expect(column(colours, 4, 3)).toEqual(column(positions, 3, 1).map((y) => Math.min(1, Math.max(0, y))));
  }
});

test("a mature plant's impostor still covers a sixth of its cell three mip levels down", () => {
  for (const { impostor } of models.filter(({ age }) => age === "mature")) {
    expect(distantTexels(impostor.firstCell).length).toBeGreaterThan(256 / 6);
  }
});

test("the atlas and the impostor sheet are sized to the plants asked for", () => {
  const small = finishTask(buildPlantLibrary([heather]));
  expect([small.atlas.width, small.impostors.columns, small.impostors.rows]).toEqual([512, 4, 2]);
  expect([atlas.width, impostors.columns, impostors.rows]).toEqual([1024, 8, 8]);
});
