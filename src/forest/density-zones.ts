import { SkerryError } from "../core/errors.js";
import type { Bounds } from "../core/geometry.js";
import type { TreeInfo } from "./events.js";

export const ZONES_ACROSS = 12;
export const DENSITIES = ["sparse", "medium", "dense"] as const;
export type Density = (typeof DENSITIES)[number];

const MEDIUM_FROM = 0.2;
const DENSE_FROM = 0.5;
/** Crown cover is counted at this many points along each side of a zone. */
const SAMPLES = 48;
const SIDE = ZONES_ACROSS * SAMPLES;

/** A map cut into 12 × 12 zones, each judged from above. The lists run row by row from the north-west. */
export interface DensityZones {
  /** The share of each zone that lies under a crown. */
  readonly cover: readonly number[];
  readonly densities: readonly Density[];
  readonly counts: Readonly<Record<Density, number>>;
}

/** An island will do. */
export interface Woodland {
  readonly bounds: Bounds;
  readonly level: { readonly north: string };
  trees(): readonly Pick<TreeInfo, "x" | "z" | "crownRadius">[];
}

/** A zone is sparse below 20% crown cover, and dense from 50%. */
export function densityZones(island: Woodland): DensityZones {
  if (typeof island?.trees !== "function")
    throw new SkerryError("invalid-argument", "densityZones: give it an island.");
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const [perX, perZ] = [SIDE / (maxX - minX), SIDE / (maxZ - minZ)];
  const isCovered = new Uint8Array(SIDE * SIDE);
  for (const { x, z, crownRadius } of island.trees()) {
    const u = (x - minX) * perX - 0.5;
    const v = (island.level.north === "+z" ? maxZ - z : z - minZ) * perZ - 0.5;
    const lastRow = Math.min(SIDE - 1, v + crownRadius * perZ);
    for (let row = Math.max(0, Math.ceil(v - crownRadius * perZ)); row <= lastRow; row++) {
      const aside = (row - v) / perZ;
      const reach = perX * Math.sqrt(Math.max(0, crownRadius * crownRadius - aside * aside));
      const [from, to] = [Math.max(0, Math.ceil(u - reach)), Math.min(SIDE, Math.floor(u + reach) + 1)];
      if (from < to) isCovered.fill(1, row * SIDE + from, row * SIDE + to);
    }
  }
  const covered = new Uint32Array(ZONES_ACROSS * ZONES_ACROSS);
  for (let row = 0, at = 0; row < SIDE; row++) {
    const firstZone = Math.floor(row / SAMPLES) * ZONES_ACROSS;
    for (let column = 0; column < SIDE; column++) covered[firstZone + Math.floor(column / SAMPLES)] += isCovered[at++];
  }
  return zonesOfCover(Array.from(covered, (count) => count / (SAMPLES * SAMPLES)));
}

export function zonesOfCover(cover: readonly number[]): DensityZones {
  const densities = cover.map((share) => DENSITIES[Number(share >= MEDIUM_FROM) + Number(share >= DENSE_FROM)]);
  const [sparse, medium, dense] = DENSITIES.map((density) => densities.filter((each) => each === density).length);
  return { cover, densities, counts: { sparse, medium, dense } };
}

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
