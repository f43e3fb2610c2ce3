import type { Point } from "../../core/geometry.js";
import { BIOME } from "../biomes.js";
import { neighbourOffsets } from "../drainage.js";
import { addLake, floodHollow } from "../flood-lake.js";
import { DRY } from "../region.js";
import type { Draft } from "./draft.js";

/** A pond stands this far over its highest spring, if its rim allows. */
const COVER = 0.5;
const FEWEST_VERTICES = 12;
const MAX_PONDS = 256;

/** Fills each hollow that has springs in it, up to the highest of them. */
export function fillPonds({ plan, region, springs }: Draft): void {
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
  const isTaken = (at: number): boolean => region.waterLevels.values[at] !== DRY || region.biomes[at] === BIOME.pad;
  /** For the bottom of each hollow that has been tried, the level above which a spring lies outside it. */
  const rims = new Map<number, number>();

  function bottomBelow(start: number): number {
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
    const bottom = bottomBelow(spring);
    if (isTaken(bottom) || values[spring] >= (rims.get(bottom) ?? Infinity)) continue;
    const flooded = floodHollow(region, bottom, window, values[spring] + COVER);
    rims.set(bottom, flooded.level);
    if (values[spring] < flooded.level && flooded.vertices.length >= FEWEST_VERTICES && !flooded.vertices.some(isTaken))
      addLake(region, flooded);
  }
}
