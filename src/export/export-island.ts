import { runTask, subtask, type Task } from "../core/task.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import { biomeFiles } from "./biome-map.js";
import { captureScenery } from "./glb/scenery.js";
import { heightmapFiles } from "./heightmaps.js";
import type { ExportedFiles } from "./manifest.js";
import { checkExportOptions, type ExportFormat, type ExportOptions } from "./options.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import { splatFiles } from "./splat-maps.js";
import { treeCsvFiles, treeJsonFiles } from "./tree-lists.js";

// A `Task` is a coroutine that yields its progress. `subtask` runs one as a part of the whole, between two fractions.

/** For progress reports: the GLB takes about as long as this many of the other formats. */
const GLB_PROGRESS_WEIGHT = 8;

type MapOrListFormat = Exclude<ExportFormat, "glb">;

/** Exports an island as it is at the moment of the call. Returns the bytes of each file by its name. */
export async function exportIsland(island: Island, givenOptions?: ExportOptions): Promise<Map<string, Uint8Array>> {
  const options = checkExportOptions("exportIsland", givenOptions);
  const { formats, resolution, onProgress, signal } = options;
  // Copy the data first, since the island may run on meanwhile. Only a GLB needs the scenery: water, rocks and trees.
  const snapshot = takeSnapshot(island);
  const scenery = formats.includes("glb") ? captureScenery(LivingIsland.worldOf(island)) : undefined;
  const mapsAndLists = formats.filter((format) => format !== "glb");
  const glbShare = scenery ? GLB_PROGRESS_WEIGHT / (GLB_PROGRESS_WEIGHT + mapsAndLists.length) : 0;

  const files: ExportedFiles = {};
  if (scenery) {
    // Loaded on demand, so that a game which exports no GLB ships no glTF writer.
    const { buildModel } = await import("./glb/model.js");
    const model = await runTask(subtask(buildModel(snapshot, scenery, options), 0, glbShare), options);
    files["island.glb"] = await model.write();
  }
  Object.assign(
    files,
    await runTask(subtask(writeMapsAndLists(snapshot, mapsAndLists, resolution), glbShare, 1), options),
  );
  signal?.throwIfAborted();
  onProgress?.({ stage: "ready", fraction: 1 });
  return new Map(Object.entries(files));
}

function* writeMapsAndLists(
  snapshot: Snapshot,
  formats: readonly MapOrListFormat[],
  resolution?: number,
): Task<ExportedFiles> {
  const files: ExportedFiles = {};
  const writers = {
    png: () => heightmapFiles(snapshot, "png", resolution),
    raw: () => heightmapFiles(snapshot, "raw", resolution),
    biomes: () => biomeFiles(snapshot, resolution),
    csv: () => treeCsvFiles(snapshot),
    json: () => treeJsonFiles(snapshot),
  };
  for (const [index, format] of formats.entries()) {
    const [from, to] = [index / formats.length, (index + 1) / formats.length];
    yield { stage: format, fraction: from };
    Object.assign(
      files,
      format === "splat" ? yield* subtask(splatFiles(snapshot, resolution), from, to) : writers[format](),
    );
  }
  return files;
}
