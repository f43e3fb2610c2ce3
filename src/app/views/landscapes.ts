import { query } from "bitecs";
import type { Island, Point, Vector } from "skerry";
import { type Pose, poseLookingAt } from "../modes/mode.js";
import {
  BEARINGS,
  createSunshineEstimator,
  createTreeCounter,
  maxBy,
  offsetPoint,
  sampleGround,
  sunAngleScore,
} from "./scoring.js";

// Most of these score many candidate positions and bearings, and take the best. The weights are a matter of taste.
// `sun` is the direction toward the sun.

/** All the land, from low over the sea, with the sun to one side and the island's widest side toward the camera. */
export function aerialViewpoint(island: Island, sun: Vector): Pose {
  const samples = sampleGround(island);
  const land = samples.some(({ y }) => y > 2) ? samples.filter(({ y }) => y > 2) : samples;
  const mean = (axis: "x" | "y" | "z"): number => land.reduce((sum, place) => sum + place[axis], 0) / land.length;
  const middle = { x: mean("x"), y: Math.max(0, mean("y")), z: mean("z") };
  const extentAlong = (bearing: number): number =>
    Math.max(20, ...land.map(({ x, z }) => (x - middle.x) * Math.sin(bearing) + (z - middle.z) * Math.cos(bearing)));
  const breadth = (bearing: number): number => extentAlong(bearing - Math.PI / 2) + extentAlong(bearing + Math.PI / 2);
  const bearing =
    maxBy(BEARINGS, (candidate) => breadth(candidate) * (1 + 0.8 * sunAngleScore(sun, candidate, 1.35))) ?? 0;
  const distance = Math.max(0.68 * breadth(bearing), 1.5 * extentAlong(bearing + Math.PI));
  return {
    ...offsetPoint(middle, bearing, -distance),
    y: middle.y + 0.27 * distance,
    heading: bearing,
    pitch: -0.31,
    roll: 0,
  };
}

/** The whole map, with north at the top. */
export function overheadViewpoint({ bounds }: Island): Pose {
  const size = Math.max(0.7 * (bounds.maxX - bounds.minX), bounds.maxZ - bounds.minZ);
  return poseLookingAt({ x: 0, y: 1.08 * size, z: -0.5 * size }, { x: 0, y: 0, z: -0.1 * size });
}

/** Just off a sunny beach, looking along it at the most forest. */
export function shoreViewpoint(island: Island, sun: Vector): Pose | undefined {
  const [treesNear, sunshine] = [createTreeCounter(island, 40), createSunshineEstimator(island, sun)];
  const shallows = sampleGround(island).filter(({ y }) => y < -0.5 && y > -2);
  const candidates = shallows.flatMap((position) =>
    BEARINGS.flatMap((bearing) => [-1, 1].map((side) => ({ position, bearing, side }))),
  );
  const found = maxBy(candidates, ({ position, bearing, side }) => {
    const ahead = (distance: number, turn = 0): Point => offsetPoint(position, bearing + side * turn, distance);
    const biome = ({ x, z }: Point): string => island.biomeAt(x, z);
    if (biome(ahead(12)) !== "sea" || biome(ahead(70, 0.55)) !== "sea") return -Infinity;
    if ([-0.6, 0, 0.6].some((turn) => biome(ahead(4, turn)) !== "sea" || biome(ahead(8, turn)) === "rock"))
      return -Infinity;
    const sand = Number(biome(ahead(22, -0.5)) === "beach") + Number(biome(ahead(45, -0.1)) === "beach");
    if (sand > 0 && island.boulders({ ...ahead(3), radius: 5 }).length > 0) return -Infinity;
    const woods = treesNear(ahead(70, -0.45)) + treesNear(ahead(130, -0.1)) + treesNear(ahead(200, 0.15));
    const light = sand > 0 ? sunshine({ ...ahead(22, -0.5), y: 1 }) + sunshine(position) : 0;
    return (0.3 + sand) * Math.sqrt(woods) * (0.2 + light) * (1.6 + sunAngleScore(sun, bearing - side * 0.3, 1.5));
  });
  return found && { ...found.position, y: 2.2, heading: found.bearing, pitch: 0.05, roll: 0 };
}

/** In a sunlit gap among tall trees, on gentle ground. */
export function forestViewpoint(island: Island, sun: Vector): Pose | undefined {
  const [treesNear, sunshine] = [createTreeCounter(island, 24), createSunshineEstimator(island, sun)];
  const gentleGround = sampleGround(island).filter(
    ({ x, y, z }) => y > 3 && island.waterAt(x, z) === 0 && island.normalAt(x, z).y > 0.93,
  );
  const scoreSite = (position: Vector): number =>
    Math.min(14, treesNear(position)) * (0.25 + Math.sqrt(sunshine({ ...position, y: position.y + 3 })));
  const { Position, Snag } = island.components;
  // A snag is a standing dead tree, which `island.trees` does not list.
  const isBesideSnag = ({ x, z }: Point): boolean =>
    query(island.world, [Snag]).some((snag) => Math.hypot(Position.x[snag] - x, Position.z[snag] - z) < 3.5);
  const rankedSites = gentleGround
    .map((position) => ({ position, siteScore: scoreSite(position) }))
    .sort((a, b) => b.siteScore - a.siteScore);
  const candidates = rankedSites.slice(0, 120).flatMap(({ position, siteScore }) => {
    const nearbyTrees = island.trees({ ...position, radius: 26 });
    return island.boulders({ ...position, radius: 3 }).length > 0 || isBesideSnag(position)
      ? []
      : BEARINGS.map((bearing) => ({ position, siteScore, bearing, nearbyTrees }));
  });
  const found = maxBy(candidates, ({ position, siteScore, bearing, nearbyTrees }) => {
    const treeDistancesFrom = (place: Point): number[] =>
      nearbyTrees.map(({ x, z }) => Math.hypot(x - place.x, z - place.z));
    const [distancesAt3m, distancesAt15m] = [3, 15].map((distance) =>
      treeDistancesFrom(offsetPoint(position, bearing, distance)),
    );
    const inView = nearbyTrees.filter((_, index) => distancesAt15m[index] < 11);
    const speciesCount = new Set(inView.map(({ species }) => species)).size;
    // Spruces and junipers have branches to the ground, and a wall of them would hide the rest.
    const denseConifers = nearbyTrees.filter(
      ({ species }, index) => (species === "spruce" || species === "juniper") && distancesAt3m[index] < 9,
    ).length;
    const ahead = [-0.5, 0, 0.5].flatMap((turn) =>
      [8, 24].map((distance) => offsetPoint(position, bearing + turn, distance)),
    );
    const unevenness = ahead.reduce((sum, { x, z }) => sum + Math.abs(island.heightAt(x, z) - position.y - 0.5), 0);
    const tallTrees = Math.min(10, inView.filter(({ height }) => height > 8).length);
    const isInBranches = nearbyTrees.some(
      ({ x, z, crownRadius, species }) =>
        species !== "pine" && Math.hypot(x - position.x, z - position.z) < crownRadius + 1.2,
    );
    const isBehindTrunk = treeDistancesFrom(offsetPoint(position, bearing, 1)).some((distance) => distance < 2);
    const maxRise = Math.max(0, ...ahead.map(({ x, z }) => island.heightAt(x, z) - position.y - 0.5));
    return (
      -40 * Number(isInBranches || isBehindTrunk) -
      5 * maxRise +
      12 * Math.min(4, ...distancesAt3m) +
      4 * speciesCount +
      5 * tallTrees -
      4 * denseConifers -
      unevenness +
      2 * siteScore +
      8 * sunAngleScore(sun, bearing, 1.2)
    );
  });
  return found && { ...found.position, y: found.position.y + 1.7, heading: found.bearing, pitch: 0.12, roll: 0 };
}

/** From a corner of the first wheat field, just above the crop, looking across it. */
export function wheatViewpoint(island: Island): Pose | undefined {
  const [field] = island.level.fields;
  if (!field) return undefined;
  const [x, z] = [field.x - 0.44 * field.width, field.z - 0.49 * field.depth];
  const middle = { x: field.x + 0.1 * field.width, y: island.heightAt(field.x, field.z) + 6, z: field.z };
  return poseLookingAt({ x, y: island.heightAt(x, z) + 2.3, z }, middle);
}

/** From above the highest point, looking toward the most sunlit land. */
export function summitViewpoint(island: Island, sun: Vector): Pose {
  const places = sampleGround(island).filter(({ y }) => y > 0);
  const top = maxBy(places, ({ y }) => y) ?? island.start;
  const landToward = (bearing: number): number =>
    places.filter(({ x, z }) => Math.cos(Math.atan2(x - top.x, z - top.z) - bearing) > 0.8).length;
  const heading = maxBy(BEARINGS, (bearing) => landToward(bearing) * (1.7 + sunAngleScore(sun, bearing, 0.9))) ?? 0;
  return { ...offsetPoint(top, heading, -38), y: top.y + 34, heading, pitch: -0.32, roll: 0 };
}
