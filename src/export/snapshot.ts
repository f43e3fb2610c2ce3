import { SkerryError } from "../core/errors.js";
import { type Bounds, contains, distanceToBounds } from "../core/geometry.js";
import type { TreeInfo } from "../forest/events.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import type { IslandWorld } from "../island/world.js";
import type { Biome } from "../terrain/biomes.js";
import { copyGrid, type Grid } from "../terrain/grid.js";
import type { Region } from "../terrain/region.js";

/** A copy of what is exported, so that the files agree even if the island runs on while they are written. */
export interface Snapshot {
  readonly name: string;
  readonly seed: string;
  /** Which way along z is north. */
  readonly north: 1 | -1;
  /** From the first vertex to the last. This overhangs an island whose size is no multiple of the spacing. */
  readonly bounds: Bounds;
  /** Metres between vertices. */
  readonly spacing: number;
  readonly heights: Grid;
  /** Each vertex's biome, as an index into `legend`. */
  readonly biomes: Uint8Array;
  readonly legend: readonly Biome[];
  readonly trees: readonly TreeInfo[];
}

/**
 * The terrain to export. A finite island is one region. An endless world is a grid of them, and the loaded one nearest
 * the origin is taken, since an unloaded region has no trees.
 */
export function exportedRegion({ terrain }: IslandWorld): Region {
  const distanceToOrigin = ({ bounds }: Region): number => distanceToBounds(bounds, 0, 0);
  const [nearest] = terrain.regions.loaded.toSorted(
    (a, b) => distanceToOrigin(a) - distanceToOrigin(b) || a.row - b.row || a.column - b.column,
  );
  if (nearest) return nearest;
  const remedy = "Add a focus where you want to export, and advance the island.";
  throw new SkerryError("invalid-argument", `exportIsland: no region of this endless world is loaded. ${remedy}`);
}

export function takeSnapshot(island: Island): Snapshot {
  const world = LivingIsland.worldOf(island);
  const { seed, north, spacing, columns, rows } = world.terrain.plan;
  const region = exportedRegion(world);
  const { minX, minZ } = region.bounds;
  return {
    name: island.level.name,
    seed,
    north,
    bounds: { minX, maxX: minX + (columns - 1) * spacing, minZ, maxZ: minZ + (rows - 1) * spacing },
    spacing,
    heights: copyGrid(region.heights),
    biomes: region.biomes.slice(),
    legend: world.terrain.biomes,
    trees: island.trees().filter(({ x, z }) => contains(region.bounds, x, z)),
  };
}
