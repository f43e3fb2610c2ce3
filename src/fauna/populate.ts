import type { Bounds, Point } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import type { Random } from "../core/random.js";
import type { Ground } from "../core/surroundings.js";
import { hasRoom, mediumOf } from "./media/media.js";
import type { Habitat, Species } from "./species-schema.js";

export interface PlannedGroup {
  species: string;
  x: number;
  z: number;
  count: number;
}

export interface PopulationPlan {
  groups: PlannedGroup[];
  warnings: string[];
}

interface Site extends Point {
  readonly appeal: number;
  /** Metres to the nearest site chosen so far. */
  isolation: number;
}

/** Metres between the points surveyed, as far as the limits on their number allow. */
const SURVEY_SPACING = 12;
const FEWEST_PER_SIDE = 16;
const MOST_PER_SIDE = 56;

/** Decides where each group of animals will live. Each group of the plan can be given to `spawnAnimals`. */
export function planPopulation(
  ground: Ground,
  bounds: Bounds,
  species: readonly Species[],
  random: Random,
): PopulationPlan {
  const plan: PopulationPlan = { groups: [], warnings: [] };
  const points = surveyPoints(bounds, random);
  const areaPerPoint = ((bounds.maxX - bounds.minX) * (bounds.maxZ - bounds.minZ)) / points.length;
  for (const { name, plural, habitat, group, population: wanted } of species) {
    if (wanted === 0) continue;
    const sites = suitableSites(ground, habitat, points, random);
    const area = sites.length * areaPerPoint;
    const fitting = Math.min(wanted, Math.floor(area / habitat.areaEach));
    const homes = chooseHomes(ground, habitat, sites, Math.ceil(fitting / group.size), area);
    homes.forEach(({ x, z }, index) => {
      plan.groups.push({ species: name, x, z, count: Math.floor((fitting + index) / homes.length) });
    });
    const { need } = mediumOf(habitat);
    if (homes.length === 0) plan.warnings.push(`There is no ${need} for ${plural}, so none were placed.`);
    else if (fitting < wanted) plan.warnings.push(`There is room for only ${fitting} of the ${wanted} ${plural}.`);
  }
  return plan;
}

/** One point somewhere in each cell of a grid. */
function surveyPoints({ minX, maxX, minZ, maxZ }: Bounds, random: Random): Point[] {
  const columns = clamp(Math.ceil((maxX - minX) / SURVEY_SPACING), FEWEST_PER_SIDE, MOST_PER_SIDE);
  const rows = clamp(Math.ceil((maxZ - minZ) / SURVEY_SPACING), FEWEST_PER_SIDE, MOST_PER_SIDE);
  return Array.from({ length: columns * rows }, (_, cell) => ({
    x: minX + (((cell % columns) + random()) * (maxX - minX)) / columns,
    z: minZ + ((Math.floor(cell / columns) + random()) * (maxZ - minZ)) / rows,
  }));
}

function suitableSites(ground: Ground, habitat: Habitat, points: readonly Point[], random: Random): Site[] {
  const medium = mediumOf(habitat);
  const sites: Site[] = [];
  for (const { x, z } of points) {
    if (!medium.suits(ground, habitat, x, z)) continue;
    // A little chance keeps the groups from always taking the outermost sites.
    sites.push({ x, z, appeal: medium.appeal(ground, habitat, x, z) * (1 + 0.2 * random()), isolation: Infinity });
  }
  return sites;
}

/** Takes, one at a time, the site that best combines appeal with distance from those already taken. */
function chooseHomes(ground: Ground, habitat: Habitat, sites: Site[], count: number, area: number): Point[] {
  const evenSpacing = Math.sqrt(area / count);
  const worth = (site: Site): number => site.appeal * Math.min(1, site.isolation / evenSpacing);
  const homes: Point[] = [];
  while (homes.length < count && sites.length > 0) {
    let best = 0;
    for (let index = 1; index < sites.length; index++) if (worth(sites[index]) > worth(sites[best])) best = index;
    const [home] = sites.splice(best, 1);
    if (!hasRoom(ground, habitat, home.x, home.z)) continue;
    homes.push(home);
    for (const site of sites) site.isolation = Math.min(site.isolation, length2(site.x - home.x, site.z - home.z));
  }
  return homes;
}
