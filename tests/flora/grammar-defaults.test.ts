import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { finishTask } from "../../src/core/task.js";
import { growStructure } from "../../src/flora/grow-structure.js";
import { buildPlantLibrary, type PlantType } from "../../src/flora/plant-library.js";
import { heightOf } from "../../src/flora/plant-structure.js";
import { BUDGETS, trianglesOf } from "./measures.js";

const folder = process.env.SKERRY_REFERENCE_DATA;
const figures: { figure: string; text: string }[] = folder
  ? JSON.parse(readFileSync(join(folder, "lsystems.json"), "utf8"))
  : [];
const MATURE = { age: "mature", variant: 0 } as const;

function expectSoundModels(grammar: string, plantType: PlantType): void {
  for (const model of finishTask(buildPlantLibrary([{ name: "plain", grammar, plantType }])).models) {
    for (const [level, triangles] of trianglesOf(model).entries()) {
      expect(triangles).toBeGreaterThan(0);
      expect(triangles).toBeLessThanOrEqual(BUDGETS[plantType][level]);
      const { positions, normals, colours } = model.levels[level];
      expect([...positions, ...normals, ...colours].filter((value) => !Number.isFinite(value))).toEqual([]);
    }
  }
}

describe.each<PlantType>(["tree", "herb", "crop"])("as a %s", (plantType) => {
  test.each([
    ["one line", "axiom: F"],
    ["one polygon", "axiom: {.f.+f.+f.}"],
    ["a plant that draws nothing at first", "axiom: A\nsteps: 3\nA -> B\nB -> C\nC -> F[+F]F"],
  ])("%s gives visible models within budget", (_, grammar) => expectSoundModels(grammar, plantType));

  test.skipIf(!folder).each(figures)("figure $figure gives visible models within budget", ({ text }) => {
    expectSoundModels(text, plantType);
  });
});

test("a grammar with no foliage gets a card on each limb, unless it is dead or names a shape", () => {
  const order = { name: "fork", grammar: "axiom: F[+F][-F]", plantType: "tree" } as const;
  expect(growStructure(order, MATURE).cards).toHaveLength(3);
  expect(growStructure(order, { age: "snag", variant: 0 }).cards).toHaveLength(0);
  expect(
    growStructure({ ...order, grammar: `${order.grammar}\nshape: L leaves 000000 000000` }, MATURE).cards,
  ).toHaveLength(0);
});

test.each([
  [0, 0.006],
  [4, 0.02],
  [900, 0.07],
])("a trunk 100 tall and %d wide gets a radius of %d of its height", (width, share) => {
  const form = growStructure({ name: "pole", grammar: `axiom: !(${width})F(100)`, plantType: "tree" }, MATURE);
  expect(form.limbs[0][0].radius / heightOf({ ...form, cards: [] })).toBeCloseTo(share, 6);
});
