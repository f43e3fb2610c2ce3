import type { Body } from "cannon-es";
import * as z from "zod/mini";
import { entitiesAt, indexLookup } from "../../core/saved-table.js";
import { checkSave, savedCount, savedVector } from "../../core/saving.js";
import { listOf } from "../../core/schemas.js";
import { attachSeedBody, validSeedMotion } from "../../forest/seeds/seed-bodies.js";
import { MAX_AEROPLANES } from "../../physics/limits.js";
import { validGravity } from "../../physics/repair.js";
import {
  restoreAeroplane,
  restoreGravity,
  restoreWalker,
  saveAeroplane,
  savedAeroplane,
  savedWalker,
  saveWalker,
} from "../../physics/save.js";
import type { IslandWorld } from "../world.js";

const MAX_BODIES = 6000;

/** The body of a tree's seed in flight. `seed` is an index into `forest.seeds`. */
const seed = z.object({ seed: savedCount, position: savedVector, velocity: savedVector });

/** Skerry's own physics bodies, in the order in which cannon-es steps them. A host's bodies are the host's to save. */
export const savedBodies = z.object({
  gravity: savedVector,
  bodies: listOf(z.union([seed, z.object({ walker: savedWalker })]), { max: MAX_BODIES }),
  aeroplanes: listOf(savedAeroplane, { max: MAX_AEROPLANES }),
});

type SavedBodies = z.output<typeof savedBodies>;

export function saveBodies(world: IslandWorld): SavedBodies {
  const { physics, forest, walkers, aeroplanes } = world;
  const { inUse } = world.seedBodies;
  const seedIndices = indexLookup(forest.seeds)([...inUse.keys()]);
  const saved = new Map<Body, SavedBodies["bodies"][number]>();
  for (const [at, [seed, body]] of [...inUse].entries())
    saved.set(body, { seed: seedIndices[at], ...validSeedMotion(world, seed, body) });
  for (const walker of walkers) saved.set(walker.body, { walker: saveWalker(walker) });
  return {
    gravity: validGravity(world),
    bodies: physics.bodies.flatMap((body) => saved.get(body) ?? []),
    aeroplanes: aeroplanes.map(saveAeroplane),
  };
}

export function restoreBodies(world: IslandWorld, { gravity, bodies, aeroplanes }: SavedBodies): void {
  const { seeds } = world.forest;
  const seedIndices = Uint32Array.from(bodies.flatMap((each) => ("seed" in each ? each.seed : [])));
  const { hasBody } = world.components.Seed;
  const seedsWithBodies = entitiesAt(seedIndices, seeds, "seeds");
  checkSave(
    seedsWithBodies.every((each) => hasBody[each]) &&
      seeds.filter((each) => hasBody[each]).length === seedsWithBodies.length,
    "seeds",
  );
  restoreGravity(world, gravity);
  for (const each of bodies) {
    if ("walker" in each) restoreWalker(world, each.walker);
    else {
      const body = attachSeedBody(world, seeds[each.seed]);
      Object.assign(body.position, each.position);
      Object.assign(body.velocity, each.velocity);
    }
  }
  for (const aeroplane of aeroplanes) restoreAeroplane(world, aeroplane);
}
