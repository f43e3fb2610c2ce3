import { subtask, type Task } from "../../core/task.js";
import { headerOf } from "../manifest.js";
import type { ExportOptions } from "../options.js";
import type { Snapshot } from "../snapshot.js";
import { meshBoulder } from "./boulder.js";
import { meshGround, writeGroundTexture } from "./ground.js";
import { ModelWriter } from "./model-writer.js";
import type { Scenery } from "./scenery.js";
import { addTrees } from "./trees.js";
import { meshFreshWater, meshSea } from "./water.js";

// A `Task` is a coroutine that yields its progress. `subtask` runs one as a part of the whole, between two fractions.

/** The fraction of the progress that meshing the ground takes. */
const GROUND_PROGRESS = 0.6;
const WATER_ROUGHNESS = 0.15;
// Linear RGBA.
const WATER_COLOUR = [0.015, 0.09, 0.16, 0.85] as const;
const STONE_COLOUR = [0.24, 0.22, 0.2, 1] as const;

/** The ground, the water, the boulders and the trees, as one glTF scene. */
export function* buildModel(snapshot: Snapshot, scenery: Scenery, options: ExportOptions): Task<ModelWriter> {
  const { tolerance = snapshot.spacing / 4, treeDetail } = options;
  const model = new ModelWriter(snapshot.name, snapshot.north);
  const { geometry, error } = yield* subtask(meshGround(snapshot, tolerance), 0, GROUND_PROGRESS);
  // Metadata: the island's name, seed and bounds, and the simplified ground's largest height error in metres.
  model.setExtras({ ...headerOf(snapshot), groundError: error });
  model.addMesh("ground", geometry, model.addMaterial("ground", writeGroundTexture(snapshot)));

  yield { stage: "water", fraction: GROUND_PROGRESS };
  const water = model.addMaterial("water").setBaseColorFactor([...WATER_COLOUR]);
  water.setAlphaMode("BLEND").setRoughnessFactor(WATER_ROUGHNESS);
  model.addMesh("sea", meshSea(snapshot), water);
  model.addMesh("fresh-water", meshFreshWater(snapshot, scenery.waterLevels), water);
  const stone = model.addMaterial("stone").setBaseColorFactor([...STONE_COLOUR]);
  model.addMesh("boulders", meshBoulder(), stone, scenery.boulders);

  for (const { fraction } of subtask(addTrees(model, scenery, treeDetail), GROUND_PROGRESS, 1))
    yield { stage: "trees", fraction };
  return model;
}
