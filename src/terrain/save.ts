import * as z from "zod/mini";
import { checkSave, savedBytes, savedCount, savedFloats, savedMetres } from "../core/saving.js";
import { wholeBetween } from "../core/schemas.js";
import type { Task } from "../core/task.js";
import { createChunkLevels, measureChunks } from "./chunks/measure.js";
import { coarseSize } from "./coarse-grid.js";
import { type Grid, type GridSize, type GridWindow, wholeGrid, windowSize } from "./grid.js";
import { boundsOfRegion, MAX_REGION_INDEX } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import type { Terrain } from "./terrain.js";
import { TerrainEdits } from "./terrain-edits.js";

const ROWS_PER_YIELD = 256;

/** Wide enough for `DRY`, the large negative water level that means no water. */
const metres = savedFloats([DRY, -DRY]);
const regionIndex = wholeBetween(-MAX_REGION_INDEX, MAX_REGION_INDEX);
const window = z.object({ firstColumn: savedCount, lastColumn: savedCount, firstRow: savedCount, lastRow: savedCount });
const lakes = z.array(z.object({ level: savedMetres, window }));
/** The heights one vertex beyond each side, which normals at the edge need. In memory this is the `border`. */
const apron = z.object({ lowX: metres, highX: metres, lowZ: metres, highZ: metres });
const vertices = { heights: metres, waterLevels: metres, biomes: savedBytes };
const streamPoint = z.object({ column: savedMetres, row: savedMetres, level: savedMetres, halfWidth: savedMetres });

export const savedRegion = z.object({
  column: regionIndex,
  row: regionIndex,
  ...vertices,
  apron,
  lakes,
  streams: z.array(z.readonly(z.array(streamPoint))),
  moisture: savedFloats(),
  /** Metres to the sea. */
  toSea: savedFloats(),
  /** The height that temperature and altitude are scaled to. */
  summit: z.number().check(z.positive()),
});

/** The edited tiles of each region of an endless world. */
export const savedEdits = z.array(
  z.object({ key: savedCount, tiles: z.array(z.object({ window, ...vertices })), lakes, apron }),
);

type SavedRegion = z.output<typeof savedRegion>;
type SavedEdits = z.output<typeof savedEdits>;

export function saveRegion({
  column,
  row,
  heights,
  waterLevels,
  biomes,
  lakes,
  streams,
  moisture,
  seaDistance,
  summit,
}: Region): SavedRegion {
  const grids = {
    heights: heights.values,
    waterLevels: waterLevels.values,
    moisture: moisture.values,
    toSea: seaDistance.values,
  };
  return { column, row, ...grids, biomes, apron: heights.border, lakes, streams, summit };
}

export function* restoreRegion(plan: TerrainPlan, saved: SavedRegion): Task<Region> {
  const { column, row, biomes, lakes, streams, summit } = saved;
  checkVertices(plan, { ...saved, window: wholeGrid(plan) });
  checkEdges(plan, saved);
  const region: Region = {
    column,
    row,
    bounds: boundsOfRegion(plan, saved),
    heights: { ...gridOf(plan, saved.heights), border: saved.apron },
    waterLevels: gridOf(plan, saved.waterLevels),
    lakes,
    streams,
    moisture: gridOf(coarseSize(plan), saved.moisture),
    seaDistance: gridOf(coarseSize(plan), saved.toSea),
    summit,
    biomes,
    chunkLevels: createChunkLevels(plan),
    revision: 0,
  };
  for (let firstRow = 0; firstRow < plan.rows; firstRow += ROWS_PER_YIELD) {
    yield { stage: "heights", fraction: firstRow / plan.rows };
    const lastRow = Math.min(plan.rows, firstRow + ROWS_PER_YIELD) - 1;
    measureChunks(region, plan.settings.chunkSize, { ...wholeGrid(plan), firstRow, lastRow });
  }
  return region;
}

export function saveEdits({ regions }: Terrain): SavedEdits {
  return [...regions.edits].map(([key, { tiles, lakes, border }]) => ({
    key,
    tiles: [...tiles.values()],
    lakes,
    apron: border,
  }));
}

/** Call this after loading the saved regions: they hold their edits already, and must not be given them again. */
export function restoreEdits({ plan, regions }: Terrain, saved: SavedEdits): void {
  for (const { key, tiles, ...edges } of saved) {
    checkEdges(plan, edges);
    const edits = Object.assign(new TerrainEdits(edges.apron), { lakes: edges.lakes });
    for (const tile of tiles) {
      checkVertices(plan, tile);
      edits.setTile(tile);
    }
    regions.edits.set(key, edits);
  }
}

function gridOf({ columns, rows }: GridSize, values: Float32Array): Grid {
  checkSave(values.length === columns * rows, "size of the ground");
  return { columns, rows, values };
}

function checkVertices(
  plan: TerrainPlan,
  { window, heights, waterLevels, biomes }: SavedEdits[number]["tiles"][number],
): void {
  const { columns, rows } = windowSize(window);
  const isRightSize = [heights, waterLevels, biomes].every(({ length }) => length === columns * rows);
  checkSave(isRightSize && fits(plan, window), "size of the ground");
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

function fits({ columns, rows }: GridSize, { firstColumn, lastColumn, firstRow, lastRow }: GridWindow): boolean {
  return firstColumn <= lastColumn && lastColumn < columns && firstRow <= lastRow && lastRow < rows;
}
