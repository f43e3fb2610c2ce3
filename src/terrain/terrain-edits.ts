import { measureChunks } from "./chunks/measure.js";
import { forEachVertex, type GridWindow, wholeGrid, windowSize } from "./grid.js";
import type { Border } from "./heights.js";
import type { TerrainPlan } from "./plan.js";
import type { Lake, Region } from "./region.js";
import { updateSeaDistance } from "./sea-distance.js";

/** In vertices. */
const TILE_SIDE = 16;

/** A copy of the edited vertices in one square of a region, row by row. */
interface Tile {
  readonly window: GridWindow;
  readonly heights: Float32Array;
  readonly waterLevels: Float32Array;
  readonly biomes: Uint8Array;
}

/**
 * The result of all edits to one region, kept so that the region can be unloaded and generated again. Only the tiles
 * that edits touched are stored, so the size does not grow with the number of edits.
 */
export class TerrainEdits {
  readonly tiles = new Map<string, Tile>();
  lakes: Lake[] = [];
  /** The heights just outside the region's edges, which edits move too. */
  border: Border;

  constructor(border: Border) {
    this.border = border;
  }

  /** Stores a tile, in place of any earlier copy of the same square. */
  setTile(tile: Tile): void {
    this.tiles.set(`${tile.window.firstColumn} ${tile.window.firstRow}`, tile);
  }

  /** Copies every tile that overlaps the changed vertices. */
  record(region: Region, changed: GridWindow): void {
    for (let row = Math.floor(changed.firstRow / TILE_SIDE); row * TILE_SIDE <= changed.lastRow; row++) {
      for (
        let column = Math.floor(changed.firstColumn / TILE_SIDE);
        column * TILE_SIDE <= changed.lastColumn;
        column++
      ) {
        this.setTile(copyTile(region, tileWindow(region, column, row)));
      }
    }
    this.lakes = region.lakes;
    this.border = region.heights.border;
  }

  /** Writes the edits into a freshly generated region, and recomputes the data that derives from its heights. */
  restore(plan: TerrainPlan, region: Region): void {
    for (const tile of this.tiles.values()) {
      let tileIndex = 0;
      forEachVertex(region.heights, tile.window, (at) => {
        region.heights.values[at] = tile.heights[tileIndex];
        region.waterLevels.values[at] = tile.waterLevels[tileIndex];
        region.biomes[at] = tile.biomes[tileIndex++];
      });
    }
    region.lakes = this.lakes;
    Object.assign(region.heights.border, this.border);
    updateSeaDistance(plan, region);
    measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  }
}

function copyTile(region: Region, window: GridWindow): Tile {
  const count = windowSize(window).columns * windowSize(window).rows;
  const tile = {
    window,
    heights: new Float32Array(count),
    waterLevels: new Float32Array(count),
    biomes: new Uint8Array(count),
  };
  let tileIndex = 0;
  forEachVertex(region.heights, window, (at) => {
    tile.heights[tileIndex] = region.heights.values[at];
    tile.waterLevels[tileIndex] = region.waterLevels.values[at];
    tile.biomes[tileIndex++] = region.biomes[at];
  });
  return tile;
}

/** Tiles share no vertices, or restoring an older tile could overwrite part of a newer one. */
function tileWindow({ heights }: Region, column: number, row: number): GridWindow {
  return {
    firstColumn: column * TILE_SIDE,
    lastColumn: Math.min(heights.columns, (column + 1) * TILE_SIDE) - 1,
    firstRow: row * TILE_SIDE,
    lastRow: Math.min(heights.rows, (row + 1) * TILE_SIDE) - 1,
  };
}
