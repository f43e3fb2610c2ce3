/** A rectangle from (0, 0), in metres, whose opposite sides are joined. */
export interface Torus {
  readonly width: number;
  readonly depth: number;
}

/** Wraps a coordinate into the range from 0 up to `side`. */
export function wrapCoordinate(value: number, side: number): number {
  return value - side * Math.floor(value / side);
}
