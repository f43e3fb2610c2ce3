import { TextureInfo } from "@gltf-transform/core";
import { clamp } from "../../core/maths.js";
import type { Task } from "../../core/task.js";
import { meshPlants } from "../../flora/plant-library.js";
import { ALPHA_TEST, type PlantMesh } from "../../flora/plant-mesh.js";
import { PLANT_VARIANTS } from "../../flora/plant-variants.js";
import { writeRgbaPng } from "../../formats/write-png.js";
import type { ExportOptions } from "../options.js";
import type { MeshData, ModelWriter } from "./model-writer.js";
import type { Scenery } from "./scenery.js";

const FINE_LOD = 0;
const COARSE_LOD = 1;

/** Adds an instanced node for each age and variant of each species. All share one atlas of bark and leaves. */
export function* addTrees(model: ModelWriter, scenery: Scenery, detail: ExportOptions["treeDetail"]): Task<void> {
  const modelsPerSpecies = PLANT_VARIANTS.tree.length;
  // `scenery.trees` has a list of instances for each model, species by species.
  const speciesPresent = scenery.specs
    .map((spec, index) => ({
      spec,
      trees: scenery.trees.slice(index * modelsPerSpecies, (index + 1) * modelsPerSpecies),
    }))
    .filter(({ trees }) => trees.some(({ length }) => length > 0));
  if (speciesPresent.length === 0) return;
  const { atlas, models } = yield* meshPlants(speciesPresent.map(({ spec }) => spec));
  const instances = speciesPresent.flatMap(({ trees }) => trees);
  const material = model.addMaterial("trees", writeRgbaPng(atlas, atlas.pixels));
  material.setAlphaMode("MASK").setAlphaCutoff(ALPHA_TEST);
  // Small mipmaps would mix the pale bark into the leaves, and turn a distant forest grey.
  material
    .getBaseColorTextureInfo()
    ?.setMinFilter(TextureInfo.MinFilter.LINEAR)
    .setMagFilter(TextureInfo.MagFilter.LINEAR);
  for (const [index, { species, age, variant, levels }] of models.entries()) {
    const geometry = withLeafBackFaces(levels[detail === "fine" ? FINE_LOD : COARSE_LOD]);
    model.addMesh(`${species}-${age}-${variant}`, geometry, material, instances[index]);
  }
}

/**
 * Foliage is lit as a part of the crown, from either side. A double-sided glTF material would turn the normals of
 * back faces inward and blacken half the leaves, so each leaf triangle gets a reversed copy instead.
 */
function withLeafBackFaces({ positions, normals, uvs, colours, indices }: PlantMesh): MeshData {
  // The alpha of a vertex colour is how much it flutters in the wind, which is 0 on wood.
  const isLeaf = (vertex: number): boolean => colours[4 * vertex + 3] > 0;
  const backFaces: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [indices[at + 2], indices[at + 1], indices[at]];
    if (corners.some(isLeaf)) backFaces.push(...corners);
  }
  const tints = colours.filter((_, at) => at % 4 < 3).map((tint) => clamp(tint, 0, 1));
  return { positions, normals, uvs, colours: tints, indices: [...indices, ...backFaces] };
}
