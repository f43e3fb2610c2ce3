import { type Bounds, contains, type Point } from "../core/geometry.js";
import { exportedRegion } from "../export/snapshot.js";
import type { HeightmapImage } from "../island/heightmap-image.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import type { Start } from "../island/start.js";
import { rangeOf } from "../terrain/grid.js";

interface Census {
  readonly count: number;
  readonly bySpecies: Record<string, number>;
}

/** The contents of summary.json. Keys may be added within a version, but never changed or taken away. */
export interface Summary {
  readonly version: 1;
  readonly name: string;
  readonly seed: string;
  readonly checksum: string;
  readonly bounds: Bounds;
  readonly north: string;
  readonly heightmap: Omit<HeightmapImage, "samples"> & { readonly spacing: number };
  /** Square metres of each biome. */
  readonly biomes: Record<string, number>;
  readonly lakes: number;
  readonly streams: number;
  readonly trees: Census;
  readonly animals: Census;
  readonly start: Start;
  readonly warnings: readonly string[];
}

export function summarise(island: Island): Summary {
  const world = LivingIsland.worldOf(island);
  const { terrain } = world;
  const { seed, spacing, columns, rows, settings } = terrain.plan;
  const region = exportedRegion(world);
  const [minHeight, maxHeight] = rangeOf(region.heights.values);
  const isHere = ({ x, z }: Point): boolean => !settings.endless || contains(region.bounds, x, z);
  const vertices = new Uint32Array(terrain.biomes.length);
  for (const biome of region.biomes) vertices[biome]++;
  const { minX, maxX, minZ, maxZ } = region.bounds;
  const areaEach = ((maxX - minX) * (maxZ - minZ)) / region.biomes.length;
  return {
    version: 1,
    name: island.level.name,
    seed,
    checksum: island.checksum(),
    bounds: region.bounds,
    north: island.level.north,
    heightmap: { width: columns, height: rows, minHeight, maxHeight, spacing },
    biomes: totals(terrain.biomes.map(({ name }, index) => [name, Math.round(vertices[index] * areaEach)])),
    lakes: region.lakes.length,
    streams: region.streams.length,
    trees: census(island.trees().filter(isHere)),
    animals: census(island.animals().filter(isHere)),
    start: island.start,
    warnings: island.warnings,
  };
}

function census(things: readonly { species: string }[]): Census {
  return { count: things.length, bySpecies: totals(things.map(({ species }) => [species, 1])) };
}

function totals(amounts: readonly (readonly [string, number])[]): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [name, amount] of amounts) if (amount > 0) sums.set(name, (sums.get(name) ?? 0) + amount);
  return Object.fromEntries(sums);
}
