import type { Bounds } from "../core/geometry.js";
import { BIOME, bandsOf, FIRST_BAND, isWater, whittakerBiome } from "./biomes.js";
import { COARSE_STRIDE } from "./coarse-grid.js";
import { fineNoise } from "./fine-noise.js";
import { lakeAt } from "./flood-lake.js";
import { forEachVertex, type Grid, type GridWindow, sampleGrid } from "./grid.js";
import { riseAlongX, riseAlongZ } from "./heights.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";

/** Ground steeper than this rise over run is bare rock. */
const MAX_VEGETATED_SLOPE = 0.85;
/** A crest is bare rock where it stands this many cell widths above the ground `CREST_RADIUS_CELLS` away. */
const BARE_CREST_CELLS = 2.4;
const CREST_RADIUS_CELLS = 12;
/** Metres above the sea. */
const MAX_BEACH_HEIGHT = 1.6;
const MAX_BEACH_SLOPE = 0.3;

/**
 * Gives each vertex of a window its biome. Noise roughens the edges between land biomes, but not the waterline. The
 * region's moisture and distance to the sea must be up to date. Dry pads (flattened building plots) keep their biome.
 */
export function classifyBiomes(plan: TerrainPlan, region: Region, window: GridWindow): void {
  const { heights, waterLevels, biomes } = region;
  const noise = fineNoise(plan, region, "cover", { octaves: 5, roughness: 0.72 }, window).values;
  const classifyLand = plan.settings.biomes.bands ? bandClassifier(plan) : climateClassifier(plan, region);
  for (let row = window.firstRow, noiseIndex = 0; row <= window.lastRow; row++) {
    for (
      let column = window.firstColumn, at = row * plan.columns + column;
      column <= window.lastColumn;
      column++, at++, noiseIndex++
    ) {
      const height = heights.values[at];
      if (height < 0) biomes[at] = BIOME.sea;
      else if (waterLevels.values[at] > height) biomes[at] = lakeAt(region, at) ? BIOME.lake : BIOME.stream;
      else if (biomes[at] !== BIOME.pad) biomes[at] = classifyLand(at, column, row, height, noise[noiseIndex]);
    }
  }
  for (const field of plan.fields) markCropField(plan, region, window, field);
}

function markCropField(
  { spacing }: TerrainPlan,
  { heights, biomes, bounds }: Region,
  window: GridWindow,
  field: Bounds,
): void {
  const within = {
    firstColumn: Math.max(window.firstColumn, Math.round((field.minX - bounds.minX) / spacing)),
    lastColumn: Math.min(window.lastColumn, Math.round((field.maxX - bounds.minX) / spacing)),
    firstRow: Math.max(window.firstRow, Math.round((field.minZ - bounds.minZ) / spacing)),
    lastRow: Math.min(window.lastRow, Math.round((field.maxZ - bounds.minZ) / spacing)),
  };
  forEachVertex(heights, within, (at) => {
    if (!isWater(biomes[at]) && biomes[at] !== BIOME.pad) biomes[at] = BIOME.field;
  });
}

/** Returns the biome index of a vertex on dry land. `noise` is from about −1 to 1. */
type LandClassifier = (vertex: number, column: number, row: number, height: number, noise: number) => number;

/** Classifies by the level's own height bands. */
function bandClassifier({ settings }: TerrainPlan): LandClassifier {
  const starts = bandsOf(settings).map((band) => band.from);
  return (_vertex, _column, _row, height, noise) => {
    // The noise is in proportion to the height, so that it does not swamp a narrow band by the shore.
    const noisyHeight = height * (1 + 0.08 * noise);
    let band = 0;
    while (band + 1 < starts.length && noisyHeight >= starts[band + 1]) band++;
    return FIRST_BAND + band;
  };
}

/** Classifies rock and beach by the ground's shape, and the rest by temperature and moisture (Whittaker's diagram). */
function climateClassifier(
  { settings, spacing, stageOptions }: TerrainPlan,
  { heights, moisture, seaDistance, summit }: Region,
): LandClassifier {
  const { seaTemperature, summitTemperature } = settings.biomes;
  const lapseRate = (seaTemperature - summitTemperature) / summit;
  return (at, column, row, height, noise) => {
    const riseX = riseAlongX(heights, at, column, row);
    const riseZ = riseAlongZ(heights, at, column, row);
    const slope = Math.sqrt(riseX * riseX + riseZ * riseZ) / (2 * spacing);
    const temperature = seaTemperature - lapseRate * height + 0.7 * noise;
    // Frost strips the soil where the yearly mean is near 0 °C, so rock shows there on gentler slopes.
    if (slope > MAX_VEGETATED_SLOPE * (temperature < 2 && temperature > -3 ? 0.6 : 1) + 0.15 * noise) return BIOME.rock;
    const shoreDistance = sampleGrid(seaDistance, column / COARSE_STRIDE, row / COARSE_STRIDE) * (1 + 0.35 * noise);
    if (height < MAX_BEACH_HEIGHT * (1 + 0.25 * noise) && shoreDistance < 60)
      return slope < MAX_BEACH_SLOPE ? BIOME.beach : BIOME.rock;
    if (shoreDistance < 8) return BIOME.rock;
    const crest =
      stageOptions.coast === "island" ? heightAboveSurroundings(heights, column, row) / spacing + 0.7 * noise : 0;
    if (crest > BARE_CREST_CELLS && temperature > -3) return BIOME.rock;
    // Salt wind dries a strip along the coast, which keeps the forest back from it.
    const salt = shoreDistance < 40 ? 0.4 * (1 - shoreDistance / 40) : 0;
    return whittakerBiome(
      temperature,
      sampleGrid(moisture, column / COARSE_STRIDE, row / COARSE_STRIDE) + 0.05 * noise - salt,
    );
  };
}

/** Metres above the mean of four vertices round this one: the topographic position index. */
function heightAboveSurroundings({ columns, rows, values }: Grid, column: number, row: number): number {
  if (Math.min(column, row, columns - 1 - column, rows - 1 - row) < CREST_RADIUS_CELLS) return 0;
  const at = row * columns + column;
  const rowOffset = CREST_RADIUS_CELLS * columns;
  return (
    values[at] -
    (values[at - CREST_RADIUS_CELLS] +
      values[at + CREST_RADIUS_CELLS] +
      values[at - rowOffset] +
      values[at + rowOffset]) /
      4
  );
}
