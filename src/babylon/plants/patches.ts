import type { Bounds } from "../../core/geometry.js";
import { hashPoint, scramble } from "../../core/hash.js";
import type { Specimen } from "./kit.js";

export const PATCH_SIDE = 4;
const FIELDS = 9;

/** Given a place and its own random numbers, sets a specimen's height and model, or returns false to leave it bare. */
export type Sower = (specimen: Specimen, draw: () => number) => boolean;

/** Small plants on a jittered grid, worked out a square at a time and remembered. The same place always has the same plants. */
export class Patches {
  private readonly key: number;
  private readonly perSide: number;
  private readonly sow: Sower;
  private readonly known = new Map<number, Float32Array>();
  private readonly capacity: number;

  /** `density` is the most plants on a square metre, and `capacity` the most squares to remember. */
  constructor(key: number, density: number, capacity: number, sow: Sower) {
    this.key = key;
    this.perSide = Math.max(1, Math.round(PATCH_SIDE * Math.sqrt(density)));
    this.capacity = capacity;
    this.sow = sow;
  }

  forget(): void {
    this.known.clear();
  }

  /** Sets `specimen` to each plant of a square in turn. */
  visit(column: number, row: number, specimen: Specimen, use: (specimen: Specimen) => void): void {
    const plants = this.known.get(keyOf(column, row)) ?? this.fill(column, row, specimen);
    for (let at = 0; at < plants.length; at += FIELDS) {
      specimen.x = column * PATCH_SIDE + plants[at];
      specimen.y = plants[at + 1];
      specimen.z = row * PATCH_SIDE + plants[at + 2];
      specimen.height = plants[at + 3];
      specimen.turn = plants[at + 4];
      specimen.tint = plants[at + 5];
      specimen.model = plants[at + 6];
      specimen.leanX = plants[at + 7];
      specimen.leanZ = plants[at + 8];
      use(specimen);
    }
  }

  private fill(column: number, row: number, specimen: Specimen): Float32Array {
    const { perSide } = this;
    const plants: number[] = [];
    let bits = hashPoint(this.key, column, row);
    const draw = (): number => {
      bits = (bits + 0x9e3779b9) | 0;
      return (scramble(bits) >>> 0) / 0x100000000;
    };
    for (let spot = 0; spot < perSide * perSide; spot++) {
      const x = (((spot % perSide) + draw()) * PATCH_SIDE) / perSide;
      const z = ((Math.floor(spot / perSide) + draw()) * PATCH_SIDE) / perSide;
      specimen.x = column * PATCH_SIDE + x;
      specimen.z = row * PATCH_SIDE + z;
      specimen.turn = draw();
      specimen.tint = draw();
      // Each spot has the same draws whatever becomes of the others, so an edit changes only what it touches.
      const before = bits;
      if (this.sow(specimen, draw))
        plants.push(
          x,
          specimen.y,
          z,
          specimen.height,
          specimen.turn,
          specimen.tint,
          specimen.model,
          specimen.leanX,
          specimen.leanZ,
        );
      bits = scramble(before);
    }
    if (this.known.size >= this.capacity) this.known.delete(this.known.keys().next().value as number);
    const packed = Float32Array.from(plants);
    this.known.set(keyOf(column, row), packed);
    return packed;
  }
}

/** The squares that an area touches. */
export function* squaresIn({ minX, maxX, minZ, maxZ }: Bounds): Generator<[column: number, row: number]> {
  for (let row = Math.floor(minZ / PATCH_SIDE); row * PATCH_SIDE < maxZ; row++) {
    for (let column = Math.floor(minX / PATCH_SIDE); column * PATCH_SIDE < maxX; column++) yield [column, row];
  }
}

function keyOf(column: number, row: number): number {
  return row * 0x1000000 + column;
}
