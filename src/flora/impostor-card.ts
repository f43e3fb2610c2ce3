import type { RgbaImage } from "./image.js";

/** Radians above level from which each plant is pictured. */
export const ELEVATIONS = [0, Math.PI / 6, Math.PI / 3, Math.PI / 2];
/** The greatest half height that a card can have, in heights of its plant. */
export const MAX_CARD_HALF_SIZE = 4;

/** Texels that are kept round the outline, since mipmaps spread it. */
const MARGIN = 3;
const WIDTH_STEPS = 32;

/**
 * The card that shows one picture of a plant, as four bytes. It is the smallest trapezium round the outline: its half
 * widths at the foot and the top, as shares of the picture's. Then comes the square root of its half height's share of
 * the greatest.
 */
export function fitCard({ width, height, pixels }: RgbaImage, halfHeight: number): number[] {
  const reaches = Array.from({ length: height }, (_, row) => {
    let reach = 0;
    for (let column = 0; column < width; column++)
      if (pixels[4 * (row * width + column) + 3] > 0)
        reach = Math.max(reach, Math.abs(column + 0.5 - width / 2) + MARGIN);
    return Math.min(1, (2 * reach) / width);
  });
  let [bestFoot, bestTop] = [1, 1];
  for (let step = 0; step < WIDTH_STEPS; step++) {
    const foot = 1 - step / WIDTH_STEPS;
    const top = Math.max(0, ...reaches.map((reach, row) => foot + ((reach - foot) * height) / (row + 0.5)));
    if (top <= 1 && foot + top < bestFoot + bestTop) [bestFoot, bestTop] = [foot, top];
  }
  const root = Math.sqrt(Math.min(1, halfHeight / MAX_CARD_HALF_SIZE));
  return [Math.ceil(255 * bestFoot), Math.ceil(255 * bestTop), Math.round(255 * root), 255];
}
