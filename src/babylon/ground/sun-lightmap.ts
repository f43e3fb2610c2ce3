import type { Vector } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { isSnag } from "../../forest/trees.js";
import type { IslandWorld } from "../../island/world.js";
import { createGrid, type Grid, sampleGrid } from "../../terrain/grid.js";
import type { Region } from "../../terrain/region.js";
import type { FrameTask } from "../frame-tasks.js";
import { forTreesWithin } from "../plants/trees-within.js";
import type { Pixels } from "../shading/raw-texture.js";
import { toHalfFloat } from "../shading/raw-texture.js";
import { sweepShadowHeights } from "./shadow-sweep.js";

const MAX_TEXELS = 513;
/** Tree crowns are no smaller than this, and the shadow map draws finer shadows. */
const MIN_TEXEL_METRES = 2;
const ROWS_PER_YIELD = 4;
/** Crowns are ragged and let light through, so they shade as if a little lower than they are. */
const CROWN_HEIGHT_SHARE = 0.8;

/**
 * The shadows of hills and woods over a whole region, baked on the CPU at no cost in draw calls. One sweep away from
 * the sun finds each texel's shadow height: the height below which the sun is hidden.
 */
export class SunLightmap {
  /** Red is sun visibility past the hills, green the same past hills and trees, and blue the canopy cover. */
  readonly image: Pixels;
  /** Metres between texels. */
  readonly texelSize: number;
  private readonly region: Region;
  private readonly ground: Grid;
  private readonly canopyHeights: Grid;
  private readonly canopyCover: Grid;
  private readonly terrainShadow: Grid;
  private readonly canopyShadow: Grid;

  constructor(region: Region, spacing: number) {
    const { columns, rows } = region.heights;
    const stride = Math.ceil(Math.max(MIN_TEXEL_METRES / spacing, (Math.max(columns, rows) - 1) / (MAX_TEXELS - 1)));
    const size = { columns: Math.ceil((columns - 1) / stride) + 1, rows: Math.ceil((rows - 1) / stride) + 1 };
    this.region = region;
    this.texelSize = stride * spacing;
    [this.ground, this.canopyHeights, this.canopyCover, this.terrainShadow, this.canopyShadow] = [0, 1, 2, 3, 4].map(
      () => createGrid(size),
    );
    this.image = { width: size.columns, height: size.rows, pixels: new Uint8Array(4 * size.columns * size.rows) };
  }

  /** The height below which the sun is hidden by hills or, `withTrees`, by hills and trees. */
  shadowHeight(x: number, z: number, withTrees: boolean): number {
    const { minX, minZ } = this.region.bounds;
    return sampleGrid(
      withTrees ? this.canopyShadow : this.terrainShadow,
      (x - minX) / this.texelSize,
      (z - minZ) / this.texelSize,
    );
  }

  texelAt(x: number, z: number): number {
    const { minX, minZ } = this.region.bounds;
    return Math.round((z - minZ) / this.texelSize) * this.ground.columns + Math.round((x - minX) / this.texelSize);
  }

  /** The height of the treetops at a texel or, where there are none, of the ground or the sea. */
  topHeightAt(texel: number): number {
    return this.canopyHeights.values[texel];
  }

  /** The sun's visibility at that height, from 0 to 1. */
  sunOnTopAt(texel: number): number {
    return clamp(1 - (this.canopyShadow.values[texel] - this.canopyHeights.values[texel]) / 4, 0, 1);
  }

  /** If no direction to the sun is given, nothing is in shadow. */
  *bake(world: IslandWorld, sun?: Vector): FrameTask {
    yield* this.sampleGround(world.terrain.plan.spacing);
    yield* this.stampCrowns(world);
    if (sun) {
      const { x, y, z } = sun;
      yield* sweepShadowHeights(this.ground, this.terrainShadow, { x, y, z }, this.texelSize);
      yield* sweepShadowHeights(this.canopyHeights, this.canopyShadow, { x, y, z }, this.texelSize);
    }
    const { columns, rows } = this.ground;
    for (let row = 0; row < rows; row += ROWS_PER_YIELD) {
      this.writePixels(row * columns, Math.min(rows, row + ROWS_PER_YIELD) * columns);
      yield;
    }
  }

  /** Writes each texel's two shadow heights as half floats: past the hills, and past hills and trees. */
  *writeShadowHeights(out: Uint16Array): FrameTask {
    const { columns, values } = this.terrainShadow;
    for (let texel = 0; texel < values.length; texel++) {
      out[2 * texel] = toHalfFloat(values[texel]);
      out[2 * texel + 1] = toHalfFloat(this.canopyShadow.values[texel]);
      if (texel % (ROWS_PER_YIELD * columns) === 0) yield;
    }
  }

  private *sampleGround(spacing: number): FrameTask {
    const { heights } = this.region;
    const { columns, rows, values } = this.ground;
    const stride = Math.round(this.texelSize / spacing);
    for (let row = 0; row < rows; row++) {
      const start = Math.min(row * stride, heights.rows - 1) * heights.columns;
      for (let column = 0; column < columns; column++) {
        values[row * columns + column] = Math.max(
          0,
          heights.values[start + Math.min(column * stride, heights.columns - 1)],
        );
      }
      if (row % ROWS_PER_YIELD === 0) yield;
    }
    this.canopyHeights.values.set(values);
    this.canopyCover.values.fill(0);
  }

  private stampCrowns(world: IslandWorld): FrameTask {
    const { Position, Tree } = world.components;
    const { bounds } = this.region;
    return forTreesWithin(world, bounds, (tree) => {
      if (isSnag(world, tree)) return;
      const radius = Tree.crownRadius[tree] / this.texelSize;
      const [u, v] = [
        (Position.x[tree] - bounds.minX) / this.texelSize,
        (Position.z[tree] - bounds.minZ) / this.texelSize,
      ];
      this.stampCrown(u, v, radius, CROWN_HEIGHT_SHARE * Tree.height[tree]);
    });
  }

  /** Draws one crown into the canopy as a dome. `u`, `v` and `radius` are in texels. */
  private stampCrown(u: number, v: number, radius: number, height: number): void {
    const { columns, rows, values: ground } = this.ground;
    const extent = radius + 1;
    const weight = Math.min(1, radius * radius);
    for (let row = Math.max(0, Math.ceil(v - extent)); row < Math.min(rows, v + extent); row++) {
      for (let column = Math.max(0, Math.ceil(u - extent)); column < Math.min(columns, u + extent); column++) {
        const distance = Math.sqrt((column - u) ** 2 + (row - v) ** 2);
        const texel = row * columns + column;
        this.canopyCover.values[texel] += 0.6 * weight * Math.max(0, 1 - distance / extent);
        const top = ground[texel] + weight * height * (1 - (distance / (radius + 0.2)) ** 2);
        if (top > this.canopyHeights.values[texel]) this.canopyHeights.values[texel] = top;
      }
    }
  }

  private writePixels(from: number, to: number): void {
    const { pixels } = this.image;
    for (let texel = from; texel < to; texel++) {
      const ground = this.ground.values[texel];
      const pastHills = clamp(1 - (this.terrainShadow.values[texel] - ground) / this.texelSize, 0, 1);
      const pastTrees = 0.12 + 0.88 * clamp(1 - (this.canopyShadow.values[texel] - ground) / 5, 0, 1);
      pixels[4 * texel] = 255 * pastHills;
      pixels[4 * texel + 1] = 255 * pastHills * pastTrees;
      pixels[4 * texel + 2] = 255 * Math.min(1, this.canopyCover.values[texel]);
    }
  }
}
