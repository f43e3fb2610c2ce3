import { moved, scaled, type Triple } from "./vector.js";

/** A diamond of foliage, folded along its stem so that it is never quite edge-on. */
export interface Card {
  /** The grammar's name for its shape. */
  readonly symbol: number;
  readonly centre: Triple;
  readonly heading: Triple;
  readonly left: Triple;
  readonly up: Triple;
  readonly length: number;
  readonly width: number;
}

/** How far the sides hang below the stem, as a share of the width. */
const FOLD = 0.2;
const CLUSTERING_ROUNDS = 3;
/** The cards of a cluster hide parts of each other, so the one that replaces them needs less than their area. */
const OVERLAP_EXPONENT = 0.4;

/** Base, left, tip and right. */
export function cornersOf({ centre, heading, left, up, length, width }: Card): Triple[] {
  const fold = moved(centre, up, -FOLD * width);
  return [
    moved(centre, heading, -length / 2),
    moved(fold, left, width / 2),
    moved(centre, heading, length / 2),
    moved(fold, left, -width / 2),
  ];
}

/** Replaces clusters of neighbours with one larger card each, keeping the crown's outline and its gaps. */
export function mergeCards(cards: readonly Card[], most: number): readonly Card[] {
  if (cards.length <= most) return cards;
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
    centres = clusters.map(centreOf);
  }
  return clusters.map((cluster, index) => {
    const model = cluster[nearest(new Float64Array(cluster.flatMap(({ centre }) => centre)), centres[index])];
    const area = cluster.reduce((sum, { length, width }) => sum + length * width, 0);
    const growth = (area / (model.length * model.width) || 1) ** OVERLAP_EXPONENT;
    return { ...model, centre: centres[index], length: model.length * growth, width: model.width * growth };
  });
}

function centreOf(cluster: readonly Card[]): Triple {
  const sum = cluster.reduce<Triple>((total, { centre }) => moved(total, centre, 1), [0, 0, 0]);
  return scaled(sum, 1 / cluster.length);
}

function nearest(points: Float64Array, [x, y, z]: Triple): number {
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
