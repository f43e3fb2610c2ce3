import { getAllEntities, hasComponent } from "bitecs";
import { expect, test } from "vitest";
import { countsOf, soak } from "../support/soak.js";

const LEVEL = {
  seed: "soak",
  terrain: { size: 192, spacing: 1.5 },
  forest: { yearsPerMinute: 10, seedBodies: 20 },
  fauna: { counts: { gull: 20, fish: 80, goat: 20 } },
};

function fieldsWithNaN({ world, physics }) {
  const entities = getAllEntities(world);
  const [{ heights, waterLevels }] = world.terrain.regions.loaded;
  const { cells } = world.elements.sparseGrid;
  const lists = {
    heights: heights.values,
    waterLevels: waterLevels.values,
    heat: cells.temperature,
    water: cells.water,
  };
  lists.bodies = physics.bodies.flatMap(({ position, velocity }) => [...position.toArray(), ...velocity.toArray()]);
  for (const [name, component] of Object.entries(world.components)) {
    const owners = entities.filter((entity) => hasComponent(world, entity, component));
    for (const field in component) lists[`${name}.${field}`] = owners.map((entity) => component[field][entity]);
  }
  return Object.keys(lists).filter((name) => lists[name].some(Number.isNaN));
}

test("an hour of spawns, fires, edits, saves and loads leaves no NaN, and nothing piles up", async () => {
  const seen = await soak(LEVEL, (island) => ({
    counts: countsOf(island),
    faults: fieldsWithNaN(island),
    time: island.time,
  }));
  expect([seen.at(-1).time, seen.flatMap(({ faults }) => faults)]).toEqual([3600, []]);
  const most = (half, name) => Math.max(...half.map(({ counts }) => counts[name]));
  const grown = Object.keys(seen[0].counts).filter(
    (name) => most(seen.slice(6), name) > 1.3 * most(seen.slice(0, 6), name) + 10,
  );
  expect(grown).toEqual([]);
}, 300_000);
