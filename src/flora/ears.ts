import { addScaled, cross, distance, lerpTriples, normalised, scaled } from "../core/triple.js";
import type { Card } from "./cards.js";

/** An ear's picture leaves room at the sides, so its card is wider than a tier's. */
const WIDENING = 1.35;

/** Replaces each stack of tiers of grains with two crossed cards that show a whole ear. */
export function joinEars(cards: readonly Card[]): Card[] {
  const ears: Card[][] = [];
  for (const tier of cards.filter(({ kind }) => kind === "grains")) {
    const ear = ears.at(-1);
    if (ear && continues(ear[ear.length - 1], tier)) ear.push(tier);
    else ears.push([tier]);
  }
  return [...ears.flatMap(cardsShowing), ...cards.filter(({ kind }) => kind !== "grains")];
}

function continues(below: Card, tier: Card): boolean {
  return below.symbol === tier.symbol && distance(below.centre, tier.centre) < tier.length / 2;
}

function cardsShowing(tiers: readonly Card[]): Card[] {
  const [first, last] = [tiers[0], tiers[tiers.length - 1]];
  const base = addScaled(first.centre, first.heading, -first.length / 2);
  const tip = addScaled(last.centre, last.heading, last.length / 2);
  const heading = normalised(addScaled(tip, base, -1));
  const up = normalised(cross(heading, first.left));
  const left = cross(up, heading);
  const width = WIDENING * tiers.reduce((most, tier) => Math.max(most, tier.width), 0);
  const card = { ...first, centre: lerpTriples(base, tip, 0.5), heading, left, up, length: distance(base, tip), width };
  return [card, { ...card, left: up, up: scaled(left, -1) }];
}
