import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { WATER_SURFACE } from "./reflection.js";

const SECTORS = 16;
const RINGS = 17;

const SURFACE: SurfaceShader = {
  name: "sea",
  isBackdrop: true,
  functions: WATER_SURFACE,
  finish: /* glsl */ `
    // Each size of wave runs downwind at its own speed and a little off the others' course.
    vec2 run = skWind.zw;
    vec2 across = vec2(-run.y, run.x);
    vec4 gusts = texture2D(skNoise, (skPoint.xz - run) / 1024.0);
    vec4 swell = texture2D(skNoise, (skPoint.xz - 0.5 * run) / vec2(128.0, 256.0));
    vec4 waves = texture2D(skNoise, (skPoint.zx - 0.24 * run.yx - 0.1 * across.yx) / vec2(64.0, 32.0));
    vec4 ripples = texture2D(skNoise, (skPoint.xz - 0.1 * run + 0.07 * across) / 8.0);
    float roughness = (0.35 + 0.09 * min(length(skWind.xy), 12.0)) * (0.25 + 1.5 * gusts.r);
    vec2 slope = roughness * (0.35 * swell.gb + 0.4 * waves.bg + 0.25 * ripples.gb - vec2(0.5));
    color = skWaterSurface(slope, 1.0);
    // From below, the sky shows only in a circle overhead, and the rest mirrors the depths.
    vec3 ray = normalize(skPoint - skEye.xyz);
    float overhead = smoothstep(0.5, 0.8, ray.y + dot(slope, ray.xz));
    vec3 below = skThroughSea(mix(2.2 * skDeepWater() * (1.0 + 3.0 * slope.x), 1.3 * skSky(ray), overhead), skPoint);
    color = mix(color, vec4(skDevelop(below), 1.0), step(skEye.y, 0.0));`,
};

const FLOOR: SurfaceShader = {
  name: "sea_floor",
  isBackdrop: true,
  surface: "albedo = vec3(0.4, 0.33, 0.2); facing = vec3(0.0, 1.0, 0.0);",
};

/** The sea's surface and its floor beyond the terrain, both out to the horizon. */
export function createSea(stage: Stage): Layer {
  const water = createSurface(stage, SURFACE);
  water.disableLighting = true;
  water.backFaceCulling = false;
  water.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const surface = createDisc(stage.createMesh("sea", water));
  // Drawn before other see-through things, which are mostly above it.
  surface.alphaIndex = 0;
  const floor = createDisc(stage.createMesh("sea-floor", createSurface(stage, FLOOR)));
  return {
    update(): void {
      surface.position.set(stage.eye.x, 0, stage.eye.z);
      const { plan, regions } = stage.world.terrain;
      let lowest = -plan.settings.seaDepth;
      for (const { chunkLevels } of regions.loaded)
        lowest = Math.min(lowest, chunkLevels[chunkLevels.length - 1].lows[0]);
      floor.position.set(stage.eye.x, lowest - 1, stage.eye.z);
    },
  };
}

/** Rings that double in width keep the triangles well shaped from underfoot to the horizon. */
function createDisc(mesh: Mesh): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0; ring < RINGS; ring++) {
    const radius = ring === 0 ? 0 : 2 * 2 ** ring;
    for (let sector = 0; sector < SECTORS; sector++) {
      const angle = (2 * Math.PI * sector) / SECTORS;
      positions.push(radius * Math.cos(angle), 0, radius * Math.sin(angle));
      const [here, next] = [ring * SECTORS + sector, ring * SECTORS + ((sector + 1) % SECTORS)];
      if (ring > 0) indices.push(here - SECTORS, here, next, here - SECTORS, next, next - SECTORS);
    }
  }
  Object.assign(new VertexData(), { positions, indices }).applyToMesh(mesh);
  mesh.alwaysSelectAsActiveMesh = true;
  return mesh;
}
