import { length2 } from "../core/maths.js";
import { addScaled, centreOf, distance, type Triple } from "../core/triple.js";
import type { FoliageKind } from "../lsystem/grammar.js";

/** A diamond of foliage, folded along its stem so that it is never quite edge-on. */
export interface Card {
  /** The grammar's name for its shape. */
  readonly symbol: number;
  readonly kind: FoliageKind;
  readonly centre: Triple;
  readonly heading: Triple;
  readonly left: Triple;
  readonly up: Triple;
  readonly length: number;
  readonly width: number;
}

/** How far the sides hang below the stem, as a share of the width. */
const FOLD = 0.2;
const TIP_CARDS = 4;
/** The largest cards alone will do for a small plant if they have this share of its area. */
const TELLING_SHARE = 0.25;
const CLUSTERING_ROUNDS = 2;
/** How wide a cluster looks, against the mean distance of its cards from its centre. */
const SPAN_PER_SCATTER = 4.8;

/** Base, left, tip and right. */
export function cornersOf({ centre, heading, left, up, length, width }: Card): Triple[] {
  const fold = addScaled(centre, up, -FOLD * width);
  return [
    addScaled(centre, heading, -length / 2),
    addScaled(fold, left, width / 2),
    addScaled(centre, heading, length / 2),
    addScaled(fold, left, -width / 2),
  ];
}

/** Replaces clusters of neighbours with one larger card each, keeping the crown's outline and its gaps. */
export function mergeCards(cards: readonly Card[], most: number): readonly Card[] {
  if (cards.length <= most) return cards;
  // The tip of a tree stands against the sky, where any change shows, so it is kept as it is.
  const tip = cards.toSorted((a, b) => b.centre[1] - a.centre[1]).slice(0, TIP_CARDS);
  const rest = cards.filter((card) => !tip.includes(card));
  return [...tip, ...mergeClusters(rest, most - TIP_CARDS)];
}

/** Cuts a small plant down to a few cards: its largest if they carry its outline, or else merged clusters. */
export function thinCards(cards: readonly Card[], most: number): readonly Card[] {
  if (cards.length <= most) return cards;
  const largest = cards.toSorted((a, b) => b.length * b.width - a.length * a.width).slice(0, most);
  return areaOf(largest) >= TELLING_SHARE * areaOf(cards) ? largest : mergeClusters(cards, most);
}

function areaOf(cards: readonly Card[]): number {
  return cards.reduce((sum, card) => sum + card.length * card.width, 0);
}

/** Groups cards by k-means. */
function mergeClusters(cards: readonly Card[], most: number): Card[] {
  // A word lists cards branch by branch, so an even sample of it is already spread through the crown.
  let centres = Array.from(
    { length: most },
    (_, index) => cards[Math.floor(((index + 0.5) * cards.length) / most)].centre,
  );
  let clusters: Card[][] = [];
  for (let round = 0; round < CLUSTERING_ROUNDS; round++) {
    const flatCentres = new Float64Array(centres.flat());
    clusters = centres.map(() => []);
    for (const card of cards) clusters[nearest(flatCentres, card.centre)].push(card);
    clusters = clusters.filter((cluster) => cluster.length > 0);
    centres = clusters.map((cluster) => centreOf(cluster.map(({ centre }) => centre)));
  }
  return clusters.map((cluster, index) => cardCovering(cluster, centres[index]));
}

/** The most central card, grown to span the cluster but never past the area of all its cards. */
function cardCovering(cluster: readonly Card[], centre: Triple): Card {
  const gaps = cluster.map((card) => distance(card.centre, centre));
  const model = cluster[gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap)))];
  const spread = (SPAN_PER_SCATTER * gaps.reduce((sum, gap) => sum + gap, 0)) / cluster.length;
  const length = length2(model.length, spread);
  const width = length2(model.width, spread);
  const area = areaOf(cluster);
  const scale = area < length * width ? Math.sqrt(area / (length * width)) : 1;
  return { ...model, centre, length: length * scale, width: width * scale };
}

function nearest(points: Float64Array, point: Triple): number {
  const [x, y, z] = point;
  let best = 0;
  for (let start = 0, least = Infinity; start < points.length; start += 3) {
    const dx = points[start] - x;
    const dy = points[start + 1] - y;
    const dz = points[start + 2] - z;
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared >= least) continue;
    least = squared;
    best = start / 3;
  }
  return best;
}
