import { subtask, type Task } from "../../core/task.js";
import { headerOf } from "../manifest.js";
import type { ExportOptions } from "../options.js";
import type { Snapshot } from "../snapshot.js";
import { meshBoulder } from "./boulder.js";
import { meshGround, paintGround } from "./ground.js";
import { ModelWriter } from "./model-writer.js";
import type { Scenery } from "./scenery.js";
import { addTrees } from "./trees.js";
import { meshFreshWater, meshSea } from "./water.js";

const GROUND_END = 0.6;

/** The ground, the water, the boulders and the trees, as one glTF scene. */
export function* buildModel(snapshot: Snapshot, scenery: Scenery, options: ExportOptions): Task<ModelWriter> {
  const { tolerance = snapshot.spacing / 4, treeDetail } = options;
  const model = new ModelWriter(snapshot.name, snapshot.north);
  const { shape, error } = yield* subtask(meshGround(snapshot, tolerance), 0, GROUND_END);
  model.describe({ ...headerOf(snapshot), groundError: error });
  model.addShape("ground", shape, model.addMaterial("ground", paintGround(snapshot)));

  yield { stage: "water", fraction: GROUND_END };
  const water = model.addMaterial("water").setBaseColorFactor([0.015, 0.09, 0.16, 0.85]);
  water.setAlphaMode("BLEND").setRoughnessFactor(0.15);
  model.addShape("sea", meshSea(snapshot), water);
  model.addShape("fresh-water", meshFreshWater(snapshot, scenery.waterLevels), water);
  const stone = model.addMaterial("stone").setBaseColorFactor([0.24, 0.22, 0.2, 1]);
  model.addShape("boulders", meshBoulder(), stone, scenery.boulders);

  for (const { fraction } of subtask(addTrees(model, scenery, treeDetail), GROUND_END, 1))
    yield { stage: "trees", fraction };
  return model;
}
