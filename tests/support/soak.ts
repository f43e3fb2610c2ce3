import { getAllEntities } from "bitecs";
import { between, createRandom, pick } from "../../src/core/random.js";
import { createIsland, loadIsland, SkerryError } from "../../src/index.js";

const MOST_ANIMALS = 120;

/**
 * An hour of play: every 5 s something is spawned, removed, lit, poured or dug, and every 5 minutes the game goes on from
 * a save. `look` sees the island before each save, and what it returns is listed.
 */
export async function soak(level, look, { loads = true } = {}) {
  let island = await createIsland(level);
  const random = createRandom(String(level.seed), "soak");
  const { minX, maxX } = island.bounds;
  const acts = [
    (at) => island.spawn(pick(random, ["gull", "fish", "goat"]), at),
    (at) => island.plant("birch", { ...at, age: 5 }),
    () => island.remove(pick(random, island.trees())?.id ?? 0),
    (at) => random() < 0.1 && island.ignite(at.x, at.z),
    (at) => island.pour(at.x, at.z),
    (at) => island[pick(random, ["raise", "lower"])]({ ...at, radius: between(random, 4, 16), amount: 1.5 }),
    (at) => island.flatten({ ...at, radius: 5 }),
    (at) => island.addExclusion({ ...at, radius: 5 }).remove(),
    () => Object.assign(island, { rain: random() < 0.1 ? 0.5 : 0 }),
    () => Object.assign(island.aeroplanes()[0].input, { roll: between(random, 0.5, 1) }),
  ];
  island.addWalker();
  island.addAeroplane().input.roll = 1;
  let focus = island.addFocus(island.start);
  const seen = [];
  for (let turn = 1; turn <= 720; turn++) {
    const at = { x: 0.7 * between(random, minX, maxX), z: 0.7 * between(random, minX, maxX) };
    try {
      pick(random, acts)(at);
    } catch (error) {
      if (!(error instanceof SkerryError && error.code === "no-habitat")) throw error;
    }
    for (const { id } of island.animals().slice(0, -MOST_ANIMALS)) island.remove(id);
    const [{ input, position }] = island.walkers();
    Object.assign(input, { x: at.x - position.x, z: at.z - position.z, jump: true });
    focus.moveTo(position.x, position.y, position.z);
    island.advance(5);
    if (turn % 60 > 0) continue;
    seen.push(look(island));
    const save = island.save();
    if (!loads) continue;
    island.dispose();
    island = await loadIsland(save);
    focus = island.addFocus(position);
  }
  return seen;
}

/** All that could pile up. */
export function countsOf({ world }) {
  const { forest, elements, physics, staticColliders, seedBodies, streaming, regions } = world;
  return {
    entities: getAllEntities(world).length,
    slots: world.components.Position.x.length,
    expiryQueue: forest.expiryQueue.size,
    exclusions: forest.exclusions.areas.length,
    cells: elements.sparseGrid.byPosition.size + elements.sparseGrid.freeList.length,
    bodies: Object.keys(physics.idToBodyMap).length + seedBodies.spare.length,
    colliders: staticColliders.size,
    chunks: streaming.chunks.size,
    planted: regions.planted.size,
  };
}
