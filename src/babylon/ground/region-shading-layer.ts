import { lerp } from "../../core/maths.js";
import type { Region } from "../../terrain/region.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { RegionShading } from "./region-shading.js";

/** Keeps the ground material and the sun lightmap of each loaded region, and answers where the baked shadows fall. */
export class RegionShadingLayer implements RenderLayer {
  /** Changes whenever any region's lightmap is baked. */
  lightmapRevision = 0;
  private readonly context: RenderContext;
  private readonly settings: ViewSettings;
  private readonly byRegion = new Map<Region, RegionShading>();

  constructor(context: RenderContext, settings: ViewSettings) {
    this.context = context;
    this.settings = settings;
  }

  of(region: Region): RegionShading | undefined {
    return this.byRegion.get(region);
  }

  at(x: number, z: number): RegionShading | undefined {
    const region = this.context.world.terrain.regions.loadedAt(x, z);
    return region && this.of(region);
  }

  /** The height below which a point is out of the sun. */
  shadowHeight(x: number, z: number, withTrees: boolean): number {
    return this.at(x, z)?.lightmap.shadowHeight(x, z, withTrees) ?? 0;
  }

  /** The same, with the shadows of trees left out by the share of them that a shadow map draws. */
  blendedShadowHeight(x: number, z: number, shadowMapShare: number): number {
    return lerp(this.shadowHeight(x, z, true), shadowMapShare > 0 ? this.shadowHeight(x, z, false) : 0, shadowMapShare);
  }

  /** Has every region keep its shadow heights as a texture, for the host's meshes. */
  keepShadowHeights(): void {
    for (const shading of this.byRegion.values()) shading.keepShadowHeights();
  }

  update(): void {
    const regions = this.context.world.terrain.regions.loaded;
    for (const [region, shading] of this.byRegion) {
      if (regions.includes(region)) continue;
      shading.dispose();
      this.byRegion.delete(region);
    }
    for (const region of regions) {
      if (!this.byRegion.has(region)) this.byRegion.set(region, new RegionShading(this.context, region, this.settings));
      this.of(region)?.update();
    }
    this.lightmapRevision = 0;
    for (const shading of this.byRegion.values()) this.lightmapRevision += shading.lightmapRevision;
  }

  flush(): Promise<void> {
    return this.context.flushTasks(() => this.update());
  }
}
