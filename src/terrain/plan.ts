import { SkerryError } from "../core/errors.js";
import type { Bounds, Point } from "../core/geometry.js";
import { createKey } from "../core/hash.js";
import { nearestPowerOfTwo } from "../core/maths.js";
import type { Grid, GridSize } from "./grid.js";
import type { TerrainSettings } from "./settings.js";
import { aspectRatio, type ElevationModel } from "./sources/elevation-model.js";

const MAX_VERTICES = 4097 * 4097;
/** The fewest cells along a side of a finite map, and of a region (one square tile) of an endless world. */
const MIN_CELLS = 8;
const MIN_ENDLESS_CELLS = 64;
/**
 * The most vertices loaded round one viewpoint in an endless world. Up to twice as many may be in memory while regions
 * are being generated or freed.
 */
const MAX_LOADED_VERTICES = 64e6;

/** What the rest of the level, and the files that it names, tell the terrain. */
export interface TerrainContext {
  readonly seed: string;
  /** Which way along z is north. */
  readonly north: 1 | -1;
  /** The unit vector that the prevailing wind blows along. */
  readonly downwind: Point;
  /** Crop fields. Dry ground within them gets the `field` biome. */
  readonly fields: readonly Bounds[];
  /** Whether the level's swarm grammar (an agent-based generator) places ponds. */
  readonly hasPonds?: boolean;
  /** The level's own starting heights for diamond-square. */
  readonly lattice?: Grid;
  /** The imported heightmap. */
  readonly elevationModel?: ElevationModel;
}

/** The options of the generation stages whose defaults depend on the source of the heights. */
interface StageOptions {
  /** "island" generates a shoreline, "natural" keeps that of the starting heights, and "none" skips the stage. */
  readonly coast: "island" | "natural" | "none";
  /** The strengths of the two kinds of erosion, from 0 to 1. */
  readonly hydraulic: number;
  readonly thermal: number;
  /** How many lake basins to carve. */
  readonly basins: number;
}

/** Everything needed to generate terrain, as plain data that can go to a worker. Sizes are those of one region. */
export interface TerrainPlan extends TerrainContext, GridSize {
  readonly settings: TerrainSettings;
  readonly stageOptions: StageOptions;
  readonly bounds: Bounds;
  /** Metres between vertices. */
  readonly spacing: number;
  /** About how high generated hills rise, in metres. */
  readonly hillHeight: number;
  /** The hash key for the size and position of each region's island. */
  readonly layoutKey: number;
  /** The heights that the level's swarm grammar made, if it is the source and has run. */
  readonly swarmHeights?: Grid;
}

/** Works out the grid and the defaults, and throws if the map is too large or too small. */
export function planTerrain(settings: TerrainSettings, context: TerrainContext): TerrainPlan {
  const { spacing } = settings;
  const [width, depth] = regionSides(settings, context.elevationModel);
  // A side that is no multiple of the spacing gets one more cell, which overhangs the bounds.
  const columns = Math.ceil(width / spacing - 1e-9) + 1;
  const rows = Math.ceil(depth / spacing - 1e-9) + 1;
  checkGridSize({ columns, rows }, `${width} × ${depth} m at ${spacing} m spacing`);
  if (settings.endless) checkLoadedSize(settings, width);
  return {
    ...context,
    settings,
    stageOptions: resolveStageOptions(settings, context),
    columns,
    rows,
    spacing,
    bounds: { minX: -width / 2, maxX: width / 2, minZ: -depth / 2, maxZ: depth / 2 },
    hillHeight: settings.height ?? Math.min(600, Math.min(width, depth) / 7),
    layoutKey: createKey(context.seed, "layout"),
  };
}

/** The width and depth of a region, in metres. */
function regionSides(
  { size, spacing, endless, chunkSize }: TerrainSettings,
  elevationModel?: ElevationModel,
): readonly [number, number] {
  if (endless) {
    // Each region is the root of a quadtree of chunks, so its side is a power of two cells.
    const cells = nearestPowerOfTwo(Math.max(...[size].flat()) / spacing);
    const side = spacing * Math.max(cells, chunkSize, MIN_ENDLESS_CELLS);
    return [side, side];
  }
  if (typeof size !== "number") return size;
  const aspect = elevationModel ? aspectRatio(elevationModel) : 1;
  const shorter = aspect === 1 ? size : spacing * Math.round((size * Math.min(aspect, 1 / aspect)) / spacing);
  return aspect > 1 ? [size, shorter] : [shorter, size];
}

/**
 * A heightmap is eroded already and a swarm grammar cuts its own valleys, so neither is eroded by default. A level that
 * gives its own starting heights (`lattice`) has drawn its own shore.
 */
function resolveStageOptions(
  { coast, erosion, lakes, source }: TerrainSettings,
  { lattice, elevationModel, hasPonds }: TerrainContext,
): StageOptions {
  const isPreShaped = elevationModel !== undefined || source === "swarm";
  const shape = coast.shape ?? (isPreShaped ? "natural" : lattice ? "none" : "island");
  return {
    coast: shape,
    hydraulic: erosion.hydraulic ?? (isPreShaped ? 0 : 0.6),
    thermal: erosion.thermal ?? (isPreShaped ? 0 : 0.8),
    basins: lakes.enabled || hasPonds ? (lakes.basins ?? (shape === "island" ? 2 : 0)) : 0,
  };
}

function checkGridSize({ columns, rows }: GridSize, description: string): void {
  if (columns * rows > MAX_VERTICES) {
    throw new SkerryError(
      "limit-exceeded",
      `terrain.size: ${description} needs ${columns} × ${rows} vertices, and the limit is 4097 × 4097 in all. ` +
        "Raise terrain.spacing or lower terrain.size.",
    );
  }
  if (Math.min(columns, rows) <= MIN_CELLS) {
    throw new SkerryError(
      "invalid-level",
      `terrain.spacing: ${description} leaves fewer than ${MIN_CELLS} cells along a side. ` +
        "Lower terrain.spacing or raise terrain.size.",
    );
  }
}

function checkLoadedSize({ reach, spacing }: TerrainSettings, side: number): void {
  const regionsAcross = Math.ceil((2 * reach) / side) + 1;
  const cells = (regionsAcross * side) / spacing;
  if (cells * cells <= MAX_LOADED_VERTICES && regionsAcross <= 32) return;
  throw new SkerryError(
    "limit-exceeded",
    `terrain.reach: ${reach} m could load ${regionsAcross} × ${regionsAcross} regions of ${side} m at ${spacing} m spacing, and the ` +
      "limit is 32 × 32 regions and 64 million vertices. Lower terrain.reach or raise terrain.spacing.",
  );
}
