import { clamp, length3 } from "../core/maths.js";
import { lerpTriples, type Triple } from "../core/triple.js";
import { cornersOf, type FoliageCard } from "./foliage-cards.js";

/** How light reaches one place in a crown. */
export interface OcclusionSample {
  /** The share of the sky that is seen, from 0 to 1. */
  readonly openness: number;
  /** A bent normal: it points out of the foliage, and is longer where that way is clearer. */
  readonly outward: Triple;
}

const GRID_SIZE = 24;
/** The share of a card's length times its width that stops a ray, allowing for gaps and slant. */
const OPACITY = 0.15;

// biome-ignore format: a table
const DIRECTIONS: readonly Triple[] = [
  [0, 1, 0], [1, 1, 1], [-1, 1, 1], [1, 1, -1], [-1, 1, -1],
  [1, 0, 0], [-1, 0, 0], [0, 0, 1], [0, 0, -1],
  [0, -1, 0], [1, -1, 1], [-1, -1, 1], [1, -1, -1], [-1, -1, -1],
];

/**
 * Ambient occlusion inside a tree's crown. It treats the foliage cards as fog in a voxel grid, and sweeps light through
 * that from each direction. The sweeps cost the same for any number of cards, and give the soft shading that rays from
 * each vertex would.
 */
export class CrownOcclusion {
  private readonly cellsPerUnit: number;
  /** For each cell: openness, then outward x, y and z. */
  private readonly field = new Float32Array(GRID_SIZE * GRID_SIZE * GRID_SIZE * 4);

  /** The tree must be scaled to a height of 1, with its foot at the origin. */
  constructor(cards: readonly FoliageCard[], crownRadius: number) {
    this.cellsPerUnit = (GRID_SIZE - 3) / Math.max(1, 2 * crownRadius);
    if (cards.length === 0) {
      for (let start = 0; start < this.field.length; start += 4) this.field[start] = 1;
      return;
    }
    const transmittance = this.measureTransmittance(cards);
    const skyWeight = DIRECTIONS.reduce((sum, direction) => sum + weightOf(direction), 0);
    for (const direction of DIRECTIONS) this.sweep(transmittance, direction, weightOf(direction) / skyWeight);
  }

  /** Samples the grid, with trilinear interpolation. */
  at(point: Triple): OcclusionSample {
    const [x, y, z] = this.toGrid(point);
    const sum = [0, 0, 0, 0];
    for (let corner = 0; corner < 8; corner++) {
      const i = Math.floor(x) + (corner & 1);
      const j = Math.floor(y) + ((corner >> 1) & 1);
      const k = Math.floor(z) + (corner >> 2);
      const share = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * (1 - Math.abs(z - k));
      for (let channel = 0; channel < 4; channel++) sum[channel] += share * this.field[cellOf(i, j, k) * 4 + channel];
    }
    return { openness: sum[0], outward: [sum[1], sum[2], sum[3]] };
  }

  private toGrid(point: Triple): Triple {
    const last = GRID_SIZE - 1.001;
    return [
      clamp(point[0] * this.cellsPerUnit + last / 2, 0, last),
      clamp(point[1] * this.cellsPerUnit + 1, 0, last),
      clamp(point[2] * this.cellsPerUnit + last / 2, 0, last),
    ];
  }

  /** The share of light that crosses each cell. */
  private measureTransmittance(cards: readonly FoliageCard[]): Float32Array {
    const transmittance = new Float32Array(GRID_SIZE * GRID_SIZE * GRID_SIZE).fill(1);
    for (const card of cards) {
      const passed = Math.exp((-OPACITY * card.length * card.width * this.cellsPerUnit ** 2) / 4);
      for (const corner of cornersOf(card)) {
        const [x, y, z] = this.toGrid(lerpTriples(card.centre, corner, 0.5));
        transmittance[cellOf(Math.round(x), Math.round(y), Math.round(z))] *= passed;
      }
    }
    return transmittance;
  }

  private sweep(transmittance: Float32Array, [dx, dy, dz]: Triple, weight: number): void {
    const { field } = this;
    const arriving = new Float32Array(transmittance.length).fill(1);
    const toLight = cellOf(dx, dy, dz);
    const outwardWeight = 2 / DIRECTIONS.length / length3(dx, dy, dz);
    for (let count = 0; count < transmittance.length; count++) {
      const cell = toLight > 0 ? transmittance.length - 1 - count : count;
      const x = (cell % GRID_SIZE) + dx;
      const z = (((cell / GRID_SIZE) | 0) % GRID_SIZE) + dz;
      const source = cell + toLight;
      const inside = x >= 0 && x < GRID_SIZE && z >= 0 && z < GRID_SIZE && source >= 0 && source < transmittance.length;
      const light = inside ? arriving[source] * transmittance[source] : 1;
      arriving[cell] = light;
      field[cell * 4] += light * weight;
      field[cell * 4 + 1] += light * outwardWeight * dx;
      field[cell * 4 + 2] += light * outwardWeight * dy;
      field[cell * 4 + 3] += light * outwardWeight * dz;
    }
  }
}

function cellOf(x: number, y: number, z: number): number {
  return (y * GRID_SIZE + z) * GRID_SIZE + x;
}

/** The sky is brightest overhead, and the ground gives a little back. */
function weightOf(direction: Triple): number {
  return 1 + 0.8 * direction[1];
}
