import { expect } from "vitest";
import { finishTask } from "../../src/core/task.js";
import { createIsland, SkerryError } from "../../src/index.js";
import { checkLevel } from "../../src/island/parse-level.js";
import { planIsland } from "../../src/island/plan.js";
import { generateRegion } from "../../src/terrain/generate-region.js";
import { Terrain } from "../../src/terrain/terrain.js";

/** A quarter of the default's width, with all of its life. */
export function smallIsland(level = {}, options = {}) {
  return createIsland(
    {
      seed: "small",
      ...level,
      terrain: { size: 256, ...level.terrain },
      fauna: { counts: { gull: 6, fish: 20, goat: 5 }, ...level.fauna },
    },
    options,
  );
}

/** Terrain alone, with no life on it. */
export async function terrainOf(terrain, seed = "terrain", { north, readFile } = {}) {
  const { terrain: plan } = await planIsland(checkLevel({ seed, north, terrain }), readFile);
  const generate = (column, row) => finishTask(generateRegion(plan, column, row));
  return new Terrain(plan, generate(0, 0), plan.settings.endless ? generate : undefined);
}

/** The `SkerryError` that some work throws or rejects with. */
export async function refusal(work) {
  const error = await (async () => work())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(SkerryError);
  return error;
}

/** Points spread evenly over a rectangle, and off any grid. */
export function scatter({ minX, maxX, minZ, maxZ }, count) {
  return Array.from({ length: count }, (_, index) => ({
    x: minX + (maxX - minX) * ((0.5 + index * 0.7548776662) % 1),
    z: minZ + (maxZ - minZ) * ((0.5 + index * 0.569840291) % 1),
  }));
}
