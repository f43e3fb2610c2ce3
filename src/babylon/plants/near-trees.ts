import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer } from "../stage.js";
import type { PlantKit } from "./kit.js";
import { createBands, MeshBand } from "./mesh-band.js";
import { createTreeForms } from "./tree-forms.js";

/** Draws the trees round the camera as meshes, listing those in view each frame. */
export function createNearTrees(kit: PlantKit, looks: RegionLooks): Layer {
  const { stage } = kit;
  const formOf = createTreeForms(kit);
  const bands = createBands(kit, "tree");
  if (stage.shadows) bands.push(new MeshBand(kit, { habit: "tree", level: 1, isShadow: true }));

  function update(): void {
    const { world, eye } = stage;
    const { grid } = world.forest;
    for (const band of bands) band.begin();
    for (let index = grid.search(eye.x, eye.z, stage.quality.meshRanges.tree[1]) - 1; index >= 0; index--) {
      const tree = formOf(grid.found[index]);
      const { x, y, z, height, model } = tree;
      const isInView = stage.sees(x, y + height / 2, z, height * Math.max(0.55, 1.2 * kit.models[model].crownRadius));
      const range = stage.rangeTo(x, y + height / 2, z);
      if (isInView) tree.shaded = (looks.treeShade(x, z, range) - y) / height;
      for (const band of bands) if (isInView || band.options.isShadow) band.offer(tree, range);
    }
    for (const band of bands) band.end();
  }

  return { update };
}
