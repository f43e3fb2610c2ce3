import type { Material } from "@babylonjs/core/Materials/material.js";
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
/** Room for trees above the highest ground when culling a region, in heights of the tallest species. */
const HEADROOM = 2;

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
  private readonly material: Material;
  private readonly headroom: number;
  private readonly byRegion = new Map<Region, RegionTrees>();

  constructor(assets: PlantAssets, shading: RegionShadingLayer) {
    this.context = assets.context;
    this.assets = assets;
    this.shading = shading;
    this.headroom = HEADROOM * Math.max(...assets.context.world.forest.species.map(({ height }) => height));
    this.instanceOf = createTreeAppearances(assets.context.world, assets, new PlantInstance());
    this.material = assets.impostorMaterial("tree", assets.context.quality.lodDistances.tree[1]);
  }

  update(): void {
    const { world, tasks } = this.context;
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
      trees.batch.isVisible = this.isInView(region);
      if (tasks.has(trees) || !this.context.isRefreshDue(region.bounds, trees.builtAt, MIN_REBUILD_SECONDS)) continue;
      const isStale =
        trees.forestRevision !== world.forest.revisions.within(region.bounds) ||
        trees.lightmapRevision !== regionShading.lightmapRevision;
      if (isStale) tasks.set(trees, this.rebuild(region, regionShading, trees));
    }
  }

  private isInView({ bounds: { minX, maxX, minZ, maxZ }, chunkLevels }: Region): boolean {
    const top = chunkLevels[chunkLevels.length - 1].maxHeights[0] + this.headroom;
    const radius = Math.hypot((maxX - minX) / 2, top, (maxZ - minZ) / 2);
    return this.context.isSphereVisible((minX + maxX) / 2, 0, (minZ + maxZ) / 2, radius);
  }

  private addRegion(region: Region): RegionTrees {
    const trees = {
      batch: new ImpostorBatch(this.assets, "tree", this.material),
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
