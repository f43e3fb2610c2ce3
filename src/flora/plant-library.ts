import { atPlace } from "../core/errors.js";
import { length2 } from "../core/maths.js";
import { subtask, type Task } from "../core/task.js";
import { paintAtlas, type SpeciesRects } from "./atlas.js";
import { CrownOcclusion } from "./crown-occlusion.js";
import { appearanceOfPlant, growStructure } from "./grow-structure.js";
import type { RgbaImage } from "./image.js";
import { type ImpostorSource, impostorSourceOf } from "./impostor-source.js";
import { bakeImpostors, fitImpostor, type Impostor, type ImpostorSheet } from "./impostors.js";
import { meshLowPlant } from "./mesh-low-plant.js";
import { meshTree } from "./mesh-tree.js";
import type { PlantMesh } from "./plant-mesh.js";
import { heightOf, type PlantStructure, pointsOf, toUnitHeight } from "./plant-structure.js";
import {
  type GivenPlant,
  GROWTH_STAGES,
  PLANT_VARIANTS,
  type PlantAge,
  type PlantSpec,
  type PlantType,
  type PlantVariant,
} from "./plant-variants.js";

export type { PlantAge, PlantMesh, PlantSpec as PlantOrder, PlantType, RgbaImage };

/** One plant at height 1, with its foot at the origin and Y up. */
export interface PlantModel {
  readonly species: string;
  readonly age: PlantAge;
  readonly variant: number;
  /** Its true height as a share of the mature form's. It is 1 for all but a growing crop. */
  readonly relativeHeight: number;
  /** The farthest that any branch or leaf reaches from the Y axis. */
  readonly crownRadius: number;
  /** Its levels of detail. */
  readonly levels: [near: PlantMesh, far: PlantMesh];
  readonly impostor: Impostor;
}

/** The texture atlas, impostors and models of some plants. It is plain data, so that a worker can build it. */
export interface PlantLibrary {
  readonly atlas: RgbaImage;
  readonly impostors: ImpostorSheet;
  readonly models: PlantModel[];
}

const FULL_GROWN: PlantVariant = { age: "mature", variant: 0 };

/** A model without its impostor. */
export type MeshedPlant = Omit<PlantModel, "impostor">;

/** Builds every age and variant of each species from its grammar. */
export function* meshPlants(plants: readonly PlantSpec[]): Task<{ atlas: RgbaImage; models: MeshedPlant[] }> {
  const appearances = plants.map((spec) => withSpeciesInErrors(spec.name, () => appearanceOfPlant(spec, FULL_GROWN)));
  const { image: atlas, rects } = yield* subtask(paintAtlas(appearances), 0, 1 / 3);

  const total = plants.reduce((sum, { plantType }) => sum + PLANT_VARIANTS[plantType].length, 0);
  const models: MeshedPlant[] = [];
  for (const [index, spec] of plants.entries()) {
    for (const plantVariant of PLANT_VARIANTS[spec.plantType]) {
      yield { stage: "Growing plants", fraction: (1 + (2 * models.length) / total) / 3 };
      models.push(withSpeciesInErrors(spec.name, () => buildModel(spec, plantVariant, rects[index])));
    }
  }
  return { atlas, models };
}

/** Builds the meshes, and bakes an impostor for each model. */
export function* buildPlantLibrary(plants: readonly PlantSpec[]): Task<PlantLibrary> {
  const grown = plants.filter(({ given }) => !given);
  const { atlas, models: meshed } = yield* subtask(meshPlants(grown), 0, 0.6);
  const subjects: { source: ImpostorSource; impostor: Impostor }[] = [];
  const addSubject = (source: ImpostorSource): Impostor => {
    const impostor = fitImpostor(source.mesh, subjects.length);
    subjects.push({ source, impostor });
    return impostor;
  };
  const plantTypes = grown.flatMap(({ plantType }) => PLANT_VARIANTS[plantType].map(() => plantType));
  const models = [
    ...meshed.map((model, index) => ({
      ...model,
      impostor: addSubject(impostorSourceOf(model.levels, plantTypes[index])),
    })),
    ...plants.flatMap((spec) => (spec.given ? modelsOfGiven(spec, spec.given, addSubject) : [])),
  ];
  return { atlas, impostors: yield* subtask(bakeImpostors(subjects, atlas), 0.6, 1), models };
}

/** A host's plant has one shape at every age, but for its snag. */
function modelsOfGiven(
  { name, plantType }: PlantSpec,
  given: GivenPlant,
  addSubject: (source: ImpostorSource) => Impostor,
): PlantModel[] {
  const shapeOf = (mesh: PlantMesh): Pick<PlantModel, "levels" | "impostor" | "crownRadius"> => {
    const impostor = addSubject({
      mesh,
      alphaScale: plantType === "tree" ? 1 : 2,
      atlas: given.atlas,
      sheen: given.sheen,
    });
    return { levels: [mesh, mesh], impostor, crownRadius: impostor.halfWidth };
  };
  const living = shapeOf(given.living);
  return PLANT_VARIANTS[plantType]
    .filter(({ age, variant }) => age === "growing" || variant === 0)
    .map(({ age, variant }) => {
      const relativeHeight = age === "growing" ? (variant + 1) / GROWTH_STAGES : 1;
      return { species: name, age, variant, relativeHeight, ...(age === "snag" ? shapeOf(given.snag) : living) };
    });
}

function buildModel(spec: PlantSpec, plantVariant: PlantVariant, rects: SpeciesRects): MeshedPlant {
  const grown = growStructure(spec, plantVariant);
  const relativeHeight =
    plantVariant.age === "growing" ? heightOf(grown) / heightOf(growStructure(spec, FULL_GROWN)) : 1;
  const structure = toUnitHeight(grown);
  const crownRadius = pointsOf(structure).reduce(
    (furthest, point) => Math.max(furthest, length2(point[0], point[2])),
    0,
  );
  const levels = meshLevels(structure, spec.plantType, rects, crownRadius);
  return { species: spec.name, ...plantVariant, relativeHeight, crownRadius, levels };
}

function meshLevels(
  structure: PlantStructure,
  plantType: PlantType,
  rects: SpeciesRects,
  crownRadius: number,
): PlantModel["levels"] {
  if (plantType !== "tree")
    return [meshLowPlant(structure, plantType, 0, rects), meshLowPlant(structure, plantType, 1, rects)];
  const occlusion = new CrownOcclusion(structure.cards, crownRadius);
  return [meshTree(structure, 0, rects, occlusion), meshTree(structure, 1, rects, occlusion)];
}

/** Adds the species to an error, since a line and column alone do not say which grammar is wrong. */
function withSpeciesInErrors<Result>(species: string, work: () => Result): Result {
  return atPlace(`Plant "${species}"`, work);
}
