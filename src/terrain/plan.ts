import { SkerryError } from "../core/errors.js";
import type { Bounds, Point } from "../core/geometry.js";
import { createKey } from "../core/hash.js";
import { nearestPowerOfTwo } from "../core/maths.js";
import type { Grid, GridSize } from "./grid.js";
import type { TerrainSettings } from "./settings.js";
import { aspectOf, type Survey } from "./sources/survey.js";

const MAX_VERTICES = 4097 * 4097;
const MIN_CELLS = 8;
const MIN_ENDLESS_CELLS = 64;
/** The most vertices within reach of one focus in an endless world. Up to twice as many are being grown or freed. */
const MAX_LOADED_VERTICES = 64e6;

/** What the rest of the level, and the files that it names, tell the terrain. */
export interface TerrainContext {
  readonly seed: string;
  /** Which way along z is north. */
  readonly north: 1 | -1;
  /** The unit vector that the prevailing wind blows along. */
  readonly downwind: Point;
  /** Dry ground within these is ploughed. */
  readonly fields: readonly Bounds[];
  /** Whether a swarm is to fill ponds. */
  readonly hasPonds?: boolean;
  /** The designer's own lattice heights, or an imported heightmap. */
  readonly lattice?: Grid;
  readonly survey?: Survey;
}

/** The settings whose defaults depend on the source. */
interface Landforms {
  readonly coast: "island" | "natural" | "none";
  readonly hydraulic: number;
  readonly thermal: number;
  readonly basins: number;
}

/** Everything needed to generate terrain, as plain data that can go to a worker. Sizes are those of one region. */
export interface TerrainPlan extends TerrainContext, GridSize {
  readonly settings: TerrainSettings;
  readonly landforms: Landforms;
  readonly bounds: Bounds;
  readonly spacing: number;
  /** About how high generated hills rise. */
  readonly relief: number;
  readonly layoutKey: number;
  /** The heights that a swarm has grown, once it has run. */
  readonly grown?: Grid;
}

export function planTerrain(settings: TerrainSettings, context: TerrainContext): TerrainPlan {
  const { spacing } = settings;
  const [width, depth] = sidesOf(settings, context.survey);
  // A side that is no multiple of the spacing gets one more cell, which overhangs the bounds.
  const columns = Math.ceil(width / spacing - 1e-9) + 1;
  const rows = Math.ceil(depth / spacing - 1e-9) + 1;
  checkGridSize({ columns, rows }, `${width} × ${depth} m at ${spacing} m spacing`);
  if (settings.endless) checkReach(settings, width);
  return {
    ...context,
    settings,
    landforms: landformsOf(settings, context),
    columns,
    rows,
    spacing,
    bounds: { minX: -width / 2, maxX: width / 2, minZ: -depth / 2, maxZ: depth / 2 },
    relief: settings.height ?? Math.min(600, Math.min(width, depth) / 7),
    layoutKey: createKey(context.seed, "layout"),
  };
}

function sidesOf({ size, spacing, endless, chunkSize }: TerrainSettings, survey?: Survey): readonly [number, number] {
  if (endless) {
    // Each region is one root of the chunk tree.
    const cells = nearestPowerOfTwo(Math.max(...[size].flat()) / spacing);
    const side = spacing * Math.max(cells, chunkSize, MIN_ENDLESS_CELLS);
    return [side, side];
  }
  if (typeof size !== "number") return size;
  const aspect = survey ? aspectOf(survey) : 1;
  const shorter = aspect === 1 ? size : spacing * Math.round((size * Math.min(aspect, 1 / aspect)) / spacing);
  return aspect > 1 ? [size, shorter] : [shorter, size];
}

/** Real ground is eroded already, a swarm cuts its own grooves, and a designer who gives the heights has drawn the shore. */
function landformsOf(
  { coast, erosion, lakes, source }: TerrainSettings,
  { lattice, survey, hasPonds }: TerrainContext,
): Landforms {
  const isFinished = survey !== undefined || source === "swarm";
  const shape = coast.shape ?? (isFinished ? "natural" : lattice ? "none" : "island");
  return {
    coast: shape,
    hydraulic: erosion.hydraulic ?? (isFinished ? 0 : 0.6),
    thermal: erosion.thermal ?? (isFinished ? 0 : 0.8),
    basins: lakes.enabled || hasPonds ? (lakes.basins ?? (shape === "island" ? 2 : 0)) : 0,
  };
}

function checkGridSize({ columns, rows }: GridSize, described: string): void {
  if (columns * rows > MAX_VERTICES) {
    throw new SkerryError(
      "limit-exceeded",
      `terrain.size: ${described} needs ${columns} × ${rows} vertices, and the limit is 4097 × 4097 in all. ` +
        "Raise terrain.spacing or lower terrain.size.",
    );
  }
  if (Math.min(columns, rows) <= MIN_CELLS) {
    throw new SkerryError(
      "invalid-level",
      `terrain.spacing: ${described} leaves fewer than ${MIN_CELLS} cells along a side. ` +
        "Lower terrain.spacing or raise terrain.size.",
    );
  }
}

function checkReach({ reach, spacing }: TerrainSettings, side: number): void {
  const across = Math.ceil((2 * reach) / side) + 1;
  const cells = (across * side) / spacing;
  if (cells * cells <= MAX_LOADED_VERTICES && across <= 32) return;
  throw new SkerryError(
    "limit-exceeded",
    `terrain.reach: ${reach} m could load ${across} × ${across} regions of ${side} m at ${spacing} m spacing, and the ` +
      "limit is 32 × 32 regions and 64 million vertices. Lower terrain.reach or raise terrain.spacing.",
  );
}
