import { clamp } from "../core/maths.js";
import { addScaled, cross, normalised, type Triple } from "../core/triple.js";
import type { PlantLook, Shape } from "../lsystem/grammar.js";
import type { Card } from "./cards.js";
import type { Limb } from "./plant-form.js";
import type { PlantHabit } from "./specimens.js";

// Textbook grammars draw lines in any unit and name no foliage. What is here makes plants of them.

/** Control characters, which no grammar has a use for. */
const GREEN = 0;
const GOLDEN = 1;
const LEAVES: Shape = { kind: "leaves", inner: [79, 122, 42], outer: [156, 192, 78] };
const SPRIGS: Shape = { ...LEAVES, kind: "sprigs" };
const STRAW: Shape = { kind: "sprigs", inner: [208, 160, 76], outer: [244, 220, 152] };

/** As shares of the height: the range of the stoutest stem's radius, and the length of a default spray. */
const PROPORTIONS: Record<PlantHabit, { thinnest: number; thickest: number; spray: number }> = {
  tree: { thinnest: 0.006, thickest: 0.07, spray: 0.12 },
  herb: { thinnest: 0.008, thickest: 0.03, spray: 0.35 },
  crop: { thinnest: 0.003, thickest: 0.02, spray: 0.18 },
};
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Gives a grammar that names no shape those that `defaultFoliage` uses. */
export function withDefaultShapes<Look extends PlantLook>(look: Look, habit: PlantHabit): Look {
  if (look.shapes.size > 0) return look;
  const shapes = new Map([[GREEN, habit === "tree" ? LEAVES : SPRIGS]]);
  return { ...look, shapes: habit === "crop" ? shapes.set(GOLDEN, STRAW) : shapes };
}

/** A spray at the tip of each limb, unless the grammar has shapes of its own. */
export function defaultFoliage(
  { shapes }: PlantLook,
  limbs: readonly Limb[],
  habit: PlantHabit,
  ripe: boolean,
  height: number,
): Card[] {
  const symbol = ripe && habit === "crop" ? GOLDEN : GREEN;
  const kind = shapes.get(symbol)?.kind;
  if (!kind) return [];
  const length = PROPORTIONS[habit].spray * height;
  return limbs.map((limb, index) => {
    const centre = limb[limb.length - 1].position;
    const heading = normalised(addScaled(centre, limb[limb.length - 2].position, -1));
    // Rolling each spray gives a flat figure some depth.
    const roll: Triple = [Math.cos(index * GOLDEN_ANGLE), 0.1, Math.sin(index * GOLDEN_ANGLE)];
    const up = normalised(cross(heading, roll));
    return { symbol, kind, centre, heading, left: cross(up, heading), up, length, width: length };
  });
}

/** Scales every radius alike, so that the stoutest stem is neither a hair nor a barrel. */
export function inProportion(limbs: readonly Limb[], habit: PlantHabit, height: number): Limb[] {
  const { thinnest, thickest } = PROPORTIONS[habit];
  const stoutest = limbs.flat().reduce((most, { radius }) => Math.max(most, radius), 0);
  const wanted = clamp(stoutest, thinnest * height, thickest * height);
  return limbs.map((limb) =>
    limb.map((joint) => ({ ...joint, radius: stoutest > 0 ? joint.radius * (wanted / stoutest) : wanted })),
  );
}
