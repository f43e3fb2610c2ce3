import { SkerryError } from "../../../core/errors.js";
import { derive } from "../../../lsystem/derive.js";
import type { LSystem } from "../../../lsystem/grammar.js";
import { parseWithDefines } from "../../../lsystem/parse.js";
import { drawSkeleton } from "../../../lsystem/turtle.js";
import { defaultFoliage, inProportion, withDefaultShapes } from "./plain-grammars.js";
import { heightOf, type PlantForm, shapePlant } from "./plant-form.js";
import { definesFor, GROWTH_STAGES, type PlantOrder, type Specimen, seedFor, stepsFor } from "./specimens.js";

export function parseOrder({ grammar, habit }: PlantOrder, specimen: Specimen): LSystem {
  return withDefaultShapes(parseWithDefines(grammar, definesFor(specimen)), habit);
}

/** Derives and draws one form of a species, in the grammar's own units. */
export function growForm(order: PlantOrder, specimen: Specimen): PlantForm {
  const { age, variant } = specimen;
  const system = parseOrder(order, specimen);
  const word = derive(system, { seed: seedFor(specimen), steps: stepsFor(specimen, system.steps) });
  const form = shapePlant(system, drawSkeleton(system, word), age === "snag");
  const height = heightOf(form);
  if (height > 1e-9 && height < Infinity) {
    const bare = age !== "snag" && form.cards.length + form.blades.length === 0;
    const cards = bare ? defaultFoliage(system, form.limbs, order.habit, age === "mature", height) : form.cards;
    return { ...form, cards, limbs: inProportion(form.limbs, order.habit, height) };
  }
  // A grammar may draw nothing in its first steps, and then the next stage stands in.
  if (age === "growing" && variant + 1 < GROWTH_STAGES) return growForm(order, { age, variant: variant + 1 });
  throw new SkerryError("invalid-grammar", "The plant has no height. Draw a stem upward with F.");
}
