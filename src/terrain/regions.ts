import { type Bounds, contains, distanceToBounds, type Point, squareAround } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import type { Brush } from "./brushes.js";
import { editRegion } from "./edit-region.js";
import { boundsOfRegion, placesIn, regionColumnAt, regionKey, regionKeyAt, regionRowAt } from "./layout.js";
import { extentOf } from "./outline.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";
import { Scars } from "./scars.js";

/** Regions that were only asked about are kept up to this many vertices in all, and at least four. */
const GLIMPSED_VERTICES = 4.3e6;

export type GenerateGround = (column: number, row: number) => Region;

/** Holds the regions of a world. One that is not loaded is generated when asked about, with its edits. */
export class Regions {
  /** The regions that are drawn and lived on. */
  readonly loaded: Region[] = [];
  /** Goes up whenever ground is edited, loaded or freed. */
  changes = 0;
  /** What edits have made of the regions of an endless world, by key. */
  readonly scars = new Map<number, Scars>();
  private readonly plan: TerrainPlan;
  private readonly generate: GenerateGround | undefined;
  private readonly byKey = new Map<number, Region>();
  /** Regions that are in memory but not loaded, the longest unused first. */
  private readonly glimpsed = new Map<number, Region>();

  /** Without `generate` there is only the one region that is loaded, with open sea round it. */
  constructor(plan: TerrainPlan, generate?: GenerateGround) {
    this.plan = plan;
    this.generate = generate;
  }

  get inMemory(): number {
    return this.byKey.size + this.glimpsed.size;
  }

  /** Undefined over the open sea. */
  at(x: number, z: number): Region | undefined {
    if (!this.generate) return this.loadedAt(x, z);
    const column = regionColumnAt(this.plan, x);
    const row = regionRowAt(this.plan, z);
    if (regionKey(column, row) < 0) return undefined;
    return (
      this.byKey.get(regionKey(column, row)) ??
      (contains(this.extentOf(column, row), x, z) ? this.glimpse(column, row) : undefined)
    );
  }

  loadedAt(x: number, z: number): Region | undefined {
    if (!this.generate) return contains(this.loaded[0].bounds, x, z) ? this.loaded[0] : undefined;
    return this.byKey.get(regionKeyAt(this.plan, x, z));
  }

  /** The part of a region that is not known to be open sea. */
  extentOf(column: number, row: number): Bounds {
    const { pins, pads, strokes, minHeight, maxHeight } = this.plan.settings;
    const bounds = boundsOfRegion(this.plan, { column, row });
    const holds = ({ x, z }: Point): boolean => contains(bounds, x, z);
    const isBrushed = strokes.some(({ points, radius }) =>
      points.some(([x, z]) => distanceToBounds(bounds, x, z) <= 2 * (radius + this.plan.spacing)),
    );
    const isAltered = this.scars.has(regionKey(column, row)) || isBrushed || pins.some(holds) || pads.some(holds);
    return isAltered || minHeight !== undefined || maxHeight !== undefined ? bounds : extentOf(this.plan, column, row);
  }

  /** Takes a region as generated, and gives it back its edits. */
  load(region: Region): void {
    const key = regionKey(region.column, region.row);
    this.scars.get(key)?.restore(this.plan, region);
    this.glimpsed.delete(key);
    this.byKey.set(key, region);
    this.loaded.push(region);
    this.changes++;
  }

  unload(region: Region): void {
    this.byKey.delete(regionKey(region.column, region.row));
    removeFrom(this.loaded, region);
    this.changes++;
  }

  /** Returns the area in which the ground or the water may have changed. */
  edit(brush: Brush): Bounds {
    const { plan } = this;
    // It takes in the aprons, but less than `editRegion` looks at, so no region is given an empty window.
    let area = squareAround(brush.x, brush.z, brush.reach + 1.5 * plan.spacing);
    for (const { column, row } of placesIn(plan, area)) {
      const key = regionKey(column, row);
      const region = this.byKey.get(key) ?? this.glimpse(column, row);
      if (!region) continue;
      const changed = editRegion(plan, region, brush);
      if (this.generate) {
        const scars = this.scars.get(key) ?? new Scars(region.heights.apron);
        scars.record(region, changed);
        this.scars.set(key, scars);
      }
      const { minX, minZ } = region.bounds;
      area = {
        minX: Math.min(area.minX, minX + changed.firstColumn * plan.spacing),
        maxX: Math.max(area.maxX, minX + changed.lastColumn * plan.spacing),
        minZ: Math.min(area.minZ, minZ + changed.firstRow * plan.spacing),
        maxZ: Math.max(area.maxZ, minZ + changed.lastRow * plan.spacing),
      };
    }
    this.changes++;
    return area;
  }

  private glimpse(column: number, row: number): Region | undefined {
    if (!this.generate) return undefined;
    const key = regionKey(column, row);
    let region = this.glimpsed.get(key);
    if (!region) {
      region = this.generate(column, row);
      this.scars.get(key)?.restore(this.plan, region);
    }
    this.glimpsed.delete(key);
    this.glimpsed.set(key, region);
    const [oldest] = this.glimpsed.keys();
    if (this.glimpsed.size > Math.max(4, GLIMPSED_VERTICES / region.biomes.length)) this.glimpsed.delete(oldest);
    return region;
  }
}
