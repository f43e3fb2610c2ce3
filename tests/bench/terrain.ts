import { CreateGroundVertexData } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import seedrandom from "seedrandom";
import { randomAt } from "../../src/core/hash.js";
import { finishTask } from "../../src/core/task.js";
import { checkLevel } from "../../src/island/parse-level.js";
import { planIsland } from "../../src/island/plan.js";
import { meshChunk } from "../../src/terrain/chunks/mesh.js";
import { generateRegion } from "../../src/terrain/generate-region.js";
import { wholeGrid } from "../../src/terrain/grid.js";
import { diamondSquare } from "../../src/terrain/sources/diamond-square.js";
import { type Row, race } from "./report.js";

const SIDE = 2049;

export async function benchTerrain(): Promise<Row[]> {
  return [diamondSquareRow(), await meshingRow()];
}

/** The peer is the faster of two generators, and is spared the allocation that ours includes. */
function diamondSquareRow(): Row {
  const field = {
    key: 1,
    halvings: 8,
    latticeHeight: (x, z) => randomAt(2, x, z),
    displacement: 1,
    roughness: 0.5,
    endless: false,
  };
  const values = new Float32Array(SIDE * SIDE);
  const xor128 = seedrandom.xor128("peer");
  const [value, ...peers] = race(15, [
    () => diamondSquare(field, wholeGrid({ columns: SIDE, rows: SIDE })),
    () => {
      for (let at = 0; at < values.length; at++) values[at] = xor128();
    },
    () => {
      for (let at = 0; at < values.length; at++) values[at] = Math.random();
    },
  ]);
  const peer = Math.min(...peers);
  return {
    name: "diamond-square 2049², beside a random fill",
    value,
    unit: "ms",
    peer,
    ratio: value / peer,
    target: "≤ 4×",
  };
}

/** Ours also makes skirts, but shares one index list among chunks. The peer makes vertex data only, with no mesh or GPU buffers. */
async function meshingRow(): Promise<Row> {
  const { terrain } = await planIsland(checkLevel({}));
  const { heights } = finishTask(generateRegion(terrain, 0, 0));
  const cells = terrain.settings.chunkSize;
  const windows = Array.from({ length: 256 }, (_, index) => {
    const [firstColumn, firstRow] = [256 + cells * (index % 16), 256 + cells * (index >> 4)];
    return { firstColumn, firstRow, lastColumn: firstColumn + cells, lastRow: firstRow + cells };
  });
  const withBabylon = ({ firstColumn, lastRow }) => {
    const { positions, indices, normals } = CreateGroundVertexData({
      width: cells,
      height: cells,
      subdivisions: cells,
    });
    for (let row = 0, to = 1; row <= cells; row++) {
      for (let column = 0; column <= cells; column++, to += 3)
        positions[to] = heights.values[(lastRow - row) * heights.columns + firstColumn + column];
    }
    VertexData.ComputeNormals(positions, indices, normals);
  };
  const [value, peer] = race(15, [
    () => windows.map((window) => meshChunk(heights, { window, stride: 1, spacing: 1, floor: -31 })),
    () => windows.map(withBabylon),
  ]).map((milliseconds) => (1000 * milliseconds) / windows.length);
  return {
    name: "meshing a chunk, beside Babylon's ground",
    value,
    unit: "µs",
    peer,
    ratio: peer / value,
    target: "≥ 5× faster",
  };
}
