/// <reference path="./delatin.d.ts" />
import Delatin from "delatin";
import { parseColour } from "../../core/colour.js";
import type { Task } from "../../core/task.js";
import { normalised, type Triple } from "../../core/triple.js";
import { writeIndexedPng } from "../../formats/write-png.js";
import { sampleGrid } from "../../terrain/grid.js";
import type { Snapshot } from "../snapshot.js";
import type { MeshData } from "./model-writer.js";

const MAX_TRIANGLES = 500_000;
/** Vertices added between two progress reports. */
const VERTICES_PER_YIELD = 1000;

/**
 * Simplifies the terrain by greedy insertion (Garland and Heckbert, through Delatin): adds the vertex with the largest
 * height error until none exceeds `tolerance` metres, or the triangle limit is reached. `error` is the largest that
 * remains. A regular grid would spend most triangles on the sea bed, and leave trees floating beside cliffs.
 */
export function* meshGround(snapshot: Snapshot, tolerance: number): Task<{ geometry: MeshData; error: number }> {
  const { heights, bounds, spacing } = snapshot;
  const mesh = new Delatin(heights.values, heights.columns, heights.rows);
  const isDone = (): boolean => mesh.getMaxError() <= tolerance || mesh.triangles.length / 3 >= MAX_TRIANGLES - 1;
  for (let added = 0, fraction = 0; !isDone(); added++) {
    if (added % VERTICES_PER_YIELD === 0) {
      fraction = Math.max(fraction, tolerance / mesh.getMaxError(), mesh.triangles.length / 3 / MAX_TRIANGLES);
      yield { stage: "ground", fraction };
    }
    mesh.refine();
  }

  const [positions, normals, uvs]: number[][] = [[], [], []];
  for (let at = 0; at < mesh.coords.length; at += 2) {
    const [column, row] = [mesh.coords[at], mesh.coords[at + 1]];
    positions.push(bounds.minX + column * spacing, sampleGrid(heights, column, row), bounds.minZ + row * spacing);
    normals.push(...normalAt(snapshot, column, row));
    uvs.push((column + 0.5) / heights.columns, (row + 0.5) / heights.rows);
  }
  return { geometry: { positions, normals, uvs, indices: mesh.triangles }, error: mesh.getMaxError() };
}

/** The ground's texture, as a PNG. A texel for each terrain vertex keeps biome outlines across large triangles. */
export function writeGroundTexture({ heights, biomes, legend }: Snapshot): Uint8Array {
  // `biomes` has an index into `legend` for each vertex.
  const palette = legend.map(({ colour }) => parseColour(colour));
  return writeIndexedPng({ width: heights.columns, height: heights.rows }, biomes, palette);
}

/** By central differences. */
function normalAt({ heights, spacing }: Snapshot, column: number, row: number): Triple {
  const riseX = sampleGrid(heights, column + 1, row) - sampleGrid(heights, column - 1, row);
  const riseZ = sampleGrid(heights, column, row + 1) - sampleGrid(heights, column, row - 1);
  return normalised([-riseX, 2 * spacing, -riseZ]);
}
