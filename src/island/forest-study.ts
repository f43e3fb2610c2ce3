import type { Rgb } from "../core/colour.js";
import { lerp } from "../core/maths.js";
import { type Density, type DensityZones, densityZones, ZONES_ACROSS } from "../forest/density-zones.js";
import type { Island } from "./island.js";
import { LivingIsland } from "./living-island.js";
import { drawMap, type MapImage } from "./map.js";

// Repeats a thesis's experiments on how a pine forest spreads by wind, for the `skerry forest` command. The map is cut
// into a grid of zones, each classed as sparse, medium or dense by its crown cover. docs/validation.md has the results.

const CENSUS_SECONDS = 10;
const PIXELS_PER_ZONE = 80;
const BORDER_PIXELS = 3;
const ZONE_COLOURS: Record<Density, Rgb> = { sparse: [236, 217, 160], medium: [124, 196, 106], dense: [43, 143, 155] };

/** One experiment of the study: the most seeds in the air at once, and a tree's mean life. */
export interface StudyRow {
  readonly maxSeeds?: number;
  readonly lifespan?: number;
  /** What the study found, in words. */
  readonly published?: string;
}

export const PUBLISHED_ROWS: readonly StudyRow[] = [
  { maxSeeds: 290, lifespan: 45, published: "11–24 sparse, 65–74 medium, 50–60 dense" },
  { maxSeeds: 100, lifespan: 45, published: "4 dense" },
  { maxSeeds: 600, lifespan: 45, published: "98 dense" },
  { maxSeeds: 600, lifespan: 25, published: "few trees, poorly spread" },
  { maxSeeds: 150, lifespan: 65, published: "a smaller forest, but dense" },
];

export interface StudyRun {
  readonly seed: string;
  /** The count of trees, and the zones, at the end of the run. */
  readonly trees: number;
  readonly zones: DensityZones;
  /** The counts over time. */
  readonly curves: readonly (Pick<DensityZones, "counts"> & { readonly seconds: number; readonly trees: number })[];
}

/** Runs an island, and counts its sparse, medium and dense zones of forest every ten seconds. */
export function runForestStudy(island: Island, duration: number): StudyRun {
  const curves: StudyRun["curves"][number][] = [];
  for (let seconds = 0; ; seconds = Math.min(duration, seconds + CENSUS_SECONDS)) {
    island.advance(seconds - (curves.at(-1)?.seconds ?? 0));
    const [zones, trees] = [densityZones(island), island.trees().length];
    curves.push({ seconds, trees, counts: zones.counts });
    if (seconds === duration) return { seed: String(island.level.seed), trees, zones, curves };
  }
}

/** The island's map, with crowns at their true size, and each zone framed and tinted in the colour of its density. */
export function drawZoneMap(island: Island, { densities }: DensityZones): MapImage {
  const crownScale = 1;
  const image = drawMap(LivingIsland.worldOf(island), { size: ZONES_ACROSS * PIXELS_PER_ZONE }, crownScale);
  const { width, height, pixels } = image;
  const toEdge = (pixel: number, side: number): number => {
    const within = ((pixel + 0.5) * ZONES_ACROSS) % side;
    return Math.min(within, side - within) / ZONES_ACROSS;
  };
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const zone =
        Math.floor((row * ZONES_ACROSS) / height) * ZONES_ACROSS + Math.floor((column * ZONES_ACROSS) / width);
      const strength = Math.min(toEdge(row, height), toEdge(column, width)) < BORDER_PIXELS ? 0.9 : 0.22;
      for (const [channel, value] of ZONE_COLOURS[densities[zone]].entries()) {
        const at = 4 * (row * width + column) + channel;
        pixels[at] = lerp(pixels[at], value, strength);
      }
    }
  }
  return image;
}
