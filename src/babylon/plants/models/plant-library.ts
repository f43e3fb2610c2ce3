import { atPlace } from "../../../core/errors.js";
import { length2 } from "../../../core/maths.js";
import { subtask, type Task } from "../../../core/task.js";
import { paintAtlas, type Regions } from "./atlas.js";
import { growForm, lookOfOrder } from "./grow-form.js";
import type { RgbaImage } from "./image.js";
import { bakeImpostors, frameImpostor, type Impostor, type ImpostorSheet } from "./impostors.js";
import { meshHerbage } from "./mesh-herbage.js";
import { meshTree } from "./mesh-tree.js";
import { heightOf, type PlantForm, pointsOf, toUnitHeight } from "./plant-form.js";
import type { PlantMesh } from "./plant-mesh.js";
import { type Portrait, portraitOf } from "./portraits.js";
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

/** Builds every age and variant of each species from its grammar. */
export function* buildPlantLibrary(plants: readonly PlantOrder[]): Task<PlantLibrary> {
  const looks = plants.map((order) => naming(order.name, () => lookOfOrder(order, FULL_GROWN)));
  const { image: atlas, regions } = yield* subtask(paintAtlas(looks), 0, 0.2);

  const total = plants.reduce((sum, { habit }) => sum + SPECIMENS[habit].length, 0);
  const models: PlantModel[] = [];
  const subjects: { portrait: Portrait; impostor: Impostor }[] = [];
  for (const [index, order] of plants.entries()) {
    for (const specimen of SPECIMENS[order.habit]) {
      yield { stage: "Growing plants", fraction: 0.2 + (0.4 * models.length) / total };
      const model = naming(order.name, () => buildModel(order, specimen, regions[index]));
      const portrait = portraitOf(model.levels, order.habit);
      const impostor = frameImpostor(portrait.mesh, models.length);
      models.push({ ...model, impostor });
      subjects.push({ portrait, impostor });
    }
  }
  return { atlas, impostors: yield* subtask(bakeImpostors(subjects, atlas), 0.6, 1), models };
}

function buildModel(order: PlantOrder, specimen: Specimen, regions: Regions): Omit<PlantModel, "impostor"> {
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
