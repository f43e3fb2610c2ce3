import { clamp } from "../core/maths.js";
import { addScaled, cross, normalised, type Triple } from "../core/triple.js";
import type { PlantAppearance, Shape } from "../lsystem/grammar.js";
import type { FoliageCard } from "./foliage-cards.js";
import type { Limb } from "./plant-structure.js";
import type { PlantType } from "./plant-variants.js";

// Textbook L-systems draw lines in any unit and name no foliage. These defaults make them look like plants.
// A shape is a style of foliage texture, with two sRGB colours: `inner` for old growth and `outer` for the tips.

/** The symbols of the default shapes. They are control characters, which no grammar uses. */
const GREEN_SYMBOL = 0;
const GOLDEN_SYMBOL = 1;
const LEAVES: Shape = { kind: "leaves", inner: [79, 122, 42], outer: [156, 192, 78] };
const SPRIGS: Shape = { ...LEAVES, kind: "sprigs" };
const STRAW: Shape = { kind: "sprigs", inner: [208, 160, 76], outer: [244, 220, 152] };

/** As shares of the height: the range of the thickest stem's radius, and the length of a default foliage card. */
const PROPORTIONS: Record<PlantType, { minRadius: number; maxRadius: number; cardLength: number }> = {
  tree: { minRadius: 0.006, maxRadius: 0.07, cardLength: 0.12 },
  herb: { minRadius: 0.008, maxRadius: 0.03, cardLength: 0.35 },
  crop: { minRadius: 0.003, maxRadius: 0.02, cardLength: 0.18 },
};
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** If a grammar declares no foliage shape, adds the shapes that `defaultFoliage` uses. */
export function withDefaultShapes<Appearance extends PlantAppearance>(
  appearance: Appearance,
  plantType: PlantType,
): Appearance {
  if (appearance.shapes.size > 0) return appearance;
  const shapes = new Map([[GREEN_SYMBOL, plantType === "tree" ? LEAVES : SPRIGS]]);
  return { ...appearance, shapes: plantType === "crop" ? shapes.set(GOLDEN_SYMBOL, STRAW) : shapes };
}

/** A foliage card at the tip of each limb, unless the grammar has shapes of its own. */
export function defaultFoliage(
  { shapes }: PlantAppearance,
  limbs: readonly Limb[],
  plantType: PlantType,
  isRipe: boolean,
  height: number,
): FoliageCard[] {
  const symbol = isRipe && plantType === "crop" ? GOLDEN_SYMBOL : GREEN_SYMBOL;
  const kind = shapes.get(symbol)?.kind;
  if (!kind) return [];
  const length = PROPORTIONS[plantType].cardLength * height;
  return limbs.map((limb, index) => {
    const centre = limb[limb.length - 1].position;
    const heading = normalised(addScaled(centre, limb[limb.length - 2].position, -1));
    // Rolling each card gives a flat figure some depth.
    const roll: Triple = [Math.cos(index * GOLDEN_ANGLE), 0.1, Math.sin(index * GOLDEN_ANGLE)];
    const up = normalised(cross(heading, roll));
    return { symbol, kind, centre, heading, left: cross(up, heading), up, length, width: length };
  });
}

/** Scales every radius by one factor, so that the thickest stem is in proportion to the plant's height. */
export function clampStemRadii(limbs: readonly Limb[], plantType: PlantType, height: number): Limb[] {
  const { minRadius, maxRadius } = PROPORTIONS[plantType];
  const largestRadius = limbs.flat().reduce((most, { radius }) => Math.max(most, radius), 0);
  const clamped = clamp(largestRadius, minRadius * height, maxRadius * height);
  return limbs.map((limb) =>
    limb.map((joint) => ({ ...joint, radius: largestRadius > 0 ? joint.radius * (clamped / largestRadius) : clamped })),
  );
}
