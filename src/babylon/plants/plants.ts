import type { PlantRequest } from "../../flora/built-in-grammars.js";
import { requestedTreeModels } from "../../island/tree-appearance.js";
import { createDeferredLayer } from "../deferred-layer.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { HostPlant } from "../models/host-plants.js";
import { withModel } from "../models/model-options.js";
import type { ViewSettings } from "../options.js";
import type { LayerSource, RenderContext, RenderLayer } from "../render-context.js";
import { createDriftingSeeds } from "./drifting-seeds.js";
import { FarTreeLayer } from "./far-trees.js";
import { loadPlantLibrary } from "./load-library.js";
import { createNearTrees } from "./near-trees.js";
import { PlantAssets } from "./plant-assets.js";
import { createUndergrowth } from "./undergrowth.js";
import { WindMap } from "./wind-map.js";

type PlantLayerFactory = (context: RenderContext, assets: PlantAssets, shading: RegionShadingLayer) => RenderLayer;

/** Draws trees, undergrowth, crops and seeds. Each group appears once its models have been built. */
export function createPlants(main: RenderContext, shading: RegionShadingLayer, settings: ViewSettings): LayerSource[] {
  const { world } = main;
  const models = new Map(Object.entries(settings.plants).filter(([, model]) => model !== undefined));
  const load = (plants: PlantRequest[]): Promise<PlantAssets | undefined> => loadAssets(main, plants, models);
  const layerOf =
    (assets: Promise<PlantAssets | undefined>, factory: PlantLayerFactory | Promise<PlantLayerFactory>) =>
    (context: RenderContext): RenderLayer =>
      createDeferredLayer(
        context,
        Promise.all([assets, factory]),
        ([loaded, create]) => loaded && create(context, loaded, shading),
      );

  const trees = load(requestedTreeModels(world, models));
  const sources: LayerSource[] = [
    (context) => [new WindMap(context), createDriftingSeeds(context)],
    layerOf(trees, createNearTrees),
    layerOf(trees, (...given) => new FarTreeLayer(...given))(main),
  ];
  if (settings.undergrowth)
    sources.push(layerOf(load(["grass", "heather"].map((name) => ({ name, plantType: "herb" }))), createUndergrowth));
  if (world.crops.fields.length > 0) {
    const factory = import("./fields.js").then(({ createFields }) => createFields);
    sources.push(layerOf(load([{ name: "wheat", plantType: "crop" }]), factory));
  }
  return sources;
}

async function loadAssets(
  main: RenderContext,
  plants: readonly PlantRequest[],
  models: ReadonlyMap<string, ViewSettings["plants"][string]>,
): Promise<PlantAssets | undefined> {
  const host = new Map<string, HostPlant>();
  for (const { name, plantType } of plants) {
    const given = models.get(name);
    if (!given) continue;
    const { HostPlant } = await import("../models/host-plants.js");
    if (main.isDisposed) return undefined;
    host.set(name, await HostPlant.load(main, name, plantType, withModel(given)));
  }
  const requests = plants.map((plant) => ({ ...plant, given: host.get(plant.name)?.given }));
  const library = await loadPlantLibrary(requests, main.world.grammars);
  return main.isDisposed ? undefined : new PlantAssets(main, library, host);
}
