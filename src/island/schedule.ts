import { tick } from "../core/world.js";
import { flyGrain } from "../crops/fly-grain.js";
import { shedGrain } from "../crops/shed-grain.js";
import { spreadElements } from "../elements/land/spread.js";
import { indexAnimals } from "../fauna/index-animals.js";
import { moveAnimals } from "../fauna/move-animals.js";
import { steerAnimals } from "../fauna/steer-animals.js";
import { age } from "../forest/age.js";
import { germinate } from "../forest/germinate.js";
import { grow } from "../forest/grow.js";
import { blowSeeds } from "../forest/seeds/blow-seeds.js";
import { clearSpentSeeds } from "../forest/seeds/clear-spent-seeds.js";
import { flySeeds } from "../forest/seeds/fly-seeds.js";
import { landSeeds } from "../forest/seeds/land-seeds.js";
import { releaseSeeds } from "../forest/seeds/release-seeds.js";
import { applyWindToSeedBodies, freeSeedBodies, syncSeedsFromBodies } from "../forest/seeds/seed-bodies.js";
import { steerSeeds } from "../forest/seeds/steer-seeds.js";
import { driveWalkers } from "../physics/drive-walkers.js";
import { flyAeroplanes } from "../physics/fly-aeroplanes.js";
import { repairPhysics } from "../physics/repair.js";
import { settleWalkers } from "../physics/settle-walkers.js";
import { stepPhysics } from "../physics/step-physics.js";
import { applyWindDrag } from "../physics/wind-drag.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import { driftPrevailing } from "../wind/drift-prevailing.js";
import { turnZones } from "../wind/turn-zones.js";
import { regrowBurntGround, spreadRain } from "./element-systems.js";
import { streamRegions } from "./regions/stream-regions.js";
import type { IslandWorld } from "./world.js";

export type System = (world: IslandWorld) => void;

/** Every system, in the order in which it runs in each fixed step. */
export const SCHEDULE: readonly System[] = [
  // First, so that no system reads a NaN that the game has written
  repairPhysics,

  // Terrain streaming, the prevailing wind, local wind zones, and the air's pull on tree seeds
  streamRegions,
  streamChunks,
  driftPrevailing,
  turnZones,
  blowSeeds,
  steerSeeds,

  // Physics bodies. A walker is a character controller.
  applyWindToSeedBodies,
  applyWindDrag,
  driveWalkers,
  stepPhysics,
  settleWalkers,
  syncSeedsFromBodies,
  flyAeroplanes,

  // Forest
  flySeeds,
  landSeeds,
  freeSeedBodies,
  germinate,
  releaseSeeds,
  clearSpentSeeds,
  grow,
  age,

  // Wheat fields
  shedGrain,
  flyGrain,

  // Fire and water
  spreadRain,
  spreadElements,
  regrowBurntGround,

  // Animals
  indexAnimals,
  steerAnimals,
  moveAnimals,
];

export function step(world: IslandWorld): void {
  for (const system of SCHEDULE) system(world);
  tick(world.clock);
}
