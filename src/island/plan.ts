import { boundsOfRectangle } from "../core/geometry.js";
import { seedText } from "../core/random.js";
import { JSON_FILE } from "../core/settings.js";
import { checkFields } from "../crops/world.js";
import { planFauna } from "../fauna/species/plan.js";
import type { Species } from "../fauna/species/species-schema.js";
import { type ForestPlan, planForest } from "../forest/plan.js";
import { checkSettings } from "../terrain/check-settings.js";
import { planTerrain, type TerrainPlan } from "../terrain/plan.js";
import { downwind } from "../wind/compass.js";
import type { ReadFile } from "./files/read-file.js";
import type { Level } from "./level.js";
import type { SwarmPlan } from "./plan-swarm.js";
import type { PlantGrammar } from "./plant-settings.js";

/** A level with its files read and its settings resolved: all that generation needs, as plain data for a worker. */
export interface IslandPlan {
  readonly level: Level;
  readonly terrain: TerrainPlan;
  readonly forest: ForestPlan;
  readonly fauna: readonly Species[];
  /** A simulation of flocking agents that shapes the ground, or places ponds or trees. */
  readonly swarm?: SwarmPlan;
  /** The level's own plant grammars, such as L-systems, by the name of the plant. */
  readonly grammars: ReadonlyMap<string, PlantGrammar>;
  /** The files that the level names, which a save needs. A heightmap is left out, since the ground itself is saved. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export async function planIsland(level: Level, read?: ReadFile): Promise<IslandPlan> {
  const files = new Map<string, Uint8Array>();
  checkSettings(level.terrain);
  checkFields(level.fields);
  const extras = hasExtras(level) ? await import("./plan-extras.js") : undefined;
  const readFile = read && extras?.keepingCopies(read, files);
  const north = level.north === "+z" ? 1 : -1;
  const terrain = planTerrain(level.terrain, {
    seed: seedText(level.seed),
    north,
    downwind: downwind(level.wind.from, north),
    fields: level.fields.map(boundsOfRectangle),
    hasPonds: level.swarm?.ponds !== undefined,
    lattice: await extras?.loadLattice(level.terrain, north, readFile),
    elevationModel: await extras?.loadElevationModel(level.terrain, north, read),
  });
  extras?.checkPlan(terrain);
  const forest = planForest(level.forest, terrain.bounds, await extras?.loadForestFiles(level.forest, readFile));
  const fauna = planFauna(level.fauna, await extras?.loadAnimals(level.fauna, readFile));
  const swarm = await extras?.planSwarm(level, terrain, readFile);
  const grammars = (await extras?.loadGrammars(level.plants, forest, readFile)) ?? new Map<string, PlantGrammar>();
  return { level, terrain, forest, fauna, swarm, files, grammars };
}

/** Whether a level names files, edits the terrain or runs a swarm simulation. The code for those loads on demand. */
function hasExtras({ terrain, forest, fauna, swarm, plants }: Level): boolean {
  return (
    terrain.diamondSquare.lattice !== undefined ||
    terrain.heightmap.file !== undefined ||
    terrain.pins.length + terrain.strokes.length + terrain.pads.length > 0 ||
    terrain.source === "swarm" ||
    forest.species.some((entry) => typeof entry === "string" && JSON_FILE.test(entry)) ||
    forest.placements.some(({ method }) => method === "image" || method === "swarm") ||
    fauna.species.some((entry) => typeof entry === "string") ||
    swarm !== undefined ||
    Object.keys(plants).length > 0
  );
}
