import type { Material } from "@babylonjs/core/Materials/material.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { chunkWindow } from "../../terrain/chunks/measure.js";
import { wholeGrid } from "../../terrain/grid.js";
import type { Region } from "../../terrain/region.js";
import type { FrameTask } from "../frame-tasks.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext } from "../render-context.js";
import { createHalfFloatTexture, createTexture } from "../shading/raw-texture.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { createFreshWater, meshFreshWater } from "../water/fresh-water.js";
import { GROUND_SHADER } from "./ground-shader.js";
import { SunLightmap } from "./sun-lightmap.js";
import { createSurfaceMaps, paintSurfaceMaps, type SurfaceMaps } from "./surface-maps.js";

/** The lightmap is baked again when the sun has moved this far. */
const REBAKE_SUN_RADIANS = 0.004;
/** The least time between bakes of the region under the camera: after the sun or the ground changes, or the forest. */
const SUN_REBAKE_SECONDS = 0.1;
const FOREST_REBAKE_SECONDS = 5;

/** The ground material of one terrain region, with its textures, its baked sun lightmap, and its lakes and streams. */
export class RegionShading {
  readonly lightmap: SunLightmap;
  /** Undefined until the maps are painted. */
  material: Material | undefined;
  /** Goes up each time that the lightmap is baked. */
  lightmapRevision = 0;
  /** From a shader's position to each map's UV: the scale, and then the offset. */
  readonly uniforms = { mapTransform: Vector4.Zero(), lightmapTransform: Vector4.Zero() };
  /** Undefined until it is asked for. */
  shadowHeights: RawTexture | undefined;
  private readonly context: RenderContext;
  private readonly region: Region;
  private readonly settings: ViewSettings;
  private readonly maps: SurfaceMaps;
  /** The revision of the region that the maps show. */
  private paintedRevision = 0;
  private readonly textures: Record<string, RawTexture> = {};
  private water: Mesh | undefined;
  private readonly lastBake = { sun: new Vector3(), ground: 0, forest: 0, seconds: 0 };

  constructor(context: RenderContext, region: Region, settings: ViewSettings) {
    this.settings = settings;
    this.context = context;
    this.region = region;
    this.lightmap = new SunLightmap(region, context.world.terrain.plan.spacing);
    this.maps = createSurfaceMaps(region);
    context.tasks.setUrgent(this, this.build());
  }

  update(): void {
    const { context, region } = this;
    this.updateMapTransforms();
    if (!this.material) return;
    if (this.paintedRevision !== region.revision) this.repaintEdited();
    if (!context.tasks.has(this) && this.isLightmapStale()) context.tasks.set(this, this.bakeLightmap());
  }

  keepShadowHeights(): void {
    if (this.shadowHeights || !this.material) return;
    const { width, height } = this.lightmap.image;
    const values = new Uint16Array(2 * width * height);
    Array.from(this.lightmap.writeShadowHeights(values));
    this.shadowHeights = this.context.own(
      createHalfFloatTexture(this.context.scene, "shadow-heights", values, width, height),
    );
  }

  dispose(): void {
    this.context.tasks.cancel(this);
    this.water?.material?.dispose();
    this.water?.dispose();
    this.shadowHeights?.dispose();
    if (this.material !== this.settings.groundMaterial) this.material?.dispose();
    for (const texture of Object.values(this.textures)) texture.dispose();
  }

  private *build(): FrameTask {
    const { context, region, uniforms, maps } = this;
    const { biomes, plan } = context.world.terrain;
    this.paintedRevision = region.revision;
    yield* paintSurfaceMaps(maps, region, biomes, plan.spacing, wholeGrid(region.heights));
    yield* this.bakeLightmap();
    for (const [sampler, name, image] of [
      ["groundNormalMap", "reliefMap", maps.normals],
      ["splatMap", "coverMap", maps.splat],
      ["sunLightmap", "shadeMap", this.lightmap.image],
    ] as const) {
      this.textures[sampler] = context.own(
        createTexture(
          context.scene,
          name,
          image,
          "clamp",
          Math.ceil(context.shared.anisotropy / 2),
          context.quality.isTrilinear,
        ),
      );
      yield;
    }
    const inputs = { ...uniforms, ...this.textures, vertexSpacing: plan.spacing };
    this.material = this.settings.groundMaterial ?? createSurfaceMaterial(context, GROUND_SHADER, inputs);
    if (!this.settings.freshWater) return;
    this.water = createFreshWater(context, inputs);
    meshFreshWater(this.water, region, plan.spacing);
  }

  /** Runs in the same frame as the remeshing, so that the ground's shape and its colours never disagree. */
  private repaintEdited(): void {
    const { region, maps } = this;
    const { biomes, plan } = this.context.world.terrain;
    const { columns, revisions } = region.chunkLevels[0];
    for (const [index, revision] of revisions.entries()) {
      if (revision <= this.paintedRevision) continue;
      const window = chunkWindow(region.heights, plan.settings.chunkSize, index % columns, Math.floor(index / columns));
      // Runs the generator to its end.
      Array.from(paintSurfaceMaps(maps, region, biomes, plan.spacing, window));
    }
    this.paintedRevision = region.revision;
    this.textures.groundNormalMap.update(maps.normals.pixels);
    this.textures.splatMap.update(maps.splat.pixels);
    if (this.water) meshFreshWater(this.water, region, plan.spacing);
  }

  private isLightmapStale(): boolean {
    const { context, region, lastBake } = this;
    const sunMoved = Vector3.Distance(context.uniforms.skToSun, lastBake.sun) > REBAKE_SUN_RADIANS;
    if (sunMoved || lastBake.ground !== region.revision)
      return context.isRefreshDue(region.bounds, lastBake.seconds, SUN_REBAKE_SECONDS);
    return (
      context.isRefreshDue(region.bounds, lastBake.seconds, FOREST_REBAKE_SECONDS) &&
      lastBake.forest !== context.world.forest.revisions.within(region.bounds)
    );
  }

  private *bakeLightmap(): FrameTask {
    const { world, uniforms, seconds } = this.context;
    const { region, lastBake } = this;
    lastBake.sun.copyFrom(uniforms.skToSun);
    Object.assign(lastBake, { ground: region.revision, forest: world.forest.revisions.within(region.bounds), seconds });
    yield* this.lightmap.bake(world, this.settings.shadows ? lastBake.sun : undefined);
    this.textures.sunLightmap?.update(this.lightmap.image.pixels);
    this.lightmapRevision++;
    if (!this.shadowHeights) return;
    const values = new Uint16Array(2 * this.lightmap.image.width * this.lightmap.image.height);
    yield* this.lightmap.writeShadowHeights(values);
    this.shadowHeights.update(values);
  }

  private updateMapTransforms(): void {
    const { context, region, uniforms, lightmap } = this;
    const { spacing } = context.world.terrain.plan;
    this.setMapTransform(uniforms.mapTransform, region.heights.columns, region.heights.rows, spacing);
    this.setMapTransform(uniforms.lightmapTransform, lightmap.image.width, lightmap.image.height, lightmap.texelSize);
  }

  /** Sets the scale (xy) and offset (zw) from a shader's position to UV. The first texel is on the region's corner. */
  private setMapTransform(transform: Vector4, columns: number, rows: number, texelSize: number): void {
    const { renderOrigin } = this.context;
    const { minX, minZ } = this.region.bounds;
    const [u, v] = [(renderOrigin.x - minX) / texelSize + 0.5, (renderOrigin.z - minZ) / texelSize + 0.5];
    transform.set(1 / (columns * texelSize), 1 / (rows * texelSize), u / columns, v / rows);
  }
}
