import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { finishTask } from "../../src/core/task.js";
import { BUILT_IN_GRAMMARS } from "../../src/flora/built-in-grammars.js";
import { buildPlantLibrary, type PlantLibrary } from "../../src/flora/plant-library.js";
import { column } from "./measures.js";

const build = (grammars: Record<string, string>): PlantLibrary =>
  finishTask(
    buildPlantLibrary(Object.entries(grammars).map(([name, grammar]) => ({ name, grammar, plantType: "tree" }))),
  );
const { pine, spruce, birch, juniper, oak } = BUILT_IN_GRAMMARS;
const { models, impostors } = build({ pine, spruce, birch, juniper, oak });
const meshes = models.flatMap(({ levels }) => levels);

function cellOf({ width, pixels }, cell) {
  const size = width / impostors.columns;
  const left = (cell % impostors.columns) * size;
  const bottom = Math.floor(cell / impostors.columns) * size;
  return Array.from({ length: size * size }, (_, index) => {
    const [x, y] = [index % size, Math.floor(index / size)];
    const start = ((bottom + y) * width + left + x) * 4;
    return { x, y, rgba: pixels.subarray(start, start + 4) };
  });
}

test("each species has a sapling, three mature variants and a snag", () => {
  for (const species of ["pine", "spruce", "birch", "juniper", "oak"]) {
    const forms = models.filter((model) => model.species === species).map(({ age, variant }) => age + variant);
    expect(forms).toEqual(["young0", "mature0", "mature1", "mature2", "snag0"]);
  }
});

test("each level keeps to its triangle budget", () => {
  for (const { levels } of models) {
    expect(levels[0].indices.length / 3).toBeLessThanOrEqual(3500);
    expect(levels[1].indices.length / 3).toBeLessThanOrEqual(450);
  }
});

test("a model is one unit tall and rooted below the ground", () => {
  for (const { positions } of meshes) {
    expect(Math.max(...column(positions, 3, 1))).toBeCloseTo(1, 1);
    expect(Math.min(...column(positions, 3, 1))).toBeLessThan(-0.02);
  }
});

test("normals have unit length, and indices, colours and texture coordinates are in range", () => {
  for (const { positions, normals, uvs, colours, indices } of meshes) {
    expect(Math.max(...indices)).toBeLessThan(positions.length / 3);
    expect([...uvs, ...colours].filter((value) => !(value >= 0 && value <= 1))).toEqual([]);
    const lengths = column(normals, 3, 0).map((_, vertex) =>
      Math.hypot(...normals.subarray(vertex * 3, vertex * 3 + 3)),
    );
    expect([...lengths].filter((length) => !(Math.abs(length - 1) < 1e-4))).toEqual([]);
  }
});

test("leaves flutter, and nothing on a snag does", () => {
  for (const { age, levels } of models) {
    for (const { colours } of levels) expect(Math.max(...column(colours, 4, 3))).toBe(age === "snag" ? 0 : 1);
  }
});

test("a sapling has foliage near the ground, and a mature pine has a bare trunk", () => {
  for (const { species, age, levels } of models) {
    const { positions, colours } = levels[0];
    const lowest = Math.min(...column(positions, 3, 1).filter((_, vertex) => colours[vertex * 4 + 3] > 0));
    if (age === "young") expect(lowest, species).toBeLessThan(0.1);
    if (age === "mature" && species === "pine") expect(lowest).toBeGreaterThan(0.4);
  }
});

test("an impostor leaves a clear border, with colour bled into it", () => {
  for (const { impostor } of models) {
    const texels = cellOf(impostors.colour, impostor.firstCell + 1);
    const border = texels.filter(({ x, y }) => Math.min(x, y) < 3 || Math.max(x, y) > 124);
    expect(Math.max(...texels.map(({ rgba }) => rgba[3]))).toBe(255);
    expect(border.filter(({ rgba }) => rgba[3] !== 0 || rgba[1] === 0)).toEqual([]);
  }
});

test("an impostor's normals point right on its right, and toward the viewer", () => {
  const spruce = models.find(({ species, age }) => species === "spruce" && age === "mature");
  const right = cellOf(impostors.normal, spruce.impostor.firstCell).filter(({ x, rgba }) => x > 72 && rgba[3] > 0);
  const mean = (part) => right.reduce((sum, { rgba }) => sum + rgba[part], 0) / right.length;
  expect(mean(0)).toBeGreaterThan(128);
  expect(mean(2)).toBeGreaterThan(128);
});

test("the same grammar gives the same library, which survives cloning", () => {
  const digest = (_, value) => (ArrayBuffer.isView(value) ? createHash("sha1").update(value).digest("hex") : value);
  const [first, second] = [0, 1].map(() => build({ juniper: BUILT_IN_GRAMMARS.juniper }));
  expect(JSON.stringify(structuredClone(first), digest)).toBe(JSON.stringify(second, digest));
});

test("a grammar that outlines its own leaves is meshed within budget", () => {
  const bush = "axiom: A\nsteps: 6\nangle: 30\nA -> F['{-f+f+f-|-f+f+f}][&!A]////[&!A]////[&!A]";
  const { indices, colours } = build({ bush }).models[1].levels[1];
  expect(indices.length / 3).toBeLessThanOrEqual(450);
  expect(Math.max(...column(colours, 4, 3))).toBe(0.5);
});

test.each([
  ["axiom: F[", 'Plant "oak": line 1, column 9'],
  ["axiom: F~L", 'Plant "oak": line 1, column 10: ~L has no shape'],
  ["axiom: A", 'Plant "oak": The plant has no height'],
])("%j is refused by species name", (oak, message) => {
  expect(() => build({ oak })).toThrow(message);
});
