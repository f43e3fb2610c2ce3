import type { Point, Vector } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between, type Random } from "../../core/random.js";
import { touchesBoulder } from "../../core/surroundings.js";
import type { Species } from "../species/species-schema.js";
import type { FaunaSurroundings } from "../surroundings.js";
import { habitatTypeOf, hasRoom } from "./habitats.js";

/** Metres around a point within which habitat is searched for. */
export const SEARCH_RADIUS = 25;
/** Metres between the points tried. */
const SEARCH_SPACING = 1.5;
/** Vogel's sunflower spiral: stepping by this angle spreads points evenly over a disc. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The most samples on the straight line from a group's home to one of its members. */
const MAX_PATH_PROBES = 16;

/** The nearest point of a species' habitat that has room for a group, if there is one. */
export function findHome({ ground }: FaunaSurroundings, { habitat }: Species, near: Point): Point | undefined {
  for (let index = 0; spiralRadius(index, SEARCH_SPACING) <= SEARCH_RADIUS; index++) {
    const point = spiralPoint(near, index, SEARCH_SPACING);
    if (hasRoom(ground, habitat, point.x, point.z)) return point;
  }
  return undefined;
}

/**
 * A position for each of `count` animals around their home, or an empty list if there is no room. Where room is short,
 * several get the same point, and their steering soon separates them.
 */
export function findSpawnPositions(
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
    return { x, y: habitatTypeOf(habitat).spawnHeight(world.ground, habitat, x, z, random()), z };
  });
}

/** Whether a straight line stays in the habitat. This keeps a group on one side of a stream or a spit of land. */
function isReachable({ ground }: FaunaSurroundings, { habitat }: Species, from: Point, to: Point): boolean {
  const habitatType = habitatTypeOf(habitat);
  const probes = Math.min(MAX_PATH_PROBES, Math.ceil(2 * length2(to.x - from.x, to.z - from.z)));
  for (let probe = 1; probe < probes; probe++) {
    const t = probe / probes;
    if (!habitatType.isHabitable(ground, habitat, from.x + (to.x - from.x) * t, from.z + (to.z - from.z) * t))
      return false;
  }
  return habitatType.isHabitable(ground, habitat, to.x, to.z);
}

function touchesObstacle(
  { trunks, boulders }: FaunaSurroundings,
  { habitat, body }: Species,
  { x, z }: Point,
): boolean {
  let touches = false;
  if (!habitatTypeOf(habitat).hasObstacles) return touches;
  trunks.near(x, z, body.radius, () => {
    touches = true;
  });
  return touches || touchesBoulder(boulders, x, z, body.radius);
}

function spiralPoint(centre: Point, index: number, spacing: number): Point {
  const radius = spiralRadius(index, spacing);
  return { x: centre.x + radius * sin(index * GOLDEN_ANGLE), z: centre.z + radius * cos(index * GOLDEN_ANGLE) };
}

/** The radius of a point of the spiral, such that each point has an area of `spacing` squared. */
function spiralRadius(index: number, spacing: number): number {
  return spacing * Math.sqrt(index / Math.PI);
}
