import { type Entity, liveQuery } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import type { Random } from "../core/random.js";
import type { Air, Ground } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import type { Field } from "./settings.js";

const MAX_STALKS = 1_000_000;

export type CropComponents = {
  /** A grain in the air, with the index of its field and its landing point. It also has `Position` and `Velocity`. */
  Grain: { field: Uint8Array; targetX: Float64Array; targetZ: Float64Array };
  /** A self-sown plant, which grew from a grain that landed at `sownAt`. It also has `Position`. */
  Volunteer: { field: Uint8Array; sownAt: Float64Array };
};

export interface Crops {
  /** A field's own plants are all alike, so they are not entities: their growth follows from the clock. */
  readonly fields: readonly Field[];
  readonly grains: readonly Entity[];
  readonly volunteers: readonly Entity[];
  /** How many volunteers each field has given rise to. */
  readonly offspring: number[];
  readonly random: Random;
}

interface CropSurroundings extends CoreWorld {
  readonly ground: Ground;
  readonly air: Air;
}

export interface CropWorld extends CropSurroundings {
  readonly components: CoreWorld["components"] & CropComponents;
  readonly crops: Crops;
}

export function addCrops<Base extends CropSurroundings>(world: Base, fields: readonly Field[]): Base & CropWorld {
  const components: CropComponents = {
    Grain: { field: new Uint8Array(0), targetX: new Float64Array(0), targetZ: new Float64Array(0) },
    Volunteer: { field: new Uint8Array(0), sownAt: new Float64Array(0) },
  };
  const crops: Crops = {
    fields,
    grains: liveQuery(world, [components.Grain]),
    volunteers: liveQuery(world, [components.Volunteer]),
    offspring: fields.map(() => 0),
    random: world.randomStreams.open("crops"),
  };
  return extendWorld(world, components, { crops });
}

/** Refuses fields that hold too many stalks in all. */
export function checkFields(fields: readonly Field[]): void {
  const stalks = Math.round(fields.reduce((sum, { width, depth, density }) => sum + width * depth * density, 0));
  if (stalks <= MAX_STALKS) return;
  const remedy = "Make them smaller, or lower their density.";
  throw new SkerryError(
    "limit-exceeded",
    `fields: they hold ${stalks} stalks, and the limit is ${MAX_STALKS}. ${remedy}`,
  );
}
