import { clamp, smoothstep } from "../../core/maths.js";
import { OUTSIDE } from "../automaton/cells.js";
import { surfaceOf } from "../automaton/water.js";
import { CENTIMETRES } from "./survey.js";
import { findCell } from "./tract.js";
import type { ElementsWorld } from "./world.js";

export const MILLIMETRES = 1000;

/** Running water covers even the bumps to this many metres, and gathers in hollows to this many times its mean depth. */
const FILM = 0.02;
const GATHERING = 3;

/** The depth of rain and poured water at a point. It lies level in a pool, and follows the ground where it runs. */
export function floodAt({ elements: { tract }, ground }: ElementsWorld, x: number, z: number): number {
  const { cells } = tract;
  if (cells.awake.length === 0) return 0;
  const [column, row] = [Math.floor(x / cells.size), Math.floor(z / cells.size)];
  const [east, north] = [x / cells.size - column, z / cells.size - row];
  const corners = [
    findCell(tract, column, row),
    findCell(tract, column + 1, row),
    findCell(tract, column, row + 1),
    findCell(tract, column + 1, row + 1),
  ];
  let top = -Infinity;
  for (const cell of corners)
    if (cell !== OUTSIDE && cells.water[cell] > 0) top = Math.max(top, surfaceOf(cells, cell));
  if (top === -Infinity) return 0;
  const height = ground.heightAt(x, z);
  let [mean, level] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const cell = corners[corner];
    const weight = (corner & 1 ? east : 1 - east) * (corner & 2 ? north : 1 - north);
    if (cell !== OUTSIDE) mean += (weight * cells.water[cell]) / MILLIMETRES;
    level += weight * (cell === OUTSIDE ? height : Math.min(top, surfaceOf(cells, cell)) / CENTIMETRES);
  }
  const film = Math.min(mean, FILM) * smoothstep(1, 0, height - top / CENTIMETRES);
  return clamp(level - height, film, GATHERING * mean);
}
