import type { Point } from "../../core/geometry.js";
import { BIOME } from "../biomes.js";
import { addLake, floodDepression } from "../flood-lake.js";
import { neighbourOffsets } from "../grid.js";
import { DRY } from "../region.js";
import type { StageContext } from "./context.js";

/** A pond's surface is this many metres above its highest spring, if its rim allows. */
const DEPTH_OVER_SPRING = 0.5;
const MIN_VERTICES = 12;
const MAX_PONDS = 256;

/**
 * Fills each depression that has springs in it, up to the highest of them. The springs are points that the caller of
 * the generator chose.
 */
export function fillPonds({ plan, region, springs }: StageContext): void {
  const { columns, rows, values } = region.heights;
  const window = { firstColumn: 1, lastColumn: columns - 2, firstRow: 1, lastRow: rows - 2 };
  const isInside = (column: number, row: number): boolean =>
    column > 1 && row > 1 && column < columns - 2 && row < rows - 2;
  const vertexAt = ({ x, z }: Point): number[] => {
    const [column, row] = [x - region.bounds.minX, z - region.bounds.minZ].map((metres) =>
      Math.round(metres / plan.spacing),
    );
    return isInside(column, row) ? [row * columns + column] : [];
  };
  const offsets = neighbourOffsets(columns);
  // A pond may not cover other water, or a pad (a flattened building plot).
  const isOccupied = (at: number): boolean => region.waterLevels.values[at] !== DRY || region.biomes[at] === BIOME.pad;
  /** The level that each depression tried so far flooded to, by its lowest vertex. A higher spring is outside it. */
  const floodLevels = new Map<number, number>();

  /** Steps to the lowest neighbour until there is none lower. */
  function descendToMinimum(start: number): number {
    let at = start;
    while (isInside(at % columns, Math.floor(at / columns))) {
      const lowest = offsets.reduce((best, offset) => (values[at + offset] < values[best] ? at + offset : best), at);
      if (lowest === at) break;
      at = lowest;
    }
    return at;
  }

  for (const spring of springs.flatMap(vertexAt).sort((a, b) => values[b] - values[a] || a - b)) {
    if (region.lakes.length >= MAX_PONDS) return;
    const bottom = descendToMinimum(spring);
    if (isOccupied(bottom) || values[spring] >= (floodLevels.get(bottom) ?? Infinity)) continue;
    const flooded = floodDepression(region, bottom, window, values[spring] + DEPTH_OVER_SPRING);
    floodLevels.set(bottom, flooded.level);
    if (values[spring] < flooded.level && flooded.vertices.length >= MIN_VERTICES && !flooded.vertices.some(isOccupied))
      addLake(region, flooded);
  }
}
