import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Lake, Region, Stream } from "../../terrain/region.js";
import type { RenderContext } from "../render-context.js";
import type { Uniforms } from "../shading/shared-uniforms.js";
import { createBlendedMaterial } from "../shading/surface-material.js";
import { FRESH_WATER_SHADER } from "./fresh-water-shader.js";
import { levelNormals } from "./level-normals.js";

interface WaterGeometry {
  readonly positions: number[];
  readonly flow: number[];
  readonly indices: number[];
}

/** An empty mesh for one region's lakes and streams. It shares the uniforms and textures of that region's ground. */
export function createFreshWater(context: RenderContext, uniforms: Uniforms): Mesh {
  const mesh = context.createSharedMesh("fresh-water", createBlendedMaterial(context, FRESH_WATER_SHADER, uniforms));
  mesh.alphaIndex = 1;
  return mesh;
}

/** Fills the mesh with a region's lakes and streams. `spacing` is the metres between the terrain's vertices. */
export function meshFreshWater(mesh: Mesh, region: Region, spacing: number): void {
  const geometry: WaterGeometry = { positions: [], flow: [], indices: [] };
  for (const lake of region.lakes) addLake(geometry, region, lake, spacing);
  for (const stream of region.streams) addStream(geometry, stream, spacing);
  mesh.setEnabled(geometry.indices.length > 0);
  if (geometry.indices.length === 0) return;
  const { positions, indices } = geometry;
  mesh.position.set(region.bounds.minX, 0, region.bounds.minZ);
  Object.assign(new VertexData(), { positions, normals: levelNormals(positions), indices }).applyToMesh(mesh);
  mesh.setVerticesData("flow", geometry.flow, false, 4);
}

/** One strip for each run of the lake along a row. The shore hides the strips' square ends. */
function addLake(
  geometry: WaterGeometry,
  { waterLevels: { columns, values } }: Region,
  { level, window }: Lake,
  spacing: number,
): void {
  for (let row = window.firstRow; row < window.lastRow; row++) {
    for (let column = window.firstColumn, start = -1; column <= window.lastColumn + 1; column++) {
      const vertex = row * columns + column;
      const isLake = column <= window.lastColumn && values[vertex] === level && values[vertex + columns] === level;
      if (isLake && start < 0) start = column;
      if (isLake || start < 0) continue;
      for (const z of [row * spacing, (row + 1) * spacing]) {
        for (const x of [start * spacing, (column - 1) * spacing]) {
          geometry.positions.push(x, level, z);
          geometry.flow.push(x, z, 0, 0);
        }
      }
      addQuad(geometry);
      start = -1;
    }
  }
}

/** A ribbon that follows the stream's points. */
function addStream(geometry: WaterGeometry, stream: Stream, spacing: number): void {
  let along = 0;
  for (const [index, { column, row, level, halfWidth }] of stream.entries()) {
    const [before, after] = [stream[Math.max(0, index - 1)], stream[Math.min(stream.length - 1, index + 1)]];
    const [du, dv] = [after.column - before.column, after.row - before.row];
    const run = Math.hypot(du, dv) || 1;
    const foam = Math.min(1, (2.2 * (before.level - after.level)) / (run * spacing));
    along += Math.hypot(column - before.column, row - before.row) * spacing;
    // The bed is round at the spring, and the ribbon starts far enough back to cover it.
    const setback = index === 0 ? halfWidth / run : 0;
    for (const side of [-1, 1]) {
      const across = side * (halfWidth + 0.5 * spacing);
      geometry.positions.push(
        column * spacing + (across * dv) / run - setback * du,
        level,
        row * spacing - (across * du) / run - setback * dv,
      );
      geometry.flow.push(across, along, 1.2, foam);
    }
    if (index > 0) addQuad(geometry);
  }
}

/** Adds two triangles between the last four vertices. */
function addQuad({ positions, indices }: WaterGeometry): void {
  const first = positions.length / 3 - 4;
  indices.push(first, first + 1, first + 3, first, first + 3, first + 2);
}
