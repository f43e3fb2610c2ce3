import type { Island, Point, Vector } from "skerry";
import { lookingAt, type Pose, surfaceAt } from "./modes/mode.js";
import { EYE_HEIGHT } from "./modes/walk.js";

const SURVEY_SIDE = 96;
const FIRE_SECONDS = 30;
const BEARINGS = Array.from({ length: 16 }, (_, turn) => (turn * Math.PI) / 8);

/** Named places to look from, found from the island itself so that they work for any seed. */
export const VIEWPOINTS = new Map<string, (island: Island) => Pose>([
  ["start", startingPose],
  ["aerial", aerial],
  ["overhead", overhead],
  ["shore", shore],
  ["forest", forest],
  ["summit", summit],
  ["underwater", (island) => beside(island, "fish", 5, 0.2)],
  ["goats", (island) => beside(island, "goat", 7, 1.5)],
  ["gulls", (island) => beside(island, "gull", 7, 1)],
  ["wheat", wheat],
  ["fire", fire],
]);

export function startingPose({ start }: Island): Pose {
  return { ...start, y: start.y + EYE_HEIGHT, pitch: 0.03, roll: 0 };
}

function aerial({ bounds }: Island): Pose {
  const size = Math.max(bounds.maxX - bounds.minX, 0.8 * (bounds.maxZ - bounds.minZ));
  return lookingAt({ x: 0.18 * size, y: 0.3 * size, z: -0.66 * size }, { x: 0, y: 0, z: 0 });
}

/** The whole map, with north at the top. */
function overhead({ bounds }: Island): Pose {
  const size = Math.max(0.7 * (bounds.maxX - bounds.minX), bounds.maxZ - bounds.minZ);
  return lookingAt({ x: 0, y: 1.08 * size, z: -0.5 * size }, { x: 0, y: 0, z: -0.1 * size });
}

/** Just off a beach, looking along it at the most forest. */
function shore(island: Island): Pose {
  const treesNear = countTrees(island, 40);
  const shallows = survey(island).filter(({ y }) => y < -0.6 && y > -2);
  const sights = shallows.flatMap((at) => BEARINGS.map((bearing) => ({ at, bearing })));
  const found = best(sights, ({ at, bearing }) => {
    const ahead = (distance: number, turn = 0): Point => toward(at, bearing + turn, distance);
    const biome = ({ x, z }: Point): string => island.biomeAt(x, z);
    if (biome(ahead(14)) !== "sea" || biome(ahead(70, 0.55)) !== "sea") return -Infinity;
    const sand = Number(biome(ahead(25, -0.5)) === "beach") + Number(biome(ahead(45, -0.1)) === "beach");
    return (0.3 + sand) * (treesNear(ahead(70, -0.45)) + treesNear(ahead(130, -0.1)) + treesNear(ahead(200, 0.15)));
  });
  return found ? { ...found.at, y: 2.6, heading: found.bearing, pitch: 0.06, roll: 0 } : aerial(island);
}

/** In a gap among tall trees, on gentle ground. */
function forest(island: Island): Pose {
  const treesNear = countTrees(island, 20);
  const trees = island.trees();
  const gentle = survey(island).filter(
    ({ x, y, z }) => y > 4 && island.waterAt(x, z) === 0 && island.normalAt(x, z).y > 0.93,
  );
  const wooded = gentle.sort((a, b) => treesNear(b) - treesNear(a)).slice(0, 300);
  const sights = wooded.flatMap((at) => {
    const near = trees.filter(({ x, z }) => Math.abs(x - at.x) < 25 && Math.abs(z - at.z) < 25);
    return BEARINGS.map((bearing) => ({ at, bearing, near }));
  });
  const found = best(sights, ({ at, bearing, near }) => {
    const glade = toward(at, bearing, 3);
    const gaps = near.map(({ x, z }) => Math.hypot(x - glade.x, z - glade.z));
    const kinds = new Set(near.map(({ species }) => species)).size;
    // Spruces have branches to the ground, and a wall of them would hide the rest.
    const walls = near.filter(({ species }, index) => species === "spruce" && gaps[index] < 12).length;
    const ahead = [-0.5, 0, 0.5].flatMap((turn) => [8, 24].map((distance) => toward(at, bearing + turn, distance)));
    const climb = ahead.reduce((sum, { x, z }) => sum + Math.abs(island.heightAt(x, z) - at.y), 0);
    return 14 * Math.min(4.5, ...gaps) + 4 * kinds + Math.min(15, treesNear(ahead[3])) - 3 * walls - 1.5 * climb;
  });
  return found ? { ...found.at, y: found.at.y + 1.7, heading: found.bearing, pitch: 0.14, roll: 0 } : aerial(island);
}

/** Just inside the first field, at ear height, looking across it. */
function wheat(island: Island): Pose {
  const [field] = island.level.fields;
  if (!field) return aerial(island);
  const [x, z] = [field.x - 0.3 * field.width, field.z - 0.46 * field.depth];
  const middle = { x: field.x + 0.1 * field.width, y: island.heightAt(field.x, field.z) + 1.5, z: field.z };
  return lookingAt({ x, y: island.heightAt(x, z) + 1.55, z }, middle);
}

/** Over the trees, across the wind from the thick of a fire. If nothing burns, it lights the forest and waits. */
function fire(island: Island): Pose {
  const isDirected = island.level.elements.paths.some(({ waypoints }) => island.time < waypoints[0].seconds);
  if (island.fires().length === 0) {
    const treesNear = countTrees(island, 60);
    const wood = best(island.trees(), (tree) => treesNear(tree) + Math.min(10, tree.height));
    if (isDirected || (wood && island.ignite(wood.x, wood.z))) island.advance(FIRE_SECONDS);
  }
  const fires = island.fires().slice(0, 500);
  const heart = best(fires, ({ x, z }) => fires.filter((other) => Math.hypot(other.x - x, other.z - z) < 30).length);
  if (!heart) return aerial(island);
  const wind = island.windAt(heart.x, heart.z, 40);
  const sideOn = (bearing: number): number => Math.abs(Math.sin(bearing - Math.atan2(wind.x, wind.z)));
  const ground = (bearing: number, distance: number): number => {
    const { x, z } = toward(heart, bearing, distance);
    return surfaceAt(island, x, z) + 20 * island.fireAt(x, z);
  };
  const bearing = best(BEARINGS, (each) => 25 * sideOn(each) - ground(each, 45) - ground(each, 90)) ?? 0;
  const y = Math.max(heart.y + 16, ground(bearing, 45) + 26, ground(bearing, 90) + 26);
  return lookingAt({ ...toward(heart, bearing, 90), y }, { ...heart, y: heart.y + 16 });
}

/** From the top, toward the most land. */
function summit(island: Island): Pose {
  const places = survey(island);
  const top = best(places, ({ y }) => y) ?? island.start;
  const landToward = (bearing: number): number =>
    places.filter(({ x, y, z }) => y > 0 && Math.cos(Math.atan2(x - top.x, z - top.z) - bearing) > 0.8).length;
  const y = Math.max(0, top.y) + 24;
  return { x: top.x, y, z: top.z, heading: best(BEARINGS, landToward) ?? 0, pitch: -0.24, roll: 0 };
}

/** Beside the animal of a species that has the most company, with the island behind it. */
function beside(island: Island, species: string, distance: number, rise: number): Pose {
  const treesNear = countTrees(island, 12);
  const kind = island
    .animals()
    .filter((animal) => animal.species === species)
    .slice(0, 500);
  const company = ({ x, y, z }: Vector): number =>
    kind.filter((other) => Math.hypot(other.x - x, other.y - y, other.z - z) < 9).length;
  const depth = ({ x, y, z }: Vector): number => (y < 0 ? Math.min(4, island.waterAt(x, z)) * 100 : 0);
  const subject = best(kind, (animal) => company(animal) - treesNear(animal) + depth(animal));
  if (!subject) return aerial(island);
  const places = BEARINGS.map((bearing) => ({ ...toward(subject, bearing, distance), y: subject.y + rise }));
  const clearance = ({ x, y, z }: Vector): number => Math.min(1.5, y - island.heightAt(x, z));
  const eye = best(places, (at) => 20 * clearance(at) + Math.hypot(at.x, at.z) - treesNear(at)) ?? subject;
  const ceiling = species === "fish" ? surfaceAt(island, eye.x, eye.z) - 0.5 : Infinity;
  return lookingAt({ ...eye, y: Math.min(eye.y, ceiling) }, { ...subject, y: subject.y + 0.3 * rise });
}

function survey(island: Island): Vector[] {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  return Array.from({ length: SURVEY_SIDE * SURVEY_SIDE }, (_, index) => {
    const x = minX + ((maxX - minX) * ((index % SURVEY_SIDE) + 0.5)) / SURVEY_SIDE;
    const z = minZ + ((maxZ - minZ) * (Math.floor(index / SURVEY_SIDE) + 0.5)) / SURVEY_SIDE;
    return { x, y: island.heightAt(x, z), z };
  });
}

/** How many tall trees share a square of the map with a point. */
function countTrees(island: Island, side: number): (point: Point) => number {
  const square = ({ x, z }: Point): number => Math.round(x / side) * 1e6 + Math.round(z / side);
  const counts = new Map<number, number>();
  for (const tree of island.trees()) if (tree.height > 6) counts.set(square(tree), (counts.get(square(tree)) ?? 0) + 1);
  return (point) => counts.get(square(point)) ?? 0;
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let [winner, most]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const points = score(item);
    if (points > most) [winner, most] = [item, points];
  }
  return winner;
}

function toward({ x, z }: Point, bearing: number, distance: number): Point {
  return { x: x + distance * Math.sin(bearing), z: z + distance * Math.cos(bearing) };
}
