import * as z from "zod";
import { savedBytes, savedCount, savedMetres } from "../../core/saving.js";
import { saveCrops, savedCrops } from "../../crops/save.js";
import { savedElements, saveElements } from "../../elements/land/save.js";
import { savedFauna, saveFauna } from "../../fauna/save.js";
import { savedForest, saveForest } from "../../forest/save.js";
import { savedScars, saveScars } from "../../terrain/save.js";
import { savedWind, saveWind } from "../../wind/save.js";
import type { Island } from "../island.js";
import type { IslandWorld } from "../world.js";
import { saveBodies, savedBodies } from "./bodies.js";
import { savedLands, saveLands } from "./regions.js";

const share = z.number().min(0).max(1);

/** All that a save holds. docs/saves.md describes it. */
export const savedIsland = z.object({
  /** As JSON, with its defaults filled in, so that a later default cannot change it. */
  level: z.string(),
  files: z.array(z.object({ path: z.string(), bytes: savedBytes })),
  /** What a heightmap decided, since that is not kept. */
  shape: z.object({ width: savedMetres, depth: savedMetres, coast: z.enum(["island", "natural", "none"]) }),
  /** What the numbers of biomes and species stand for. */
  names: z.object({ biomes: z.array(z.string()), trees: z.array(z.string()), animals: z.array(z.string()) }),
  warnings: z.array(z.string()).readonly(),
  start: z.object({ x: savedMetres, y: savedMetres, z: savedMetres, heading: z.number() }),
  clock: z.object({ step: savedCount, seconds: z.number().min(0), pending: share }),
  nextId: savedCount,
  streams: z.record(z.string(), z.object({ c: savedCount.max(2 ** 32), s0: share, s1: share, s2: share })),
  lands: savedLands,
  scars: savedScars,
  wind: savedWind,
  forest: savedForest,
  crops: savedCrops,
  elements: savedElements,
  fauna: savedFauna,
  physics: savedBodies,
});

export type SavedIsland = z.output<typeof savedIsland>;

/** It shares arrays with the world, so write it out before the next step. */
export function stateOf({ level, warnings, start, interpolation }: Island, world: IslandWorld): SavedIsland {
  const { bounds, landforms } = world.terrain.plan;
  return {
    level: JSON.stringify(level),
    files: [...world.files].map(([path, bytes]) => ({ path, bytes })),
    shape: { width: bounds.maxX - bounds.minX, depth: bounds.maxZ - bounds.minZ, coast: landforms.coast },
    names: namesOf(world),
    warnings,
    start,
    clock: { step: world.clock.step, seconds: world.clock.seconds, pending: interpolation % 1 },
    nextId: world.nextId,
    streams: world.randomStreams.states(),
    lands: saveLands(world),
    scars: saveScars(world.terrain),
    wind: saveWind(world),
    forest: saveForest(world),
    crops: saveCrops(world),
    elements: saveElements(world),
    fauna: saveFauna(world),
    physics: saveBodies(world),
  };
}

export function namesOf({ terrain, forest, fauna }: IslandWorld): SavedIsland["names"] {
  const names = (list: readonly { readonly name: string }[]): string[] => list.map(({ name }) => name);
  return { biomes: names(terrain.biomes), trees: names(forest.species), animals: names(fauna.species) };
}
