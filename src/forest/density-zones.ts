import { SkerryError } from "../core/errors.js";
import type { Bounds } from "../core/geometry.js";
import type { TreeInfo } from "./events.js";

export const ZONES_ACROSS = 12;
export const DENSITIES = ["sparse", "medium", "dense"] as const;
export type Density = (typeof DENSITIES)[number];

/** Crown cover, as a share of a zone. */
const MIN_MEDIUM_COVER = 0.2;
const MIN_DENSE_COVER = 0.5;
/** Crown cover is counted at this many points along each side of a zone. */
const SAMPLES_PER_ZONE = 48;
const RASTER_SIDE = ZONES_ACROSS * SAMPLES_PER_ZONE;

/** A map cut into 12 × 12 zones, each judged from above. The lists run row by row from the north-west. */
export interface DensityZones {
  /** The share of each zone that lies under a crown. */
  readonly cover: readonly number[];
  readonly densities: readonly Density[];
  readonly counts: Readonly<Record<Density, number>>;
}

/** What `densityZones` reads. An `Island` has all of it. */
export interface Woodland {
  readonly bounds: Bounds;
  readonly level: { readonly north: string };
  trees(): readonly Pick<TreeInfo, "x" | "z" | "crownRadius">[];
}

/** Measures crown cover by rasterising every crown. A zone is sparse below 20% crown cover, and dense from 50%. */
export function densityZones(island: Woodland): DensityZones {
  if (typeof island?.trees !== "function")
    throw new SkerryError("invalid-argument", "densityZones: give it an island.");
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const [samplesPerMetreX, samplesPerMetreZ] = [RASTER_SIDE / (maxX - minX), RASTER_SIDE / (maxZ - minZ)];
  const isCovered = new Uint8Array(RASTER_SIDE * RASTER_SIDE);
  for (const { x, z, crownRadius } of island.trees()) {
    const centreColumn = (x - minX) * samplesPerMetreX - 0.5;
    const centreRow = (island.level.north === "+z" ? maxZ - z : z - minZ) * samplesPerMetreZ - 0.5;
    const lastRow = Math.min(RASTER_SIDE - 1, centreRow + crownRadius * samplesPerMetreZ);
    for (let row = Math.max(0, Math.ceil(centreRow - crownRadius * samplesPerMetreZ)); row <= lastRow; row++) {
      const offsetZ = (row - centreRow) / samplesPerMetreZ;
      const halfChord = samplesPerMetreX * Math.sqrt(Math.max(0, crownRadius * crownRadius - offsetZ * offsetZ));
      const [from, to] = [
        Math.max(0, Math.ceil(centreColumn - halfChord)),
        Math.min(RASTER_SIDE, Math.floor(centreColumn + halfChord) + 1),
      ];
      if (from < to) isCovered.fill(1, row * RASTER_SIDE + from, row * RASTER_SIDE + to);
    }
  }
  const covered = new Uint32Array(ZONES_ACROSS * ZONES_ACROSS);
  for (let row = 0, at = 0; row < RASTER_SIDE; row++) {
    const firstZone = Math.floor(row / SAMPLES_PER_ZONE) * ZONES_ACROSS;
    for (let column = 0; column < RASTER_SIDE; column++)
      covered[firstZone + Math.floor(column / SAMPLES_PER_ZONE)] += isCovered[at++];
  }
  return zonesOfCover(Array.from(covered, (count) => count / (SAMPLES_PER_ZONE * SAMPLES_PER_ZONE)));
}

/** Classes the zones, given the share of each that lies under a crown. */
export function zonesOfCover(cover: readonly number[]): DensityZones {
  const densities = cover.map(
    (share) => DENSITIES[Number(share >= MIN_MEDIUM_COVER) + Number(share >= MIN_DENSE_COVER)],
  );
  const [sparse, medium, dense] = DENSITIES.map((density) => densities.filter((each) => each === density).length);
  return { cover, densities, counts: { sparse, medium, dense } };
}

/** How alike two maps of zones are. */
export interface Agreement {
  /** The share of zones that have the same density on both maps. */
  readonly same: number;
  /** The share that would, if one map's zones were shuffled. */
  readonly byChance: number;
}

export function agreementOf(first: DensityZones, second: DensityZones): Agreement {
  const zones = first.densities.length;
  const same = first.densities.filter((density, zone) => density === second.densities[zone]).length / zones;
  const pairs = DENSITIES.reduce((sum, density) => sum + first.counts[density] * second.counts[density], 0);
  return { same, byChance: pairs / (zones * zones) };
}
