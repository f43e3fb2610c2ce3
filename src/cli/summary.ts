import { type Bounds, contains, type Point } from "../core/geometry.js";
import { exportedRegion } from "../export/snapshot.js";
import type { HeightmapImage } from "../island/heightmap-image.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import type { Start } from "../island/start.js";
import { rangeOf } from "../terrain/grid.js";

interface SpeciesCounts {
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
  /** The terrain's size in vertices, and its height range and vertex spacing in metres. */
  readonly heightmap: Omit<HeightmapImage, "samples"> & { readonly spacing: number };
  /** Square metres of each biome. */
  readonly biomes: Record<string, number>;
  readonly lakes: number;
  readonly streams: number;
  readonly trees: SpeciesCounts;
  readonly animals: SpeciesCounts;
  /** Where the player starts. */
  readonly start: Start;
  readonly warnings: readonly string[];
}

export function summarise(island: Island): Summary {
  const world = LivingIsland.worldOf(island);
  const { terrain } = world;
  const { seed, spacing, columns, rows, settings } = terrain.plan;
  // The whole of a finite island, or one square of an endless world.
  const region = exportedRegion(world);
  const [minHeight, maxHeight] = rangeOf(region.heights.values);
  const isInRegion = ({ x, z }: Point): boolean => !settings.endless || contains(region.bounds, x, z);
  const vertexCounts = new Uint32Array(terrain.biomes.length);
  for (const biome of region.biomes) vertexCounts[biome]++;
  const { minX, maxX, minZ, maxZ } = region.bounds;
  const areaPerVertex = ((maxX - minX) * (maxZ - minZ)) / region.biomes.length;
  return {
    version: 1,
    name: island.level.name,
    seed,
    checksum: island.checksum(),
    bounds: region.bounds,
    north: island.level.north,
    heightmap: { width: columns, height: rows, minHeight, maxHeight, spacing },
    biomes: sumByName(terrain.biomes.map(({ name }, index) => [name, Math.round(vertexCounts[index] * areaPerVertex)])),
    lakes: region.lakes.length,
    streams: region.streams.length,
    trees: countBySpecies(island.trees().filter(isInRegion)),
    animals: countBySpecies(island.animals().filter(isInRegion)),
    start: island.start,
    warnings: island.warnings,
  };
}

function countBySpecies(individuals: readonly { species: string }[]): SpeciesCounts {
  return { count: individuals.length, bySpecies: sumByName(individuals.map(({ species }) => [species, 1])) };
}

function sumByName(amounts: readonly (readonly [string, number])[]): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [name, amount] of amounts) if (amount > 0) sums.set(name, (sums.get(name) ?? 0) + amount);
  return Object.fromEntries(sums);
}
