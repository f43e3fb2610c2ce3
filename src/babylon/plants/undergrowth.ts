import { createVector, squareAround } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { lerp, smoothstep } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import type { Chore } from "../chores.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer } from "../stage.js";
import { FarBatch } from "./far-batch.js";
import { type PlantKit, Specimen } from "./kit.js";
import { addToBands, forNearSquares, shadeLowPlant } from "./low-plants.js";
import { createBands } from "./mesh-band.js";
import { PATCH_SIDE, Patches, type Sower, squaresIn } from "./patches.js";
import { LEAN } from "./plant-shaders.js";

/** The share of the ground that grass and heather take in each biome. A level's own band has grass by its soil. */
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
/** The far plants are listed again when the camera has moved this many metres. They are listed that much further out. */
const SLACK = 3;
/** The plants that vanish first do so at this share of the reach. */
const NEAREST_REACH = 0.3;

/** Grass and heather round the camera, by biome. They thin out with distance, and are no part of the simulation. */
export function createUndergrowth(kit: PlantKit, looks: RegionLooks): Layer {
  const { stage } = kit;
  const { eye, quality, world } = stage;
  const reach = quality.undergrowthRange;
  const squares = (2 * (reach + SLACK)) / PATCH_SIDE + 2;
  const patches = new Patches(
    createKey(world.seed, "undergrowth"),
    quality.undergrowthDensity,
    2 * squares * squares,
    createSower(kit),
  );
  const bands = createBands(kit, "herb");
  const far = new FarBatch(kit, "herb", kit.impostorMaterial("herb", quality.meshRanges.herb[1], reach));
  const specimen = new Specimen();
  const listed = { x: Infinity, y: 0, z: 0, ground: -1, shade: -1 };
  const addNear = (plant: Specimen): void => addToBands(stage, looks, bands, plant);

  function addFar(plant: Specimen): void {
    const range = Math.hypot(plant.x - listed.x, plant.y - listed.y, plant.z - listed.z);
    plant.reach = lerp(NEAREST_REACH, 0.99, ((plant.turn * 64) % 1) ** 3);
    if (range > reach * plant.reach + SLACK) return;
    shadeLowPlant(looks, plant, range);
    far.add(plant);
  }

  function* listFar(): Chore {
    const { x, y, z } = listed;
    far.begin({ x: Math.round(x), y: 0, z: Math.round(z) });
    for (const [column, row] of squaresIn(squareAround(x, z, reach + SLACK))) {
      const [middleX, middleZ] = [(column + 0.5) * PATCH_SIDE, (row + 0.5) * PATCH_SIDE];
      if (
        Math.hypot(middleX - x, world.ground.heightAt(middleX, middleZ) - y, middleZ - z) >
        reach + SLACK + PATCH_SIDE
      )
        continue;
      patches.visit(column, row, specimen, addFar);
      yield;
    }
    far.end();
  }

  function update(): void {
    const ground = world.terrain.regions.changes;
    const shade = looks.at(eye.x, eye.z)?.shadeRevision ?? 0;
    if (ground !== listed.ground) patches.forget();
    const isStale =
      ground !== listed.ground || shade !== listed.shade || stage.rangeTo(listed.x, listed.y, listed.z) > SLACK;
    if (isStale && (ground !== listed.ground || !stage.chores.has(far))) {
      Object.assign(listed, { x: eye.x, y: eye.y, z: eye.z, ground, shade });
      stage.chores.set(far, listFar());
    }
    for (const band of bands) band.begin();
    forNearSquares(stage, bands, undefined, (column, row) => patches.visit(column, row, specimen, addNear));
    for (const band of bands) band.end();
  }

  return { update };
}

function createSower(kit: PlantKit): Sower {
  const { terrain, seed } = kit.stage.world;
  const key = createKey(seed, "tussocks");
  const [grasses, heathers] = ["grass", "heather"].map((name) => kit.modelsOf(name, "mature"));
  const normal = createVector();
  return (plant, draw) => {
    const { x, z } = plant;
    if (!terrain.isLoaded(x, z)) return false;
    const cover = COVER[terrain.biomeAt(x, z)];
    const grass = cover ? cover[0] : terrain.soilAt(x, z);
    const heather = cover ? cover[1] : 0;
    if (grass + heather === 0) return false;
    // Both grow in drifts, heather in some and tall grass in the others.
    const drift = perlin(key, x / 5, z / 5);
    const heatherHere = 2 * heather * smoothstep(0.25, -0.25, drift);
    const lot = draw();
    if (lot >= heatherHere + grass * (1.25 + 0.5 * drift) * (1 - heatherHere)) return false;
    const models = lot < heatherHere ? heathers : grasses;
    plant.model = models[Math.floor(draw() * models.length)];
    plant.height = lerp(0.24, 0.44, draw()) * (models === grasses ? 1 + 0.6 * drift : 1);
    plant.tint = lerp(plant.tint, 0.5 + 0.8 * perlin(key + 1, x / 9, z / 9), 0.6);
    plant.y = terrain.heightAt(x, z) - 0.02;
    terrain.normalAt(x, z, normal);
    plant.leanX = (LEAN * normal.x) / normal.y;
    plant.leanZ = (LEAN * normal.z) / normal.y;
    return true;
  };
}
