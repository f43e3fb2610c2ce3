import { query } from "bitecs";
import type { Island, Point, Vector } from "skerry";
import { lookingAt, type Pose } from "../modes/mode.js";
import { BEARINGS, best, countTrees, gaugeSunshine, sunAside, survey, toward } from "./scouting.js";

/** All the land, from low over the sea, with the sun to one side and the broadest face toward the eye. */
export function aerial(island: Island, sun: Vector): Pose {
  const all = survey(island);
  const land = all.some(({ y }) => y > 2) ? all.filter(({ y }) => y > 2) : all;
  const mean = (axis: "x" | "y" | "z"): number => land.reduce((sum, place) => sum + place[axis], 0) / land.length;
  const middle = { x: mean("x"), y: Math.max(0, mean("y")), z: mean("z") };
  const along = (bearing: number): number =>
    Math.max(20, ...land.map(({ x, z }) => (x - middle.x) * Math.sin(bearing) + (z - middle.z) * Math.cos(bearing)));
  const breadth = (bearing: number): number => along(bearing - Math.PI / 2) + along(bearing + Math.PI / 2);
  const bearing = best(BEARINGS, (each) => breadth(each) * (1 + 0.8 * sunAside(sun, each, 1.35))) ?? 0;
  const distance = Math.max(0.68 * breadth(bearing), 1.5 * along(bearing + Math.PI));
  return {
    ...toward(middle, bearing, -distance),
    y: middle.y + 0.27 * distance,
    heading: bearing,
    pitch: -0.31,
    roll: 0,
  };
}

/** The whole map, with north at the top. */
export function overhead({ bounds }: Island): Pose {
  const size = Math.max(0.7 * (bounds.maxX - bounds.minX), bounds.maxZ - bounds.minZ);
  return lookingAt({ x: 0, y: 1.08 * size, z: -0.5 * size }, { x: 0, y: 0, z: -0.1 * size });
}

/** Just off a sunny beach, looking along it at the most forest. */
export function shore(island: Island, sun: Vector): Pose | undefined {
  const [treesNear, sunshine] = [countTrees(island, 40), gaugeSunshine(island, sun)];
  const shallows = survey(island).filter(({ y }) => y < -0.5 && y > -2);
  const sights = shallows.flatMap((at) =>
    BEARINGS.flatMap((bearing) => [-1, 1].map((side) => ({ at, bearing, side }))),
  );
  const found = best(sights, ({ at, bearing, side }) => {
    const ahead = (distance: number, turn = 0): Point => toward(at, bearing + side * turn, distance);
    const biome = ({ x, z }: Point): string => island.biomeAt(x, z);
    if (biome(ahead(12)) !== "sea" || biome(ahead(70, 0.55)) !== "sea") return -Infinity;
    if ([-0.6, 0, 0.6].some((turn) => biome(ahead(4, turn)) !== "sea" || biome(ahead(8, turn)) === "rock"))
      return -Infinity;
    const sand = Number(biome(ahead(22, -0.5)) === "beach") + Number(biome(ahead(45, -0.1)) === "beach");
    if (sand > 0 && island.boulders({ ...ahead(3), radius: 5 }).length > 0) return -Infinity;
    const woods = treesNear(ahead(70, -0.45)) + treesNear(ahead(130, -0.1)) + treesNear(ahead(200, 0.15));
    const light = sand > 0 ? sunshine({ ...ahead(22, -0.5), y: 1 }) + sunshine(at) : 0;
    return (0.3 + sand) * Math.sqrt(woods) * (0.2 + light) * (1.6 + sunAside(sun, bearing - side * 0.3, 1.5));
  });
  return found && { ...found.at, y: 2.2, heading: found.bearing, pitch: 0.05, roll: 0 };
}

/** In a gap among tall trees, on gentle ground, where the sun gets in. */
export function forest(island: Island, sun: Vector): Pose | undefined {
  const [treesNear, sunshine] = [countTrees(island, 24), gaugeSunshine(island, sun)];
  const gentle = survey(island).filter(
    ({ x, y, z }) => y > 3 && island.waterAt(x, z) === 0 && island.normalAt(x, z).y > 0.93,
  );
  const appeal = (at: Vector): number =>
    Math.min(14, treesNear(at)) * (0.25 + Math.sqrt(sunshine({ ...at, y: at.y + 3 })));
  const { Position, Snag } = island.components;
  const isBesideSnag = ({ x, z }: Point): boolean =>
    query(island.world, [Snag]).some((snag) => Math.hypot(Position.x[snag] - x, Position.z[snag] - z) < 3.5);
  const wooded = gentle.map((at) => ({ at, appeal: appeal(at) })).sort((a, b) => b.appeal - a.appeal);
  const sights = wooded.slice(0, 120).flatMap(({ at, appeal }) => {
    const near = island.trees({ ...at, radius: 26 });
    return island.boulders({ ...at, radius: 3 }).length > 0 || isBesideSnag(at)
      ? []
      : BEARINGS.map((bearing) => ({ at, appeal, bearing, near }));
  });
  const found = best(sights, ({ at, appeal, bearing, near }) => {
    const gapsTo = (place: Point): number[] => near.map(({ x, z }) => Math.hypot(x - place.x, z - place.z));
    const [gaps, depths] = [3, 15].map((distance) => gapsTo(toward(at, bearing, distance)));
    const inView = near.filter((_, index) => depths[index] < 11);
    const kinds = new Set(inView.map(({ species }) => species)).size;
    // Spruces and junipers have branches to the ground, and a wall of them would hide the rest.
    const walls = near.filter(
      ({ species }, index) => (species === "spruce" || species === "juniper") && gaps[index] < 9,
    ).length;
    const ahead = [-0.5, 0, 0.5].flatMap((turn) => [8, 24].map((distance) => toward(at, bearing + turn, distance)));
    const climb = ahead.reduce((sum, { x, z }) => sum + Math.abs(island.heightAt(x, z) - at.y - 0.5), 0);
    const trunks = Math.min(10, inView.filter(({ height }) => height > 8).length);
    const isInBranches = near.some(
      ({ x, z, crownRadius, species }) => species !== "pine" && Math.hypot(x - at.x, z - at.z) < crownRadius + 1.2,
    );
    const isBehindTrunk = gapsTo(toward(at, bearing, 1)).some((gap) => gap < 2);
    const bank = Math.max(0, ...ahead.map(({ x, z }) => island.heightAt(x, z) - at.y - 0.5));
    return (
      -40 * Number(isInBranches || isBehindTrunk) -
      5 * bank +
      12 * Math.min(4, ...gaps) +
      4 * kinds +
      5 * trunks -
      4 * walls -
      climb +
      2 * appeal +
      8 * sunAside(sun, bearing, 1.2)
    );
  });
  return found && { ...found.at, y: found.at.y + 1.7, heading: found.bearing, pitch: 0.12, roll: 0 };
}

/** From the corner of the first field, a little over the ears, looking across it. */
export function wheat(island: Island): Pose | undefined {
  const [field] = island.level.fields;
  if (!field) return undefined;
  const [x, z] = [field.x - 0.44 * field.width, field.z - 0.49 * field.depth];
  const middle = { x: field.x + 0.1 * field.width, y: island.heightAt(field.x, field.z) + 6, z: field.z };
  return lookingAt({ x, y: island.heightAt(x, z) + 2.3, z }, middle);
}

/** From over the top, toward the most land that the sun is on. */
export function summit(island: Island, sun: Vector): Pose {
  const places = survey(island).filter(({ y }) => y > 0);
  const top = best(places, ({ y }) => y) ?? island.start;
  const landToward = (bearing: number): number =>
    places.filter(({ x, z }) => Math.cos(Math.atan2(x - top.x, z - top.z) - bearing) > 0.8).length;
  const heading = best(BEARINGS, (bearing) => landToward(bearing) * (1.7 + sunAside(sun, bearing, 0.9))) ?? 0;
  return { ...toward(top, heading, -38), y: top.y + 34, heading, pitch: -0.32, roll: 0 };
}
