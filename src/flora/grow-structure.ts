import { SkerryError } from "../core/errors.js";
import { describeMissingShapes } from "../lsystem/check.js";
import { derive } from "../lsystem/derive.js";
import type { PlantAppearance } from "../lsystem/grammar.js";
import { parseWithDefines } from "../lsystem/parse.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import { traceSkeleton } from "../lsystem/turtle.js";
import { growPlant } from "../swarm/plant.js";
import { appearanceOfSwarm } from "../swarm/skeleton.js";
import { clampStemRadii, defaultFoliage, withDefaultShapes } from "./grammar-defaults.js";
import { heightOf, type PlantStructure, structureFromSkeleton } from "./plant-structure.js";
import { definesFor, GROWTH_STAGES, type PlantSpec, type PlantVariant, seedFor, stepsFor } from "./plant-variants.js";

/** The bark, colours and foliage shapes that a plant's grammar declares. */
export function appearanceOfPlant({ grammar, plantType }: PlantSpec, plantVariant: PlantVariant): PlantAppearance {
  const appearance =
    typeof grammar === "string" ? parseWithDefines(grammar, definesFor(plantVariant)) : appearanceOfSwarm(grammar);
  return withDefaultShapes(appearance, plantType);
}

/**
 * Runs the plant's grammar. Text is an L-system, traced by a turtle. Anything else is a swarm grammar, whose flocking
 * agents leave stems behind them.
 */
function growSkeleton(
  { grammar, plantType }: PlantSpec,
  plantVariant: PlantVariant,
): { appearance: PlantAppearance; skeleton: Skeleton } {
  if (typeof grammar !== "string") {
    const iterations = stepsFor(plantVariant, grammar.iterations);
    const skeleton = growPlant({ ...grammar, iterations }, seedFor(plantVariant), definesFor(plantVariant));
    return { appearance: withDefaultShapes(appearanceOfSwarm(grammar), plantType), skeleton };
  }
  const system = withDefaultShapes(parseWithDefines(grammar, definesFor(plantVariant)), plantType);
  const word = derive(system, { seed: seedFor(plantVariant), steps: stepsFor(plantVariant, system.steps) });
  const skeleton = traceSkeleton(system, word);
  const { count, symbols } = skeleton.shapes;
  if (symbols.subarray(0, count).some((symbol) => !system.shapes.has(symbol)))
    throw new SkerryError("invalid-grammar", describeMissingShapes(system).join("\n"));
  return { appearance: system, skeleton };
}

/** Grows the limbs and foliage of one variant of a species, in the grammar's own units. A "snag" is a dead tree. */
export function growStructure(spec: PlantSpec, plantVariant: PlantVariant): PlantStructure {
  const { age, variant } = plantVariant;
  const { appearance, skeleton } = growSkeleton(spec, plantVariant);
  const structure = structureFromSkeleton(appearance, skeleton, age === "snag");
  const height = heightOf(structure);
  if (height > 1e-9 && height < Infinity) {
    const hasNoFoliage = age !== "snag" && structure.cards.length + structure.polygons.length === 0;
    const cards = hasNoFoliage
      ? defaultFoliage(appearance, structure.limbs, spec.plantType, age === "mature", height)
      : structure.cards;
    return { ...structure, cards, limbs: clampStemRadii(structure.limbs, spec.plantType, height) };
  }
  // A growing crop's `variant` is its stage of growth. If an early stage draws nothing, the next stands in.
  if (age === "growing" && variant + 1 < GROWTH_STAGES) return growStructure(spec, { age, variant: variant + 1 });
  const remedy = typeof spec.grammar === "string" ? "Draw a stem upward with F." : "Let its agents rise.";
  throw new SkerryError("invalid-grammar", `The plant has no height. ${remedy}`);
}
