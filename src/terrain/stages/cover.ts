import { BIOME, bandsOf, FIRST_BAND, whittakerBiome } from "../biomes.js";
import { distanceField } from "../distance-field.js";
import { lakeAt } from "../flood-lake.js";
import { rangeOf, vertexSlope } from "../grid.js";
import { COARSE, coarsen, refine } from "../resample.js";
import { type Draft, fineNoise } from "./draft.js";

/** Nothing grows on ground steeper than this rise over run. */
export const BARE_SLOPE = 0.85;
const BEACH_HEIGHT = 1.6;
const BEACH_SLOPE = 0.3;

/** Gives each vertex its biome. Noise breaks up the edges, but water is decided first and without it. */
export function coverGround(draft: Draft): void {
  const { plan, region } = draft;
  const { heights, waterLevels, biomes } = region;
  const noise = fineNoise(draft, "cover", 5, 0.72).values;
  const dryBiome = plan.settings.biomes.bands ? byBand(draft) : byClimate(draft);
  for (let row = 0, at = 0; row < plan.rows; row++) {
    for (let column = 0; column < plan.columns; column++, at++) {
      const height = heights.values[at];
      if (height < 0) biomes[at] = BIOME.sea;
      else if (waterLevels.values[at] > height) biomes[at] = lakeAt(region, at) ? BIOME.lake : BIOME.stream;
      else biomes[at] = dryBiome(at, height, vertexSlope(heights, column, row, plan.spacing), noise[at]);
    }
  }
}

type DryBiome = (vertex: number, height: number, slope: number, noise: number) => number;

function byBand({ plan }: Draft): DryBiome {
  const starts = bandsOf(plan.settings).map((band) => band.from);
  return (_vertex, height, _slope, noise) => {
    // In proportion to the height, so that a narrow band by the shore is not lost in it.
    const roughened = height * (1 + 0.08 * noise);
    let band = 0;
    while (band + 1 < starts.length && roughened >= starts[band + 1]) band++;
    return FIRST_BAND + band;
  };
}

function byClimate({ plan, region }: Draft): DryBiome {
  const { seaTemperature, summitTemperature } = plan.settings.biomes;
  const coarse = coarsen(region.heights);
  const lapse = (seaTemperature - summitTemperature) / Math.max(60, rangeOf(coarse.values)[1]);
  const moisture = refine(region.moisture, plan).values;
  const toSea = refine(
    distanceField(coarse, (at) => coarse.values[at] <= 0),
    plan,
  ).values;
  return (at, height, slope, noise) => {
    const temperature = seaTemperature - lapse * height + 0.7 * noise;
    const shore = Math.min(toSea[at], 1000) * COARSE * plan.spacing * (1 + 0.35 * noise);
    // Frost strips the heights, and spray the shore, so rock shows there on gentler slopes.
    const bareSlope = BARE_SLOPE * (temperature < 2 && temperature > -3 ? 0.6 : 1) + 0.15 * noise;
    if (slope > bareSlope) return BIOME.rock;
    if (height < BEACH_HEIGHT * (1 + 0.25 * noise) && shore < 60) return slope < BEACH_SLOPE ? BIOME.beach : BIOME.rock;
    if (shore < 8) return BIOME.rock;
    // Salt wind dries a strip along the coast, which keeps the forest back from it.
    const salt = shore < 40 ? 0.4 * (1 - shore / 40) : 0;
    return whittakerBiome(temperature, moisture[at] + 0.05 * noise - salt);
  };
}
