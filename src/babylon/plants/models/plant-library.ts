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
import { pointsOf, shapePlant } from "./plant-form.js";
import type { PlantMesh } from "./plant-mesh.js";
import { Skylight } from "./skylight.js";

export type { PlantMesh, RgbaImage };

export type PlantAge = "young" | "mature" | "snag";

/** One plant at height 1, with its foot at the origin and Y up. */
export interface PlantModel {
  readonly species: string;
  readonly age: PlantAge;
  readonly variant: number;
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

type Specimen = Pick<PlantModel, "species" | "age" | "variant">;

const FORMS: readonly (readonly [age: PlantAge, variant: number])[] = [
  ["young", 0],
  ["mature", 0],
  ["mature", 1],
  ["mature", 2],
  ["snag", 0],
];

/** Builds every age and variant of each species from its grammar text. */
export function* buildPlantLibrary(grammars: Record<string, string>): Task<PlantLibrary> {
  const names = Object.keys(grammars);
  const systems = names.map((species) =>
    naming(species, () => parseWithDefines(grammars[species], definesFor("mature", 0))),
  );
  const { image: atlas, regions } = yield* subtask(paintAtlas(systems), 0, 0.2);

  const models: PlantModel[] = [];
  for (const [index, species] of names.entries()) {
    for (const [age, variant] of FORMS) {
      yield { stage: "Growing trees", fraction: 0.2 + (0.4 * models.length) / (names.length * FORMS.length) };
      const specimen = { species, age, variant };
      models.push(naming(species, () => growModel(specimen, grammars[species], regions[index], models.length)));
    }
  }

  // The far level is what an impostor takes over from, so picturing it leaves the least to pop.
  const subjects = models.map(({ levels, impostor }) => ({ mesh: levels[1], impostor }));
  return { atlas, impostors: yield* subtask(bakeImpostors(subjects, atlas), 0.6, 1), models };
}

/** The names by which a grammar can tell which form is wanted. */
function definesFor(age: PlantAge, variant: number): Record<string, number> {
  return { young: Number(age === "young"), dead: Number(age === "snag"), variant };
}

function growModel(specimen: Specimen, grammar: string, regions: Regions, index: number): PlantModel {
  const { age, variant } = specimen;
  const system = parseWithDefines(grammar, definesFor(age, variant));
  const word = derive(system, { seed: `${age}/${variant}` });
  const form = shapePlant(system, drawSkeleton(system, word), age === "snag");
  const crownRadius = pointsOf(form).reduce((most, point) => Math.max(most, length2(point[0], point[2])), 0);
  const skylight = new Skylight(form.cards, crownRadius);
  const near = meshPlant(form, 0, regions, skylight);
  const far = meshPlant(form, 1, regions, skylight);
  return { ...specimen, crownRadius, levels: [near, far], impostor: frameImpostor(far, index) };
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
