import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { createTile } from "../../src/babylon/ground/tile.js";
import { chunkIndexIn, chunkKeyOf } from "../../src/terrain/chunks/address.js";
import { meshChunk } from "../../src/terrain/chunks/mesh.js";
import { selectChunks } from "../../src/terrain/chunks/select.js";
import type { ChunkLevel } from "../../src/terrain/region.js";
import { terrainOf } from "../support/islands.js";

const steep = {
  height: 400,
  chunkSize: 16,
  coast: { shape: "none" },
  diamondSquare: { roughness: 0.65 },
  erosion: { hydraulic: 0, thermal: 0 },
};
let terrains;
beforeAll(async () => {
  terrains = await Promise.all([512, [301, 437]].map((size) => terrainOf({ ...steep, size })));
});

const across = fc.integer({ min: -250, max: 250 });
const viewpoint = fc.record({ x: across, y: fc.nat(500), z: across, detail: fc.nat(400), maxChunks: fc.nat(120) });
const overSelections = (check, numRuns) =>
  fc.assert(
    fc.property(fc.nat(1), fc.array(viewpoint, { minLength: 1, maxLength: 3 }), (which, viewpoints) => {
      const terrain = terrains[which];
      const { leaves } = selectChunks(terrain, viewpoints, new Set());
      check(
        terrain,
        leaves.map((leaf) => createTile(terrain.plan, leaf.region, leaf)),
        viewpoints,
      );
    }),
    { numRuns },
  );

function meshOf({ region, order }) {
  const geometry = meshChunk(region.heights, order);
  const vertices = Array.from({ length: geometry.positions.length / 3 }, (_, index) => {
    const [x, y, z] = geometry.positions.subarray(3 * index);
    const normal = String(geometry.normals.subarray(3 * index, 3 * index + 3));
    return {
      column: x + order.window.firstColumn,
      row: z + order.window.firstRow,
      y,
      normal,
    };
  });
  return {
    surface: vertices.slice(0, geometry.columns * geometry.rows),
    skirt: vertices.slice(geometry.columns * geometry.rows),
  };
}

/** Pairs of tiles that share a stretch of border, with the axis that is constant along it. */
function* neighbours(tiles) {
  for (const a of tiles) {
    for (const b of tiles) {
      const [p, q] = [a.order.window, b.order.window];
      if (p.lastColumn === q.firstColumn && p.firstRow < q.lastRow && q.firstRow < p.lastRow)
        yield [a, b, "column", "row", p.lastColumn];
      if (p.lastRow === q.firstRow && p.firstColumn < q.lastColumn && q.firstColumn < p.lastColumn)
        yield [a, b, "row", "column", p.lastRow];
    }
  }
}

test("chunks cover the map once, and neighbours differ by at most one level", () => {
  overSelections(({ plan }, tiles) => {
    const area = tiles.reduce(
      (sum, { order: { window } }) =>
        sum + (window.lastColumn - window.firstColumn) * (window.lastRow - window.firstRow),
      0,
    );
    expect([area, new Set(tiles.map(({ address }) => chunkKeyOf(address))).size]).toEqual([
      (plan.columns - 1) * (plan.rows - 1),
      tiles.length,
    ]);
    expect([...neighbours(tiles)].filter(([a, b]) => Math.abs(a.address.level - b.address.level) > 1)).toHaveLength(0);
  }, 60);
});

test("no gap opens between levels on steep ground, and shared vertices share a normal", () => {
  let largestStep = 0;
  overSelections((_terrain, tiles) => {
    const meshes = new Map(tiles.map((tile) => [tile, meshOf(tile)]));
    for (const [a, b, fixed, along, line] of neighbours(tiles)) {
      const [first, second] = [a, b].map((tile) => {
        const { surface, skirt } = meshes.get(tile);
        const edge = surface.filter((vertex) => vertex[fixed] === line);
        // The corners also carry the skirt bottoms of the two sides that cross this one.
        return {
          edge,
          skirtBottom:
            skirt.find((vertex) => vertex[fixed] === line && vertex[along] === edge[1][along] && edge.length > 2)?.y ??
            -Infinity,
        };
      });
      for (const [mine, theirs] of [
        [first, second],
        [second, first],
      ]) {
        const span = [mine.edge[0][along], mine.edge.at(-1)[along]];
        for (const vertex of theirs.edge.filter((each) => each[along] >= span[0] && each[along] <= span[1])) {
          const next = mine.edge.findIndex((each) => each[along] >= vertex[along]);
          const [from, to] = [mine.edge[Math.max(0, next - 1)], mine.edge[next]];
          if (to[along] === vertex[along] && to.normal !== vertex.normal) expect(to.normal).toBe(vertex.normal);
          const myHeight = to.y + (from.y - to.y) * ((to[along] - vertex[along]) / (to[along] - from[along]) || 0);
          largestStep = Math.max(largestStep, myHeight - vertex.y);
          // Where their edge is the lower, my skirt must reach down to it, or theirs be covered by their own surface.
          if (mine.skirtBottom > vertex.y) expect(mine.skirtBottom).toBeLessThanOrEqual(vertex.y);
        }
      }
    }
  }, 6);
  expect(largestStep).toBeGreaterThan(5);
});

test("a chunk's stated error bounds its true error", () => {
  const [terrain] = terrains;
  const [region] = terrain.regions.loaded;
  const tileAt = (level, column, row) => createTile(terrain.plan, region, { level, column, row });
  const parent = meshOf(tileAt(3, 1, 2)).surface;
  const parentHeight = (column, row) => {
    const [u, v] = [(column - 128) / 8, (row - 256) / 8];
    const [i, j] = [Math.min(15, Math.floor(u)), Math.min(15, Math.floor(v))];
    const at = (di, dj) => parent[(j + dj) * 17 + i + di].y;
    const [s, t] = [u - i, v - j];
    return s > t
      ? at(0, 0) + s * (at(1, 0) - at(0, 0)) + t * (at(1, 1) - at(1, 0))
      : at(0, 0) + t * (at(0, 1) - at(0, 0)) + s * (at(1, 1) - at(0, 1));
  };
  let worst = 0;
  for (let row = 256; row <= 384; row++) {
    for (let column = 128; column <= 256; column++)
      worst = Math.max(worst, Math.abs(parentHeight(column, row) - region.heights.values[row * 513 + column]));
  }
  const stated = region.chunkLevels[3].errors[chunkIndexIn(region, { level: 3, column: 1, row: 2 })];
  expect(stated).toBeGreaterThanOrEqual(worst);
  expect(stated).toBeLessThan(2.5 * worst);
});

test("the ground is exact under every focus, however many there are", () => {
  const [terrain] = terrains;
  const focuses = [-200, 0, 200].map((x) => ({ x, y: terrain.heightAt(x, -x), z: -x, detail: 0, maxChunks: 0 }));
  const keys = selectChunks(terrain, focuses, new Set()).leaves.map(chunkKeyOf);
  for (const { x, z } of focuses)
    expect(keys).toContain(chunkKeyOf({ level: 0, column: (x + 256) >> 4, row: (z + 256) >> 4 }));
});

test("with room in the budget, no chunk's error on screen is more than asked for", () => {
  const [terrain] = terrains;
  const eye = { x: 0, y: 1500, z: 0, detail: 40, maxChunks: 10_000 };
  const { leaves } = selectChunks(terrain, [eye], new Set());
  for (const leaf of leaves) {
    const { errors, maxHeights }: ChunkLevel = leaf.region.chunkLevels[leaf.level];
    const side = 16 << leaf.level;
    const gap = (index) => Math.max(0, index * side - 256, 256 - (index + 1) * side);
    const at = chunkIndexIn(leaf.region, leaf);
    expect(errors[at] / Math.hypot(gap(leaf.column), eye.y - maxHeights[at], gap(leaf.row))).toBeLessThanOrEqual(
      1 / 40,
    );
  }
  expect(selectChunks(terrain, [{ ...eye, y: 6000 }], new Set()).leaves.length).toBeLessThan(leaves.length / 3);
});

test("a focus that wobbles does not make chunks flicker", () => {
  const [terrain] = terrains;
  fc.assert(
    fc.property(across, across, fc.constantFrom(60, 10_000), (x, z, maxChunks) => {
      let split = new Set();
      const choices = Array.from({ length: 10 }, (_, frame) => {
        const selection = selectChunks(
          terrain,
          [{ x: x + 3 * (frame % 2), y: terrain.heightAt(x, z) + 30, z, detail: 15, maxChunks }],
          split,
        );
        split = selection.split;
        return selection.leaves.map(chunkKeyOf).sort().join();
      });
      expect(new Set(choices.slice(4)).size).toBe(1);
    }),
    { numRuns: 40 },
  );
});
