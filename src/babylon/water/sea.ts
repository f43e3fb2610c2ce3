import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { hideWhileDuplicate } from "../scene-views.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { WATER_FUNCTIONS } from "./reflection.js";
import { SWELL_CODE } from "./waves.js";

// Shared shader inputs:
// - skWind: the wind's velocity in xy, and how far it has carried the air in zw.
// - skWater: y is 1 if the eye is under water.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

/** Metres from the eye within which the surface itself rises and falls. Beyond, only its shading does. */
const DISPLACEMENT_RANGE = 90;
const HORIZON_METRES = 130_000;
const FLOOR_SECTORS = 16;
const SAME_LEVEL_METRES = 0.01;

const SEA_SHADER: SurfaceShader = {
  name: "sea",
  isBackdrop: true,
  // The surface lies flat round an eye at sea level, so that the eye is always clearly above it or below.
  worldVertex: /* glsl */ `
    vec2 wavePoint = vertexPosition.xz;
    ${SWELL_CODE}
    float flatDistance = length(vertexPosition.xz - skEye.xz);
    vertexPosition.y += 0.7 * swell.z * (1.0 - smoothstep(${DISPLACEMENT_RANGE / 2}.0, ${DISPLACEMENT_RANGE}.0, flatDistance)) * smoothstep(1.0, 7.0, flatDistance + 7.0 * abs(skEye.y));`,
  functions: WATER_FUNCTIONS,
  afterLighting: /* glsl */ `
    float eyeDistance = length(skPosition - skEye.xyz);
    // Each size of wave runs downwind at its own speed and a little off the others' course.
    vec2 drift = skWind.zw;
    vec2 across = vec2(-drift.y, drift.x);
    vec4 gusts = texture2D(skNoise, (skPosition.xz - drift) / 1024.0);
    vec4 longWaves = texture2D(skNoise, (skPosition.xz - 0.5 * drift) / vec2(128.0, 256.0));
    vec4 waves = texture2D(skNoise, (skPosition.zx - 0.24 * drift.yx - 0.1 * across.yx) / vec2(32.0, 16.0));
    vec4 ripples = texture2D(skNoise, (skPosition.xz - 0.1 * drift + 0.07 * across) / 4.0);
    vec4 fineRipples = texture2D(skNoise, (skPosition.zx - 0.05 * drift.yx - 0.05 * across.yx) / 2.0);
    vec2 wavePoint = skPosition.xz + 14.0 * vec2(longWaves.r, gusts.r);
    ${SWELL_CODE}
    swell *= 1.0 / (1.0 + eyeDistance * eyeDistance / 90000.0);
    float speed = min(length(skWind.xy), 12.0);
    float roughness = (0.4 + 0.08 * speed) * (0.5 + 0.7 * smoothstep(0.3, 0.7, gusts.r));
    vec2 slope = swell.xy + roughness * (0.3 * longWaves.gb + 0.42 * waves.bg + 0.42 * ripples.gb + 0.4 * fineRipples.bg - vec2(0.77));
    color = skWaterSurface(slope, 0.03);
    float breaking = smoothstep(0.0, 0.07, 0.45 * waves.r + 0.3 * longWaves.r + 0.25 * gusts.r + 0.12 * swell.z + 0.008 * speed - 0.735);
    float whitecap = breaking * smoothstep(0.3, 0.6, ripples.r) * smoothstep(3.0, 6.0, speed) * smoothstep(15.0, 50.0, eyeDistance);
    color = mix(color, vec4(skFinalColour(0.8 * skDaylight(), vec3(skPosition.x, 0.0, skPosition.z)), 1.0), 0.85 * whitecap);
    color = mix(color, skWaterUnderside(slope), skWater.y);`,
};

const SEA_FLOOR_SHADER: SurfaceShader = {
  name: "sea_floor",
  isBackdrop: true,
  surface: "albedo = vec3(0.1, 0.1, 0.06); surfaceNormal = vec3(0.0, 1.0, 0.0);",
};

/** The sea's surface and its floor beyond the terrain, both out to the horizon. */
export function createSea(context: RenderContext): RenderLayer {
  const water = createSurfaceMaterial(context, SEA_SHADER, { textures: { reflectionMap: context.reflectionMap } });
  water.disableLighting = true;
  water.backFaceCulling = false;
  water.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const surface = createDisc(context.createMesh("sea", water), context.quality.seaSectors);
  // Drawn before other transparent things, which are mostly above it.
  surface.alphaIndex = 0;
  const floor = createDisc(
    context.createMesh("sea-floor", createSurfaceMaterial(context, SEA_FLOOR_SHADER)),
    FLOOR_SECTORS,
  );
  // Another view's sea at the same level would be blended over this one, and double its reflections.
  const updateVisibility = hideWhileDuplicate(surface, "sea", ({ root }) => {
    return Math.abs(root.getAbsolutePosition().y - context.root.getAbsolutePosition().y) < SAME_LEVEL_METRES;
  });
  return {
    update(): void {
      updateVisibility();
      surface.position.set(context.eye.x, 0, context.eye.z);
      const { plan, regions } = context.world.terrain;
      let lowest = -plan.settings.seaDepth;
      for (const { chunkLevels } of regions.loaded)
        lowest = Math.min(lowest, chunkLevels[chunkLevels.length - 1].minHeights[0]);
      floor.position.set(context.eye.x, lowest - 1, context.eye.z);
    },
  };
}

/** Rings that widen with their radius keep the triangles well shaped from underfoot to the horizon. */
function createDisc(mesh: Mesh, sectors: number): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0, radius = 0; radius < 2 * HORIZON_METRES; ring++) {
    for (let sector = 0; sector < sectors; sector++) {
      const angle = (2 * Math.PI * sector) / sectors;
      positions.push(radius * Math.cos(angle), 0, radius * Math.sin(angle));
      const [here, next] = [ring * sectors + sector, ring * sectors + ((sector + 1) % sectors)];
      if (ring > 0) indices.push(here - sectors, here, next, here - sectors, next, next - sectors);
    }
    radius += radius < DISPLACEMENT_RANGE ? ((radius + 8) * 2 * Math.PI) / sectors : radius;
  }
  Object.assign(new VertexData(), { positions, indices }).applyToMesh(mesh);
  mesh.alwaysSelectAsActiveMesh = true;
  return mesh;
}
