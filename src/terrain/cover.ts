import type { Bounds } from "../core/geometry.js";
import { BIOME, bandsOf, FIRST_BAND, isWater, whittakerBiome } from "./biomes.js";
import { distanceField } from "./distance-field.js";
import { fineNoise } from "./fine-noise.js";
import { lakeAt } from "./flood-lake.js";
import { forEachVertex, type Grid, sampleGrid, type Window } from "./grid.js";
import { riseAlongX, riseAlongZ } from "./heights.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";
import { COARSE, coarsen } from "./resample.js";

/** Nothing grows on ground steeper than this rise over run. */
const BARE_SLOPE = 0.85;
/** Ice has scoured a crest bare where it stands this many cells over the ground that is `CREST_REACH` cells off. */
const BARE_CREST = 2.4;
const CREST_REACH = 12;
const BEACH_HEIGHT = 1.6;
const BEACH_SLOPE = 0.3;
/** Further inland than this, the sea makes no difference. */
const INLAND = 200;

/** Works out how far the sea is, which `coverGround` needs. */
export function measureShore(plan: TerrainPlan, region: Region): void {
  const coarse = coarsen(region.heights);
  region.toSea = distanceField(coarse, (at) => coarse.values[at] <= 0);
  const { values } = region.toSea;
  for (let at = 0; at < values.length; at++) values[at] = Math.min(INLAND, values[at] * COARSE * plan.spacing);
}

/** Gives each vertex of a window its biome. Noise breaks up the edges, but water is decided first and without it. */
export function coverGround(plan: TerrainPlan, region: Region, window: Window): void {
  const { heights, waterLevels, biomes } = region;
  const noise = fineNoise(plan, region, "cover", 5, 0.72, window).values;
  const dryBiome = plan.settings.biomes.bands ? byBand(plan) : byClimate(plan, region);
  for (let row = window.firstRow, drawn = 0; row <= window.lastRow; row++) {
    for (
      let column = window.firstColumn, at = row * plan.columns + column;
      column <= window.lastColumn;
      column++, at++, drawn++
    ) {
      const height = heights.values[at];
      if (height < 0) biomes[at] = BIOME.sea;
      else if (waterLevels.values[at] > height) biomes[at] = lakeAt(region, at) ? BIOME.lake : BIOME.stream;
      else if (biomes[at] !== BIOME.pad) biomes[at] = dryBiome(at, column, row, height, noise[drawn]);
    }
  }
  for (const field of plan.fields) plough(plan, region, window, field);
}

function plough({ spacing }: TerrainPlan, { heights, biomes, bounds }: Region, window: Window, field: Bounds): void {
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

type DryBiome = (vertex: number, column: number, row: number, height: number, noise: number) => number;

function byBand({ settings }: TerrainPlan): DryBiome {
  const starts = bandsOf(settings).map((band) => band.from);
  return (_vertex, _column, _row, height, noise) => {
    // In proportion to the height, so that a narrow band by the shore is not lost in it.
    const roughened = height * (1 + 0.08 * noise);
    let band = 0;
    while (band + 1 < starts.length && roughened >= starts[band + 1]) band++;
    return FIRST_BAND + band;
  };
}

function byClimate(
  { settings, spacing, landforms }: TerrainPlan,
  { heights, moisture, toSea, summit }: Region,
): DryBiome {
  const { seaTemperature, summitTemperature } = settings.biomes;
  const lapse = (seaTemperature - summitTemperature) / summit;
  return (at, column, row, height, noise) => {
    const riseX = riseAlongX(heights, at, column, row);
    const riseZ = riseAlongZ(heights, at, column, row);
    const slope = Math.sqrt(riseX * riseX + riseZ * riseZ) / (2 * spacing);
    const temperature = seaTemperature - lapse * height + 0.7 * noise;
    // Frost strips the heights, and spray the shore, so rock shows there on gentler slopes.
    if (slope > BARE_SLOPE * (temperature < 2 && temperature > -3 ? 0.6 : 1) + 0.15 * noise) return BIOME.rock;
    const shore = sampleGrid(toSea, column / COARSE, row / COARSE) * (1 + 0.35 * noise);
    if (height < BEACH_HEIGHT * (1 + 0.25 * noise) && shore < 60) return slope < BEACH_SLOPE ? BIOME.beach : BIOME.rock;
    if (shore < 8) return BIOME.rock;
    const crest = landforms.coast === "island" ? bulgeAt(heights, column, row) / spacing + 0.7 * noise : 0;
    if (crest > BARE_CREST && temperature > -3) return BIOME.rock;
    // Salt wind dries a strip along the coast, which keeps the forest back from it.
    const salt = shore < 40 ? 0.4 * (1 - shore / 40) : 0;
    return whittakerBiome(temperature, sampleGrid(moisture, column / COARSE, row / COARSE) + 0.05 * noise - salt);
  };
}

/** How far a vertex stands over the ground round it. */
function bulgeAt({ columns, rows, values }: Grid, column: number, row: number): number {
  if (Math.min(column, row, columns - 1 - column, rows - 1 - row) < CREST_REACH) return 0;
  const at = row * columns + column;
  const along = CREST_REACH * columns;
  return (
    values[at] - (values[at - CREST_REACH] + values[at + CREST_REACH] + values[at - along] + values[at + along]) / 4
  );
}
