import type { Material } from "@babylonjs/core/Materials/material.js";
import { createTreeForms } from "../../island/tree-forms.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import type { RegionLook } from "../ground/region-look.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer, Stage } from "../stage.js";
import { FarBatch } from "./far-batch.js";
import { type PlantKit, Specimen } from "./kit.js";
import { forTreesWithin } from "./trees-within.js";

/** The least time between two listings of a wood that is underfoot. */
const PATIENCE_SECONDS = 1;
/** Room above the highest ground, in heights of the tallest species. */
const HEADROOM = 2;

interface Wood {
  readonly batch: FarBatch;
  /** The forest's and the shade's revisions when it was last listed. */
  forest: number;
  shade: number;
  listedAt: number;
}

/** Keeps one batch of far trees for each region, and lists it again when its forest or its shade changes. */
export class FarTrees implements Layer {
  private readonly stage: Stage;
  private readonly kit: PlantKit;
  private readonly looks: RegionLooks;
  private readonly formOf: ReturnType<typeof createTreeForms<Specimen>>;
  private readonly material: Material;
  private readonly headroom: number;
  private readonly woods = new Map<Region, Wood>();

  constructor(kit: PlantKit, looks: RegionLooks) {
    this.stage = kit.stage;
    this.kit = kit;
    this.looks = looks;
    this.headroom = HEADROOM * Math.max(...kit.stage.world.forest.species.map(({ height }) => height));
    this.formOf = createTreeForms(kit.stage.world, kit, new Specimen());
    this.material = kit.impostorMaterial("tree", kit.stage.quality.meshRanges.tree[1]);
  }

  update(): void {
    const { world, chores } = this.stage;
    for (const [region, wood] of this.woods) {
      if (world.terrain.regions.loaded.includes(region)) continue;
      chores.cancel(wood);
      wood.batch.dispose();
      this.woods.delete(region);
    }
    for (const region of world.terrain.regions.loaded) {
      const look = this.looks.of(region);
      if (!look?.material) continue;
      const wood = this.woods.get(region) ?? this.addWood(region);
      wood.batch.isVisible = this.isInView(region);
      if (chores.has(wood) || !this.stage.isTimeToRedraw(region.bounds, wood.listedAt, PATIENCE_SECONDS)) continue;
      const isStale = wood.forest !== world.forest.revisions.within(region.bounds) || wood.shade !== look.shadeRevision;
      if (isStale) chores.set(wood, this.list(region, look, wood));
    }
  }

  private isInView({ bounds: { minX, maxX, minZ, maxZ }, chunkLevels }: Region): boolean {
    const top = chunkLevels[chunkLevels.length - 1].highs[0] + this.headroom;
    const radius = Math.hypot((maxX - minX) / 2, top, (maxZ - minZ) / 2);
    return this.stage.sees((minX + maxX) / 2, 0, (minZ + maxZ) / 2, radius);
  }

  private addWood(region: Region): Wood {
    const wood = { batch: new FarBatch(this.kit, "tree", this.material), forest: -1, shade: -1, listedAt: -Infinity };
    this.woods.set(region, wood);
    return wood;
  }

  private *list({ bounds }: Region, look: RegionLook, wood: Wood): Chore {
    const { world, seconds } = this.stage;
    Object.assign(wood, {
      forest: world.forest.revisions.within(bounds),
      shade: look.shadeRevision,
      listedAt: seconds,
    });
    wood.batch.begin({ x: bounds.minX, y: 0, z: bounds.minZ });
    yield* forTreesWithin(world, bounds, (entity) => {
      const tree = this.formOf(entity);
      tree.shaded = (look.shade.shadeHeight(tree.x, tree.z, true) - tree.y) / tree.height;
      wood.batch.add(tree);
    });
    wood.batch.end();
  }
}
