import type { Material } from "@babylonjs/core/Materials/material.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { chunkWindow } from "../../terrain/chunks/measure.js";
import { wholeGrid } from "../../terrain/grid.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import type { ViewSettings } from "../options.js";
import { createTexture } from "../shading/raw-texture.js";
import { createSurface } from "../shading/surface.js";
import type { Stage } from "../stage.js";
import { createFreshWater, shapeFreshWater } from "../water/fresh-water.js";
import { GROUND } from "./ground-shader.js";
import { ShadeMap } from "./shade-map.js";
import { createSurfaceMaps, paintSurfaceMaps, type SurfaceMaps } from "./surface-maps.js";

/** The shade is painted again when the sun has moved this many radians. */
const SUN_SLACK = 0.004;
/** The least seconds between two paintings of it underfoot: for the sun or an edit, and for the forest. */
const SUN_PATIENCE = 0.1;
const FOREST_PATIENCE = 5;

/** The material of one region's ground, the maps behind it, and its lakes and streams. */
export class RegionLook {
  readonly shade: ShadeMap;
  /** Undefined until the maps are painted. */
  material: Material | undefined;
  /** Goes up each time that the shade is painted. */
  shadeRevision = 0;
  private readonly stage: Stage;
  private readonly region: Region;
  private readonly settings: ViewSettings;
  private readonly uniforms = { mapping: Vector4.Zero(), shadeMapping: Vector4.Zero(), detail: Vector4.Zero() };
  private readonly maps: SurfaceMaps;
  /** The revision of the region that the maps show. */
  private painted = 0;
  private readonly textures: Record<string, RawTexture> = {};
  private water: Mesh | undefined;
  private readonly shaded = { sun: new Vector3(), ground: 0, forest: 0, seconds: 0 };

  constructor(stage: Stage, region: Region, settings: ViewSettings) {
    this.settings = settings;
    this.stage = stage;
    this.region = region;
    this.shade = new ShadeMap(region, stage.world.terrain.plan.spacing);
    this.maps = createSurfaceMaps(region);
    stage.chores.rush(this, this.build());
  }

  update(): void {
    const { stage, region } = this;
    this.fitMaps();
    if (!this.material) return;
    if (this.painted !== region.revision) this.followEdits();
    if (!stage.chores.has(this) && this.isShadeStale()) stage.chores.set(this, this.paintShade());
  }

  dispose(): void {
    this.stage.chores.cancel(this);
    this.water?.material?.dispose();
    this.water?.dispose();
    if (this.material !== this.settings.groundMaterial) this.material?.dispose();
    for (const texture of Object.values(this.textures)) texture.dispose();
  }

  private *build(): Chore {
    const { stage, region, uniforms, maps } = this;
    const { biomes, plan } = stage.world.terrain;
    this.painted = region.revision;
    yield* paintSurfaceMaps(maps, region, biomes, plan.spacing, wholeGrid(region.heights));
    yield* this.paintShade();
    for (const [name, image] of Object.entries({
      reliefMap: maps.relief,
      coverMap: maps.cover,
      shadeMap: this.shade.image,
    })) {
      this.textures[name] = stage.own(createTexture(stage.scene, name, image, "clamp"));
      yield;
    }
    this.material =
      this.settings.groundMaterial ??
      createSurface(stage, GROUND, {
        uniforms,
        textures: { ...this.textures, scorchMap: stage.scorch, skGrit: stage.grit },
      });
    if (!this.settings.freshWater) return;
    this.water = createFreshWater(stage, { uniforms, textures: this.textures });
    shapeFreshWater(this.water, region, plan.spacing);
  }

  /** Done in the same frame as the meshes, so that the ground and its colours never disagree. */
  private followEdits(): void {
    const { region, maps } = this;
    const { biomes, plan } = this.stage.world.terrain;
    const { columns, revisions } = region.chunkLevels[0];
    for (const [at, revision] of revisions.entries()) {
      if (revision <= this.painted) continue;
      const window = chunkWindow(region.heights, plan.settings.chunkSize, at % columns, Math.floor(at / columns));
      Array.from(paintSurfaceMaps(maps, region, biomes, plan.spacing, window));
    }
    this.painted = region.revision;
    this.textures.reliefMap.update(maps.relief.pixels);
    this.textures.coverMap.update(maps.cover.pixels);
    if (this.water) shapeFreshWater(this.water, region, plan.spacing);
  }

  private isShadeStale(): boolean {
    const { stage, region, shaded } = this;
    const { sun } = stage.uniforms;
    const sunMoved = Math.hypot(sun.x - shaded.sun.x, sun.y - shaded.sun.y, sun.z - shaded.sun.z) > SUN_SLACK;
    if (sunMoved || shaded.ground !== region.revision)
      return stage.isTimeToRedraw(region.bounds, shaded.seconds, SUN_PATIENCE);
    return (
      stage.isTimeToRedraw(region.bounds, shaded.seconds, FOREST_PATIENCE) &&
      shaded.forest !== stage.world.forest.revisions.within(region.bounds)
    );
  }

  private *paintShade(): Chore {
    const { world, uniforms, seconds } = this.stage;
    const { region, shaded } = this;
    shaded.sun.set(uniforms.sun.x, uniforms.sun.y, uniforms.sun.z);
    Object.assign(shaded, { ground: region.revision, forest: world.forest.revisions.within(region.bounds), seconds });
    yield* this.shade.paint(world, this.settings.shadows ? shaded.sun : undefined);
    this.textures.shadeMap?.update(this.shade.image.pixels);
    this.shadeRevision++;
  }

  private fitMaps(): void {
    const { stage, region, uniforms, shade } = this;
    const { spacing } = stage.world.terrain.plan;
    this.fit(uniforms.mapping, region.heights.columns, region.heights.rows, spacing);
    this.fit(uniforms.shadeMapping, shade.image.width, shade.image.height, shade.cell);
    uniforms.detail.set(spacing, stage.shadows ? 1 : 0, 0, 0);
  }

  /** The scale and offset from a point to a map whose first texel is centred on the region's corner. */
  private fit(mapping: Vector4, columns: number, rows: number, cell: number): void {
    const { anchor } = this.stage;
    const { minX, minZ } = this.region.bounds;
    const [u, v] = [(anchor.x - minX) / cell + 0.5, (anchor.z - minZ) / cell + 0.5];
    mapping.set(1 / (columns * cell), 1 / (rows * cell), u / columns, v / rows);
  }
}
