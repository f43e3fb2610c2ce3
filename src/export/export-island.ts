import { runTask, subtask, type Task } from "../core/task.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import { biomeFiles } from "./biome-map.js";
import { takeScenery } from "./glb/scenery.js";
import { heightmapFiles } from "./heightmaps.js";
import type { Files } from "./manifest.js";
import { checkExportOptions, type ExportFormat, type ExportOptions } from "./options.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import { splatFiles } from "./splat-maps.js";
import { treeCsvFiles, treeJsonFiles } from "./tree-lists.js";

/** The GLB takes about as long as this many of the other formats. */
const GLB_WORK = 8;

type FlatFormat = Exclude<ExportFormat, "glb">;

/** The files of an island as it is at the moment of the call, by name. */
export async function exportIsland(island: Island, given?: ExportOptions): Promise<Map<string, Uint8Array>> {
  const options = checkExportOptions("exportIsland", given);
  const { formats, resolution, onProgress, signal } = options;
  const snapshot = takeSnapshot(island);
  const scenery = formats.includes("glb") ? takeScenery(LivingIsland.worldOf(island)) : undefined;
  const flat = formats.filter((format) => format !== "glb");
  const glbShare = scenery ? GLB_WORK / (GLB_WORK + flat.length) : 0;

  const files: Files = {};
  if (scenery) {
    // Loaded only now, so that a game which exports no GLB ships no glTF writer.
    const { buildModel } = await import("./glb/model.js");
    const model = await runTask(subtask(buildModel(snapshot, scenery, options), 0, glbShare), options);
    files["island.glb"] = await model.write();
  }
  Object.assign(files, await runTask(subtask(writeFlat(snapshot, flat, resolution), glbShare, 1), options));
  signal?.throwIfAborted();
  onProgress?.({ stage: "ready", fraction: 1 });
  return new Map(Object.entries(files));
}

function* writeFlat(snapshot: Snapshot, formats: readonly FlatFormat[], resolution?: number): Task<Files> {
  const files: Files = {};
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
