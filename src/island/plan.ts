import { boundsOfRectangle } from "../core/geometry.js";
import { seedText } from "../core/random.js";
import { checkFields } from "../crops/world.js";
import { planFauna } from "../fauna/species/plan.js";
import type { Species } from "../fauna/species/species-schema.js";
import { type ForestPlan, planForest } from "../forest/plan.js";
import { checkPlan, checkSettings } from "../terrain/check-plan.js";
import { planTerrain, type TerrainPlan } from "../terrain/plan.js";
import { downwind } from "../wind/compass.js";
import { loadGrammars } from "./files/grammars.js";
import { loadElevationModel, loadLattice } from "./files/heights.js";
import { keepingCopies, type ReadFile } from "./files/read-file.js";
import { loadAnimals, loadForestFiles } from "./files/species.js";
import type { Level } from "./level.js";
import { planSwarm, type SwarmPlan } from "./plan-swarm.js";
import type { PlantGrammar } from "./plant-settings.js";

/** A level with its files read and its settings resolved: all that generation needs, as plain data for a worker. */
export interface IslandPlan {
  readonly level: Level;
  readonly terrain: TerrainPlan;
  readonly forest: ForestPlan;
  readonly fauna: readonly Species[];
  readonly swarm?: SwarmPlan;
  /** The level's own plant grammars, by the name of the plant. */
  readonly grammars: ReadonlyMap<string, PlantGrammar>;
  /** The files that the level names, which a save needs. A heightmap is left out, since the ground itself is saved. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export async function planIsland(level: Level, read?: ReadFile): Promise<IslandPlan> {
  const files = new Map<string, Uint8Array>();
  const readFile = read && keepingCopies(read, files);
  checkSettings(level.terrain);
  checkFields(level.fields);
  const north = level.north === "+z" ? 1 : -1;
  const terrain = planTerrain(level.terrain, {
    seed: seedText(level.seed),
    north,
    downwind: downwind(level.wind.from, north),
    fields: level.fields.map(boundsOfRectangle),
    hasPonds: level.swarm?.ponds !== undefined,
    lattice: await loadLattice(level.terrain, north, readFile),
    elevationModel: await loadElevationModel(level.terrain, north, read),
  });
  checkPlan(terrain);
  const forest = planForest(level.forest, terrain.bounds, await loadForestFiles(level.forest, readFile));
  const fauna = planFauna(level.fauna, await loadAnimals(level.fauna, readFile));
  const swarm = await planSwarm(level, terrain, readFile);
  return { level, terrain, forest, fauna, swarm, files, grammars: await loadGrammars(level.plants, forest, readFile) };
}
