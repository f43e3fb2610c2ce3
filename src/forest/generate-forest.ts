import { subtask, type Task } from "../core/task.js";
import { tick } from "../core/world.js";
import { driftPrevailing } from "../wind/drift-prevailing.js";
import { turnZones } from "../wind/turn-zones.js";
import { age } from "./age.js";
import { founderDensityOf, sowFounders } from "./founders.js";
import { germinate } from "./germinate.js";
import { grow } from "./grow.js";
import type { ForestRegion } from "./placements/planter.js";
import { runPlacements } from "./placements/run-placements.js";
import { blowSeeds } from "./seeds/blow-seeds.js";
import { clearSpentSeeds } from "./seeds/clear-spent-seeds.js";
import { flySeeds } from "./seeds/fly-seeds.js";
import { landSeeds } from "./seeds/land-seeds.js";
import { releaseSeeds } from "./seeds/release-seeds.js";
import type { ForestWorld } from "./world.js";

// The same systems run during play, where the first two change the wind. Seeds' steering behaviours are left out, since
// one step here lasts longer than any swerve.
const SYSTEMS = [
  driftPrevailing,
  turnZones,
  blowSeeds,
  flySeeds,
  landSeeds,
  germinate,
  releaseSeeds,
  clearSpentSeeds,
  grow,
  age,
];

export const YEARS_PER_STEP = 10 / 3;

/**
 * Fills an empty world with the forest that its settings describe. It sows the first trees, simulates `forest.age`
 * years in long steps, and then plants the woods that `placements` lists. A step is `secondsPerStep` of seed flight
 * and `YEARS_PER_STEP` of growth. Returns warnings.
 */
export function* generateForest(world: ForestWorld, region: ForestRegion, secondsPerStep: number): Task<string[]> {
  const { age: years, placements } = world.forest.settings;
  const growthShare = placements.length > 0 ? 0.5 : 1;
  world.clock.delta = secondsPerStep;
  world.forest.yearsPerSecond = YEARS_PER_STEP / secondsPerStep;
  yield { stage: "forest", fraction: 0 };
  sowFounders(world, region.extent);
  const steps = Math.round(years / YEARS_PER_STEP);
  for (let step = 1; step <= steps; step++) {
    for (const system of SYSTEMS) system(world);
    tick(world.clock);
    yield { stage: "forest", fraction: (growthShare * step) / steps };
  }
  const warnings = warnOfExtinctSpecies(world);
  return [...warnings, ...(yield* subtask(runPlacements(world, region), growthShare, 1))];
}

/** Warns of each of the level's own species that died out. A built-in one may well not suit the island. */
function warnOfExtinctSpecies({ forest, components: { Tree } }: ForestWorld): string[] {
  if (founderDensityOf(forest.settings) === 0) return [];
  const present = new Set(forest.trees.map((tree) => Tree.species[tree]));
  // The level lists a built-in species by its bare name, and one of its own as a file or an object.
  const isCustom = (position: number): boolean =>
    forest.settings.species[position] !== forest.species[forest.listedSpecies[position]].name;
  return forest.listedSpecies
    .filter((index, position) => isCustom(position) && !present.has(index))
    .map((index) => forest.species[index].name)
    .map((name) => `No ${name} is left. Check that its habitat is on the map, and that it lives to seed.`);
}
