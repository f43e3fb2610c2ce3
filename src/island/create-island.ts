import { proxy } from "comlink";
import { type Progress, runTask, type Task, type TaskOptions } from "../core/task.js";
import { startWorker, unlessAborted } from "../core/workers.js";
import { spawnAnimals } from "../fauna/spawn.js";
import { standSize, treeOfStand } from "../forest/stand.js";
import { addTree } from "../forest/trees.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import { Terrain } from "../terrain/terrain.js";
import { type Blueprint, drawBlueprint } from "./blueprint.js";
import { type GrownRegion, growRegion } from "./grow-region.js";
import type { Island } from "./island.js";
import type { LevelInput } from "./level.js";
import { LivingIsland } from "./living-island.js";
import { checkLevel } from "./parse-level.js";
import type { RegionWorker } from "./region.worker.js";
import { createIslandWorld } from "./world.js";

export type CreateOptions = TaskOptions;

/** Generates an island and grows its forest. In a browser the work is done off the main thread. */
export async function createIsland(level: LevelInput = {}, options: CreateOptions = {}): Promise<Island> {
  const blueprint = drawBlueprint(checkLevel(level));
  const home = await growHome(blueprint, options);
  const island = await runTask(bringToLife(blueprint, home), options);
  options.onProgress?.({ stage: "ready", fraction: 1 });
  return island;
}

async function growHome(blueprint: Blueprint, options: CreateOptions): Promise<GrownRegion> {
  const worker = await startWorker<RegionWorker>(() => import("./region.worker.js?worker&inline"));
  if (!worker) return runTask(growRegion(blueprint, 0, 0), options);
  // Progress comes by a channel of its own, and could otherwise arrive after the result.
  let listener = options.onProgress;
  try {
    const growing = worker.api.grow(
      blueprint,
      0,
      0,
      proxy((progress: Progress) => listener?.(progress)),
    );
    return await unlessAborted(growing, options.signal);
  } finally {
    listener = undefined;
    worker.stop();
  }
}

function* bringToLife({ level, plan }: Blueprint, { region, stand, population }: GrownRegion): Task<Island> {
  const world = createIslandWorld(level, new Terrain(plan, region));
  for (let index = 0; index < standSize(stand); index++) {
    if (index % 4096 === 0) yield { stage: "entities", fraction: 0.96 + (0.04 * index) / standSize(stand) };
    addTree(world, treeOfStand(stand, index), world.nextId++);
  }
  for (const { species, ...place } of population.groups) spawnAnimals(world, species, place);
  streamChunks(world);
  return new LivingIsland(level, world, population.warnings);
}
