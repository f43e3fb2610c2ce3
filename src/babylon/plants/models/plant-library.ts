import { SkerryError } from "../../../core/errors.js";
import { length2 } from "../../../core/maths.js";
import { subtask, type Task } from "../../../core/task.js";
import { derive } from "../../../lsystem/derive.js";
import { parseWithDefines } from "../../../lsystem/parse.js";
import { drawSkeleton } from "../../../lsystem/turtle.js";
import { paintAtlas, type Regions } from "./atlas.js";
import type { RgbaImage } from "./image.js";
import { bakeImpostors, frameImpostor, type Impostor, type ImpostorSheet } from "./impostors.js";
import { meshPlant } from "./mesh-plant.js";
import { type PlantForm, pointsOf, shapePlant } from "./plant-form.js";
import type { PlantMesh } from "./plant-mesh.js";
import { Skylight } from "./skylight.js";
import {
  definesFor,
  type PlantAge,
  type PlantHabit,
  SPECIMENS,
  type Specimen,
  seedFor,
  stepsFor,
} from "./specimens.js";

export type { PlantAge, PlantHabit, PlantMesh, RgbaImage };

/** A species to be modelled. Its habit decides which forms are built, and with how many triangles. */
export interface PlantOrder {
  readonly name: string;
  readonly grammar: string;
  readonly habit: PlantHabit;
}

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

/** Builds every age and variant of each species from its grammar text. */
export function* buildPlantLibrary(plants: readonly PlantOrder[]): Task<PlantLibrary> {
  const systems = plants.map(({ name, grammar }) =>
    naming(name, () => parseWithDefines(grammar, definesFor(FULL_GROWN))),
  );
  const { image: atlas, regions } = yield* subtask(paintAtlas(systems), 0, 0.2);

  const total = plants.reduce((sum, { habit }) => sum + SPECIMENS[habit].length, 0);
  const models: PlantModel[] = [];
  for (const [index, order] of plants.entries()) {
    for (const specimen of SPECIMENS[order.habit]) {
      yield { stage: "Growing plants", fraction: 0.2 + (0.4 * models.length) / total };
      models.push(naming(order.name, () => buildModel(order, specimen, regions[index], models.length)));
    }
  }

  // The far level is what an impostor takes over from, so picturing it leaves the least to pop.
  const subjects = models.map(({ levels, impostor }) => ({ mesh: levels[1], impostor }));
  return { atlas, impostors: yield* subtask(bakeImpostors(subjects, atlas), 0.6, 1), models };
}

function growForm({ grammar }: PlantOrder, specimen: Specimen): PlantForm {
  const system = parseWithDefines(grammar, definesFor(specimen));
  const word = derive(system, { seed: seedFor(specimen), steps: stepsFor(specimen, system.steps) });
  return shapePlant(system, drawSkeleton(system, word), specimen.age === "snag");
}

function buildModel(order: PlantOrder, specimen: Specimen, regions: Regions, index: number): PlantModel {
  const form = growForm(order, specimen);
  const stature = specimen.age === "growing" ? form.height / growForm(order, FULL_GROWN).height : 1;
  const crownRadius = pointsOf(form).reduce((most, point) => Math.max(most, length2(point[0], point[2])), 0);
  const skylight = new Skylight(form.cards, crownRadius);
  const near = meshPlant(form, 0, regions, skylight);
  const far = meshPlant(form, 1, regions, skylight);
  return {
    species: order.name,
    ...specimen,
    stature,
    crownRadius,
    levels: [near, far],
    impostor: frameImpostor(far, index),
  };
}

/** Adds the species to an error, since a line and column alone do not say which grammar is wrong. */
function naming<Result>(species: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    throw new SkerryError(error.code, `Plant "${species}": ${error.message}`, { cause: error });
  }
}
