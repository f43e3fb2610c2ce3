import { measureChunks } from "./chunks/measure.js";
import { measureShore } from "./cover.js";
import { forEachVertex, sizeOf, type Window, wholeGrid } from "./grid.js";
import type { Heights } from "./heights.js";
import type { TerrainPlan } from "./plan.js";
import type { Lake, Region } from "./region.js";

const TILE_SIDE = 16;

interface Tile {
  readonly window: Window;
  readonly heights: Float32Array;
  readonly waterLevels: Float32Array;
  readonly biomes: Uint8Array;
}

/** What edits have made of a region. Only the tiles that they touched are kept, however many edits there were. */
export class Scars {
  readonly tiles = new Map<string, Tile>();
  lakes: Lake[] = [];
  apron: Heights["apron"];

  constructor(apron: Heights["apron"]) {
    this.apron = apron;
  }

  keep(tile: Tile): void {
    this.tiles.set(`${tile.window.firstColumn} ${tile.window.firstRow}`, tile);
  }

  record(region: Region, changed: Window): void {
    for (let row = Math.floor(changed.firstRow / TILE_SIDE); row * TILE_SIDE <= changed.lastRow; row++) {
      for (
        let column = Math.floor(changed.firstColumn / TILE_SIDE);
        column * TILE_SIDE <= changed.lastColumn;
        column++
      ) {
        this.keep(cutTile(region, tileWindow(region, column, row)));
      }
    }
    this.lakes = region.lakes;
    this.apron = region.heights.apron;
  }

  /** Makes a freshly generated region what it was. */
  restore(plan: TerrainPlan, region: Region): void {
    for (const tile of this.tiles.values()) {
      let from = 0;
      forEachVertex(region.heights, tile.window, (at) => {
        region.heights.values[at] = tile.heights[from];
        region.waterLevels.values[at] = tile.waterLevels[from];
        region.biomes[at] = tile.biomes[from++];
      });
    }
    region.lakes = this.lakes;
    Object.assign(region.heights.apron, this.apron);
    measureShore(plan, region);
    measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  }
}

function cutTile(region: Region, window: Window): Tile {
  const count = sizeOf(window).columns * sizeOf(window).rows;
  const tile = {
    window,
    heights: new Float32Array(count),
    waterLevels: new Float32Array(count),
    biomes: new Uint8Array(count),
  };
  let to = 0;
  forEachVertex(region.heights, window, (at) => {
    tile.heights[to] = region.heights.values[at];
    tile.waterLevels[to] = region.waterLevels.values[at];
    tile.biomes[to++] = region.biomes[at];
  });
  return tile;
}

/** Tiles share no vertices, or an older one could undo a newer. */
function tileWindow({ heights }: Region, column: number, row: number): Window {
  return {
    firstColumn: column * TILE_SIDE,
    lastColumn: Math.min(heights.columns, (column + 1) * TILE_SIDE) - 1,
    firstRow: row * TILE_SIDE,
    lastRow: Math.min(heights.rows, (row + 1) * TILE_SIDE) - 1,
  };
}
