import type { Material } from "@babylonjs/core/Materials/material.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { createKey, randomAt } from "../../core/hash.js";
import { clamp } from "../../core/maths.js";
import type { BoulderVisitor } from "../../core/surroundings.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import { InstanceBatch } from "../instance-batch.js";
import { applyPart, readModel } from "../models/model-parts.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { ScatterLayer } from "../scatter.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { STONE_SHADER } from "./stone-shader.js";
import { createStoneGeometry } from "./stone-shape.js";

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

type StoneBatch = InstanceBatch<"stoneData">;

/** Boulders out to the quality's range, with the host's model if there is one, and pebbles round the camera. */
export function createStones(
  context: RenderContext,
  shading: RegionShadingLayer,
  model?: TransformNode,
): RenderLayer[] {
  const { world, quality } = context;
  const material = createSurfaceMaterial(context, STONE_SHADER);
  const hostBatches =
    model &&
    readModel(model).map(
      (part): StoneBatch =>
        new InstanceBatch(applyPart(context, part, context.createMesh("own-boulder", part.material))),
    );
  const [fine, coarse, pebbles] = [4, quality.boulderRange > 300 ? 2 : 1, 1].map((subdivisions) =>
    createStoneBatch(context, material, subdivisions),
  );
  for (const { mesh } of hostBatches ?? [fine]) context.shared.shadowCasters.add(mesh);

  function addStone(batch: StoneBatch, x: number, y: number, z: number, radius: number, maxDistance: number): void {
    const random = (part: number): number => randomAt(part, Math.floor(64 * x), Math.floor(64 * z));
    const angles = hostBatches?.includes(batch) ? [7 * random(1)] : [7 * random(1), 7 * random(2), 7 * random(3)];
    const offset = batch.add(x, y, z, radius, ...angles);
    if (hostBatches?.includes(batch)) return;
    const sunVisibility = clamp(
      1 +
        (Math.max(0, y + radius) -
          shading.blendedShadowHeight(x, z, context.shadowMapShareAt(context.distanceFromEye(x, y, z)))) /
          4,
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
