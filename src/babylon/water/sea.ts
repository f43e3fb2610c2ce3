import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { WATER_SURFACE } from "./reflection.js";
import { SWELL } from "./waves.js";

/** Metres from the eye within which the surface itself rises and falls. Beyond, only its shading does. */
const HEAVING = 90;
const HORIZON = 130_000;
const FLOOR_SECTORS = 16;

const SURFACE: SurfaceShader = {
  name: "sea",
  isBackdrop: true,
  // It lies still round an eye that is at its level, which is then always clearly above it or below.
  place: /* glsl */ `
    vec2 spot = placed.xz;
    ${SWELL}
    float away = length(placed.xz - skEye.xz);
    placed.y += 0.7 * swell.z * (1.0 - smoothstep(${HEAVING / 2}.0, ${HEAVING}.0, away)) * smoothstep(1.0, 7.0, away + 7.0 * abs(skEye.y));`,
  functions: WATER_SURFACE,
  finish: /* glsl */ `
    float range = length(skPoint - skEye.xyz);
    // Each size of wave runs downwind at its own speed and a little off the others' course.
    vec2 run = skWind.zw;
    vec2 across = vec2(-run.y, run.x);
    vec4 gusts = texture2D(skNoise, (skPoint.xz - run) / 1024.0);
    vec4 rollers = texture2D(skNoise, (skPoint.xz - 0.5 * run) / vec2(128.0, 256.0));
    vec4 waves = texture2D(skNoise, (skPoint.zx - 0.24 * run.yx - 0.1 * across.yx) / vec2(32.0, 16.0));
    vec4 ripples = texture2D(skNoise, (skPoint.xz - 0.1 * run + 0.07 * across) / 4.0);
    vec4 crinkles = texture2D(skNoise, (skPoint.zx - 0.05 * run.yx - 0.05 * across.yx) / 2.0);
    vec2 spot = skPoint.xz + 14.0 * vec2(rollers.r, gusts.r);
    ${SWELL}
    swell *= 1.0 / (1.0 + range * range / 90000.0);
    float speed = min(length(skWind.xy), 12.0);
    float roughness = (0.4 + 0.08 * speed) * (0.5 + 0.7 * smoothstep(0.3, 0.7, gusts.r));
    vec2 slope = swell.xy + roughness * (0.3 * rollers.gb + 0.42 * waves.bg + 0.42 * ripples.gb + 0.4 * crinkles.bg - vec2(0.77));
    color = skWaterSurface(slope, 0.03);
    float breaking = smoothstep(0.0, 0.07, 0.45 * waves.r + 0.3 * rollers.r + 0.25 * gusts.r + 0.12 * swell.z + 0.008 * speed - 0.735);
    float whitecap = breaking * smoothstep(0.3, 0.6, ripples.r) * smoothstep(3.0, 6.0, speed) * smoothstep(15.0, 50.0, range);
    color = mix(color, vec4(skSeen(0.8 * skDaylight(), vec3(skPoint.x, 0.0, skPoint.z)), 1.0), 0.85 * whitecap);
    color = mix(color, skWaterCeiling(slope), skWater.y);`,
};

const FLOOR: SurfaceShader = {
  name: "sea_floor",
  isBackdrop: true,
  surface: "albedo = vec3(0.1, 0.1, 0.06); facing = vec3(0.0, 1.0, 0.0);",
};

/** The sea's surface and its floor beyond the terrain, both out to the horizon. */
export function createSea(stage: Stage): Layer {
  const water = createSurface(stage, SURFACE, { textures: { bankMap: stage.banks } });
  water.disableLighting = true;
  water.backFaceCulling = false;
  water.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const surface = createDisc(stage.createMesh("sea", water), stage.quality.seaSectors);
  // Drawn before other see-through things, which are mostly above it.
  surface.alphaIndex = 0;
  const floor = createDisc(stage.createMesh("sea-floor", createSurface(stage, FLOOR)), FLOOR_SECTORS);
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

/** Rings that widen with their radius keep the triangles well shaped from underfoot to the horizon. */
function createDisc(mesh: Mesh, sectors: number): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0, radius = 0; radius < 2 * HORIZON; ring++) {
    for (let sector = 0; sector < sectors; sector++) {
      const angle = (2 * Math.PI * sector) / sectors;
      positions.push(radius * Math.cos(angle), 0, radius * Math.sin(angle));
      const [here, next] = [ring * sectors + sector, ring * sectors + ((sector + 1) % sectors)];
      if (ring > 0) indices.push(here - sectors, here, next, here - sectors, next, next - sectors);
    }
    radius += radius < HEAVING ? ((radius + 8) * 2 * Math.PI) / sectors : radius;
  }
  Object.assign(new VertexData(), { positions, indices }).applyToMesh(mesh);
  mesh.alwaysSelectAsActiveMesh = true;
  return mesh;
}
