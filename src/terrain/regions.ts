import { type Bounds, contains, distanceToBounds, type Point, squareAround } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import type { Brush } from "./brushes.js";
import { editRegion } from "./edit-region.js";
import { islandBounds } from "./island-ellipse.js";
import { boundsOfRegion, regionColumnAt, regionKey, regionKeyAt, regionRowAt, regionsOverlapping } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";
import { TerrainEdits } from "./terrain-edits.js";

/** The size of the cache of regions that are not loaded. It holds four regions even if they exceed this. */
const MAX_CACHED_VERTICES = 4.3e6;

/** Generates the terrain of the region at these coordinates. */
export type GenerateGround = (column: number, row: number) => Region;

/**
 * Holds the regions (rectangles of terrain) of a world. A query outside the loaded ones generates its region on demand,
 * applies any earlier edits to it, and caches it.
 */
export class Regions {
  /** The regions that are drawn and simulated. */
  readonly loaded: Region[] = [];
  /** Incremented whenever a region is edited, loaded or unloaded. */
  changes = 0;
  /** The edits to each region of an endless world, by region key. They outlive the region's unloading. */
  readonly edits = new Map<number, TerrainEdits>();
  private readonly plan: TerrainPlan;
  private readonly generate: GenerateGround | undefined;
  private readonly byKey = new Map<number, Region>();
  /** An LRU cache of regions that were queried but are not loaded, least recently used first. */
  private readonly cache = new Map<number, Region>();

  /** Without `generate` there is only the one region that is loaded, with open sea round it. */
  constructor(plan: TerrainPlan, generate?: GenerateGround) {
    this.plan = plan;
    this.generate = generate;
  }

  /** How many regions are loaded or cached. */
  get inMemory(): number {
    return this.byKey.size + this.cache.size;
  }

  /** The region at a point, which is generated if need be. Undefined over the open sea. */
  at(x: number, z: number): Region | undefined {
    if (!this.generate) return this.loadedAt(x, z);
    const column = regionColumnAt(this.plan, x);
    const row = regionRowAt(this.plan, z);
    if (regionKey(column, row) < 0) return undefined;
    return (
      this.byKey.get(regionKey(column, row)) ??
      (contains(this.landBounds(column, row), x, z) ? this.getOrGenerate(column, row) : undefined)
    );
  }

  loadedAt(x: number, z: number): Region | undefined {
    if (!this.generate) return contains(this.loaded[0].bounds, x, z) ? this.loaded[0] : undefined;
    return this.byKey.get(regionKeyAt(this.plan, x, z));
  }

  /** The part of a region that may hold land. The rest is known to be open sea without generating it. */
  landBounds(column: number, row: number): Bounds {
    // The level's fixed heights (pins), building plots (pads), brush strokes and height limits can all add land.
    const { pins, pads, strokes, minHeight, maxHeight } = this.plan.settings;
    const bounds = boundsOfRegion(this.plan, { column, row });
    const isInside = ({ x, z }: Point): boolean => contains(bounds, x, z);
    const isBrushed = strokes.some(({ points, radius }) =>
      points.some(([x, z]) => distanceToBounds(bounds, x, z) <= 2 * (radius + this.plan.spacing)),
    );
    const isAltered = this.edits.has(regionKey(column, row)) || isBrushed || pins.some(isInside) || pads.some(isInside);
    return isAltered || minHeight !== undefined || maxHeight !== undefined
      ? bounds
      : islandBounds(this.plan, column, row);
  }

  /** Loads a freshly generated region, and applies any earlier edits to it. */
  load(region: Region): void {
    const key = regionKey(region.column, region.row);
    this.edits.get(key)?.restore(this.plan, region);
    this.cache.delete(key);
    this.byKey.set(key, region);
    this.loaded.push(region);
    this.changes++;
  }

  unload(region: Region): void {
    this.byKey.delete(regionKey(region.column, region.row));
    removeFrom(this.loaded, region);
    this.changes++;
  }

  /** Applies a brush to every region that it touches. Returns the area in which ground or water may have changed. */
  edit(brush: Brush): Bounds {
    const { plan } = this;
    // The margin reaches a neighbour's border heights, one cell outside it. It is less than the two cells that
    // `editRegion` adds, so every region found here has vertices to edit.
    let area = squareAround(brush.x, brush.z, brush.reach + 1.5 * plan.spacing);
    for (const { column, row } of regionsOverlapping(plan, area)) {
      const key = regionKey(column, row);
      const region = this.byKey.get(key) ?? this.getOrGenerate(column, row);
      if (!region) continue;
      const changed = editRegion(plan, region, brush);
      if (this.generate) {
        const edits = this.edits.get(key) ?? new TerrainEdits(region.heights.border);
        edits.record(region, changed);
        this.edits.set(key, edits);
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

  private getOrGenerate(column: number, row: number): Region | undefined {
    if (!this.generate) return undefined;
    const key = regionKey(column, row);
    let region = this.cache.get(key);
    if (!region) {
      region = this.generate(column, row);
      this.edits.get(key)?.restore(this.plan, region);
    }
    this.cache.delete(key);
    this.cache.set(key, region);
    const [oldest] = this.cache.keys();
    if (this.cache.size > Math.max(4, MAX_CACHED_VERTICES / region.biomes.length)) this.cache.delete(oldest);
    return region;
  }
}
