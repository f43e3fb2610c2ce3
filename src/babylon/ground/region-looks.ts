import { lerp, smoothstep } from "../../core/maths.js";
import type { Region } from "../../terrain/region.js";
import type { ViewSettings } from "../options.js";
import { SHADOW_RANGE } from "../sky/sun.js";
import type { Layer, Stage } from "../stage.js";
import { RegionLook } from "./region-look.js";

/** Keeps a look for each region that is loaded. */
export class RegionLooks implements Layer {
  /** Changes whenever any region's shade is painted. */
  shadeRevisions = 0;
  private readonly stage: Stage;
  private readonly settings: ViewSettings;
  private readonly looks = new Map<Region, RegionLook>();

  constructor(stage: Stage, settings: ViewSettings) {
    this.stage = stage;
    this.settings = settings;
  }

  of(region: Region): RegionLook | undefined {
    return this.looks.get(region);
  }

  at(x: number, z: number): RegionLook | undefined {
    const region = this.stage.world.terrain.regions.loadedAt(x, z);
    return region && this.of(region);
  }

  /** The height below which a point is out of the sun. */
  shadeHeight(x: number, z: number, withTrees: boolean): number {
    return this.at(x, z)?.shade.shadeHeight(x, z, withTrees) ?? 0;
  }

  /** The same for a tree `range` from the eye. It eases from the shadow map's share to the shade map's. */
  treeShade(x: number, z: number, range: number): number {
    const mapped = this.stage.shadows ? smoothstep(SHADOW_RANGE, 0.6 * SHADOW_RANGE, range) : 0;
    return lerp(this.shadeHeight(x, z, true), mapped > 0 ? this.shadeHeight(x, z, false) : 0, mapped);
  }

  update(): void {
    const regions = this.stage.world.terrain.regions.loaded;
    for (const [region, look] of this.looks) {
      if (regions.includes(region)) continue;
      look.dispose();
      this.looks.delete(region);
    }
    for (const region of regions) {
      if (!this.looks.has(region)) this.looks.set(region, new RegionLook(this.stage, region, this.settings));
      this.of(region)?.update();
    }
    this.shadeRevisions = 0;
    for (const { shadeRevision } of this.looks.values()) this.shadeRevisions += shadeRevision;
  }

  settle(): Promise<void> {
    return this.stage.settleChores(() => this.update());
  }
}
