import { CreateGroundVertexData } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import seedrandom from "seedrandom";
import { randomAt } from "../../src/core/hash.js";
import { finishTask } from "../../src/core/task.js";
import { createIsland } from "../../src/index.js";
import { drawBlueprint } from "../../src/island/blueprint.js";
import { checkLevel } from "../../src/island/parse-level.js";
import { meshChunk } from "../../src/terrain/chunks/mesh.js";
import { generateRegion } from "../../src/terrain/generate-region.js";
import { wholeGrid } from "../../src/terrain/grid.js";
import { diamondSquare } from "../../src/terrain/sources/diamond-square.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, type Row, race } from "./report.js";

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
  const { plan } = await drawBlueprint(checkLevel({}));
  const { heights } = finishTask(generateRegion(plan, 0, 0));
  const cells = plan.settings.chunkSize;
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

/** Both sizes are timed warm, since compiling would otherwise flatter the ratio. */
export async function probeGrowth({ size, whole }) {
  const make = async (side) => {
    const level = { seed: "growth", terrain: { size: side } };
    return whole
      ? createIsland(level)
      : finishTask(generateRegion((await drawBlueprint(checkLevel(level))).plan, 0, 0));
  };
  globalThis.kept = [await make(512), await make(512), await make(512)];
  const before = liveMegabytes();
  const began = performance.now();
  kept.push(await make(size));
  return { milliseconds: performance.now() - began, megabytes: liveMegabytes() - before };
}

export function benchGrowth(): Row[] {
  return [false, true].flatMap((whole) => {
    const runs = [1, 2, 3].map(() => [1024, 3238].map((size) => inFreshProcess("growth", { size, whole })));
    return [
      ["milliseconds", "time", "ms"],
      ["megabytes", "memory", "MB"],
    ].map(([key, what, unit]) => {
      const [peer, value] = [0, 1].map((which) => median(runs.map((pair) => pair[which][key])));
      return {
        name: `${whole ? "whole island" : "terrain"} at 10× the area: ${what}`,
        value,
        unit,
        peer,
        ratio: value / peer,
        target: "≤ 12×",
      };
    });
  });
}
