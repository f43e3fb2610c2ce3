import type { Material } from "@babylonjs/core/Materials/material.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import type { RegionLook } from "../ground/region-look.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { Instances } from "../instances.js";
import { createTexture } from "../shading/raw-texture.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import type { PlantLibrary } from "./models/plant-library.js";
import type { TreeForms } from "./tree-forms.js";
import { IMPOSTOR } from "./tree-shaders.js";
import { forTreesWithin } from "./trees-within.js";

/** The least time between two listings of a wood that is underfoot. */
const PATIENCE_SECONDS = 1;
/** Room above the highest ground for the tallest tree. */
const HEADROOM = 40;

interface Wood {
  readonly instances: Instances<"standing" | "halfHeights">;
  /** The forest's and the shade's revisions when it was last listed. */
  forest: number;
  shade: number;
  listedAt: number;
}

/** Draws every tree of a region as two triangles, in one call. The shader hides those near enough to have a mesh. */
export class FarTrees implements Layer {
  private readonly stage: Stage;
  private readonly looks: RegionLooks;
  private readonly forms: TreeForms;
  private readonly material: Material;
  private readonly woods = new Map<Region, Wood>();

  constructor(
    stage: Stage,
    looks: RegionLooks,
    forms: TreeForms,
    { colour, normal, columns, rows }: PlantLibrary["impostors"],
  ) {
    this.stage = stage;
    this.looks = looks;
    this.forms = forms;
    this.material = createSurface(stage, IMPOSTOR, {
      uniforms: { band: new Vector4(stage.quality.treeRange, 1e9, 0, 0), sheet: new Vector4(columns, rows, 0, 0) },
      textures: {
        colourSheet: stage.own(createTexture(stage.scene, "impostor-colours", colour, "clamp")),
        normalSheet: stage.own(createTexture(stage.scene, "impostor-normals", normal, "clamp")),
      },
    });
    this.material.backFaceCulling = false;
  }

  update(): void {
    const { world, chores } = this.stage;
    for (const [region, wood] of this.woods) {
      if (world.terrain.regions.loaded.includes(region)) continue;
      chores.cancel(wood);
      wood.instances.mesh.dispose();
      this.woods.delete(region);
    }
    for (const region of world.terrain.regions.loaded) {
      const look = this.looks.of(region);
      if (!look?.material) continue;
      const wood = this.woods.get(region) ?? this.addWood(region);
      wood.instances.mesh.isVisible = this.isInView(region);
      if (chores.has(wood) || !this.stage.isTimeToRedraw(region.bounds, wood.listedAt, PATIENCE_SECONDS)) continue;
      const isStale = wood.forest !== world.forest.revisions.within(region.bounds) || wood.shade !== look.shadeRevision;
      if (isStale) chores.set(wood, this.list(region, look, wood));
    }
  }

  async settle(): Promise<void> {
    await this.stage.chores.finish();
    if (!this.stage.root.isDisposed()) this.update();
    await this.stage.chores.finish();
  }

  private isInView({ bounds: { minX, maxX, minZ, maxZ }, chunkLevels }: Region): boolean {
    const top = chunkLevels[chunkLevels.length - 1].highs[0] + HEADROOM;
    return this.stage.sees(
      (minX + maxX) / 2,
      0,
      (minZ + maxZ) / 2,
      Math.hypot((maxX - minX) / 2, top, (maxZ - minZ) / 2),
    );
  }

  private addWood(region: Region): Wood {
    const mesh = this.stage.createMesh("far-trees", this.material);
    const corners = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
    Object.assign(new VertexData(), corners).applyToMesh(mesh);
    mesh.receiveShadows = false;
    const wood = {
      instances: new Instances(mesh, ["standing", "halfHeights"]),
      forest: -1,
      shade: -1,
      listedAt: -Infinity,
    };
    this.woods.set(region, wood);
    return wood;
  }

  private *list({ bounds }: Region, look: RegionLook, wood: Wood): Chore {
    const { forms, stage } = this;
    const { Position } = stage.world.components;
    const { instances } = wood;
    wood.forest = stage.world.forest.revisions.within(bounds);
    wood.shade = look.shadeRevision;
    wood.listedAt = stage.seconds;
    instances.begin({ x: bounds.minX, y: 0, z: bounds.minZ });
    yield* forTreesWithin(stage.world, bounds, (tree) => {
      const [x, y, z] = [Position.x[tree], Position.y[tree], Position.z[tree]];
      forms.choose(tree);
      const { firstCell, halfWidth, halfHeights: tall } = forms.models[forms.model].impostor;
      const at = instances.add(x, y, z, forms.height);
      const shaded = (look.shade.shadeHeight(x, z, true) - y) / forms.height;
      instances.set("standing", at, shaded, forms.tint, firstCell, forms.turn < 0.5 ? halfWidth : -halfWidth);
      instances.set("halfHeights", at, tall[0], tall[1], tall[2], tall[3]);
    });
    instances.end();
  }
}
