import { SkerryError } from "../core/errors.js";
import { LIMITS } from "./limits.js";
import { POSE_SIZE } from "./pose.js";
import type { Word } from "./word.js";

/** The stems, foliage and polygons that an L-system's turtle drew. Each array is valid up to its group's `count`. */
export interface Skeleton {
  readonly segments: {
    count: number;
    /** Six numbers each: from x, y, z and to x, y, z. */
    readonly ends: Float32Array;
    readonly widths: Float32Array;
    /** Indices into the grammar's palette. A fraction blends two colours. */
    readonly colours: Float32Array;
    /** The segment that this one carries on from, or −1 where a branch starts. */
    readonly previous: Int32Array;
  };
  /** Sprays of foliage, each named by a symbol. */
  readonly shapes: {
    count: number;
    readonly symbols: Uint16Array;
    /** Twelve numbers each: the position, and the heading, left and up axes. */
    readonly poses: Float32Array;
    readonly lengths: Float32Array;
    readonly widths: Float32Array;
  };
  readonly polygons: {
    count: number;
    /** Polygon i has the corners from `starts[i]` up to `starts[i + 1]`. */
    readonly starts: Uint32Array;
    /** Three numbers each. */
    readonly corners: Float32Array;
    readonly colours: Float32Array;
  };
}

/** An empty skeleton with room for all that a word can draw, found by counting its drawing commands. */
export function allocateSkeleton({ symbols, origin }: Word): Skeleton {
  const occurrences = new Uint32Array(128);
  for (let index = 0; index < symbols.length; index++)
    if (symbols[index] < occurrences.length) occurrences[symbols[index]]++;
  const count = (commands: string): number =>
    [...commands].reduce((sum, command) => sum + occurrences[command.charCodeAt(0)], 0);
  // F and G draw a segment, ~ places a shape, and } closes a polygon, whose corners come from F, f and the full stop.
  const [segments, shapes, polygons] = ["FG", "~", "}"].map(count);
  const corners = polygons > 0 ? count("Ff.") : 0;
  if (segments + shapes + corners > LIMITS.parts) {
    const limit = `A plant may have ${LIMITS.parts.toLocaleString("en")} parts to draw`;
    throw new SkerryError("limit-exceeded", `${origin.place}: ${limit}. Use fewer steps.`);
  }
  return {
    segments: {
      count: 0,
      ends: new Float32Array(segments * 6),
      widths: new Float32Array(segments),
      colours: new Float32Array(segments),
      previous: new Int32Array(segments),
    },
    shapes: {
      count: 0,
      symbols: new Uint16Array(shapes),
      poses: new Float32Array(shapes * POSE_SIZE),
      lengths: new Float32Array(shapes),
      widths: new Float32Array(shapes),
    },
    polygons: {
      count: 0,
      starts: new Uint32Array(polygons + 1),
      corners: new Float32Array(corners * 3),
      colours: new Float32Array(polygons),
    },
  };
}
