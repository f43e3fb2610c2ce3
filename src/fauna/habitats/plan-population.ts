import type { Bounds, Point } from "../../core/geometry.js";
import { clamp, length2 } from "../../core/maths.js";
import type { Random } from "../../core/random.js";
import type { Ground } from "../../core/surroundings.js";
import type { Habitat, Species } from "../species/species-schema.js";
import { habitatTypeOf, hasRoom } from "./habitats.js";

/** Where to spawn one group, and its size. */
export interface PlannedGroup {
  species: string;
  x: number;
  z: number;
  count: number;
}

/** The groups to spawn, and a warning for each species that did not fully fit. */
export interface PopulationPlan {
  groups: PlannedGroup[];
  warnings: string[];
}

/** A candidate home for a group. */
interface Site extends Point {
  /** How good the habitat is here: about 1 for a good site. */
  readonly quality: number;
  /** Metres to the nearest site chosen so far. */
  distanceToChosen: number;
}

/** Metres between the sample points, as far as the limits on their number allow. */
const SAMPLE_SPACING = 12;
const MIN_SAMPLES_PER_SIDE = 16;
const MAX_SAMPLES_PER_SIDE = 56;

/**
 * Decides where each group of animals will live, by sampling the ground and spreading groups over the best sites. Each
 * group of the plan can be given to `spawnAnimals`.
 */
export function planPopulation(
  ground: Ground,
  bounds: Bounds,
  species: readonly Species[],
  random: Random,
): PopulationPlan {
  const plan: PopulationPlan = { groups: [], warnings: [] };
  const points = samplePoints(bounds, random);
  const areaPerPoint = ((bounds.maxX - bounds.minX) * (bounds.maxZ - bounds.minZ)) / points.length;
  for (const { name, plural, habitat, group, population: wanted } of species) {
    if (wanted === 0) continue;
    const sites = suitableSites(ground, habitat, points, random);
    const area = sites.length * areaPerPoint;
    // `areaEach` is the square metres of habitat that one animal needs.
    const placeable = Math.min(wanted, Math.floor(area / habitat.areaEach));
    const homes = chooseHomes(ground, habitat, sites, Math.ceil(placeable / group.size), area);
    homes.forEach(({ x, z }, index) => {
      plan.groups.push({ species: name, x, z, count: Math.floor((placeable + index) / homes.length) });
    });
    const { requirement } = habitatTypeOf(habitat);
    if (homes.length === 0) plan.warnings.push(`There is no ${requirement} for ${plural}, so none were placed.`);
    else if (placeable < wanted) plan.warnings.push(`There is room for only ${placeable} of the ${wanted} ${plural}.`);
  }
  return plan;
}

/** Jittered grid sampling: one random point in each cell. */
function samplePoints({ minX, maxX, minZ, maxZ }: Bounds, random: Random): Point[] {
  const columns = clamp(Math.ceil((maxX - minX) / SAMPLE_SPACING), MIN_SAMPLES_PER_SIDE, MAX_SAMPLES_PER_SIDE);
  const rows = clamp(Math.ceil((maxZ - minZ) / SAMPLE_SPACING), MIN_SAMPLES_PER_SIDE, MAX_SAMPLES_PER_SIDE);
  return Array.from({ length: columns * rows }, (_, cell) => ({
    x: minX + (((cell % columns) + random()) * (maxX - minX)) / columns,
    z: minZ + ((Math.floor(cell / columns) + random()) * (maxZ - minZ)) / rows,
  }));
}

function suitableSites(ground: Ground, habitat: Habitat, points: readonly Point[], random: Random): Site[] {
  const habitatType = habitatTypeOf(habitat);
  const sites: Site[] = [];
  for (const { x, z } of points) {
    if (!habitatType.isHabitable(ground, habitat, x, z)) continue;
    // A little noise keeps the groups from always taking the outermost sites.
    sites.push({
      x,
      z,
      quality: habitatType.quality(ground, habitat, x, z) * (1 + 0.2 * random()),
      distanceToChosen: Infinity,
    });
  }
  return sites;
}

/**
 * Weighted farthest-point sampling: repeatedly takes the site that best combines quality with distance from the sites
 * already taken.
 */
function chooseHomes(ground: Ground, habitat: Habitat, sites: Site[], count: number, area: number): Point[] {
  const evenSpacing = Math.sqrt(area / count);
  const score = (site: Site): number => site.quality * Math.min(1, site.distanceToChosen / evenSpacing);
  const homes: Point[] = [];
  while (homes.length < count && sites.length > 0) {
    let best = 0;
    for (let index = 1; index < sites.length; index++) if (score(sites[index]) > score(sites[best])) best = index;
    const [home] = sites.splice(best, 1);
    if (!hasRoom(ground, habitat, home.x, home.z)) continue;
    homes.push(home);
    for (const site of sites)
      site.distanceToChosen = Math.min(site.distanceToChosen, length2(site.x - home.x, site.z - home.z));
  }
  return homes;
}
