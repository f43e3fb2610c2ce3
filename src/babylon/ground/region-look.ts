import type { Material } from "@babylonjs/core/Materials/material.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { wholeGrid } from "../../terrain/grid.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import { createTexture, type Pixels } from "../shading/raw-texture.js";
import { createSurface } from "../shading/surface.js";
import type { Stage } from "../stage.js";
import { createFreshWater, shapeFreshWater } from "../water/fresh-water.js";
import { GROUND } from "./ground-shader.js";
import { ShadeMap } from "./shade-map.js";
import { createSurfaceMaps, paintSurfaceMaps } from "./surface-maps.js";

/** The shade is painted again when the sun has moved this many radians, or the forest has changed this long ago. */
const SUN_SLACK = 0.004;
const FOREST_SLACK_SECONDS = 5;

/** The material of one region's ground, the maps behind it, and its lakes and streams. */
export class RegionLook {
  readonly shade: ShadeMap;
  /** Undefined until the maps are painted. */
  material: Material | undefined;
  /** Goes up each time that the shade is painted. */
  shadeRevision = 0;
  private readonly stage: Stage;
  private readonly region: Region;
  private readonly uniforms = { mapping: Vector4.Zero(), shadeMapping: Vector4.Zero(), detail: Vector4.Zero() };
  private textures: Record<"reliefMap" | "coverMap" | "shadeMap", RawTexture> | undefined;
  private water: Mesh | undefined;
  private readonly shaded = { sun: new Vector3(), forest: 0, seconds: 0 };

  constructor(stage: Stage, region: Region) {
    this.stage = stage;
    this.region = region;
    this.shade = new ShadeMap(region, stage.world.terrain.plan.spacing);
    stage.chores.set(this, this.build());
  }

  update(): void {
    const { stage, region, uniforms, shaded } = this;
    const { spacing } = stage.world.terrain.plan;
    this.fit(uniforms.mapping, region.heights.columns, region.heights.rows, spacing);
    this.fit(uniforms.shadeMapping, this.shade.image.width, this.shade.image.height, this.shade.cell);
    uniforms.detail.set(spacing, Number(stage.hasShadowMap), 0, 0);
    if (stage.chores.has(this)) return;
    const { sun } = stage.uniforms;
    const sunMoved = Math.hypot(sun.x - shaded.sun.x, sun.y - shaded.sun.y, sun.z - shaded.sun.z) > SUN_SLACK;
    const isDue = stage.world.clock.seconds - shaded.seconds > FOREST_SLACK_SECONDS;
    if (sunMoved || (isDue && shaded.forest !== stage.world.forest.revision)) stage.chores.set(this, this.paintShade());
  }

  dispose(): void {
    this.stage.chores.cancel(this);
    this.water?.material?.dispose();
    this.water?.dispose();
    this.material?.dispose();
    for (const texture of Object.values(this.textures ?? {})) texture.dispose();
  }

  private *build(): Chore {
    const { stage, region, uniforms } = this;
    const { biomes, plan } = stage.world.terrain;
    const maps = createSurfaceMaps(region);
    yield* paintSurfaceMaps(maps, region, biomes, plan.spacing, wholeGrid(region.heights));
    yield* this.paintShade();
    const upload = (name: string, image: Pixels): RawTexture =>
      stage.own(createTexture(stage.scene, name, image, "clamp"));
    const textures = {
      reliefMap: upload("relief", maps.relief),
      coverMap: upload("cover", maps.cover),
      shadeMap: upload("shade", this.shade.image),
    };
    this.textures = textures;
    this.material = createSurface(stage, GROUND, { uniforms, textures });
    this.water = createFreshWater(stage, { uniforms, textures: { reliefMap: textures.reliefMap } });
    shapeFreshWater(this.water, region, plan.spacing);
  }

  private *paintShade(): Chore {
    const { world, uniforms } = this.stage;
    this.shaded.sun.set(uniforms.sun.x, uniforms.sun.y, uniforms.sun.z);
    this.shaded.forest = world.forest.revision;
    this.shaded.seconds = world.clock.seconds;
    yield* this.shade.paint(world, this.shaded.sun);
    this.textures?.shadeMap.update(this.shade.image.pixels);
    this.shadeRevision++;
  }

  /** The scale and offset from a point to a map whose first texel is centred on the region's corner. */
  private fit(mapping: Vector4, columns: number, rows: number, cell: number): void {
    const { anchor } = this.stage;
    const { minX, minZ } = this.region.bounds;
    const [u, v] = [(anchor.x - minX) / cell + 0.5, (anchor.z - minZ) / cell + 0.5];
    mapping.set(1 / (columns * cell), 1 / (rows * cell), u / columns, v / rows);
  }
}
