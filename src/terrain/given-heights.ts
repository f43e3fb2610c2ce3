import { SkerryError } from "../core/errors.js";
import { type Bounds, contains } from "../core/geometry.js";
import type { TerrainPlan } from "./plan.js";

/** A height that the designer gave, at a place counted in a region's vertices. */
export interface Given {
  readonly column: number;
  readonly row: number;
  readonly height: number;
  /** How many cells away the ground still follows it. */
  readonly reach: number;
  /** Its path in the level. */
  readonly name: string;
}

export function pinsWithin({ settings, spacing }: TerrainPlan, bounds: Bounds): Given[] {
  return settings.pins.flatMap(({ x, z, height, radius }, index) => {
    const [column, row] = [(x - bounds.minX) / spacing, (z - bounds.minZ) / spacing];
    return contains(bounds, x, z)
      ? { column, row, height, reach: radius / spacing, name: `terrain.pins[${index}]` }
      : [];
  });
}

/** Row by row. */
export function latticePoints({ lattice, bounds, spacing }: TerrainPlan): Given[] {
  if (!lattice) return [];
  const across = (bounds.maxX - bounds.minX) / spacing / (lattice.columns - 1);
  const down = (bounds.maxZ - bounds.minZ) / spacing / (lattice.rows - 1);
  return Array.from(lattice.values, (height, at) => {
    const [column, row] = [across * (at % lattice.columns), down * Math.floor(at / lattice.columns)];
    return { column, row, height, reach: Math.min(across, down), name: "terrain.diamondSquare.lattice" };
  });
}

/** The vertices that must have a given height. One that lies between vertices is met by levelling its whole cell. */
export function claimVertices({ columns }: TerrainPlan, all: readonly Given[]): Map<number, Given> {
  const claims = new Map<number, Given>();
  const around = (at: number): number[] => [Math.floor(at + 1e-6), Math.ceil(at - 1e-6)];
  for (const given of all) {
    for (const vertex of around(given.row).flatMap((row) =>
      around(given.column).map((column) => row * columns + column),
    )) {
      const rival = claims.get(vertex);
      if (rival && rival.height !== given.height) refuseCrowding(given, rival);
      claims.set(vertex, given);
    }
  }
  return claims;
}

function refuseCrowding({ name }: Given, rival: Given): never {
  const cause = rival.name === name ? "its heights are too close together" : `it is too close to ${rival.name}`;
  const remedy = "Keep given heights two cells apart, or lower terrain.spacing.";
  throw new SkerryError("invalid-level", `${name}: ${cause} for the ground to meet them all. ${remedy}`);
}
