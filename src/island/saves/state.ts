import * as z from "zod/mini";
import { checkSave, savedBytes, savedCount, savedFraction, savedMetres } from "../../core/saving.js";
import type { Task } from "../../core/task.js";
import { saveCrops, savedCrops } from "../../crops/save.js";
import { savedElements, saveElements } from "../../elements/land/save.js";
import { savedFauna, saveFauna } from "../../fauna/save.js";
import { savedForest, saveForest } from "../../forest/save.js";
import { savedEdits, saveEdits } from "../../terrain/save.js";
import { savedWind, saveWind } from "../../wind/save.js";
import type { Island } from "../island.js";
import type { IslandWorld } from "../world.js";
import { saveBodies, savedBodies } from "./bodies.js";
import { savedGame, saveGame } from "./game.js";
import { namesOf, savedNames } from "./names.js";
import { savedRegions, saveRegions } from "./regions.js";

/** The state of one Alea random number generator. */
const aleaState = z.object({
  c: savedCount.check(z.lte(2 ** 32)),
  s0: savedFraction,
  s1: savedFraction,
  s2: savedFraction,
});

/** All that a save holds. docs/saves.md describes it. */
const savedIsland = z.object({
  /** As JSON, with its defaults filled in, so that a later default cannot change it. */
  level: z.string(),
  files: z.array(z.object({ path: z.string(), bytes: savedBytes })),
  /** The size and coast that a heightmap gave the terrain, since the heightmap itself is not saved. */
  shape: z.object({ width: savedMetres, depth: savedMetres, coast: z.enum(["island", "natural", "none"]) }),
  /** The lists of biomes, species and the like that the save's indices refer to. */
  names: savedNames,
  warnings: z.readonly(z.array(z.string())),
  start: z.object({ x: savedMetres, y: savedMetres, z: savedMetres, heading: z.number() }),
  /** `pending` is the fixed-timestep accumulator, as a fraction of a step. */
  clock: z.object({ step: savedCount, seconds: z.number().check(z.gte(0)), pending: savedFraction }),
  nextId: savedCount,
  /** The random number generators, by name. */
  streams: z.record(z.string(), aleaState),
  /** The loaded regions (squares of the world's grid), and what the game changed in the others. */
  lands: savedRegions,
  /** Terrain edits. */
  scars: savedEdits,
  wind: savedWind,
  forest: savedForest,
  crops: savedCrops,
  /** Fire and water. */
  elements: savedElements,
  fauna: savedFauna,
  physics: savedBodies,
  /** The data, entities and components of the game that embeds the island. */
  game: savedGame,
});

export type SavedIsland = z.output<typeof savedIsland>;

/** What a save needs from the `Island` itself, beside its world. */
export type IslandFields = Pick<Island, "level" | "warnings" | "start" | "interpolation">;

/** The result shares arrays with the world, so copy it before the next step. */
export function stateOf({ level, warnings, start, interpolation }: IslandFields, world: IslandWorld): SavedIsland {
  const { bounds, stageOptions } = world.terrain.plan;
  return {
    level: JSON.stringify(level),
    files: [...world.files].map(([path, bytes]) => ({ path, bytes })),
    shape: { width: bounds.maxX - bounds.minX, depth: bounds.maxZ - bounds.minZ, coast: stageOptions.coast },
    names: namesOf({ terrain: world.terrain.plan, forest: world.forest, fauna: world.fauna.species }),
    warnings,
    start,
    clock: { step: world.clock.step, seconds: world.clock.seconds, pending: interpolation % 1 },
    nextId: world.nextId,
    streams: world.randomStreams.states(),
    lands: saveRegions(world),
    scars: saveEdits(world.terrain),
    wind: saveWind(world),
    forest: saveForest(world),
    crops: saveCrops(world),
    elements: saveElements(world),
    fauna: saveFauna(world),
    physics: saveBodies(world),
    game: saveGame(world),
  };
}

/** Checks a state against its schema, one part at a time, since each may hold millions of numbers. */
export function* checkState(state: unknown): Task<SavedIsland> {
  const parts = Object.entries<z.ZodMiniType>(savedIsland.shape);
  const checked: Record<string, unknown> = {};
  for (const [index, [key, schema]] of parts.entries()) {
    yield { stage: "heights", fraction: index / parts.length };
    const result = schema.safeParse(Object(state)[key]);
    checkSave(result.success, [key, ...(result.error?.issues[0].path ?? [])].join(".").slice(0, 80));
    checked[key] = result.data;
  }
  return checked as SavedIsland;
}
