import { atPlace } from "../core/errors.js";
import { length2 } from "../core/maths.js";
import { subtask, type Task } from "../core/task.js";
import { paintAtlas, type Regions } from "./atlas.js";
import { growForm, lookOfOrder } from "./grow-form.js";
import type { RgbaImage } from "./image.js";
import { bakeImpostors, frameImpostor, type Impostor, type ImpostorSheet } from "./impostors.js";
import { meshHerbage } from "./mesh-herbage.js";
import { meshTree } from "./mesh-tree.js";
import { heightOf, type PlantForm, pointsOf, toUnitHeight } from "./plant-form.js";
import type { PlantMesh } from "./plant-mesh.js";
import { portraitOf } from "./portraits.js";
import { Skylight } from "./skylight.js";
import { type PlantAge, type PlantHabit, type PlantOrder, SPECIMENS, type Specimen } from "./specimens.js";

export type { PlantAge, PlantHabit, PlantMesh, PlantOrder, RgbaImage };

/** One plant at height 1, with its foot at the origin and Y up. */
export interface PlantModel {
  readonly species: string;
  readonly age: PlantAge;
  readonly variant: number;
  /** Its true height as a share of the mature form's. It is 1 for all but a growing crop. */
  readonly stature: number;
  /** The farthest that any branch or leaf reaches from the Y axis. */
  readonly crownRadius: number;
  readonly levels: [near: PlantMesh, far: PlantMesh];
  readonly impostor: Impostor;
}

/** Plain data, so that a worker can build it. */
export interface PlantLibrary {
  readonly atlas: RgbaImage;
  readonly impostors: ImpostorSheet;
  readonly models: PlantModel[];
}

const FULL_GROWN: Specimen = { age: "mature", variant: 0 };

/** A model that has no picture for the distance. */
export type MeshedPlant = Omit<PlantModel, "impostor">;

/** Builds every age and variant of each species from its grammar. */
export function* meshPlants(plants: readonly PlantOrder[]): Task<{ atlas: RgbaImage; models: MeshedPlant[] }> {
  const looks = plants.map((order) => naming(order.name, () => lookOfOrder(order, FULL_GROWN)));
  const { image: atlas, regions } = yield* subtask(paintAtlas(looks), 0, 1 / 3);

  const total = plants.reduce((sum, { habit }) => sum + SPECIMENS[habit].length, 0);
  const models: MeshedPlant[] = [];
  for (const [index, order] of plants.entries()) {
    for (const specimen of SPECIMENS[order.habit]) {
      yield { stage: "Growing plants", fraction: (1 + (2 * models.length) / total) / 3 };
      models.push(naming(order.name, () => buildModel(order, specimen, regions[index])));
    }
  }
  return { atlas, models };
}

/** The meshes, and a baked picture of each. */
export function* buildPlantLibrary(plants: readonly PlantOrder[]): Task<PlantLibrary> {
  const { atlas, models: meshed } = yield* subtask(meshPlants(plants), 0, 0.6);
  const habits = plants.flatMap(({ habit }) => SPECIMENS[habit].map(() => habit));
  const subjects = meshed.map(({ levels }, index) => {
    const portrait = portraitOf(levels, habits[index]);
    return { portrait, impostor: frameImpostor(portrait.mesh, index) };
  });
  const models = meshed.map((model, index) => ({ ...model, impostor: subjects[index].impostor }));
  return { atlas, impostors: yield* subtask(bakeImpostors(subjects, atlas), 0.6, 1), models };
}

function buildModel(order: PlantOrder, specimen: Specimen, regions: Regions): MeshedPlant {
  const grown = growForm(order, specimen);
  const stature = specimen.age === "growing" ? heightOf(grown) / heightOf(growForm(order, FULL_GROWN)) : 1;
  const form = toUnitHeight(grown);
  const crownRadius = pointsOf(form).reduce((most, point) => Math.max(most, length2(point[0], point[2])), 0);
  const levels = meshLevels(form, order.habit, regions, crownRadius);
  return { species: order.name, ...specimen, stature, crownRadius, levels };
}

function meshLevels(form: PlantForm, habit: PlantHabit, regions: Regions, crownRadius: number): PlantModel["levels"] {
  if (habit !== "tree") return [meshHerbage(form, habit, 0, regions), meshHerbage(form, habit, 1, regions)];
  const skylight = new Skylight(form.cards, crownRadius);
  return [meshTree(form, 0, regions, skylight), meshTree(form, 1, regions, skylight)];
}

/** Adds the species to an error, since a line and column alone do not say which grammar is wrong. */
function naming<Result>(species: string, work: () => Result): Result {
  return atPlace(`Plant "${species}"`, work);
}
