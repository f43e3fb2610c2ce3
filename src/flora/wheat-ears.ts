import { addScaled, cross, distance, lerpTriples, normalised, scaled } from "../core/triple.js";
import type { FoliageCard } from "./foliage-cards.js";

/** An ear's texture leaves room at the sides, so its card is wider than a tier's by this factor. */
const WIDENING = 1.35;

/**
 * Simplifies wheat for the far level of detail. Up close, an ear is a stack of textured quads (cards), one for each
 * tier of grains. This replaces each stack with two crossed cards that show a whole ear.
 */
export function joinEars(cards: readonly FoliageCard[]): FoliageCard[] {
  const ears: FoliageCard[][] = [];
  for (const tier of cards.filter(({ kind }) => kind === "grains")) {
    const ear = ears.at(-1);
    if (ear && isSameEar(ear[ear.length - 1], tier)) ear.push(tier);
    else ears.push([tier]);
  }
  return [...ears.flatMap(crossedCardsFor), ...cards.filter(({ kind }) => kind !== "grains")];
}

function isSameEar(below: FoliageCard, tier: FoliageCard): boolean {
  return below.symbol === tier.symbol && distance(below.centre, tier.centre) < tier.length / 2;
}

function crossedCardsFor(tiers: readonly FoliageCard[]): FoliageCard[] {
  const [first, last] = [tiers[0], tiers[tiers.length - 1]];
  const base = addScaled(first.centre, first.heading, -first.length / 2);
  const tip = addScaled(last.centre, last.heading, last.length / 2);
  const heading = normalised(addScaled(tip, base, -1));
  const up = normalised(cross(heading, first.left));
  const left = cross(up, heading);
  const width = WIDENING * tiers.reduce((widest, tier) => Math.max(widest, tier.width), 0);
  const card = { ...first, centre: lerpTriples(base, tip, 0.5), heading, left, up, length: distance(base, tip), width };
  return [card, { ...card, left: up, up: scaled(left, -1) }];
}
