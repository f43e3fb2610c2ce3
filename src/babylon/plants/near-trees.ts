import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { squareAround } from "../../core/geometry.js";
import { createTreeAppearances } from "../../island/tree-appearance.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { type PlantAssets, PlantInstance } from "./plant-assets.js";
import { createLods, PlantLod } from "./plant-lod.js";

/** The batches are rebuilt when the camera has moved this many metres or turned this far. Culling allows for both. */
const [REBUILD_DISTANCE, REBUILD_RADIANS] = [2.5, 0.06];
/** Trees grow without changing the forest's revision, so the batches are also rebuilt this often. */
const REBUILD_SECONDS = 0.25;

/** Draws the trees round the camera as meshes. */
export function createNearTrees(context: RenderContext, assets: PlantAssets, shading: RegionShadingLayer): RenderLayer {
  const refreshVisible = createRefresher(
    context,
    assets,
    shading,
    createLods(context, assets, "tree"),
    REBUILD_DISTANCE,
  );
  const casters = new PlantLod(context, assets, { plantType: "tree", level: 1, isShadowOnly: true });
  const refreshShadows = createRefresher(context, assets, shading, [casters], 2 * REBUILD_DISTANCE);
  let wereShadowsDeferred = false;
  return {
    update(): void {
      // Rebuilding both would make a long frame, so the shadow casters may wait for the next.
      wereShadowsDeferred = refreshVisible() && !wereShadowsDeferred && !context.isFlushing;
      if (!wereShadowsDeferred && context.uniforms.skShadowRange > 0) refreshShadows();
    },
  };
}

/** Returns a function that rebuilds the batches if they are stale, and returns whether it did. */
function createRefresher(
  context: RenderContext,
  assets: PlantAssets,
  shading: RegionShadingLayer,
  lods: readonly PlantLod[],
  margin: number,
): () => boolean {
  const { world, eye } = context;
  const instanceOf = createTreeAppearances(world, assets, new PlantInstance());
  const { isShadowOnly } = lods[0].options;
  const searchRadius = Math.max(...lods.map((lod) => lod.maxDistance)) + margin;
  const lastBuild = {
    eye: new Vector3(),
    normals: Array.from({ length: 6 }, () => new Vector3()),
    forest: -1,
    seconds: 0,
  };

  function rebuild(): void {
    const { grid } = world.forest;
    for (const lod of lods) lod.begin();
    for (let index = grid.search(eye.x, eye.z, searchRadius) - 1; index >= 0; index--) {
      const tree = instanceOf(grid.found[index]);
      const { x, y, z, height, model } = tree;
      const distance = context.distanceFromEye(x, y + height / 2, z);
      if (!isShadowOnly) {
        const radius =
          height * Math.max(0.55, 1.2 * assets.models[model].crownRadius) + margin + REBUILD_RADIANS * distance;
        if (!context.isSphereVisible(x, y + height / 2, z, radius)) continue;
        tree.shadowShare = (shading.blendedShadowHeight(x, z, context.shadowMapShareAt(distance)) - y) / height;
      }
      for (const lod of lods) lod.addIfInRange(tree, distance, margin);
    }
    for (const lod of lods) lod.end();
  }

  return () => {
    const forest = world.forest.revisions.within(squareAround(eye.x, eye.z, searchRadius));
    const [frustum = []] = context.frustums;
    const hasTurned =
      !isShadowOnly &&
      frustum.some(({ normal }, side) => Vector3.Distance(normal, lastBuild.normals[side]) > REBUILD_RADIANS);
    const isOld =
      forest !== lastBuild.forest ||
      context.isFlushing ||
      context.seconds - lastBuild.seconds > (REBUILD_SECONDS * margin) / REBUILD_DISTANCE;
    if (!isOld && !hasTurned && Vector3.Distance(eye, lastBuild.eye) < margin) return false;
    Object.assign(lastBuild, { forest, seconds: context.seconds }).eye.copyFrom(eye);
    for (const [side, { normal }] of frustum.entries()) lastBuild.normals[side].copyFrom(normal);
    // The rebuild ignores the deadline, but is charged to the frame's budget so that streaming gives way.
    context.runBudgeted(rebuild);
    return true;
  };
}
