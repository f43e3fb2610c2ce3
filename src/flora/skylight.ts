import { clamp, length3 } from "../core/maths.js";
import { lerpTriples, type Triple } from "../core/triple.js";
import { type Card, cornersOf } from "./cards.js";

/** How light reaches one place in a crown. */
export interface Exposure {
  /** The share of the sky that is seen, from 0 to 1. */
  readonly openness: number;
  /** Points the way out of the foliage, and is longer where that way is clearer. */
  readonly outward: Triple;
}

const SIDE = 24;
/** The share of a card's length times its width that stops a ray, allowing for gaps and slant. */
const OPACITY = 0.15;

// biome-ignore format: a table
const DIRECTIONS: readonly Triple[] = [
  [0, 1, 0], [1, 1, 1], [-1, 1, 1], [1, 1, -1], [-1, 1, -1],
  [1, 0, 0], [-1, 0, 0], [0, 0, 1], [0, 0, -1],
  [0, -1, 0], [1, -1, 1], [-1, -1, 1], [1, -1, -1], [-1, -1, -1],
];

/**
 * Treats a crown as fog on a grid and sweeps light through it from each direction. That costs the
 * same for any number of cards, and gives the soft shading that rays from each vertex would.
 */
export class Skylight {
  private readonly cellsPerUnit: number;
  /** For each cell: openness, then outward x, y and z. */
  private readonly field = new Float32Array(SIDE * SIDE * SIDE * 4);

  constructor(cards: readonly Card[], crownRadius: number) {
    this.cellsPerUnit = (SIDE - 3) / Math.max(1, 2 * crownRadius);
    if (cards.length === 0) {
      for (let start = 0; start < this.field.length; start += 4) this.field[start] = 1;
      return;
    }
    const clearness = this.measureClearness(cards);
    const skyWeight = DIRECTIONS.reduce((sum, direction) => sum + weightOf(direction), 0);
    for (const direction of DIRECTIONS) this.sweep(clearness, direction, weightOf(direction) / skyWeight);
  }

  at(point: Triple): Exposure {
    const [x, y, z] = this.toGrid(point);
    const sum = [0, 0, 0, 0];
    for (let corner = 0; corner < 8; corner++) {
      const i = Math.floor(x) + (corner & 1);
      const j = Math.floor(y) + ((corner >> 1) & 1);
      const k = Math.floor(z) + (corner >> 2);
      const share = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * (1 - Math.abs(z - k));
      for (let part = 0; part < 4; part++) sum[part] += share * this.field[cellOf(i, j, k) * 4 + part];
    }
    return { openness: sum[0], outward: [sum[1], sum[2], sum[3]] };
  }

  private toGrid(point: Triple): Triple {
    const last = SIDE - 1.001;
    return [
      clamp(point[0] * this.cellsPerUnit + last / 2, 0, last),
      clamp(point[1] * this.cellsPerUnit + 1, 0, last),
      clamp(point[2] * this.cellsPerUnit + last / 2, 0, last),
    ];
  }

  /** The share of light that crosses each cell. */
  private measureClearness(cards: readonly Card[]): Float32Array {
    const clearness = new Float32Array(SIDE * SIDE * SIDE).fill(1);
    for (const card of cards) {
      const passed = Math.exp((-OPACITY * card.length * card.width * this.cellsPerUnit ** 2) / 4);
      for (const corner of cornersOf(card)) {
        const [x, y, z] = this.toGrid(lerpTriples(card.centre, corner, 0.5));
        clearness[cellOf(Math.round(x), Math.round(y), Math.round(z))] *= passed;
      }
    }
    return clearness;
  }

  private sweep(clearness: Float32Array, [dx, dy, dz]: Triple, weight: number): void {
    const { field } = this;
    const arriving = new Float32Array(clearness.length).fill(1);
    const toLight = cellOf(dx, dy, dz);
    const pull = 2 / DIRECTIONS.length / length3(dx, dy, dz);
    for (let count = 0; count < clearness.length; count++) {
      const cell = toLight > 0 ? clearness.length - 1 - count : count;
      const x = (cell % SIDE) + dx;
      const z = (((cell / SIDE) | 0) % SIDE) + dz;
      const source = cell + toLight;
      const inside = x >= 0 && x < SIDE && z >= 0 && z < SIDE && source >= 0 && source < clearness.length;
      const light = inside ? arriving[source] * clearness[source] : 1;
      arriving[cell] = light;
      field[cell * 4] += light * weight;
      field[cell * 4 + 1] += light * pull * dx;
      field[cell * 4 + 2] += light * pull * dy;
      field[cell * 4 + 3] += light * pull * dz;
    }
  }
}

function cellOf(x: number, y: number, z: number): number {
  return (y * SIDE + z) * SIDE + x;
}

/** The sky is brightest overhead, and the ground gives a little back. */
function weightOf(direction: Triple): number {
  return 1 + 0.8 * direction[1];
}
