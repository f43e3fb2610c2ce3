import { clamp, smoothstep } from "../../core/maths.js";
import { NO_CELL } from "../automaton/cells.js";
import { waterSurfaceOf } from "../automaton/water.js";
import { CENTIMETRES_PER_METRE } from "./sample-ground.js";
import { findCell } from "./sparse-grid.js";
import type { ElementsWorld } from "./world.js";

export const MILLIMETRES_PER_METRE = 1000;

/** Metres. Running water leaves a film up to this deep even on bumps that stand above its surface. */
const MAX_FILM_DEPTH = 0.02;
/** In a hollow, water is at most this many times as deep as the mean of the cells round it. */
const MAX_DEPTH_OVER_MEAN = 3;

/**
 * The depth in metres of rain and poured water at a point, by bilinear interpolation of the four nearest cells. The
 * water lies level in a pool, and follows the ground where it runs.
 */
export function floodAt({ elements: { sparseGrid }, ground }: ElementsWorld, x: number, z: number): number {
  const { cells } = sparseGrid;
  if (cells.awake.length === 0) return 0;
  const [column, row] = [Math.floor(x / cells.cellSize), Math.floor(z / cells.cellSize)];
  const [east, north] = [x / cells.cellSize - column, z / cells.cellSize - row];
  const corners = [
    findCell(sparseGrid, column, row),
    findCell(sparseGrid, column + 1, row),
    findCell(sparseGrid, column, row + 1),
    findCell(sparseGrid, column + 1, row + 1),
  ];
  let highestSurface = -Infinity;
  for (const cell of corners)
    if (cell !== NO_CELL && cells.water[cell] > 0)
      highestSurface = Math.max(highestSurface, waterSurfaceOf(cells, cell));
  if (highestSurface === -Infinity) return 0;
  const height = ground.heightAt(x, z);
  let [meanDepth, surface] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const cell = corners[corner];
    const weight = (corner & 1 ? east : 1 - east) * (corner & 2 ? north : 1 - north);
    if (cell !== NO_CELL) meanDepth += (weight * cells.water[cell]) / MILLIMETRES_PER_METRE;
    surface +=
      weight *
      (cell === NO_CELL ? height : Math.min(highestSurface, waterSurfaceOf(cells, cell)) / CENTIMETRES_PER_METRE);
  }
  const filmDepth =
    Math.min(meanDepth, MAX_FILM_DEPTH) * smoothstep(1, 0, height - highestSurface / CENTIMETRES_PER_METRE);
  return clamp(surface - height, filmDepth, MAX_DEPTH_OVER_MEAN * meanDepth);
}
