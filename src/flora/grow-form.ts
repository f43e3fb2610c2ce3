import { SkerryError } from "../core/errors.js";
import { describeMissingShapes } from "../lsystem/check.js";
import { derive } from "../lsystem/derive.js";
import type { PlantLook } from "../lsystem/grammar.js";
import { parseWithDefines } from "../lsystem/parse.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import { traceSkeleton } from "../lsystem/turtle.js";
import { growPlant } from "../swarm/plant.js";
import { lookOf } from "../swarm/skeleton.js";
import { defaultFoliage, inProportion, withDefaultShapes } from "./plain-grammars.js";
import { heightOf, type PlantForm, shapePlant } from "./plant-form.js";
import { definesFor, GROWTH_STAGES, type PlantOrder, type Specimen, seedFor, stepsFor } from "./specimens.js";

export function lookOfOrder({ grammar, habit }: PlantOrder, specimen: Specimen): PlantLook {
  const look = typeof grammar === "string" ? parseWithDefines(grammar, definesFor(specimen)) : lookOf(grammar);
  return withDefaultShapes(look, habit);
}

function drawOrder({ grammar, habit }: PlantOrder, specimen: Specimen): { look: PlantLook; skeleton: Skeleton } {
  if (typeof grammar !== "string") {
    const iterations = stepsFor(specimen, grammar.iterations);
    const skeleton = growPlant({ ...grammar, iterations }, seedFor(specimen), definesFor(specimen));
    return { look: withDefaultShapes(lookOf(grammar), habit), skeleton };
  }
  const system = withDefaultShapes(parseWithDefines(grammar, definesFor(specimen)), habit);
  const word = derive(system, { seed: seedFor(specimen), steps: stepsFor(specimen, system.steps) });
  const skeleton = traceSkeleton(system, word);
  const { count, symbols } = skeleton.shapes;
  if (symbols.subarray(0, count).some((symbol) => !system.shapes.has(symbol)))
    throw new SkerryError("invalid-grammar", describeMissingShapes(system).join("\n"));
  return { look: system, skeleton };
}

/** Derives and draws one form of a species, in the grammar's own units. */
export function growForm(order: PlantOrder, specimen: Specimen): PlantForm {
  const { age, variant } = specimen;
  const { look, skeleton } = drawOrder(order, specimen);
  const form = shapePlant(look, skeleton, age === "snag");
  const height = heightOf(form);
  if (height > 1e-9 && height < Infinity) {
    const bare = age !== "snag" && form.cards.length + form.blades.length === 0;
    const cards = bare ? defaultFoliage(look, form.limbs, order.habit, age === "mature", height) : form.cards;
    return { ...form, cards, limbs: inProportion(form.limbs, order.habit, height) };
  }
  // A grammar may draw nothing in its first steps, and then the next stage stands in.
  if (age === "growing" && variant + 1 < GROWTH_STAGES) return growForm(order, { age, variant: variant + 1 });
  const remedy = typeof order.grammar === "string" ? "Draw a stem upward with F." : "Let its agents rise.";
  throw new SkerryError("invalid-grammar", `The plant has no height. ${remedy}`);
}
