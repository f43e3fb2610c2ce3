import type { Bounds } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import { createCoreWorld, tick } from "../../core/world.js";
import { age } from "../../forest/age.js";
import { clearSpentSeeds } from "../../forest/clear-spent-seeds.js";
import { flySeeds } from "../../forest/fly-seeds.js";
import { foundForest } from "../../forest/found.js";
import { germinate } from "../../forest/germinate.js";
import { grow } from "../../forest/grow.js";
import { landSeeds } from "../../forest/land-seeds.js";
import { releaseSeeds } from "../../forest/release-seeds.js";
import { packStand, type Stand } from "../../forest/stand.js";
import { addForest } from "../../forest/world.js";
import type { Terrain } from "../../terrain/terrain.js";
import { addTerrain } from "../../terrain/world.js";
import { driftPrevailing } from "../../wind/drift-prevailing.js";
import { turnZones } from "../../wind/turn-zones.js";
import { addWind } from "../../wind/world.js";
import type { Level } from "../level.js";

// The systems are those of play, but each step is longer on both clocks.
const SYSTEMS = [driftPrevailing, turnZones, flySeeds, landSeeds, germinate, releaseSeeds, clearSpentSeeds, grow, age];
const SECONDS_PER_STEP = 1.6;
const YEARS_PER_STEP = 1.6;

/** Grows the forest that the player finds, from a few founders, in a world of its own that is then dropped. */
export function* growForest(level: Level, terrain: Terrain, extent: Bounds, seed: string): Task<Stand> {
  // A seed crosses a gust within one such step, so gusts would only add noise to that of its eddy.
  const wind = { ...level.wind, gusts: 0 };
  const land = addWind(addTerrain(createCoreWorld(seed), terrain), wind, terrain.bounds, terrain.plan.north);
  const world = addForest(land, level.forest);
  world.clock.delta = SECONDS_PER_STEP;
  world.forest.yearsPerSecond = YEARS_PER_STEP / SECONDS_PER_STEP;
  yield { stage: "forest", fraction: 0 };
  foundForest(world, extent);
  const steps = Math.round(level.forest.age / YEARS_PER_STEP);
  for (let step = 1; step <= steps; step++) {
    for (const system of SYSTEMS) system(world);
    tick(world.clock);
    if (step % 4 === 0) yield { stage: "forest", fraction: step / steps };
  }
  return packStand(world);
}
