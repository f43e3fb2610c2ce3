import type { WantedPlant } from "../../flora/built-in-grammars.js";
import { wantedTrees } from "../../island/tree-forms.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { ViewSettings } from "../options.js";
import type { Layer, Stage } from "../stage.js";
import { createDriftingSeeds } from "./drifting-seeds.js";
import { FarTrees } from "./far-trees.js";
import { createFields } from "./fields.js";
import { HostPlants } from "./host-plants.js";
import { PlantKit } from "./kit.js";
import { loadPlantLibrary } from "./load-library.js";
import { createNearTrees } from "./near-trees.js";
import { createUndergrowth } from "./undergrowth.js";
import { WindMap } from "./wind-map.js";

/** All that grows, each kind from when its models have been built. */
export function createPlants(stage: Stage, looks: RegionLooks, options: ViewSettings): Layer {
  const { world } = stage;
  const windMap = new WindMap(stage);
  const host = new HostPlants(stage, options.plants, windMap.texture);
  const layers: Layer[] = [windMap, createDriftingSeeds(stage)];

  async function load(plants: WantedPlant[], draw: (kit: PlantKit) => Layer[]): Promise<void> {
    const library = await loadPlantLibrary(plants, world.grammars);
    if (!stage.isDisposed) layers.push(...draw(new PlantKit(stage, library, windMap.texture, host)));
  }

  const trees = wantedTrees(world, host);
  const herbs = ["grass", "heather"].map((name) => ({ name, habit: "herb" as const }));
  const loading = Promise.all([
    load(trees, (kit) => [createNearTrees(kit, looks), new FarTrees(kit, looks)]),
    options.undergrowth && load(herbs, (kit) => [createUndergrowth(kit, looks)]),
    world.crops.fields.length > 0 && load([{ name: "wheat", habit: "crop" }], (kit) => [createFields(kit, looks)]),
  ]);

  function update(): void {
    for (const layer of layers) layer.update();
  }

  async function settle(): Promise<void> {
    await loading;
    await stage.settleChores(update);
  }

  return { update, settle };
}
