import { distanceToBounds, type Point, squareAround } from "../../core/geometry.js";
import { repairPhysics } from "../../physics/repair.js";
import { type RegionCoords, regionKey, regionsOverlapping } from "../../terrain/layout.js";
import type { IslandWorld, RegionStreamer } from "../world.js";
import { spawnGeneratedAnimals } from "./animals.js";
import { createLoadedRegion, firstIdOf, type LoadedRegion } from "./regions.js";
import { removeUnloaded } from "./remove-unloaded.js";
import { hasAllTrees, placeTrees } from "./trees.js";
import { reloadSpawnedAnimals, removeUnloadedTrees, unloadDistantAnimals } from "./unload.js";

// Streams the regions of an endless world, the squares of its grid, round each focus: a camera, a player or the like.

// As shares of the loading distance, `terrain.reach`. A region loads within 1 and unloads further out (hysteresis).
const PREFETCH_WITHIN = 1.4;
const KEEP_WITHIN = 1.15;
const ANIMALS_WITHIN = 0.3;
const ANIMALS_STAY_WITHIN = 0.4;
/** A focus within this share of the loading distance has teleported, so its surroundings are added all at once. */
const TELEPORT_SHARE = 0.5;

const STEPS_PER_UPDATE = 10;
const TREES_PER_STEP = 60;
const GROUPS_PER_UPDATE = 1;

interface Nearby extends RegionCoords {
  /** From the nearest focus, as a share of the reach. */
  readonly distance: number;
}

export const STREAMER: RegionStreamer = {
  streamRegions,
  keepStreaming,
  settleRegions,
  isWaitingForRegions,
  removeUnloaded,
};

function streamRegions(world: IslandWorld): void {
  if (world.clock.step % STEPS_PER_UPDATE === 0) updateLoadedRegions(world);
  streamTrees(world);
}

/** For a paused world, where the camera may still move. */
function keepStreaming(world: IslandWorld): void {
  repairPhysics(world);
  updateLoadedRegions(world);
  streamTrees(world);
  world.events.flush();
}

function streamTrees(world: IslandWorld): void {
  if (world.regions.unloading.length > 0) removeUnloadedTrees(world, TREES_PER_STEP);
  else {
    let budget = TREES_PER_STEP;
    for (const loaded of world.regions.loaded.values()) budget -= placeTrees(world, loaded, budget);
  }
}

/** Finishes all streaming at once, unless `isWanted` returns false while it waits for the workers. */
async function settleRegions(world: IslandWorld, isWanted: () => boolean): Promise<void> {
  while (isWanted() && isWaitingForRegions(world)) await world.regions.generator.progress();
  if (!isWanted()) return;
  updateLoadedRegions(world);
  removeUnloadedTrees(world, Infinity);
  for (const loaded of world.regions.loaded.values()) placeTrees(world, loaded, Infinity);
  world.events.flush();
}

function isWaitingForRegions(world: IslandWorld): boolean {
  const missing = findMissing(world, findNearby(world));
  return missing.some((place) => place.distance <= 1 && world.regions.generator.isBehindOn(place));
}

function updateLoadedRegions(world: IslandWorld): void {
  const { regions } = world;
  const nearby = findNearby(world);
  // With no focus at all, the world stays as it is.
  if (world.streaming.viewpoints.length + world.visitors.length === 0) return;
  for (const [key, loaded] of regions.loaded)
    if ((nearby.get(key)?.distance ?? Infinity) > KEEP_WITHIN) unload(world, loaded);
  for (const place of findMissing(world, nearby)) if (place.distance <= 1) load(world, place);
  for (const [key, loaded] of regions.loaded) {
    const distance = nearby.get(key)?.distance ?? Infinity;
    if (distance <= TELEPORT_SHARE && !hasAllTrees(loaded)) {
      removeUnloadedTrees(world, Infinity);
      placeTrees(world, loaded, Infinity);
    }
    loaded.hasAnimals = distance <= (loaded.hasAnimals ? ANIMALS_STAY_WITHIN : ANIMALS_WITHIN);
    if (loaded.hasAnimals)
      spawnGeneratedAnimals(world, loaded, distance <= TELEPORT_SHARE * ANIMALS_WITHIN ? Infinity : GROUPS_PER_UPDATE);
    else loaded.groupsSpawned = 0;
    if (hasAllTrees(loaded)) reloadSpawnedAnimals(world, loaded);
  }
  unloadDistantAnimals(world);
}

/** By region key. `visitors` are the positions of players: walkers, aeroplanes and the game's own. */
function findNearby({ terrain, streaming, visitors }: IslandWorld): Map<number, Nearby> {
  const { reach } = terrain.plan.settings;
  const nearby = new Map<number, Nearby>();
  const points: Point[] = [...streaming.viewpoints, ...visitors];
  for (const { x, z } of points) {
    for (const { column, row } of regionsOverlapping(terrain.plan, squareAround(x, z, PREFETCH_WITHIN * reach))) {
      const distance = distanceToBounds(terrain.regions.landBounds(column, row), x, z) / reach;
      const key = regionKey(column, row);
      if (distance < (nearby.get(key)?.distance ?? PREFETCH_WITHIN)) nearby.set(key, { column, row, distance });
    }
  }
  return nearby;
}

/** The nearby regions that are not loaded, nearest first. They are prefetched in that order. */
function findMissing({ regions }: IslandWorld, nearby: Map<number, Nearby>): Nearby[] {
  const missing = [...nearby].flatMap(([key, place]) => (regions.loaded.has(key) ? [] : place));
  regions.generator.prefetch(missing.sort((a, b) => a.distance - b.distance));
  return missing;
}

function load(world: IslandWorld, place: RegionCoords): void {
  const key = regionKey(place.column, place.row);
  if (world.regions.unloading.some((region) => region.key === key)) removeUnloadedTrees(world, Infinity);
  const generated = world.regions.generator.take(place);
  world.terrain.regions.load(generated.region);
  world.wind.hillEffect.invalidate(generated.region.bounds);
  world.regions.loaded.set(key, createLoadedRegion(generated, key, firstIdOf(key)));
  // Forces the terrain's chunks to be selected again.
  world.streaming.selectedFor = undefined;
}

function unload(world: IslandWorld, loaded: LoadedRegion): void {
  world.regions.unloading.push({ key: loaded.key, bounds: loaded.region.bounds, treesToCheck: Infinity });
  world.terrain.regions.unload(loaded.region);
  world.wind.hillEffect.invalidate(loaded.region.bounds);
  world.regions.loaded.delete(loaded.key);
  world.streaming.selectedFor = undefined;
}
