import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Lake, Region, Stream } from "../../terrain/region.js";
import { FRESH_DEPTH } from "../ground/ground-shader.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface, type SurfaceInputs } from "../shading/surface.js";
import type { Stage } from "../stage.js";
import { WATER_SURFACE } from "./reflection.js";

const FRESH_WATER: SurfaceShader = {
  name: "fresh_water",
  // Metres across and along the flow, its speed, and how white it runs.
  attributes: { flow: "vec4" },
  varyings: { current: "vec4" },
  place: "current = flow;",
  functions: WATER_SURFACE + FRESH_DEPTH,
  finish: /* glsl */ `
    float depth = skFreshDepth(texture2D(reliefMap, skPoint.xz * mapping.xy + mapping.zw));
    float sunlit = smoothstep(0.3, 0.9, texture2D(shadeMap, skPoint.xz * shadeMapping.xy + shadeMapping.zw).g);
    vec2 drift = vec2(current.x, current.y - current.z * skEye.w);
    vec4 ripples = texture2D(skNoise, drift / vec2(6.0, 9.0));
    vec4 breeze = texture2D(skNoise, (skPoint.xz - 0.06 * skWind.zw) / 16.0);
    vec4 crinkles = texture2D(skNoise, (skPoint.zx - 0.03 * skWind.wz) / 4.0);
    float ruffled = 0.06 + 0.3 * smoothstep(0.45, 0.65, texture2D(skNoise, (skPoint.xz - 0.3 * skWind.zw) / 256.0).r);
    vec2 slope = (0.03 + 0.3 * current.z) * (ripples.gb - vec2(0.5)) + ruffled * (0.7 * breeze.gb + 0.4 * crinkles.bg - vec2(0.55));
    color = skWaterSurface(slope, 0.16);
    // Running water catches the sky between the trees, and draws its foam out in threads.
    vec4 threads = texture2D(skNoise, drift / vec2(0.7, 2.0) + 0.3 * ripples.rr);
    float range = length(skPoint - skEye.xyz);
    float running = min(current.z, 1.0);
    vec3 skyAhead = skSky(normalize(vec3(skPoint.x - skEye.x, 0.35 * range, skPoint.z - skEye.z)));
    float glint = 0.12 + 0.6 * smoothstep(0.5, 0.6, 0.4 * threads.g + 0.6 * ripples.b);
    color = mix(color, vec4(skSeen(1.1 * skyAhead, skPoint), 0.85), running * glint);
    float churn = 0.6 * ripples.r + 0.4 * threads.r + 0.24 * current.w + 0.14 * (1.0 - smoothstep(0.0, 0.12, depth));
    float froth = running * smoothstep(0.55, 0.78, churn) * (0.15 + 1.5 * threads.r - 0.6 * smoothstep(0.0, 0.5, threads.a));
    color = mix(color, vec4(skSeen(0.85 * skHorizon.rgb + (0.12 + 0.3 * sunlit) * skSunColour.rgb, skPoint), 1.0), 0.8 * min(froth, 1.0));
    color = mix(color, skWaterCeiling(slope), skWater.y);
    color.a *= smoothstep(0.0, 0.03, depth - 0.25 * running * max(breeze.r + threads.r - 0.85, 0.0));`,
};

interface Sheet {
  readonly positions: number[];
  readonly flow: number[];
  readonly indices: number[];
}

export function createFreshWater(stage: Stage, { uniforms, textures }: SurfaceInputs): Mesh {
  const material = createSurface(stage, FRESH_WATER, { uniforms, textures: { ...textures, bankMap: stage.banks } });
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const mesh = stage.createMesh("fresh-water", material);
  mesh.alphaIndex = 1;
  return mesh;
}

/** Gives the mesh the shape of a region's lakes and streams. */
export function shapeFreshWater(mesh: Mesh, region: Region, spacing: number): void {
  const sheet: Sheet = { positions: [], flow: [], indices: [] };
  for (const lake of region.lakes) addLake(sheet, region, lake, spacing);
  for (const stream of region.streams) addStream(sheet, stream, spacing);
  mesh.setEnabled(sheet.indices.length > 0);
  if (sheet.indices.length === 0) return;
  mesh.position.set(region.bounds.minX, 0, region.bounds.minZ);
  Object.assign(new VertexData(), { positions: sheet.positions, indices: sheet.indices }).applyToMesh(mesh);
  mesh.setVerticesData("flow", sheet.flow, false, 4);
}

/** One strip for each run of the lake along a row. The shore hides the strips' square ends. */
function addLake(
  sheet: Sheet,
  { waterLevels: { columns, values } }: Region,
  { level, window }: Lake,
  spacing: number,
): void {
  for (let row = window.firstRow; row < window.lastRow; row++) {
    for (let column = window.firstColumn, start = -1; column <= window.lastColumn + 1; column++) {
      const at = row * columns + column;
      const isLake = column <= window.lastColumn && values[at] === level && values[at + columns] === level;
      if (isLake && start < 0) start = column;
      if (isLake || start < 0) continue;
      for (const z of [row * spacing, (row + 1) * spacing]) {
        for (const x of [start * spacing, (column - 1) * spacing]) {
          sheet.positions.push(x, level, z);
          sheet.flow.push(x, z, 0, 0);
        }
      }
      joinLastFour(sheet);
      start = -1;
    }
  }
}

function addStream(sheet: Sheet, stream: Stream, spacing: number): void {
  let along = 0;
  for (const [rank, { column, row, level, halfWidth }] of stream.entries()) {
    const [before, after] = [stream[Math.max(0, rank - 1)], stream[Math.min(stream.length - 1, rank + 1)]];
    const [du, dv] = [after.column - before.column, after.row - before.row];
    const run = Math.hypot(du, dv) || 1;
    const white = Math.min(1, (2.2 * (before.level - after.level)) / (run * spacing));
    along += Math.hypot(column - before.column, row - before.row) * spacing;
    // The bed is round at the spring, and the ribbon starts far enough back to cover it.
    const back = rank === 0 ? halfWidth / run : 0;
    for (const side of [-1, 1]) {
      const out = side * (halfWidth + 0.5 * spacing);
      sheet.positions.push(
        column * spacing + (out * dv) / run - back * du,
        level,
        row * spacing - (out * du) / run - back * dv,
      );
      sheet.flow.push(out, along, 1.2, white);
    }
    if (rank > 0) joinLastFour(sheet);
  }
}

function joinLastFour({ positions, indices }: Sheet): void {
  const first = positions.length / 3 - 4;
  indices.push(first, first + 1, first + 3, first, first + 3, first + 2);
}
