import { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { Instances } from "../instances.js";
import { createSurface } from "../shading/surface.js";
import { SHADOW_RANGE } from "../sky/sun.js";
import type { Layer, Stage } from "../stage.js";
import type { TreeForms } from "./tree-forms.js";
import { FADE_SHARE, TREE } from "./tree-shaders.js";

/** One mesh per model, for the trees between two distances. */
interface Band {
  readonly from: number;
  readonly to: number;
  readonly isShadow: boolean;
  readonly batches: Instances<"standing">[];
}

/** Draws the trees round the camera as meshes, listing those in view each frame. */
export function createNearTrees(stage: Stage, looks: RegionLooks, forms: TreeForms, atlas: BaseTexture): Layer {
  const { fineTreeRange, treeRange } = stage.quality;
  const bands = [createBand(stage, forms, atlas, 1, fineTreeRange, treeRange, false)];
  if (fineTreeRange > 0) bands.push(createBand(stage, forms, atlas, 0, 0, fineTreeRange, false));
  if (stage.hasShadowMap) bands.push(createBand(stage, forms, atlas, 1, 0, SHADOW_RANGE, true));
  const batches = bands.flatMap((band) => band.batches);

  function update(): void {
    const { world, eye } = stage;
    const { Position, Tree } = world.components;
    const { grid } = world.forest;
    for (const batch of batches) batch.begin(stage.anchor);
    for (let index = grid.search(eye.x, eye.z, treeRange) - 1; index >= 0; index--) {
      const tree = grid.found[index];
      const [x, y, z] = [Position.x[tree], Position.y[tree], Position.z[tree]];
      const isInView = stage.sees(x, y + Tree.height[tree] / 2, z, 0.55 * Tree.height[tree]);
      if (!isInView && !stage.hasShadowMap) continue;
      forms.choose(tree);
      const range = Math.sqrt((x - eye.x) ** 2 + (y + forms.height / 2 - eye.y) ** 2 + (z - eye.z) ** 2);
      for (const band of bands) {
        if (range > band.to || range < band.from * (1 - FADE_SHARE) || !(isInView || band.isShadow)) continue;
        const batch = band.batches[forms.model];
        const at = batch.add(x, y, z, forms.height, 2 * Math.PI * forms.turn);
        if (!band.isShadow)
          batch.set("standing", at, (looks.treeShade(x, z, range) - y) / forms.height, forms.tint, 0, 0);
      }
    }
    for (const batch of batches) batch.end();
  }

  return { update };
}

function createBand(
  stage: Stage,
  forms: TreeForms,
  atlas: BaseTexture,
  level: number,
  from: number,
  to: number,
  isShadow: boolean,
): Band {
  const material = createSurface(stage, TREE, { uniforms: { band: new Vector4(Math.max(from, 1e-6), to, 0, 0) } });
  material.diffuseTexture = atlas;
  material.transparencyMode = Material.MATERIAL_ALPHATEST;
  material.useAlphaFromDiffuseTexture = true;
  material.backFaceCulling = false;
  const batches = forms.models.map(({ levels }) => {
    const { colours, ...shape } = levels[level];
    const mesh = stage.createMesh(isShadow ? "tree-shadow" : "tree", material);
    Object.assign(new VertexData(), { ...shape, colors: colours }).applyToMesh(mesh);
    if (isShadow) {
      // No camera sees it, but the shadow map draws whatever it is given.
      mesh.layerMask = 0;
      stage.casters.push(mesh);
    }
    return new Instances(mesh, ["standing"]);
  });
  return { from, to, isShadow, batches };
}
