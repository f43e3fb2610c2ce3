import { type Bounds, boundsOfRectangle, contains } from "../../core/geometry.js";
import { createKey, hashPoint } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import { growthAfter, growthOfField } from "../../crops/growth.js";
import type { Field } from "../../crops/settings.js";
import type { Chore } from "../chores.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer } from "../stage.js";
import { FarBatch } from "./far-batch.js";
import { type PlantKit, Specimen } from "./kit.js";
import { addToBands, forNearSquares, shadeLowPlant } from "./low-plants.js";
import { createBands } from "./mesh-band.js";
import { Patches, type Sower, squaresIn } from "./patches.js";

/** Each plant of the wheat grammar has this many stalks. */
export const STALKS_PER_PLANT = 5;
const RIPE_HEIGHT = 1.1;
/** Nothing is sown this near a trunk. */
const CLEARING = 1.5;
/** The slowest plant runs this far behind the fastest, so a field changes by degrees and not all at once. */
const SPREAD = 0.12;
const PATIENCE_SECONDS = 0.2;

interface Plot {
  readonly field: Field;
  readonly bounds: Bounds;
  readonly patches: Patches;
  readonly far: FarBatch;
  /** Changes when its ground does, or the trees that stand in it. */
  changes: string;
  /** What it showed when it was last listed, and when that was. */
  state: string;
  listedAt: number;
}

/** Draws every plant of every field, and the new ones round them, each at its own step of growth. */
export function createFields(kit: PlantKit, looks: RegionLooks): Layer {
  const { stage } = kit;
  const { world } = stage;
  const { Position, Volunteer } = world.components;
  const bands = createBands(kit, "crop");
  const material = kit.impostorMaterial("crop", stage.quality.meshRanges.crop[1]);
  const [growing, ripe] = [kit.modelsOf("wheat", "growing"), kit.modelsOf("wheat", "mature")];
  const specimen = new Specimen();
  const plots = world.crops.fields.map((field, index): Plot => {
    const bounds = boundsOfRectangle(field);
    const patches = new Patches(
      createKey(world.seed, `field/${index}`),
      field.density / STALKS_PER_PLANT,
      Infinity,
      createSower(kit, bounds),
    );
    return {
      field,
      bounds,
      patches,
      far: new FarBatch(kit, "crop", material),
      changes: "",
      state: "",
      listedAt: -Infinity,
    };
  });

  /** Gives a full-grown specimen the model and height of its progress, and passes it on if it is up. */
  function grow(plant: Specimen, growth: number, use: (plant: Specimen) => void): void {
    const own = Math.min(1, growth * (1 + SPREAD) - SPREAD * ((plant.turn * 64) % 1));
    if (own <= 0) return;
    const step = Math.ceil(own * growing.length) - 1;
    const from = step > 0 ? kit.models[growing[step - 1]].stature : 0;
    const isRipe = growth - 1 > plant.tint;
    plant.model = isRipe ? ripe[Math.floor(plant.turn * 1024) % ripe.length] : growing[step];
    plant.height *= isRipe ? 1 : lerp(from, kit.models[growing[step]].stature, own * growing.length - step);
    use(plant);
  }

  function forVolunteers(index: number, use: (plant: Specimen) => void): void {
    for (const plant of world.crops.volunteers) {
      if (Volunteer.field[plant] !== index) continue;
      const bits = hashPoint(0, Position.x[plant] * 1000, Position.z[plant] * 1000) >>> 0;
      specimen.x = Position.x[plant];
      specimen.y = Position.y[plant];
      specimen.z = Position.z[plant];
      specimen.height = RIPE_HEIGHT;
      specimen.turn = (bits & 0xffff) / 0x10000;
      specimen.tint = (bits >>> 16) / 0x10000;
      grow(specimen, growthAfter(plots[index].field, world.clock.seconds - Volunteer.sownAt[plant]), use);
    }
  }

  function* listFar({ field, bounds, patches, far }: Plot, index: number): Chore {
    const growth = growthOfField(field, world.clock.seconds);
    const add = (plant: Specimen): void => {
      shadeLowPlant(looks, plant, stage.rangeTo(plant.x, plant.y, plant.z));
      far.add(plant);
    };
    far.begin({ x: field.x, y: 0, z: field.z });
    for (const [column, row] of squaresIn(bounds)) {
      patches.visit(column, row, specimen, (plant) => grow(plant, growth, add));
      yield;
    }
    forVolunteers(index, add);
    far.end();
  }

  function countTrunks({ minX, maxX, minZ, maxZ }: Bounds): number {
    let count = 0;
    world.trunks.near((minX + maxX) / 2, (minZ + maxZ) / 2, Math.hypot(maxX - minX, maxZ - minZ) / 2, (x, _y, z) => {
      if (x >= minX && x <= maxX && z >= minZ && z <= maxZ) count++;
    });
    return count;
  }

  function update(): void {
    const addNear = (plant: Specimen): void => addToBands(stage, looks, bands, plant);
    for (const band of bands) band.begin();
    for (const [index, plot] of plots.entries()) {
      const { field, bounds, patches, far } = plot;
      const changes = `${world.terrain.regions.changes} ${countTrunks(bounds)}`;
      if (changes !== plot.changes) patches.forget();
      plot.changes = changes;
      const growth = growthOfField(field, world.clock.seconds);
      forNearSquares(stage, bands, bounds, (column, row) =>
        patches.visit(column, row, specimen, (plant) => grow(plant, growth, addNear)),
      );
      forVolunteers(index, addNear);
      // Volunteers grow by the clock, and the shadow map's share of the shade moves with the eye.
      const slowly = `${world.crops.offspring[index] > 0 && Math.floor(world.clock.seconds)} ${Math.round(stage.eye.x / 8)} ${Math.round(stage.eye.z / 8)}`;
      const state = `${growth} ${changes} ${looks.at(field.x, field.z)?.shadeRevision} ${slowly}`;
      if (
        state === plot.state ||
        stage.chores.has(far) ||
        !stage.isTimeToRedraw(bounds, plot.listedAt, PATIENCE_SECONDS)
      )
        continue;
      Object.assign(plot, { state, listedAt: stage.seconds });
      stage.chores.set(far, listFar(plot, index));
    }
    for (const band of bands) band.end();
  }

  return { update };
}

function createSower({ stage: { world } }: PlantKit, bounds: Bounds): Sower {
  const key = createKey(world.seed, "ripening");
  return (plant, draw) => {
    const { x, z } = plant;
    if (!contains(bounds, x, z) || !world.ground.isLoaded(x, z) || world.ground.biomeAt(x, z) !== "field") return false;
    let isClear = true;
    world.trunks.near(x, z, CLEARING, () => {
      isClear = false;
    });
    const vigour = perlin(key, x / 7, z / 7);
    plant.y = world.ground.heightAt(x, z);
    plant.height = RIPE_HEIGHT * (lerp(0.88, 1.08, draw()) + 0.08 * vigour);
    plant.tint = lerp(plant.tint, 0.5 + 0.5 * vigour, 0.5);
    return isClear;
  };
}
