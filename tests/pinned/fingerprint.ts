import { createHash } from "node:crypto";

// Only the public API is used here, so the same code runs against any release.

const MOST_SAMPLES_ACROSS = 512;

const hash = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);
const hashNumbers = (numbers) => hash(Float64Array.from(numbers));

/** Only the named fields count, so that a later release may add others. */
export function hashRows(rows, fields) {
  return `${rows.length} ${hash(JSON.stringify(rows.map((row) => fields.map((field) => row[field]))))}`;
}

/** A grid of points that lie inside cells and off their diagonals, so that each depends on three vertices. */
function samplesIn({ minX, maxX, minZ, maxZ }, spacing) {
  const gap = Math.max(spacing, (maxX - minX) / MOST_SAMPLES_ACROSS);
  const points = [];
  for (let z = minZ + 0.7 * spacing; z < maxZ; z += gap)
    for (let x = minX + 0.2 * spacing; x < maxX; x += gap) points.push({ x, z });
  return points;
}

/** Hashes of the five things that a level must keep for ever. */
export function fingerprint(island, bounds = island.bounds) {
  const points = samplesIn(bounds, island.level.terrain.spacing);
  const trees = island.trees(bounds).sort((a, b) => a.id - b.id);
  return {
    ground: hashNumbers(points.map(({ x, z }) => island.heightAt(x, z))),
    water: hashNumbers(points.map(({ x, z }) => island.waterAt(x, z))),
    biomes: hash(points.map(({ x, z }) => island.biomeAt(x, z)).join()),
    boulders: hashRows(island.boulders(bounds), ["x", "y", "z", "radius"]),
    trees: hashRows(trees, ["id", "species", "x", "y", "z", "height", "crownRadius"]),
  };
}

function boundsOfRegion(island, column, row) {
  const { size } = island.level.terrain;
  const [x, z] = [column * size, row * size];
  return { minX: x - size / 2, maxX: x + size / 2, minZ: z - size / 2, maxZ: z + size / 2 };
}

/** Moves the only focus to a region of an endless world, and waits for its trees, with the forest's clock stopped. */
export function visitRegion(island, column, row) {
  const bounds = boundsOfRegion(island, column, row);
  island.yearsPerMinute = 0;
  const visitor = island.addVisitor({ x: (bounds.minX + bounds.maxX) / 2, y: 500, z: (bounds.minZ + bounds.maxZ) / 2 });
  island.advance(1);
  visitor.remove();
  return bounds;
}

/** A finite island, or the first region of an endless world and one far from it. */
export function fingerprintLevel(island) {
  if (!island.level.terrain.endless) return fingerprint(island);
  const home = fingerprint(island, boundsOfRegion(island, 0, 0));
  return { home, far: fingerprint(island, visitRegion(island, 7, -3)) };
}

/** All that a player would miss in a save. For an endless world, also what was left behind in its first region. */
export function fingerprintSave(island) {
  const { endless } = island.level.terrain;
  const loaded = {
    ...fingerprint(island, endless ? boundsOfRegion(island, 7, -3) : island.bounds),
    time: island.time,
    animals: hashRows(island.animals(), ["id", "species", "x", "y", "z"]),
    fires: hashRows(island.fires(), ["x", "y", "z", "strength"]),
    walkers: island.walkers().map(({ position }) => position.toArray()),
    aeroplanes: island.aeroplanes().map(({ position: { x, y, z }, heading }) => [x, y, z, heading]),
  };
  if (!endless) return loaded;
  const home = fingerprint(island, visitRegion(island, 0, 0));
  // The ids of a region's own animals are far higher than those that a game's are given.
  const spawned = island.animals().filter(({ id }) => id < 1000);
  return { ...loaded, home, spawned: spawned.map(({ id, species }) => `${species} ${id}`).sort() };
}

export function fingerprintSwarm(swarm) {
  return hashRows(swarm.actors(), ["id", "type", "parent", "x", "y", "z", "energy", "age"]);
}
