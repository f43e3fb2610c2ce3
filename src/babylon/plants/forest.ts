import type { RegionLooks } from "../ground/region-looks.js";
import { createTexture } from "../shading/raw-texture.js";
import type { Layer, Stage } from "../stage.js";
import { FarTrees } from "./far-trees.js";
import { loadPlantLibrary } from "./load-library.js";
import { createNearTrees } from "./near-trees.js";
import { TreeForms } from "./tree-forms.js";

/** The trees, near and far, from when their models have been built. */
export function createForest(stage: Stage, looks: RegionLooks): Layer {
  const layers: Layer[] = [];
  const loading = loadPlantLibrary().then(({ atlas, models, impostors }) => {
    if (stage.root.isDisposed()) return;
    const forms = new TreeForms(stage.world, models, stage.quality.treeVariants);
    const texture = stage.own(createTexture(stage.scene, "plants", atlas, "clamp"));
    texture.hasAlpha = true;
    layers.push(createNearTrees(stage, looks, forms, texture), new FarTrees(stage, looks, forms, impostors));
  });
  return {
    update(): void {
      for (const layer of layers) layer.update();
    },
    async settle(): Promise<void> {
      await loading;
      for (const layer of layers) if (!stage.root.isDisposed()) await layer.settle?.();
    },
  };
}
