import type { PlantRequest } from "../../flora/built-in-grammars.js";
import { requestedTreeModels } from "../../island/tree-appearance.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createDriftingSeeds } from "./drifting-seeds.js";
import { FarTreeLayer } from "./far-trees.js";
import { createFields } from "./fields.js";
import { HostPlants } from "./host-plants.js";
import { loadPlantLibrary } from "./load-library.js";
import { createNearTrees } from "./near-trees.js";
import { PlantAssets } from "./plant-assets.js";
import { createUndergrowth } from "./undergrowth.js";
import { WindMap } from "./wind-map.js";

/** Draws trees, undergrowth, crops and seeds. Each group appears once its models have been built. */
export function createPlants(context: RenderContext, shading: RegionShadingLayer, settings: ViewSettings): RenderLayer {
  const { world } = context;
  const windMap = new WindMap(context);
  const host = new HostPlants(context, settings.plants, windMap.texture);
  const layers: RenderLayer[] = [windMap, createDriftingSeeds(context)];

  async function load(plants: PlantRequest[], createLayers: (assets: PlantAssets) => RenderLayer[]): Promise<void> {
    const library = await loadPlantLibrary(plants, world.grammars);
    if (!context.isDisposed) layers.push(...createLayers(new PlantAssets(context, library, windMap.texture, host)));
  }

  const trees = requestedTreeModels(world, host);
  const herbs = ["grass", "heather"].map((name) => ({ name, plantType: "herb" as const }));
  const loading = Promise.all([
    load(trees, (assets) => [createNearTrees(assets, shading), new FarTreeLayer(assets, shading)]),
    settings.undergrowth && load(herbs, (assets) => [createUndergrowth(assets, shading)]),
    world.crops.fields.length > 0 &&
      load([{ name: "wheat", plantType: "crop" }], (assets) => [createFields(assets, shading)]),
  ]);

  function update(): void {
    for (const layer of layers) layer.update();
  }

  async function flush(): Promise<void> {
    await loading;
    await context.flushTasks(update);
  }

  return { update, flush };
}
