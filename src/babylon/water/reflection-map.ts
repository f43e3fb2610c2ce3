import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createDynamicTexture } from "../shading/raw-texture.js";
import { MAX_REFLECTED_HEIGHT, REFLECTION_MAP_SIZE, REFLECTION_TEXEL_METRES } from "./reflection.js";

/** The map is painted again when the camera has moved this many metres. */
const RECENTRE_DISTANCE = 120;

/**
 * Paints the coarse map of the land round the camera that water shaders trace for reflections. Red is the square root
 * of the height with its trees, green is sun visibility, and blue is canopy cover.
 */
export class ReflectionMapLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly shading: RegionShadingLayer;
  private readonly texture: RawTexture;
  private readonly pixels = new Uint8Array(4 * REFLECTION_MAP_SIZE * REFLECTION_MAP_SIZE);
  private readonly lastPaint = { eye: new Vector3(), lightmapRevision: -1, minX: 0, minZ: 0 };

  constructor(context: RenderContext, shading: RegionShadingLayer) {
    this.context = context;
    this.shading = shading;
    this.texture = context.own(createDynamicTexture(context.scene, "banks", REFLECTION_MAP_SIZE));
    context.uniforms.skReflectionMap = this.texture;
  }

  update(): void {
    const { eye, renderOrigin, tasks, uniforms } = this.context;
    const { lastPaint } = this;
    uniforms.skReflectionMapCorner.set(lastPaint.minX - renderOrigin.x, lastPaint.minZ - renderOrigin.z);
    const lightmapRevision = this.shading.lightmapRevision;
    if (
      tasks.has(this) ||
      (lightmapRevision === lastPaint.lightmapRevision &&
        Math.hypot(eye.x - lastPaint.eye.x, eye.z - lastPaint.eye.z) < RECENTRE_DISTANCE)
    )
      return;
    Object.assign(lastPaint, { lightmapRevision }).eye.copyFrom(eye);
    tasks.set(this, this.paint());
  }

  async flush(): Promise<void> {
    await this.context.flushTasks(() => this.update());
  }

  private *paint(): FrameTask {
    const { pixels, lastPaint } = this;
    const [minX, minZ] = [lastPaint.eye.x, lastPaint.eye.z].map(
      (middle) => REFLECTION_TEXEL_METRES * (Math.round(middle / REFLECTION_TEXEL_METRES) - REFLECTION_MAP_SIZE / 2),
    );
    for (let row = 0, offset = 0; row < REFLECTION_MAP_SIZE; row++) {
      for (let column = 0; column < REFLECTION_MAP_SIZE; column++, offset += 4) {
        const x = minX + (column + 0.5) * REFLECTION_TEXEL_METRES;
        const z = minZ + (row + 0.5) * REFLECTION_TEXEL_METRES;
        // The border is open sea, since it also stands for everything beyond the map.
        const lightmap =
          row % (REFLECTION_MAP_SIZE - 1) > 0 && column % (REFLECTION_MAP_SIZE - 1) > 0
            ? this.shading.at(x, z)?.lightmap
            : undefined;
        const texel = lightmap?.texelAt(x, z) ?? 0;
        pixels[offset] = lightmap
          ? 255 * Math.sqrt(Math.min(1, lightmap.topHeightAt(texel) / MAX_REFLECTED_HEIGHT))
          : 0;
        pixels[offset + 1] = lightmap ? lightmap.sunOnTopAt(texel) * 255 : 255;
        pixels[offset + 2] = lightmap ? lightmap.image.pixels[4 * texel + 2] : 0;
      }
      yield;
    }
    this.texture.update(pixels);
    Object.assign(lastPaint, { minX, minZ });
    this.update();
  }
}
