import type { Rgb } from "../../core/colour.js";
import { colourAt, type Triple, tripleAt } from "../../core/triple.js";
import { boundingBoxOf, type Face, type Figure, mapAxes, type Stem } from "./figure.js";

/** Parallel arrays that describe `count` items. */
type Columns<Name extends string> = Record<Name, ArrayLike<number>> & { readonly count: number };

/** What an L-system's turtle drew. `colours` are indices into a palette, and a fractional one blends two entries. */
interface SkeletonData {
  /** `ends` has two points for each segment. `previous` is the segment that it continues, or −1. */
  readonly segments: Columns<"ends" | "widths" | "colours" | "previous">;
  /** Leaves and flowers. `poses` has four vectors for each: its position, heading, left and up. */
  readonly shapes: Columns<"symbols" | "poses" | "lengths" | "widths">;
  /** Polygon i has the points of `corners` from `starts[i]` up to `starts[i + 1]`. */
  readonly polygons: Columns<"starts" | "corners" | "colours">;
}

interface Palette {
  readonly colours: readonly Rgb[];
  /** The two colours of each shape, by its symbol. */
  readonly shapes: ReadonlyMap<number, { readonly inner: Rgb; readonly outer: Rgb }>;
}

const VECTORS_PER_POSE = 4;
/** If the figure's size is less than this many times its widest stem, the widths are in the wrong unit. */
const MIN_SIZE_TO_WIDTH = 2;
/** Widths in the wrong unit are scaled until the figure's size is this many times the widest. */
const FITTED_SIZE_TO_WIDTH = 30;

const DEFAULT_LEAF_COLOURS = { inner: [79, 122, 42], outer: [156, 192, 78] } as const;
/** A pointed oval, in fractions of a shape's length and width. It is slim, since a shape stands for sparse foliage. */
const LEAF_OUTLINE = [
  [0, 0],
  [0.15, 0.14],
  [0.4, 0.21],
  [0.7, 0.15],
  [1, 0],
  [0.7, -0.15],
  [0.4, -0.21],
  [0.15, -0.14],
];

/** Turns a skeleton into a `Figure`: coloured cylinders (stems) and polygons, with a simple leaf for each shape. */
export function unscaledFigureFromSkeleton(skeleton: SkeletonData, palette: Palette): Figure {
  const faces = [...readPolygons(skeleton, palette), ...readLeaves(skeleton, palette)];
  return { stems: readStems(skeleton, palette), faces };
}

/** Turns a non-empty skeleton into a figure, and rescales stem widths that are out of proportion. */
export function figureFromSkeleton(skeleton: SkeletonData, palette: Palette): Figure {
  return fitWidths(unscaledFigureFromSkeleton(skeleton, palette));
}

function readStems({ segments: { count, ends, widths, colours, previous } }: SkeletonData, palette: Palette): Stem[] {
  const endWidths = Array.from(widths);
  for (let stem = 0; stem < count; stem++) if (previous[stem] >= 0) endWidths[previous[stem]] = widths[stem];
  return Array.from({ length: count }, (_, stem) => ({
    from: pointAt(ends, 2 * stem),
    to: pointAt(ends, 2 * stem + 1),
    width: Math.abs(widths[stem]),
    endWidth: Math.abs(endWidths[stem]),
    colour: colourAt(palette.colours, colours[stem]),
  }));
}

function readPolygons({ polygons: { count, starts, corners, colours } }: SkeletonData, palette: Palette): Face[] {
  return Array.from({ length: count }, (_, face) => ({
    corners: Array.from({ length: starts[face + 1] - starts[face] }, (_, at) => pointAt(corners, starts[face] + at)),
    colour: colourAt(palette.colours, colours[face]),
  }));
}

function readLeaves({ shapes: { count, symbols, poses, lengths, widths } }: SkeletonData, palette: Palette): Face[] {
  return Array.from({ length: count }, (_, leaf) => {
    const [base, heading, left] = [0, 1, 2].map((part) => pointAt(poses, VECTORS_PER_POSE * leaf + part));
    const { inner, outer } = palette.shapes.get(symbols[leaf]) ?? DEFAULT_LEAF_COLOURS;
    const corners = LEAF_OUTLINE.map(([along, across]) =>
      mapAxes((axis) => base[axis] + heading[axis] * along * lengths[leaf] + left[axis] * across * widths[leaf]),
    );
    // Steps of an irrational size spread the leaves evenly between the two colours.
    return { corners, colour: colourAt([inner, outer], (leaf * Math.SQRT2) % 1) };
  });
}

/**
 * Some trees in The Algorithmic Beauty of Plants give widths in pixels and lengths in another unit. Unscaled, their
 * stems would hide the whole figure.
 */
function fitWidths(figure: Figure): Figure {
  const extent = Math.max(...boundingBoxOf(figure).size);
  const maxWidth = figure.stems.reduce((max, { width }) => Math.max(max, width), 0);
  if (maxWidth <= extent / MIN_SIZE_TO_WIDTH) return figure;
  const scale = extent / FITTED_SIZE_TO_WIDTH / maxWidth;
  const stems = figure.stems.map((stem) => ({ ...stem, width: stem.width * scale, endWidth: stem.endWidth * scale }));
  return { ...figure, stems };
}

function pointAt(values: ArrayLike<number>, index: number): Triple {
  return tripleAt(values, 3 * index);
}
