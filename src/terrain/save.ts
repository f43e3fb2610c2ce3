import * as z from "zod";
import { checkSave, checkSavedRange, savedBytes, savedCount, savedFloats, savedMetres } from "../core/saving.js";
import { biomesOf } from "./biomes.js";
import { createChunkLevels, measureChunks } from "./chunks/measure.js";
import { type Grid, type GridSize, sizeOf, type Window, wholeGrid } from "./grid.js";
import { boundsOfRegion, FURTHEST_REGION } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import { coarseSize } from "./resample.js";
import { Scars } from "./scars.js";
import type { Terrain } from "./terrain.js";

const place = z.int().min(-FURTHEST_REGION).max(FURTHEST_REGION);
const window = z.object({ firstColumn: savedCount, lastColumn: savedCount, firstRow: savedCount, lastRow: savedCount });
const lakes = z.array(z.object({ level: savedMetres, window }));
const apron = z.object({ lowX: savedFloats, highX: savedFloats, lowZ: savedFloats, highZ: savedFloats });
const vertices = { heights: savedFloats, waterLevels: savedFloats, biomes: savedBytes };
const streamPoint = z.object({ column: savedMetres, row: savedMetres, level: savedMetres, halfWidth: savedMetres });

export const savedRegion = z.object({
  column: place,
  row: place,
  ...vertices,
  apron,
  lakes,
  streams: z.array(z.array(streamPoint).readonly()),
  moisture: savedFloats,
  toSea: savedFloats,
  summit: z.number().positive(),
});

export const savedScars = z.array(
  z.object({ key: savedCount, tiles: z.array(z.object({ window, ...vertices })), lakes, apron }),
);

type SavedRegion = z.output<typeof savedRegion>;
type SavedScars = z.output<typeof savedScars>;

export function saveRegion({
  column,
  row,
  heights,
  waterLevels,
  biomes,
  lakes,
  streams,
  moisture,
  toSea,
  summit,
}: Region): SavedRegion {
  const grids = {
    heights: heights.values,
    waterLevels: waterLevels.values,
    moisture: moisture.values,
    toSea: toSea.values,
  };
  return { column, row, ...grids, biomes, apron: heights.apron, lakes, streams, summit };
}

export function restoreRegion(plan: TerrainPlan, saved: SavedRegion): Region {
  const { column, row, biomes, lakes, streams, summit } = saved;
  checkVertices(plan, { ...saved, window: wholeGrid(plan) });
  checkEdges(plan, saved);
  const region: Region = {
    column,
    row,
    bounds: boundsOfRegion(plan, saved),
    heights: { ...gridOf(plan, saved.heights), apron: saved.apron },
    waterLevels: gridOf(plan, saved.waterLevels),
    lakes,
    streams,
    moisture: gridOf(coarseSize(plan), saved.moisture),
    toSea: gridOf(coarseSize(plan), saved.toSea),
    summit,
    biomes,
    chunkLevels: createChunkLevels(plan),
    revision: 0,
  };
  measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  return region;
}

export function saveScars({ regions }: Terrain): SavedScars {
  return [...regions.scars].map(([key, { tiles, lakes, apron }]) => ({
    key,
    tiles: [...tiles.values()],
    lakes,
    apron,
  }));
}

/** The regions that are loaded have their edits already, so call it after loading them. */
export function restoreScars({ plan, regions }: Terrain, saved: SavedScars): void {
  for (const { key, tiles, ...edges } of saved) {
    checkEdges(plan, edges);
    const scars = Object.assign(new Scars(edges.apron), { lakes: edges.lakes });
    for (const tile of tiles) {
      checkVertices(plan, tile);
      scars.keep(tile);
    }
    regions.scars.set(key, scars);
  }
}

function gridOf({ columns, rows }: GridSize, values: Float32Array): Grid {
  checkSave(values.length === columns * rows, "size of the ground");
  return { columns, rows, values };
}

function checkVertices(
  plan: TerrainPlan,
  { window, heights, waterLevels, biomes }: SavedScars[number]["tiles"][number],
): void {
  const { columns, rows } = sizeOf(window);
  const isWhole = [heights, waterLevels, biomes].every(({ length }) => length === columns * rows);
  checkSave(isWhole && fits(plan, window), "size of the ground");
  for (const levels of [heights, waterLevels]) checkSavedRange(levels, DRY, -DRY, "heights");
  checkSavedRange(biomes, 0, biomesOf(plan.settings).length - 1, "biomes");
}

function checkEdges(plan: TerrainPlan, { lakes, apron }: Pick<SavedRegion, "lakes" | "apron">): void {
  const lengths = [apron.lowX, apron.highX, apron.lowZ, apron.highZ].map(({ length }) => length);
  checkSave(
    lengths.every((length, side) => length === (side < 2 ? plan.rows : plan.columns)),
    "edge of the ground",
  );
  checkSave(
    lakes.every(({ window }) => fits(plan, window)),
    "lakes",
  );
}

function fits({ columns, rows }: GridSize, { firstColumn, lastColumn, firstRow, lastRow }: Window): boolean {
  return firstColumn <= lastColumn && lastColumn < columns && firstRow <= lastRow && lastRow < rows;
}
