import { length2 } from "../core/maths.js";
import { addScaled, centreOf, distance, type Triple } from "../core/triple.js";
import type { FoliageStyle } from "../lsystem/grammar.js";

/** A textured diamond of leaves, folded along its stem so that it is never quite edge-on. */
export interface FoliageCard {
  /** The character code that names its foliage shape in the plant's L-system. */
  readonly symbol: number;
  readonly kind: FoliageStyle;
  readonly centre: Triple;
  /** Unit vectors: along the stem, across the card, and out of its face. */
  readonly heading: Triple;
  readonly left: Triple;
  readonly up: Triple;
  readonly length: number;
  readonly width: number;
}

/** How far the sides hang below the stem, as a share of the width. */
const FOLD_SHARE = 0.2;
/** How many of a tree's highest cards are never merged. */
const TIP_CARDS = 4;
/** A small plant keeps only its largest cards, with no merging, if they have this share of its foliage's area. */
const MIN_KEPT_AREA_SHARE = 0.25;
const CLUSTERING_ROUNDS = 2;
/** How wide a cluster looks, against the mean distance of its cards from its centre. */
const CLUSTER_SPAN_FACTOR = 4.8;

/** A card's corners: base, left, tip and right. */
export function cornersOf({ centre, heading, left, up, length, width }: FoliageCard): Triple[] {
  const fold = addScaled(centre, up, -FOLD_SHARE * width);
  return [
    addScaled(centre, heading, -length / 2),
    addScaled(fold, left, width / 2),
    addScaled(centre, heading, length / 2),
    addScaled(fold, left, -width / 2),
  ];
}

/** Replaces clusters of neighbours with one larger card each, keeping the crown's outline and its gaps. */
export function mergeCards(cards: readonly FoliageCard[], maxCards: number): readonly FoliageCard[] {
  if (cards.length <= maxCards) return cards;
  // The tip of a tree stands against the sky, where any change shows, so it is kept as it is.
  const tip = cards.toSorted((a, b) => b.centre[1] - a.centre[1]).slice(0, TIP_CARDS);
  const rest = cards.filter((card) => !tip.includes(card));
  return [...tip, ...mergeClusters(rest, maxCards - TIP_CARDS)];
}

/** Cuts a small plant down to a few cards: its largest if they carry its outline, or else merged clusters. */
export function thinCards(cards: readonly FoliageCard[], maxCards: number): readonly FoliageCard[] {
  if (cards.length <= maxCards) return cards;
  const largest = cards.toSorted((a, b) => b.length * b.width - a.length * a.width).slice(0, maxCards);
  return areaOf(largest) >= MIN_KEPT_AREA_SHARE * areaOf(cards) ? largest : mergeClusters(cards, maxCards);
}

function areaOf(cards: readonly FoliageCard[]): number {
  return cards.reduce((sum, card) => sum + card.length * card.width, 0);
}

/** Groups cards by k-means clustering, and returns one card for each cluster. */
function mergeClusters(cards: readonly FoliageCard[], maxCards: number): FoliageCard[] {
  // An L-system lists cards branch by branch, so an even sample of the list is already spread through the crown.
  let centres = Array.from(
    { length: maxCards },
    (_, index) => cards[Math.floor(((index + 0.5) * cards.length) / maxCards)].centre,
  );
  let clusters: FoliageCard[][] = [];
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
function cardCovering(cluster: readonly FoliageCard[], centre: Triple): FoliageCard {
  const distances = cluster.map((card) => distance(card.centre, centre));
  const central = cluster[distances.indexOf(distances.reduce((least, each) => Math.min(least, each)))];
  const spread = (CLUSTER_SPAN_FACTOR * distances.reduce((sum, each) => sum + each, 0)) / cluster.length;
  const length = length2(central.length, spread);
  const width = length2(central.width, spread);
  const area = areaOf(cluster);
  const scale = area < length * width ? Math.sqrt(area / (length * width)) : 1;
  return { ...central, centre, length: length * scale, width: width * scale };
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
