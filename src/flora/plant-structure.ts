import { SkerryError } from "../core/errors.js";
import { addScaled, colourAt, distance, lerpTriples, scaled, type Triple, tripleAt } from "../core/triple.js";
import type { PlantAppearance, Shape } from "../lsystem/grammar.js";
import { HEADING, LEFT, POSE_SIZE, UP } from "../lsystem/pose.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import { cornersOf, type FoliageCard } from "./foliage-cards.js";
import { LINEAR_FROM_BYTE } from "./image.js";
import { midribOf } from "./long-leaves.js";

/** A point on the centre line of a trunk or branch. */
export interface Joint {
  readonly position: Triple;
  readonly radius: number;
  /** Linear RGB. */
  readonly colour: Triple;
}

/** A trunk or branch, from its base to its tip. */
export type Limb = readonly Joint[];

/** A flat leaf or petal, drawn as a polygon with no texture. */
export interface LeafPolygon {
  readonly corners: readonly Triple[];
  readonly colour: Triple;
}

/** The limbs and foliage of one plant. Every level of detail is meshed from it. */
export interface PlantStructure {
  /** The most visible first. */
  readonly limbs: readonly Limb[];
  /** Textured quads of leaves. */
  readonly cards: readonly FoliageCard[];
  readonly polygons: readonly LeafPolygon[];
}

const MAX_PARTS = 50_000;
const WEATHERED_WOOD: Triple = [0.27, 0.265, 0.26];

/** Turns what an L-system's turtle drew into limbs and foliage. A dead plant loses its foliage and weathers grey. */
export function structureFromSkeleton(
  appearance: PlantAppearance,
  skeleton: Skeleton,
  isDead: boolean,
): PlantStructure {
  if (skeleton.segments.count + skeleton.shapes.count + skeleton.polygons.count > MAX_PARTS) {
    throw new SkerryError("limit-exceeded", `A plant may have ${MAX_PARTS} parts to be meshed. Use fewer steps.`);
  }
  const palette = appearance.colours
    .map(([red, green, blue]): Triple => [LINEAR_FROM_BYTE[red], LINEAR_FROM_BYTE[green], LINEAR_FROM_BYTE[blue]])
    .map((colour) => (isDead ? lerpTriples(colour, WEATHERED_WOOD, 0.8) : colour));
  // A plant with no wood keeps its foliage, or nothing would be left.
  const isBare = isDead && skeleton.segments.count > 0;
  return {
    limbs: readLimbs(skeleton, palette),
    cards: isBare ? [] : readCards(skeleton, appearance),
    polygons: isBare ? [] : readPolygons(skeleton, palette),
  };
}

/** Chains the segments into limbs. `previous` is −1 where a branch starts, and `ends` has two points for each. */
function readLimbs({ segments }: Skeleton, palette: readonly Triple[]): Limb[] {
  const limbOf: Joint[][] = [];
  for (let segment = 0; segment < segments.count; segment++) {
    const limb = segments.previous[segment] < 0 ? [] : limbOf[segments.previous[segment]];
    const radius = Math.abs(segments.widths[segment]) / 2;
    const colour = colourAt(palette, segments.colours[segment]);
    // Each segment replaces the pointed tip that the one before it left.
    limb.pop();
    limb.push({ position: tripleAt(segments.ends, segment * 6), radius, colour });
    limb.push({ position: tripleAt(segments.ends, segment * 6 + 3), radius: radius * 0.1, colour });
    limbOf.push(limb);
  }
  return [...new Set(limbOf)]
    .map((limb) => ({ limb, area: limb[0].radius * distance(limb[0].position, limb[limb.length - 1].position) }))
    .sort((a, b) => b.area - a.area)
    .map(({ limb }) => limb);
}

function readCards({ shapes }: Skeleton, appearance: PlantAppearance): FoliageCard[] {
  return Array.from({ length: shapes.count }, (_, shape) => {
    const symbol = shapes.symbols[shape];
    const { kind } = appearance.shapes.get(symbol) as Shape;
    const [base, heading, left, up] = [0, HEADING, LEFT, UP].map((offset) =>
      tripleAt(shapes.poses, shape * POSE_SIZE + offset),
    );
    const length = Math.abs(shapes.lengths[shape]);
    const width = Math.abs(shapes.widths[shape]);
    return { symbol, kind, centre: addScaled(base, heading, length / 2), heading, left, up, length, width };
  });
}

function readPolygons(
  { polygons: { count, starts, corners, colours } }: Skeleton,
  palette: readonly Triple[],
): LeafPolygon[] {
  return Array.from({ length: count }, (_, polygon) => ({
    corners: Array.from({ length: starts[polygon + 1] - starts[polygon] }, (_, corner) =>
      tripleAt(corners, (starts[polygon] + corner) * 3),
    ),
    colour: colourAt(palette, colours[polygon]),
  }));
}

/** Every joint and corner of a plant. */
export function pointsOf({ limbs, cards, polygons }: PlantStructure): Triple[] {
  const points: Triple[] = [];
  for (const limb of limbs) for (const { position } of limb) points.push(position);
  // A "strap" is a long leaf that arches, so its midrib gives its extent.
  for (const card of cards) points.push(...(card.kind === "strap" ? midribOf(card) : cornersOf(card)));
  for (const { corners } of polygons) for (const corner of corners) points.push(corner);
  return points;
}

export function heightOf(structure: PlantStructure): number {
  return pointsOf(structure).reduce((top, point) => Math.max(top, point[1]), 0);
}

export function toUnitHeight(structure: PlantStructure): PlantStructure {
  const scale = 1 / heightOf(structure);
  return {
    limbs: structure.limbs.map((limb) =>
      limb.map(({ position, radius, colour }) => ({
        position: scaled(position, scale),
        radius: radius * scale,
        colour,
      })),
    ),
    cards: structure.cards.map((card) => ({
      ...card,
      centre: scaled(card.centre, scale),
      length: card.length * scale,
      width: card.width * scale,
    })),
    polygons: structure.polygons.map(({ corners, colour }) => ({
      corners: corners.map((corner) => scaled(corner, scale)),
      colour,
    })),
  };
}
