import { type Bounds, boundsOfRectangle, contains } from "../../core/geometry.js";
import { createKey, hashPoint } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import { growthAfter, growthOfField } from "../../crops/growth.js";
import type { Field } from "../../crops/settings.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { ImpostorBatch } from "./impostor-batch.js";
import { addToLods, forNearTiles, setLowPlantShadow } from "./low-plants.js";
import { type PlantAssets, PlantInstance } from "./plant-assets.js";
import { createLods } from "./plant-lod.js";
import { type PlantPlacer, PlantScatter, tilesIn } from "./plant-scatter.js";

/** Each plant of the wheat grammar has this many stalks. */
export const STALKS_PER_PLANT = 5;
/** Metres. */
const RIPE_HEIGHT = 1.1;
/** No wheat stands within this many metres of a trunk. */
const TRUNK_CLEARANCE = 1.5;
/** The slowest plant lags the fastest by this share of its growth, so that a field does not change all at once. */
const GROWTH_SPREAD = 0.12;
const MIN_REBUILD_SECONDS = 0.2;

interface FieldState {
  readonly field: Field;
  readonly bounds: Bounds;
  readonly scatter: PlantScatter;
  readonly impostors: ImpostorBatch;
  /** A cache key that changes with the ground, and with the trees that stand in the field. */
  groundKey: string;
  /** A cache key for all that the impostors showed at the last rebuild, and when that was. */
  drawnKey: string;
  builtAt: number;
}

/** Draws the wheat of every field, and the self-sown plants round them, each at its own stage of growth. */
export function createFields(context: RenderContext, assets: PlantAssets, shading: RegionShadingLayer): RenderLayer {
  const { world } = context;
  const { Position, Volunteer } = world.components;
  const lods = createLods(context, assets, "crop");
  const [growing, ripe] = [assets.modelsOf("wheat", "growing"), assets.modelsOf("wheat", "mature")];
  const scratch = new PlantInstance();
  const fields = world.crops.fields.map((field, index): FieldState => {
    const bounds = boundsOfRectangle(field);
    const scatter = new PlantScatter(
      createKey(world.seed, `field/${index}`),
      field.density / STALKS_PER_PLANT,
      Infinity,
      createPlacer(context, bounds),
    );
    return {
      field,
      bounds,
      scatter,
      impostors: new ImpostorBatch(context, assets, "crop"),
      groundKey: "",
      drawnKey: "",
      builtAt: -Infinity,
    };
  });

  /** Sets a full-grown plant's model and height for its stage of growth, and visits it if it has sprouted. */
  function applyGrowth(plant: PlantInstance, growth: number, visit: (plant: PlantInstance) => void): void {
    const progress = Math.min(1, growth * (1 + GROWTH_SPREAD) - GROWTH_SPREAD * ((plant.turn * 64) % 1));
    if (progress <= 0) return;
    const step = Math.ceil(progress * growing.length) - 1;
    const previousHeight = step > 0 ? assets.models[growing[step - 1]].relativeHeight : 0;
    const isRipe = growth - 1 > plant.tint;
    plant.model = isRipe ? ripe[Math.floor(plant.turn * 1024) % ripe.length] : growing[step];
    plant.height *= isRipe
      ? 1
      : lerp(previousHeight, assets.models[growing[step]].relativeHeight, progress * growing.length - step);
    visit(plant);
  }

  /** Visits the "volunteers" of a field: plants that have grown from its shed grains. */
  function forSelfSown(index: number, visit: (plant: PlantInstance) => void): void {
    for (const plant of world.crops.volunteers) {
      if (Volunteer.field[plant] !== index) continue;
      const bits = hashPoint(0, Position.x[plant] * 1000, Position.z[plant] * 1000) >>> 0;
      scratch.x = Position.x[plant];
      scratch.y = Position.y[plant];
      scratch.z = Position.z[plant];
      scratch.height = RIPE_HEIGHT;
      scratch.turn = (bits & 0xffff) / 0x10000;
      scratch.tint = (bits >>> 16) / 0x10000;
      applyGrowth(scratch, growthAfter(fields[index].field, world.clock.seconds - Volunteer.sownAt[plant]), visit);
    }
  }

  function* rebuildImpostors({ field, bounds, scatter, impostors }: FieldState, index: number): FrameTask {
    const growth = growthOfField(field, world.clock.seconds);
    const add = (plant: PlantInstance): void => {
      setLowPlantShadow(context, shading, plant, context.distanceFromEye(plant.x, plant.y, plant.z));
      impostors.add(plant);
    };
    impostors.begin({ x: field.x, y: 0, z: field.z });
    for (const [column, row] of tilesIn(bounds)) {
      scatter.visit(column, row, scratch, (plant) => applyGrowth(plant, growth, add));
      yield;
    }
    forSelfSown(index, add);
    impostors.end();
  }

  function countTrunks({ minX, maxX, minZ, maxZ }: Bounds): number {
    let count = 0;
    world.trunks.near((minX + maxX) / 2, (minZ + maxZ) / 2, Math.hypot(maxX - minX, maxZ - minZ) / 2, (x, _y, z) => {
      if (x >= minX && x <= maxX && z >= minZ && z <= maxZ) count++;
    });
    return count;
  }

  function update(): void {
    const addNear = (plant: PlantInstance): void => addToLods(context, shading, lods, plant);
    for (const lod of lods) lod.begin();
    for (const [index, state] of fields.entries()) {
      const { field, bounds, scatter, impostors } = state;
      const groundKey = `${world.terrain.regions.changes} ${countTrunks(bounds)}`;
      if (groundKey !== state.groundKey) scatter.clearCache();
      state.groundKey = groundKey;
      const growth = growthOfField(field, world.clock.seconds);
      forNearTiles(context, lods, bounds, (column, row) =>
        scatter.visit(column, row, scratch, (plant) => applyGrowth(plant, growth, addNear)),
      );
      forSelfSown(index, addNear);
      // Self-sown plants grow by the clock, and the blend between shadow map and lightmap moves with the eye.
      const slowKey = `${world.crops.offspring[index] > 0 && Math.floor(world.clock.seconds)} ${Math.round(context.eye.x / 8)} ${Math.round(context.eye.z / 8)}`;
      const drawnKey = `${growth} ${groundKey} ${shading.at(field.x, field.z)?.lightmapRevision} ${slowKey}`;
      if (
        drawnKey === state.drawnKey ||
        context.tasks.has(impostors) ||
        !context.isRefreshDue(bounds, state.builtAt, MIN_REBUILD_SECONDS)
      )
        continue;
      Object.assign(state, { drawnKey, builtAt: context.seconds });
      context.tasks.set(impostors, rebuildImpostors(state, index));
    }
    for (const lod of lods) lod.end();
  }

  return { update };
}

function createPlacer({ world }: RenderContext, bounds: Bounds): PlantPlacer {
  const key = createKey(world.seed, "ripening");
  return (plant, random) => {
    const { x, z } = plant;
    if (!contains(bounds, x, z) || !world.ground.isLoaded(x, z) || world.ground.biomeAt(x, z) !== "field") return false;
    let isClear = true;
    world.trunks.near(x, z, TRUNK_CLEARANCE, () => {
      isClear = false;
    });
    const vigour = perlin(key, x / 7, z / 7);
    plant.y = world.ground.heightAt(x, z);
    plant.height = RIPE_HEIGHT * (lerp(0.88, 1.08, random()) + 0.08 * vigour);
    plant.tint = lerp(plant.tint, 0.5 + 0.5 * vigour, 0.5);
    return isClear;
  };
}
