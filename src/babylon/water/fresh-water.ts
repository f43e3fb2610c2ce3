import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Lake, Region, Stream } from "../../terrain/region.js";
import { FRESH_DEPTH_FUNCTION } from "../ground/ground-shader.js";
import type { RenderContext } from "../render-context.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurfaceMaterial, type SurfaceInputs } from "../shading/surface-material.js";
import { WATER_FUNCTIONS } from "./reflection.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skWind: the wind's velocity in xy, and how far it has carried the air in zw.
// - skWater: y is 1 if the eye is under water.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

const FRESH_WATER_SHADER: SurfaceShader = {
  name: "fresh_water",
  // Per vertex: metres across and along the flow, the flow's speed, and the amount of foam.
  attributes: { flow: "vec4" },
  varyings: { flowState: "vec4" },
  worldVertex: "flowState = flow;",
  functions: WATER_FUNCTIONS + FRESH_DEPTH_FUNCTION,
  afterLighting: /* glsl */ `
    float depth = skFreshDepth(texture2D(groundNormalMap, skPosition.xz * mapTransform.xy + mapTransform.zw));
    float sunVisibility = smoothstep(0.3, 0.9, texture2D(sunLightmap, skPosition.xz * lightmapTransform.xy + lightmapTransform.zw).g);
    vec2 drift = vec2(flowState.x, flowState.y - flowState.z * skEye.w);
    vec4 ripples = texture2D(skNoise, drift / vec2(6.0, 9.0));
    vec4 breeze = texture2D(skNoise, (skPosition.xz - 0.06 * skWind.zw) / 16.0);
    vec4 fineRipples = texture2D(skNoise, (skPosition.zx - 0.03 * skWind.wz) / 4.0);
    float ruffled = 0.06 + 0.3 * smoothstep(0.45, 0.65, texture2D(skNoise, (skPosition.xz - 0.3 * skWind.zw) / 256.0).r);
    vec2 slope = (0.03 + 0.3 * flowState.z) * (ripples.gb - vec2(0.5)) + ruffled * (0.7 * breeze.gb + 0.4 * fineRipples.bg - vec2(0.55));
    color = skWaterSurface(slope, 0.16);
    // Running water reflects the sky between the trees, and draws its foam out in threads.
    vec4 threads = texture2D(skNoise, drift / vec2(0.7, 2.0) + 0.3 * ripples.rr);
    float eyeDistance = length(skPosition - skEye.xyz);
    float running = min(flowState.z, 1.0);
    vec3 skyAhead = skSky(normalize(vec3(skPosition.x - skEye.x, 0.35 * eyeDistance, skPosition.z - skEye.z)));
    float glint = 0.12 + 0.6 * smoothstep(0.5, 0.6, 0.4 * threads.g + 0.6 * ripples.b);
    color = mix(color, vec4(skFinalColour(1.1 * skyAhead, skPosition), 0.85), running * glint);
    float churn = 0.6 * ripples.r + 0.4 * threads.r + 0.24 * flowState.w + 0.14 * (1.0 - smoothstep(0.0, 0.12, depth));
    float froth = running * smoothstep(0.55, 0.78, churn) * (0.15 + 1.5 * threads.r - 0.6 * smoothstep(0.0, 0.5, threads.a));
    color = mix(color, vec4(skFinalColour(0.85 * skHorizon.rgb + (0.12 + 0.3 * sunVisibility) * skSunColour.rgb, skPosition), 1.0), 0.8 * min(froth, 1.0));
    color = mix(color, skWaterUnderside(slope), skWater.y);
    color.a *= smoothstep(0.0, 0.03, depth - 0.25 * running * max(breeze.r + threads.r - 0.85, 0.0));`,
};

interface WaterGeometry {
  readonly positions: number[];
  readonly flow: number[];
  readonly indices: number[];
}

/** An empty mesh for one region's lakes and streams. It shares the uniforms and textures of that region's ground. */
export function createFreshWater(context: RenderContext, { uniforms, textures }: SurfaceInputs): Mesh {
  const material = createSurfaceMaterial(context, FRESH_WATER_SHADER, {
    uniforms,
    textures: { ...textures, reflectionMap: context.reflectionMap },
  });
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const mesh = context.createMesh("fresh-water", material);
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
  mesh.position.set(region.bounds.minX, 0, region.bounds.minZ);
  Object.assign(new VertexData(), { positions: geometry.positions, indices: geometry.indices }).applyToMesh(mesh);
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
