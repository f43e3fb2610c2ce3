import type { Point, Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { between, type Random } from "../core/random.js";
import { touchesBoulder } from "../core/surroundings.js";
import { hasRoom, mediumOf } from "./media/media.js";
import type { Species } from "./species-schema.js";
import type { FaunaSurroundings } from "./world.js";

/** Metres round a point within which habitat is looked for. */
export const SEARCH_RADIUS = 25;
const SEARCH_SPACING = 1.5;
/** Stepping by this angle spreads points evenly, as it does the seeds of a sunflower. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MOST_PATH_PROBES = 16;

/** The nearest point with room for a group, if there is one. */
export function findHome({ ground }: FaunaSurroundings, { habitat }: Species, near: Point): Point | undefined {
  for (let index = 0; spiralRadius(index, SEARCH_SPACING) <= SEARCH_RADIUS; index++) {
    const point = spiralPoint(near, index, SEARCH_SPACING);
    if (hasRoom(ground, habitat, point.x, point.z)) return point;
  }
  return undefined;
}

/** A place for each of a group round its home, or none at all. Where room runs out they share, and soon part. */
export function findPlaces(
  world: FaunaSurroundings,
  species: Species,
  home: Point,
  count: number,
  random: Random,
): Vector[] {
  const { habitat, group } = species;
  const points: Point[] = [];
  for (let index = 0; points.length < count && index < 64 + 4 * count; index++) {
    const point = spiralPoint(home, index === 0 ? 0 : index + between(random, -0.15, 0.15), group.spacing);
    if (isReachable(world, species, home, point) && !touchesObstacle(world, species, point)) points.push(point);
  }
  if (points.length === 0) return [];
  return Array.from({ length: count }, (_, index) => {
    const { x, z } = points[index % points.length];
    return { x, y: mediumOf(habitat).startingHeight(world.ground, habitat, x, z, random()), z };
  });
}

/** Keeps a group on one side of a stream or a spit of land. */
function isReachable({ ground }: FaunaSurroundings, { habitat }: Species, from: Point, to: Point): boolean {
  const medium = mediumOf(habitat);
  const probes = Math.min(MOST_PATH_PROBES, Math.ceil(2 * length2(to.x - from.x, to.z - from.z)));
  for (let probe = 1; probe < probes; probe++) {
    const share = probe / probes;
    if (!medium.suits(ground, habitat, from.x + (to.x - from.x) * share, from.z + (to.z - from.z) * share))
      return false;
  }
  return medium.suits(ground, habitat, to.x, to.z);
}

function touchesObstacle(
  { trunks, boulders }: FaunaSurroundings,
  { habitat, body }: Species,
  { x, z }: Point,
): boolean {
  let touches = false;
  if (!mediumOf(habitat).hasObstacles) return touches;
  trunks.near(x, z, body.radius, () => {
    touches = true;
  });
  return touches || touchesBoulder(boulders, x, z, body.radius);
}

function spiralPoint(centre: Point, index: number, spacing: number): Point {
  const radius = spiralRadius(index, spacing);
  return { x: centre.x + radius * sin(index * GOLDEN_ANGLE), z: centre.z + radius * cos(index * GOLDEN_ANGLE) };
}

/** Gives each point an area of `spacing` squared. */
function spiralRadius(index: number, spacing: number): number {
  return spacing * Math.sqrt(index / Math.PI);
}
