import type { SwarmGrammar } from "../swarm/grammar/schema.js";
import type { RgbaImage } from "./image.js";
import type { PlantMesh } from "./plant-mesh.js";

/** A herb is ground cover, such as grass. */
export type PlantType = "tree" | "herb" | "crop";
/** Only crops are "growing", through several stages. A "snag" is a dead tree that still stands. */
export type PlantAge = "young" | "growing" | "mature" | "snag";

/** A species to be modelled. Its type decides which variants are built, and with how many triangles. */
export interface PlantSpec {
  readonly name: string;
  /** The text of an L-system, or a swarm grammar: rules for flocking agents that leave stems behind them. */
  readonly grammar: string | SwarmGrammar;
  readonly plantType: PlantType;
  /** A host's own model, which takes the grammar's place. */
  readonly given?: GivenPlant;
}

/** A plant that is already meshed, at a height of 1, and needs only its impostors. */
export interface GivenPlant {
  readonly atlas: RgbaImage;
  readonly living: PlantMesh;
  readonly snag: PlantMesh;
  /** See `ImpostorSource`. */
  readonly sheen: number;
}

/** One of the models that a species has. For a growing crop, `variant` is the stage of growth. */
export interface PlantVariant {
  readonly age: PlantAge;
  readonly variant: number;
}

export const GROWTH_STAGES = 6;

const variantsOf = (age: PlantAge, count: number): PlantVariant[] =>
  Array.from({ length: count }, (_, variant) => ({ age, variant }));

/** The models that are built for a species of each type. */
export const PLANT_VARIANTS: Record<PlantType, readonly PlantVariant[]> = {
  tree: [...variantsOf("young", 1), ...variantsOf("mature", 3), ...variantsOf("snag", 1)],
  herb: variantsOf("mature", 2),
  crop: [...variantsOf("growing", GROWTH_STAGES), ...variantsOf("mature", 2)],
};

/** Constants that override a grammar's own `define` lines, so that it can tell which variant is being built. */
export function definesFor({ age, variant }: PlantVariant): Record<string, number> {
  return {
    young: Number(age === "young"),
    dead: Number(age === "snag"),
    ripe: Number(age === "mature"),
    variant: age === "growing" ? 0 : variant,
  };
}

/** The random seed. Each stage of growth shares that of the first mature variant, so they are all one plant. */
export function seedFor({ age, variant }: PlantVariant): string {
  return age === "growing" ? "mature/0" : `${age}/${variant}`;
}

/** How many of the grammar's steps to run. Stages of growth share them out evenly. */
export function stepsFor({ age, variant }: PlantVariant, steps: number): number {
  return age === "growing" ? Math.ceil((steps * (variant + 1)) / GROWTH_STAGES) : steps;
}
