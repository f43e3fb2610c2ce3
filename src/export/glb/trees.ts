import { TextureInfo } from "@gltf-transform/core";
import { clamp } from "../../core/maths.js";
import type { Task } from "../../core/task.js";
import { meshPlants } from "../../flora/plant-library.js";
import { ALPHA_TEST, type PlantMesh } from "../../flora/plant-mesh.js";
import { SPECIMENS } from "../../flora/specimens.js";
import { writeRgbaPng } from "../../formats/write-png.js";
import type { ExportOptions } from "../options.js";
import type { ModelWriter, Shape } from "./model-writer.js";
import type { Scenery } from "./scenery.js";

/** One instanced node for each form of each species. They share a material, and its atlas of bark and leaves. */
export function* addTrees(model: ModelWriter, scenery: Scenery, detail: ExportOptions["treeDetail"]): Task<void> {
  const forms = SPECIMENS.tree.length;
  const standing = scenery.orders
    .map((order, index) => ({ order, trees: scenery.trees.slice(index * forms, (index + 1) * forms) }))
    .filter(({ trees }) => trees.some(({ length }) => length > 0));
  if (standing.length === 0) return;
  const { atlas, models } = yield* meshPlants(standing.map(({ order }) => order));
  const instances = standing.flatMap(({ trees }) => trees);
  const material = model.addMaterial("trees", writeRgbaPng(atlas, atlas.pixels));
  material.setAlphaMode("MASK").setAlphaCutoff(ALPHA_TEST);
  // Small mipmaps would mix the pale bark into the leaves, and turn a distant wood grey.
  material
    .getBaseColorTextureInfo()
    ?.setMinFilter(TextureInfo.MinFilter.LINEAR)
    .setMagFilter(TextureInfo.MagFilter.LINEAR);
  for (const [index, { species, age, variant, levels }] of models.entries()) {
    const shape = shapeOf(levels[detail === "fine" ? 0 : 1]);
    model.addShape(`${species}-${age}-${variant}`, shape, material, instances[index]);
  }
}

/**
 * Foliage is lit as a part of the crown, from either side. A double-sided glTF material would turn the normals of
 * back faces inward and blacken half the leaves, so each leaf gets a second triangle in its place.
 */
function shapeOf({ positions, normals, uvs, colours, indices }: PlantMesh): Shape {
  const flutters = (vertex: number): boolean => colours[4 * vertex + 3] > 0;
  const backs: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [indices[at + 2], indices[at + 1], indices[at]];
    if (corners.some(flutters)) backs.push(...corners);
  }
  const tints = colours.filter((_, at) => at % 4 < 3).map((tint) => clamp(tint, 0, 1));
  return { positions, normals, uvs, colours: tints, indices: [...indices, ...backs] };
}
