import { subtask, type Task } from "../core/task.js";
import { tick } from "../core/world.js";
import { driftPrevailing } from "../wind/drift-prevailing.js";
import { turnZones } from "../wind/turn-zones.js";
import { age } from "./age.js";
import { foundersOf, foundForest } from "./found.js";
import { germinate } from "./germinate.js";
import { grow } from "./grow.js";
import { placeWoods } from "./placements/place-woods.js";
import type { MapPart } from "./placements/planter.js";
import { blowSeeds } from "./seeds/blow-seeds.js";
import { clearSpentSeeds } from "./seeds/clear-spent-seeds.js";
import { flySeeds } from "./seeds/fly-seeds.js";
import { landSeeds } from "./seeds/land-seeds.js";
import { releaseSeeds } from "./seeds/release-seeds.js";
import type { ForestWorld } from "./world.js";

// These are the systems of play. A step here outlasts any swerve, so seeds do not steer.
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
 * Gives an empty world the forest that its settings describe: founders, their years in steps that are long on both
 * clocks, and then the placements. Returns warnings.
 */
export function* raiseForest(world: ForestWorld, part: MapPart, secondsPerStep: number): Task<string[]> {
  const { age: years, placements } = world.forest.settings;
  const grownAt = placements.length > 0 ? 0.5 : 1;
  world.clock.delta = secondsPerStep;
  world.forest.yearsPerSecond = YEARS_PER_STEP / secondsPerStep;
  yield { stage: "forest", fraction: 0 };
  foundForest(world, part.extent);
  const steps = Math.round(years / YEARS_PER_STEP);
  for (let step = 1; step <= steps; step++) {
    for (const system of SYSTEMS) system(world);
    tick(world.clock);
    yield { stage: "forest", fraction: (grownAt * step) / steps };
  }
  const missing = missingSpecies(world);
  return [...missing, ...(yield* subtask(placeWoods(world, part), grownAt, 1))];
}

/** A built-in species may well find no home on some island, but one that the level describes was surely meant to. */
function missingSpecies({ forest, components: { Tree } }: ForestWorld): string[] {
  if (foundersOf(forest.settings) === 0) return [];
  const present = new Set(forest.trees.map((tree) => Tree.species[tree]));
  const isOwn = (listed: number): boolean =>
    forest.settings.species[listed] !== forest.species[forest.natives[listed]].name;
  const absent = forest.natives.filter((kind, listed) => isOwn(listed) && !present.has(kind));
  return absent.map(
    (kind) =>
      `No ${forest.species[kind].name} is left. Check that its habitat is on the map, and that it lives to seed.`,
  );
}
