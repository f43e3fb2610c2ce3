import type { Bounds } from "../../core/geometry.js";
import { WATER } from "../automaton/materials.js";
import { pour } from "../automaton/water.js";
import { LIMITS } from "../limits.js";
import { cellFor } from "./survey.js";
import type { ElementsWorld } from "./world.js";

const PLACES_PER_STEP = 48;
/** Rain leaves the rest for fires, and for what is poured. */
const MOST_CELLS = LIMITS.islandCells / 2;

/** While it rains, gives all the land cells for it to fall on, a few in each step. */
export function coverLand(world: ElementsWorld, lands: readonly { readonly bounds: Bounds }[]): void {
  const { elements, ground } = world;
  const { cells, byPlace } = elements.tract;
  if (elements.rain === 0 || lands.length === 0) return;
  for (let turn = 0; turn < PLACES_PER_STEP && byPlace.size < MOST_CELLS; turn++) {
    const { minX, maxX, minZ, maxZ } = lands[elements.rainedOn % lands.length].bounds;
    const [columns, rows] = [Math.ceil((maxX - minX) / cells.size), Math.ceil((maxZ - minZ) / cells.size)];
    const place = Math.floor(elements.rainedOn++ / lands.length) % (columns * rows);
    const column = Math.ceil(minX / cells.size) + (place % columns);
    const row = Math.ceil(minZ / cells.size) + Math.floor(place / columns);
    if (ground.waterAt(column * cells.size, row * cells.size) === 0) cellFor(world, column, row);
  }
}

export function letRainFall({ elements: { rain, tract } }: ElementsWorld): void {
  if (rain === 0) return;
  const { cells, byPlace } = tract;
  for (const cell of byPlace.values()) if (cells.material[cell] !== WATER) pour(cells, cell, rain);
}
