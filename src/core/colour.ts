/** Red, green and blue from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** Reads "#rrggbb". */
export function parseColour(hex: string): Rgb {
  const bits = Number.parseInt(hex.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}
