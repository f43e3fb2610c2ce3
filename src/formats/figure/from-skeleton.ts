import type { Rgb } from "../../core/colour.js";
import { colourAt, type Triple, tripleAt } from "../../core/triple.js";
import { boxAround, eachAxis, type Face, type Figure, type Stem } from "./figure.js";

type Numbers<Name extends string> = Record<Name, ArrayLike<number>> & { readonly count: number };

/** What a turtle drew, laid out as the `Skeleton` of skerry/lsystem. */
interface Drawing {
  readonly segments: Numbers<"ends" | "widths" | "colours" | "previous">;
  readonly shapes: Numbers<"symbols" | "poses" | "lengths" | "widths">;
  readonly polygons: Numbers<"starts" | "corners" | "colours">;
}

interface Paints {
  readonly colours: readonly Rgb[];
  readonly shapes: ReadonlyMap<number, { readonly inner: Rgb; readonly outer: Rgb }>;
}

const PLAIN_LEAF = { inner: [79, 122, 42], outer: [156, 192, 78] } as const;
/** A pointed oval, as shares of a shape's length and width. It is slim, because a shape is a spray with gaps. */
const LEAF = [
  [0, 0],
  [0.15, 0.14],
  [0.4, 0.21],
  [0.7, 0.15],
  [1, 0],
  [0.7, -0.15],
  [0.4, -0.21],
  [0.15, -0.14],
];

/** Gives a skeleton its colours, and a simple leaf for each named shape. */
export function paintSkeleton(drawing: Drawing, paints: Paints): Figure {
  const faces = [...readPolygons(drawing, paints), ...readLeaves(drawing, paints)];
  return { stems: readStems(drawing, paints), faces };
}

/** The same for a grammar whose widths may be in any unit. It must not be empty. */
export function figureFromSkeleton(drawing: Drawing, paints: Paints): Figure {
  return fitWidths(paintSkeleton(drawing, paints));
}

function readStems({ segments: { count, ends, widths, colours, previous } }: Drawing, paints: Paints): Stem[] {
  const endWidths = Array.from(widths);
  for (let stem = 0; stem < count; stem++) if (previous[stem] >= 0) endWidths[previous[stem]] = widths[stem];
  return Array.from({ length: count }, (_, stem) => ({
    from: pointAt(ends, 2 * stem),
    to: pointAt(ends, 2 * stem + 1),
    width: Math.abs(widths[stem]),
    endWidth: Math.abs(endWidths[stem]),
    colour: colourAt(paints.colours, colours[stem]),
  }));
}

function readPolygons({ polygons: { count, starts, corners, colours } }: Drawing, paints: Paints): Face[] {
  return Array.from({ length: count }, (_, face) => ({
    corners: Array.from({ length: starts[face + 1] - starts[face] }, (_, at) => pointAt(corners, starts[face] + at)),
    colour: colourAt(paints.colours, colours[face]),
  }));
}

function readLeaves({ shapes: { count, symbols, poses, lengths, widths } }: Drawing, paints: Paints): Face[] {
  return Array.from({ length: count }, (_, leaf) => {
    const [base, heading, left] = [0, 1, 2].map((part) => pointAt(poses, 4 * leaf + part));
    const { inner, outer } = paints.shapes.get(symbols[leaf]) ?? PLAIN_LEAF;
    const corners = LEAF.map(([along, across]) =>
      eachAxis((axis) => base[axis] + heading[axis] * along * lengths[leaf] + left[axis] * across * widths[leaf]),
    );
    // Steps of an irrational size spread the leaves evenly between the two colours.
    return { corners, colour: colourAt([inner, outer], (leaf * Math.SQRT2) % 1) };
  });
}

/** Some of the book's trees give widths in pixels and lengths in another unit, which would draw as a blot. */
function fitWidths(figure: Figure): Figure {
  const extent = Math.max(...boxAround(figure).size);
  const widest = figure.stems.reduce((most, { width }) => Math.max(most, width), 0);
  if (widest <= extent / 2) return figure;
  const scale = extent / 30 / widest;
  const stems = figure.stems.map((stem) => ({ ...stem, width: stem.width * scale, endWidth: stem.endWidth * scale }));
  return { ...figure, stems };
}

function pointAt(values: ArrayLike<number>, index: number): Triple {
  return tripleAt(values, 3 * index);
}
