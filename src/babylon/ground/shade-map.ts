import type { Vector } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { isSnag } from "../../forest/trees.js";
import type { IslandWorld } from "../../island/world.js";
import { createGrid, type Grid, sampleGrid } from "../../terrain/grid.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import { forTreesWithin } from "../plants/trees-within.js";
import type { Pixels } from "../shading/raw-texture.js";
import { sweep } from "./sweep.js";

const MOST_TEXELS = 513;
/** Metres. Crowns are no smaller, and the shadow map draws what is finer. */
const FINEST = 2;
const LINES_PER_STEP = 4;
/** Crowns are ragged and let light through, so they shade as if a little lower than they are. */
const CROWN_TOP = 0.8;

/**
 * The shade of hills and woods over a whole region, at no cost in draw calls. One sweep away from
 * the sun finds, for every texel, the height below which the sun is hidden.
 */
export class ShadeMap {
  /** Sun past the hills, sun past hills and trees, and the cover of crowns. */
  readonly image: Pixels;
  /** Metres between texels. */
  readonly cell: number;
  private readonly region: Region;
  private readonly ground: Grid;
  private readonly canopy: Grid;
  private readonly crowns: Grid;
  private readonly hillShade: Grid;
  private readonly woodShade: Grid;

  constructor(region: Region, spacing: number) {
    const { columns, rows } = region.heights;
    const stride = Math.ceil(Math.max(FINEST / spacing, (Math.max(columns, rows) - 1) / (MOST_TEXELS - 1)));
    const size = { columns: Math.ceil((columns - 1) / stride) + 1, rows: Math.ceil((rows - 1) / stride) + 1 };
    this.region = region;
    this.cell = stride * spacing;
    [this.ground, this.canopy, this.crowns, this.hillShade, this.woodShade] = [0, 1, 2, 3, 4].map(() =>
      createGrid(size),
    );
    this.image = { width: size.columns, height: size.rows, pixels: new Uint8Array(4 * size.columns * size.rows) };
  }

  /** The height below which hills hide the sun, or hills and other trees do. */
  shadeHeight(x: number, z: number, withTrees: boolean): number {
    const { minX, minZ } = this.region.bounds;
    return sampleGrid(withTrees ? this.woodShade : this.hillShade, (x - minX) / this.cell, (z - minZ) / this.cell);
  }

  texelAt(x: number, z: number): number {
    const { minX, minZ } = this.region.bounds;
    return Math.round((z - minZ) / this.cell) * this.ground.columns + Math.round((x - minX) / this.cell);
  }

  /** The height of a texel's crowns or, where it has none, of its ground or the sea. */
  topOf(texel: number): number {
    return this.canopy.values[texel];
  }

  sunOnTopOf(texel: number): number {
    return clamp(1 - (this.woodShade.values[texel] - this.canopy.values[texel]) / 4, 0, 1);
  }

  /** With no sun to shade, all is lit. */
  *paint(world: IslandWorld, sun?: Vector): Chore {
    yield* this.sampleGround(world.terrain.plan.spacing);
    yield* this.raiseCrowns(world);
    if (sun) {
      const { x, y, z } = sun;
      yield* sweep(this.ground, this.hillShade, { x, y, z }, this.cell);
      yield* sweep(this.canopy, this.woodShade, { x, y, z }, this.cell);
    }
    const { columns, rows } = this.ground;
    for (let row = 0; row < rows; row += LINES_PER_STEP) {
      this.writePixels(row * columns, Math.min(rows, row + LINES_PER_STEP) * columns);
      yield;
    }
  }

  private *sampleGround(spacing: number): Chore {
    const { heights } = this.region;
    const { columns, rows, values } = this.ground;
    const stride = Math.round(this.cell / spacing);
    for (let row = 0; row < rows; row++) {
      const start = Math.min(row * stride, heights.rows - 1) * heights.columns;
      for (let column = 0; column < columns; column++) {
        values[row * columns + column] = Math.max(
          0,
          heights.values[start + Math.min(column * stride, heights.columns - 1)],
        );
      }
      if (row % LINES_PER_STEP === 0) yield;
    }
    this.canopy.values.set(values);
    this.crowns.values.fill(0);
  }

  private raiseCrowns(world: IslandWorld): Chore {
    const { Position, Tree } = world.components;
    const { bounds } = this.region;
    return forTreesWithin(world, bounds, (tree) => {
      if (isSnag(world, tree)) return;
      const radius = Tree.crownRadius[tree] / this.cell;
      const [u, v] = [(Position.x[tree] - bounds.minX) / this.cell, (Position.z[tree] - bounds.minZ) / this.cell];
      this.raiseCrown(u, v, radius, CROWN_TOP * Tree.height[tree]);
    });
  }

  private raiseCrown(u: number, v: number, radius: number, height: number): void {
    const { columns, rows, values: ground } = this.ground;
    const reach = radius + 1;
    const weight = Math.min(1, radius * radius);
    for (let row = Math.max(0, Math.ceil(v - reach)); row < Math.min(rows, v + reach); row++) {
      for (let column = Math.max(0, Math.ceil(u - reach)); column < Math.min(columns, u + reach); column++) {
        const distance = Math.sqrt((column - u) ** 2 + (row - v) ** 2);
        const at = row * columns + column;
        this.crowns.values[at] += 0.6 * weight * Math.max(0, 1 - distance / reach);
        const top = ground[at] + weight * height * (1 - (distance / (radius + 0.2)) ** 2);
        if (top > this.canopy.values[at]) this.canopy.values[at] = top;
      }
    }
  }

  private writePixels(from: number, to: number): void {
    const { pixels } = this.image;
    for (let at = from; at < to; at++) {
      const ground = this.ground.values[at];
      const pastHills = clamp(1 - (this.hillShade.values[at] - ground) / this.cell, 0, 1);
      const pastTrees = 0.12 + 0.88 * clamp(1 - (this.woodShade.values[at] - ground) / 5, 0, 1);
      pixels[4 * at] = 255 * pastHills;
      pixels[4 * at + 1] = 255 * pastHills * pastTrees;
      pixels[4 * at + 2] = 255 * Math.min(1, this.crowns.values[at]);
    }
  }
}
