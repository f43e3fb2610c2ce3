import { clamp } from "../core/maths.js";
import type { Triple } from "../core/triple.js";
import { createImage, type RgbaImage } from "./image.js";
import { paintStroke } from "./paint-stroke.js";

/** A position on a foliage card (a textured quad of leaves), and a direction in radians from its stem. */
export interface Pen {
  /** From 0 at the base to 1 at the tip. */
  readonly along: number;
  /** From −0.5 at one side corner to 0.5 at the other. */
  readonly across: number;
  readonly angle: number;
}

/**
 * Paints one cell of the texture atlas in the coordinates of a foliage card. A card is a diamond whose stem runs along
 * the cell's diagonal.
 */
export class CardCanvas {
  readonly image: RgbaImage;
  private readonly margin: number;
  private readonly span: number;

  constructor(size: number, margin: number) {
    this.image = createImage(size, size);
    this.margin = margin;
    this.span = size - 2 * margin;
  }

  /**
   * Paints a stroke, and returns the pen at its tip. Sizes are shares of the stem, and a `taper` of 1 ends in a point.
   */
  stroke({ along, across, angle }: Pen, length: number, width: number, taper: number, colour: Triple): Pen {
    const diagonal = this.span * Math.SQRT2;
    paintStroke(this.image, {
      x: this.margin + this.span * (along - across),
      y: this.margin + this.span * (along + across),
      direction: Math.PI / 4 + angle,
      length: length * diagonal,
      width: width * diagonal,
      taper,
      colour: [Math.min(colour[0], 255), Math.min(colour[1], 255), Math.min(colour[2], 255)],
    });
    return { along: along + length * Math.cos(angle), across: across + length * Math.sin(angle), angle };
  }

  /** Covers the whole cell, margin and all. */
  fill(colourAt: (along: number, across: number) => Triple): void {
    const { width, pixels } = this.image;
    for (let y = 0, byte = 0; y < width; y++) {
      for (let x = 0; x < width; x++, byte += 4) {
        pixels.set(colourAt(clamp(((x + y) / 2 - this.margin) / this.span, 0, 1), (y - x) / 2 / this.span), byte);
        pixels[byte + 3] = 255;
      }
    }
  }
}
