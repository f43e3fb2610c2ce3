import type { Bounds } from "../../core/geometry.js";
import { hashPoint, scramble } from "../../core/hash.js";
import type { PlantInstance } from "./plant-assets.js";

export const PLANT_TILE_METRES = 4;
const FLOATS_PER_PLANT = 9;

/** Given a plant whose x and z are set, sets its y, height and model. Returns false to leave the spot bare. */
export type PlantPlacer = (plant: PlantInstance, random: () => number) => boolean;

/**
 * Small plants on a jittered grid, generated and cached a square tile at a time. A tile always gets the same plants.
 */
export class PlantScatter {
  private readonly key: number;
  private readonly perSide: number;
  private readonly placePlant: PlantPlacer;
  private readonly cache = new Map<number, Float32Array>();
  private readonly capacity: number;

  /** `key` seeds it, `density` is the most plants on a square metre, and `capacity` the most tiles to cache. */
  constructor(key: number, density: number, capacity: number, placePlant: PlantPlacer) {
    this.key = key;
    this.perSide = Math.max(1, Math.round(PLANT_TILE_METRES * Math.sqrt(density)));
    this.capacity = capacity;
    this.placePlant = placePlant;
  }

  clearCache(): void {
    this.cache.clear();
  }

  /** Writes each plant of a tile into `plant` in turn, and calls `visitPlant` with it. */
  visit(column: number, row: number, plant: PlantInstance, visitPlant: (plant: PlantInstance) => void): void {
    const values = this.cache.get(keyOf(column, row)) ?? this.generate(column, row, plant);
    for (let offset = 0; offset < values.length; offset += FLOATS_PER_PLANT) {
      plant.x = column * PLANT_TILE_METRES + values[offset];
      plant.y = values[offset + 1];
      plant.z = row * PLANT_TILE_METRES + values[offset + 2];
      plant.height = values[offset + 3];
      plant.turn = values[offset + 4];
      plant.tint = values[offset + 5];
      plant.model = values[offset + 6];
      plant.leanX = values[offset + 7];
      plant.leanZ = values[offset + 8];
      visitPlant(plant);
    }
  }

  private generate(column: number, row: number, plant: PlantInstance): Float32Array {
    const { perSide } = this;
    const values: number[] = [];
    let state = hashPoint(this.key, column, row);
    const random = (): number => {
      state = (state + 0x9e3779b9) | 0;
      return (scramble(state) >>> 0) / 0x100000000;
    };
    for (let spot = 0; spot < perSide * perSide; spot++) {
      const x = (((spot % perSide) + random()) * PLANT_TILE_METRES) / perSide;
      const z = ((Math.floor(spot / perSide) + random()) * PLANT_TILE_METRES) / perSide;
      plant.x = column * PLANT_TILE_METRES + x;
      plant.z = row * PLANT_TILE_METRES + z;
      plant.turn = random();
      plant.tint = random();
      // A spot's random numbers do not depend on how many the others used, so an edit changes only what it touches.
      const savedState = state;
      if (this.placePlant(plant, random))
        values.push(x, plant.y, z, plant.height, plant.turn, plant.tint, plant.model, plant.leanX, plant.leanZ);
      state = scramble(savedState);
    }
    if (this.cache.size >= this.capacity) this.cache.delete(this.cache.keys().next().value as number);
    const packed = Float32Array.from(values);
    this.cache.set(keyOf(column, row), packed);
    return packed;
  }
}

/** The tiles that an area touches. */
export function* tilesIn({ minX, maxX, minZ, maxZ }: Bounds): Generator<[column: number, row: number]> {
  for (let row = Math.floor(minZ / PLANT_TILE_METRES); row * PLANT_TILE_METRES < maxZ; row++) {
    for (let column = Math.floor(minX / PLANT_TILE_METRES); column * PLANT_TILE_METRES < maxX; column++)
      yield [column, row];
  }
}

function keyOf(column: number, row: number): number {
  return row * 0x1000000 + column;
}
