import { createVector, squareAround } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { lerp, smoothstep } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { SLOPE_LEAN } from "./foliage-shader.js";
import { ImpostorBatch } from "./impostor-batch.js";
import { addToLods, forNearTiles, setLowPlantShadow } from "./low-plants.js";
import { type PlantAssets, PlantInstance } from "./plant-assets.js";
import { createLods } from "./plant-lod.js";
import { PLANT_TILE_METRES, type PlantPlacer, PlantScatter, tilesIn } from "./plant-scatter.js";

/** The share of the ground that grass and heather cover, by biome. Any other biome has grass as its soil allows. */
const COVER: Record<string, readonly [grass: number, heather: number]> = {
  meadow: [1, 0],
  forest: [0.62, 0.06],
  taiga: [0.25, 0.3],
  heath: [0.25, 0.6],
  tundra: [0.2, 0.15],
  bog: [0.6, 0.15],
  steppe: [0.6, 0],
  savanna: [0.6, 0],
  rainforest: [0.6, 0],
};
/** The impostors are rebuilt when the camera has moved this many metres, so they cover that much more range. */
const REBUILD_DISTANCE = 3;
/** The plants that vanish first do so at this share of the draw distance. */
const MIN_RANGE_SHARE = 0.3;

/** Grass and heather round the camera, by biome. They thin out with distance, and are no part of the simulation. */
export function createUndergrowth(
  context: RenderContext,
  assets: PlantAssets,
  shading: RegionShadingLayer,
): RenderLayer {
  const { eye, quality, world } = context;
  const drawDistance = quality.undergrowthRange;
  const tilesAcross = (2 * (drawDistance + REBUILD_DISTANCE)) / PLANT_TILE_METRES + 2;
  const scatter = new PlantScatter(
    createKey(world.seed, "undergrowth"),
    quality.undergrowthDensity,
    2 * tilesAcross * tilesAcross,
    createPlacer(context, assets),
  );
  const lods = createLods(context, assets, "herb");
  const impostors = new ImpostorBatch(context, assets, "herb");
  const scratch = new PlantInstance();
  // The camera position, and the revisions of the ground and the lightmap, at the last rebuild.
  const lastBuild = { x: Infinity, y: 0, z: 0, ground: -1, lightmap: -1 };
  const addNear = (plant: PlantInstance): void => addToLods(context, shading, lods, plant);

  function addFar(plant: PlantInstance): void {
    const distance = Math.hypot(plant.x - lastBuild.x, plant.y - lastBuild.y, plant.z - lastBuild.z);
    plant.rangeShare = lerp(MIN_RANGE_SHARE, 0.99, ((plant.turn * 64) % 1) ** 3);
    if (distance > drawDistance * plant.rangeShare + REBUILD_DISTANCE) return;
    setLowPlantShadow(context, shading, plant, distance);
    impostors.add(plant);
  }

  function* rebuildImpostors(): FrameTask {
    const { x, y, z } = lastBuild;
    impostors.begin({ x: Math.round(x), y: 0, z: Math.round(z) });
    for (const [column, row] of tilesIn(squareAround(x, z, drawDistance + REBUILD_DISTANCE))) {
      const [middleX, middleZ] = [(column + 0.5) * PLANT_TILE_METRES, (row + 0.5) * PLANT_TILE_METRES];
      if (
        Math.hypot(middleX - x, world.ground.heightAt(middleX, middleZ) - y, middleZ - z) >
        drawDistance + REBUILD_DISTANCE + PLANT_TILE_METRES
      )
        continue;
      scatter.visit(column, row, scratch, addFar);
      yield;
    }
    impostors.end();
  }

  function update(): void {
    const ground = world.terrain.regions.changes;
    const lightmap = shading.at(eye.x, eye.z)?.lightmapRevision ?? 0;
    if (ground !== lastBuild.ground) scatter.clearCache();
    const isStale =
      ground !== lastBuild.ground ||
      lightmap !== lastBuild.lightmap ||
      context.distanceFromEye(lastBuild.x, lastBuild.y, lastBuild.z) > REBUILD_DISTANCE;
    if (isStale && (ground !== lastBuild.ground || !context.tasks.has(impostors))) {
      Object.assign(lastBuild, { x: eye.x, y: eye.y, z: eye.z, ground, lightmap });
      context.tasks.set(impostors, rebuildImpostors());
    }
    for (const lod of lods) lod.begin();
    forNearTiles(context, lods, undefined, (column, row) => scatter.visit(column, row, scratch, addNear));
    for (const lod of lods) lod.end();
  }

  return { update };
}

function createPlacer(context: RenderContext, assets: PlantAssets): PlantPlacer {
  const { terrain, seed } = context.world;
  const key = createKey(seed, "tussocks");
  const [grasses, heathers] = ["grass", "heather"].map((name) => assets.modelsOf(name, "mature"));
  const normal = createVector();
  return (plant, random) => {
    const { x, z } = plant;
    if (!terrain.isLoaded(x, z)) return false;
    const cover = COVER[terrain.biomeAt(x, z)];
    const grass = cover ? cover[0] : terrain.soilAt(x, z);
    const heather = cover ? cover[1] : 0;
    if (grass + heather === 0) return false;
    // Both grow in clumps: heather where the noise is low, and tall grass where it is high.
    const clumping = perlin(key, x / 5, z / 5);
    const heatherHere = 2 * heather * smoothstep(0.25, -0.25, clumping);
    const roll = random();
    if (roll >= heatherHere + grass * (1.25 + 0.5 * clumping) * (1 - heatherHere)) return false;
    const models = roll < heatherHere ? heathers : grasses;
    plant.model = models[Math.floor(random() * models.length)];
    plant.height = lerp(0.24, 0.44, random()) * (models === grasses ? 1 + 0.6 * clumping : 1);
    plant.tint = lerp(plant.tint, 0.5 + 0.8 * perlin(key + 1, x / 9, z / 9), 0.6);
    plant.y = terrain.heightAt(x, z) - 0.02;
    terrain.normalAt(x, z, normal);
    plant.leanX = (SLOPE_LEAN * normal.x) / normal.y;
    plant.leanZ = (SLOPE_LEAN * normal.z) / normal.y;
    return true;
  };
}
