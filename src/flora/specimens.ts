import type { SwarmGrammar } from "../swarm/grammar/schema.js";

export type PlantHabit = "tree" | "herb" | "crop";
export type PlantAge = "young" | "growing" | "mature" | "snag";

/** A species to be modelled. Its habit decides which forms are built, and with how many triangles. */
export interface PlantOrder {
  readonly name: string;
  /** The text of an L-system, or a swarm grammar. */
  readonly grammar: string | SwarmGrammar;
  readonly habit: PlantHabit;
}

/** One of the forms in which a species is modelled. */
export interface Specimen {
  readonly age: PlantAge;
  readonly variant: number;
}

export const GROWTH_STAGES = 6;

const several = (age: PlantAge, count: number): Specimen[] =>
  Array.from({ length: count }, (_, variant) => ({ age, variant }));

export const SPECIMENS: Record<PlantHabit, readonly Specimen[]> = {
  tree: [...several("young", 1), ...several("mature", 3), ...several("snag", 1)],
  herb: several("mature", 2),
  crop: [...several("growing", GROWTH_STAGES), ...several("mature", 2)],
};

/** The names by which a grammar can tell which form is wanted. */
export function definesFor({ age, variant }: Specimen): Record<string, number> {
  return {
    young: Number(age === "young"),
    dead: Number(age === "snag"),
    ripe: Number(age === "mature"),
    variant: age === "growing" ? 0 : variant,
  };
}

/** Every stage of growth draws the same numbers as the first mature form, so they are all one plant. */
export function seedFor({ age, variant }: Specimen): string {
  return age === "growing" ? "mature/0" : `${age}/${variant}`;
}

/** Stages of growth share out the grammar's steps evenly. */
export function stepsFor({ age, variant }: Specimen, steps: number): number {
  return age === "growing" ? Math.ceil((steps * (variant + 1)) / GROWTH_STAGES) : steps;
}
