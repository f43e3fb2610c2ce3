import { distanceToBounds } from "../../core/geometry.js";
import { createTreeAppearances } from "../../island/tree-appearance.js";
import type { Region } from "../../terrain/region.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RegionShading } from "../ground/region-shading.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { ImpostorBatch } from "./impostor-batch.js";
import { type PlantAssets, PlantInstance } from "./plant-assets.js";
import { forTreesWithin } from "./trees-within.js";

/** The least time between two rebuilds for the region under the camera. */
const MIN_REBUILD_SECONDS = 1;

interface RegionTrees {
  readonly batch: ImpostorBatch;
  /** As they were at the last rebuild. */
  forestRevision: number;
  lightmapRevision: number;
  builtAt: number;
}

/** Draws distant trees as impostors, one batch to a region. A batch is rebuilt when its forest or lightmap changes. */
export class FarTreeLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly assets: PlantAssets;
  private readonly shading: RegionShadingLayer;
  private readonly instanceOf: ReturnType<typeof createTreeAppearances<PlantInstance>>;
  private readonly byRegion = new Map<Region, RegionTrees>();

  constructor(context: RenderContext, assets: PlantAssets, shading: RegionShadingLayer) {
    this.context = context;
    this.assets = assets;
    this.shading = shading;
    this.instanceOf = createTreeAppearances(context.world, assets, new PlantInstance());
  }

  update(): void {
    const { world, tasks, shared } = this.context;
    for (const [region, trees] of this.byRegion) {
      if (world.terrain.regions.loaded.includes(region)) continue;
      tasks.cancel(trees);
      trees.batch.dispose();
      this.byRegion.delete(region);
    }
    for (const region of world.terrain.regions.loaded) {
      const regionShading = this.shading.of(region);
      if (!regionShading?.material) continue;
      const trees = this.byRegion.get(region) ?? this.addRegion(region);
      if (this.castsShadows(region)) shared.shadowCasters.add(trees.batch.mesh);
      else shared.shadowCasters.remove(trees.batch.mesh);
      if (tasks.has(trees) || !this.context.isRefreshDue(region.bounds, trees.builtAt, MIN_REBUILD_SECONDS)) continue;
      const isStale =
        trees.forestRevision !== world.forest.revisions.within(region.bounds) ||
        trees.lightmapRevision !== regionShading.lightmapRevision;
      if (isStale) tasks.set(trees, this.rebuild(region, regionShading, trees));
    }
  }

  /** Whether a shadow map reaches into the region, and further than the trees' meshes cast. */
  private castsShadows({ bounds }: Region): boolean {
    return this.context.shared.contexts.some(
      ({ eye, quality, uniforms: { skShadowRange } }) =>
        skShadowRange > quality.meshShadowRange && distanceToBounds(bounds, eye.x, eye.z) < skShadowRange,
    );
  }

  private addRegion(region: Region): RegionTrees {
    const trees = {
      batch: new ImpostorBatch(this.context, this.assets, "tree"),
      forestRevision: -1,
      lightmapRevision: -1,
      builtAt: -Infinity,
    };
    this.byRegion.set(region, trees);
    return trees;
  }

  private *rebuild({ bounds }: Region, regionShading: RegionShading, trees: RegionTrees): FrameTask {
    const { world, seconds } = this.context;
    Object.assign(trees, {
      forestRevision: world.forest.revisions.within(bounds),
      lightmapRevision: regionShading.lightmapRevision,
      builtAt: seconds,
    });
    trees.batch.begin({ x: bounds.minX, y: 0, z: bounds.minZ });
    yield* forTreesWithin(world, bounds, (entity) => {
      const tree = this.instanceOf(entity);
      tree.shadowShare = (regionShading.lightmap.shadowHeight(tree.x, tree.z, true) - tree.y) / tree.height;
      trees.batch.add(tree);
    });
    trees.batch.end();
  }
}
