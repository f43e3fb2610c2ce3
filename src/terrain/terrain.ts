import { type Bounds, setVector, type Vector } from "../core/geometry.js";
import { clamp, length2, length3 } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import { BIOME, type Biome, biomesOf, isWater } from "./biomes.js";
import { COARSE_STRIDE } from "./coarse-grid.js";
import { sampleGrid } from "./grid.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import { type GenerateGround, Regions } from "./regions.js";

/**
 * Point queries on the heightfield. Each cell is two triangles, split from (x, z) to (x + 1, z + 1). The meshes and the
 * colliders use the same split, so all three are one surface.
 */
export class Terrain implements Ground {
  readonly plan: TerrainPlan;
  readonly bounds: Bounds;
  readonly biomes: readonly Biome[];
  readonly regions: Regions;

  // The triangle that `locateTriangle` found, as vertex indices: the cell's low corner, the corner off the diagonal,
  // and the high corner. The fractions are how far the point lies along the edges first → middle and middle → last.
  private region!: Region;
  private first = 0;
  private middle = 0;
  private last = 0;
  private firstFraction = 0;
  private secondFraction = 0;
  // The point that the triangle was found for, and the regions' change counter at the time.
  private cachedX = Number.NaN;
  private cachedZ = Number.NaN;
  private cachedChanges = 0;

  /**
   * `home` is the region to load first. Without it, load regions before any query. `generate` makes the other regions
   * of an endless world, and is left out for a finite one.
   */
  constructor(plan: TerrainPlan, home?: Region, generate?: GenerateGround) {
    this.plan = plan;
    this.bounds = (home ?? plan).bounds;
    this.biomes = biomesOf(plan.settings);
    this.regions = new Regions(plan, generate);
    if (home) this.regions.load(home);
  }

  isLoaded(x: number, z: number): boolean {
    return this.regions.loadedAt(x, z) !== undefined;
  }

  heightAt(x: number, z: number): number {
    return this.locateTriangle(x, z) ? this.interpolate(this.region.heights.values) : -this.plan.settings.seaDepth;
  }

  normalAt(x: number, z: number, out: Vector): Vector {
    if (!this.locateTriangle(x, z)) return setVector(out, 0, 1, 0);
    const { values } = this.region.heights;
    const firstRise = values[this.middle] - values[this.first];
    const secondRise = values[this.last] - values[this.middle];
    const xFirst = this.middle === this.first + 1;
    const { spacing } = this.plan;
    const length = length3(firstRise, spacing, secondRise);
    const riseX = xFirst ? firstRise : secondRise;
    const riseZ = xFirst ? secondRise : firstRise;
    // Subtracting from 0 gives 0 on level ground, where negating would give −0.
    return setVector(out, (0 - riseX) / length, spacing / length, (0 - riseZ) / length);
  }

  slopeAt(x: number, z: number): number {
    if (!this.locateTriangle(x, z)) return 0;
    const { values } = this.region.heights;
    const middle = values[this.middle];
    return length2(middle - values[this.first], values[this.last] - middle) / this.plan.spacing;
  }

  waterAt(x: number, z: number): number {
    if (!this.locateTriangle(x, z)) return this.plan.settings.seaDepth;
    const height = this.interpolate(this.region.heights.values);
    return Math.max(0, Math.max(0, this.freshWaterLevel()) - height);
  }

  /** `heightAt` plus `waterAt`, in one lookup. */
  surfaceAt(x: number, z: number): number {
    return this.locateTriangle(x, z)
      ? Math.max(this.interpolate(this.region.heights.values), 0, this.freshWaterLevel())
      : 0;
  }

  moistureAt(x: number, z: number): number {
    if (!this.locateTriangle(x, z)) return 1;
    const { bounds, moisture } = this.region;
    const cell = COARSE_STRIDE * this.plan.spacing;
    return sampleGrid(moisture, (x - bounds.minX) / cell, (z - bounds.minZ) / cell);
  }

  soilAt(x: number, z: number): number {
    return this.biomes[this.biomeIndexAt(x, z)].soil;
  }

  altitudeAt(x: number, z: number): number {
    return this.locateTriangle(x, z)
      ? clamp(this.interpolate(this.region.heights.values) / this.region.summit, 0, 1)
      : 0;
  }

  biomeAt(x: number, z: number): string {
    return this.biomes[this.biomeIndexAt(x, z)].name;
  }

  /** The nearest vertex's biome, except that the waterline is followed exactly. */
  private biomeIndexAt(x: number, z: number): number {
    if (!this.locateTriangle(x, z)) return BIOME.sea;
    const { biomes, heights } = this.region;
    const { first, middle, last } = this;
    const height = this.interpolate(heights.values);
    if (height < 0) return BIOME.sea;
    if (this.freshWaterLevel() > height) {
      const isByLake = biomes[first] === BIOME.lake || biomes[middle] === BIOME.lake || biomes[last] === BIOME.lake;
      return isByLake ? BIOME.lake : BIOME.stream;
    }
    const nearest = biomes[this.firstFraction < 0.5 ? first : this.secondFraction < 0.5 ? middle : last];
    if (!isWater(nearest)) return nearest;
    if (!isWater(biomes[middle])) return biomes[middle];
    if (!isWater(biomes[first])) return biomes[first];
    return isWater(biomes[last]) ? BIOME.rock : biomes[last];
  }

  /** The height of a lake's or a stream's surface over the located point, or `DRY`. */
  private freshWaterLevel(): number {
    const { biomes, waterLevels } = this.region;
    // Biomes are a quarter the size of water levels in memory, so testing them first is far quicker.
    if (!isWater(biomes[this.first]) && !isWater(biomes[this.middle]) && !isWater(biomes[this.last])) return DRY;
    const { values } = waterLevels;
    const isDry = values[this.first] === DRY || values[this.middle] === DRY || values[this.last] === DRY;
    return isDry ? DRY : this.interpolate(values);
  }

  /** Barycentric interpolation of per-vertex values over the located triangle. */
  private interpolate(values: Float32Array): number {
    const middle = values[this.middle];
    return (
      values[this.first] +
      this.firstFraction * (middle - values[this.first]) +
      this.secondFraction * (values[this.last] - middle)
    );
  }

  /** Finds the triangle under a point, or returns false over the open sea. */
  private locateTriangle(x: number, z: number): boolean {
    // Callers often make several queries at the same point.
    if (x === this.cachedX && z === this.cachedZ && this.cachedChanges === this.regions.changes) return true;
    const region = this.regions.at(x, z);
    if (!region) return false;
    this.cachedX = x;
    this.cachedZ = z;
    this.cachedChanges = this.regions.changes;
    this.region = region;
    const { columns, rows, spacing } = this.plan;
    const u = (x - region.bounds.minX) / spacing;
    const v = (z - region.bounds.minZ) / spacing;
    const column = Math.min(u | 0, columns - 2);
    const row = Math.min(v | 0, rows - 2);
    const xFirst = u - column > v - row;
    this.first = row * columns + column;
    this.middle = this.first + (xFirst ? 1 : columns);
    this.last = this.first + columns + 1;
    this.firstFraction = xFirst ? u - column : v - row;
    this.secondFraction = xFirst ? v - row : u - column;
    return true;
  }
}
