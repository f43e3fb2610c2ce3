import type { PlantModel, PlantType } from "../../src/flora/plant-library.js";

/** Triangles at the near and far levels. */
export const BUDGETS: Record<PlantType, readonly number[]> = { tree: [3500, 450], herb: [90, 12], crop: [420, 40] };

export function trianglesOf({ levels }: PlantModel): number[] {
  return levels.map(({ indices }) => indices.length / 3);
}

export function column(values: Float32Array, stride: number, offset: number): Float32Array {
  return values.filter((_, index) => index % stride === offset);
}
