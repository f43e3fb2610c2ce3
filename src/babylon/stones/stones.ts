import type { Material } from "@babylonjs/core/Materials/material.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { createKey, randomAt } from "../../core/hash.js";
import { clamp } from "../../core/maths.js";
import type { BoulderVisitor } from "../../core/surroundings.js";
import { GRANITE_FUNCTIONS } from "../ground/granite.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import { copyHostMeshes } from "../host-meshes.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { ScatterLayer } from "../scatter.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { CAUSTICS_FUNCTION } from "../water/caustics.js";
import { createStoneGeometry } from "./stone-shape.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skAir: z is 1 if there is a sea.
// - skDetail: grass blades in r, specks in g, and a random tilt for each Voronoi cell in ba.

/** A boulder has its fine mesh within this many times its radius. */
const FINE_LOD_RADII = 45;
/** Metres from the camera. */
const PEBBLE_RANGE = 32;
/** Pebbles on a square metre, by biome. */
const PEBBLE_DENSITY: Record<string, number> = {
  beach: 0.1,
  sea: 0.12,
  lake: 0.8,
  stream: 2.5,
  rock: 0.35,
  tundra: 0.4,
  heath: 0.1,
  taiga: 0.04,
};

const STONE_SHADER: SurfaceShader = {
  name: "stone",
  // Per stone: its sun visibility, how mossy it is, its tint, and the distance at which it has shrunk away.
  // `stoneState` passes on the first three, and the vertex's height on the stone, from −1 to 1.
  attributes: { stoneData: "vec4" },
  varyings: { stoneState: "vec4" },
  worldVertex: /* glsl */ `
    vec3 centre = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
    stoneState = vec4(stoneData.xyz, (vertexPosition.y - centre.y) / length(vertexPosition - centre));
    vertexPosition = mix(vertexPosition, centre, smoothstep(0.75, 1.0, length(centre - skEye.xyz) / stoneData.w));`,
  functions: GRANITE_FUNCTIONS + CAUSTICS_FUNCTION,
  surface: /* glsl */ `
    surfaceNormal = normalize(surfaceNormal);
    vec3 weights = triplanarWeights(surfaceNormal);
    vec4 slabs = triplanar(skPosition / 8.0, weights);
    vec4 grain = triplanar(skPosition / 2.0, weights);
    vec3 facets = facetNormalOffset(skPosition / 8.0, weights);
    float mossy = smoothstep(0.0, 0.12, stoneState.y * surfaceNormal.y + 0.9 * (slabs.r - 0.5) + 0.5 * (grain.r - 0.5) - 0.62);
    albedo = granite(slabs, grain, stoneState.z, 1.0, texture2D(skDetail, dominantAxisUv(skPosition, weights)).g) * (1.15 + 0.5 * stoneState.z);
    albedo = mix(albedo, vec3(0.085, 0.1, 0.025) * (0.2 + 1.6 * grain.r), mossy) * wetDarkening(skPosition.y, 0.55, slabs.r);
    surfaceNormal += 0.55 * facets - 0.5 * vec3(grain.g - 0.5, 0.0, grain.b - 0.5);
    sunVisibility = stoneState.x;
    occlusion = mix(0.55, 1.0, smoothstep(-0.35, 0.35, stoneState.w));`,
  afterLighting: /* glsl */ `
    float lapping = abs(skPosition.y - 0.06 * sin(1.3 * skEye.w + 9.0 * slabs.r)) + 0.3 * (0.5 - grain.r);
    light = mix(light * caustics(-skPosition.y * skAir.z, sunVisibility), 0.9 * diffuseBase, 0.6 * skAir.z * (1.0 - smoothstep(0.02, 0.07, lapping)) * step(abs(skPosition.y), 0.2));`,
};

type StoneBatch = InstanceBatch<"stoneData">;

/** Boulders out to the quality's range, with the host's model if there is one, and pebbles round the camera. */
export function createStones(
  context: RenderContext,
  shading: RegionShadingLayer,
  model?: TransformNode,
): RenderLayer[] {
  const { world, quality } = context;
  const material = createSurfaceMaterial(context, STONE_SHADER, { textures: { skDetail: context.detailTexture } });
  const hostBatches =
    model && copyHostMeshes(context, model, "own-boulder").map((mesh): StoneBatch => new InstanceBatch(mesh));
  const [fine, coarse, pebbles] = [4, quality.boulderRange > 300 ? 2 : 1, 1].map((subdivisions) =>
    createStoneBatch(context, material, subdivisions),
  );
  for (const { mesh } of hostBatches ?? [fine]) context.shadows?.addShadowCaster(mesh);

  function addStone(batch: StoneBatch, x: number, y: number, z: number, radius: number, maxDistance: number): void {
    const random = (part: number): number => randomAt(part, Math.floor(64 * x), Math.floor(64 * z));
    const angles = hostBatches?.includes(batch) ? [7 * random(1)] : [7 * random(1), 7 * random(2), 7 * random(3)];
    const offset = batch.add(x, y, z, radius, ...angles);
    if (hostBatches?.includes(batch)) return;
    const sunVisibility = clamp(
      1 + (Math.max(0, y + radius) - shading.blendedShadowHeight(x, z, context.distanceFromEye(x, y, z))) / 4,
      0.05,
      1,
    );
    batch.set(
      "stoneData",
      offset,
      sunVisibility,
      y > 1.5 ? 0.3 + 0.45 * world.ground.soilAt(x, z) : 0,
      random(4),
      maxDistance,
    );
  }

  const addBoulder: BoulderVisitor = (x, y, z, radius) => {
    const maxDistance = quality.boulderRange * Math.min(1, 0.6 * radius);
    const distance = context.distanceFromEye(x, y, z);
    if (distance > maxDistance + ScatterLayer.REBUILD_DISTANCE) return;
    for (const batch of hostBatches ?? [distance < FINE_LOD_RADII * radius ? fine : coarse])
      addStone(batch, x, y, z, radius, maxDistance);
  };

  const key = createKey(world.seed, "pebbles");
  const scatterPebbles = (minX: number, minZ: number, tileSize: number, visit: BoulderVisitor): void => {
    for (let spot = 0; spot < tileSize * tileSize; spot++) {
      const [column, row] = [minX + (spot % tileSize), minZ + Math.floor(spot / tileSize)];
      const [x, z] = [column + randomAt(key, column, row), row + randomAt(key + 1, column, row)];
      // Pebbles lie in clumps a few metres across.
      const roll = randomAt(key + 2, column, row) / (3 * randomAt(key + 4, column >> 2, row >> 2) ** 2);
      if (roll >= (PEBBLE_DENSITY[world.ground.biomeAt(x, z)] ?? 0) || world.ground.slopeAt(x, z) > 0.7) continue;
      // Shaders dim what is under the sea but not what is under a lake, so deep fresh water has no pebbles.
      if (world.ground.waterAt(x, z) > 0.35 && world.ground.heightAt(x, z) > 0) continue;
      visit(x, world.ground.heightAt(x, z), z, 0.04 + 0.2 * randomAt(key + 3, column, row) ** 3);
    }
  };

  const boulderTileSize = 8 * world.boulders.cellSize;
  return [
    new ScatterLayer(context, shading, {
      batches: hostBatches ?? [fine, coarse],
      range: quality.boulderRange,
      tileSize: boulderTileSize,
      find: (minX, minZ, tileSize, visit) =>
        world.boulders.within({ minX, minZ, maxX: minX + tileSize, maxZ: minZ + tileSize }, visit),
      addInstance: addBoulder,
    }),
    new ScatterLayer(context, shading, {
      batches: [pebbles],
      range: PEBBLE_RANGE,
      tileSize: 16,
      find: scatterPebbles,
      addInstance: (x, y, z, radius) => addStone(pebbles, x, y, z, radius, PEBBLE_RANGE),
    }),
  ];
}

function createStoneBatch(context: RenderContext, material: Material, subdivisions: number): StoneBatch {
  const mesh = context.createMesh("stone", material);
  createStoneGeometry(subdivisions).applyToMesh(mesh);
  return new InstanceBatch(mesh, ["stoneData"]);
}
