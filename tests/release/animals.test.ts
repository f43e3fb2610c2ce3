import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { observeAnimals } from "../support/animal-rules.js";

test.each([...Array(10).keys()])(
  "for ten minutes on seed %i, every animal keeps to its habitat and keeps moving",
  async (seed) => {
    const island = await createIsland({
      seed,
      terrain: { size: 384 },
      forest: { seedBodies: 0 },
      fauna: { counts: { gull: 10, fish: 48, goat: 12 } },
    });
    const { faults, activities } = observeAnimals(island, 600);
    expect([faults, island.animals().length]).toEqual([[], 70]);
    expect(activities).toEqual(
      expect.arrayContaining([
        "fish fleeing",
        "goat fleeing",
        "goat grazing",
        "gull diving",
        "gull escorting",
        "gull resting",
      ]),
    );
  },
);
