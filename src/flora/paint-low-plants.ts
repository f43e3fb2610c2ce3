import { lerp } from "../core/maths.js";
import { between, type Random } from "../core/random.js";
import { lerpTriples, scaled, type Triple } from "../core/triple.js";
import type { FoliageStyle, Shape } from "../lsystem/grammar.js";
import type { CardCanvas, Pen } from "./card-canvas.js";

// The canvas is a foliage card: `along` runs from 0 at its base to 1 at its tip, and `across` from −0.5 to 0.5.
// `canvas.stroke` takes a pen, a length, a width, a taper (1 ends in a point) and a colour. It returns the moved pen.

/** `isFar` asks for the texture of the far level of detail, which stands in for several cards. */
type Painter = (canvas: CardCanvas, shape: Shape, random: Random, isFar: boolean) => void;

/** Paints the foliage textures of grass, heather and wheat. Strokes are bold, so that they outlast mipmapping. */
export const LOW_PLANT_PAINTERS = {
  blades: paintBlades,
  plumes: paintPlume,
  spikes: paintSpikes,
  strap: paintLongLeaf,
  grains: (canvas, shape, random, isFar) =>
    isFar ? paintEar(canvas, shape, random) : paintGrainTier(canvas, shape, 0.16, 1),
} satisfies Partial<Record<FoliageStyle, Painter>>;

export type LowPlantFoliageKind = keyof typeof LOW_PLANT_PAINTERS;

/** A colour between that of the foliage's old growth (`inner`), at 0, and that of its tips (`outer`), at 1. */
const toneOf = ({ inner, outer }: Shape, share: number, brightness = 1): Triple =>
  scaled(lerpTriples(inner, outer, share), brightness);

/** A fan of blades that arch outward. */
function paintBlades(canvas: CardCanvas, shape: Shape, random: Random): void {
  const count = 21;
  const pieces = 8;
  for (let blade = 0; blade < count; blade++) {
    const side = (((blade * 11) % count) / (count - 1)) * 2 - 1;
    const bend = side * 0.13 + between(random, -0.13, 0.13);
    const piece = (between(random, 0.55, 0.85) * (1 - 0.42 * Math.abs(side))) / pieces;
    const brightness = lerp(0.88, 1.1, blade / count) * between(random, 0.96, 1.04);
    let pen: Pen = { along: 0.1, across: side * 0.07, angle: side * 0.26 };
    for (let index = 0; index < pieces; index++) {
      const share = index / pieces;
      const last = index === pieces - 1;
      pen = canvas.stroke(
        pen,
        piece,
        0.018 * (1 - 0.7 * share * share),
        last ? 1 : 0.1,
        toneOf(shape, share, brightness),
      );
      pen = { ...pen, angle: pen.angle + bend * 2 * share };
    }
  }
}

/** One stem under a feathery head. */
function paintPlume(canvas: CardCanvas, shape: Shape, random: Random): void {
  canvas.stroke({ along: 0.02, across: 0, angle: 0 }, 0.85, 0.028, 0.3, shape.inner);
  for (let seed = 0; seed < 18; seed++) {
    const pen = { along: 0.66 + seed * 0.013, across: 0, angle: (seed % 2 ? 1 : -1) * between(random, 0.5, 1.1) };
    canvas.stroke(pen, 0.11 - seed * 0.004, 0.024, 0.6, toneOf(shape, between(random, 0.6, 1)));
  }
}

/** A fan of leafy shoots that end in flowers. */
function paintSpikes(canvas: CardCanvas, shape: Shape, random: Random): void {
  const count = 23;
  for (let shoot = 0; shoot < count; shoot++) {
    const side = (((shoot * 9) % count) / (count - 1)) * 2 - 1;
    // Shoots in front are shorter, so flowers show at every height.
    const length = lerp(0.82, 0.42, shoot / count) * (1 - 0.38 * Math.abs(side));
    const bloom = length - between(random, 0.09, 0.19);
    const brightness = between(random, 0.85, 1.15);
    let pen: Pen = { along: 0.1, across: side * 0.03, angle: side * 0.66 };
    for (let grown = 0; grown < length; grown += 0.02) {
      const flowering = grown > bloom;
      const strokeLength = flowering ? 0.005 + 0.095 * (length - grown) : 0.03;
      for (const turn of [-0.55, 0.55]) {
        const colour = toneOf(
          shape,
          flowering ? between(random, 0.72, 1) : 0,
          brightness * between(random, 0.82, 1.18),
        );
        canvas.stroke(
          { ...pen, angle: pen.angle + turn * between(random, 0.3, 1.7) },
          strokeLength,
          flowering ? 0.014 : 0.016,
          0.3,
          colour,
        );
      }
      pen = canvas.stroke(pen, 0.02, 0.009, 0.3, toneOf(shape, flowering ? 0.8 : 0));
      pen = { ...pen, angle: pen.angle * 0.975 };
    }
  }
}

/** A solid fill, since the mesh gives a long leaf its outline. */
function paintLongLeaf(canvas: CardCanvas, shape: Shape): void {
  canvas.fill((along, across) => toneOf(shape, along, across > 0 ? 1 : 0.9));
}

/** A whole ear of wheat. */
function paintEar(canvas: CardCanvas, shape: Shape, random: Random): void {
  for (let along = 0.62; along > 0.08; along -= 0.06) {
    paintGrainTier(canvas, shape, along, Math.min(0.3 + 1.5 * along, 1.25 - along) * between(random, 0.9, 1));
  }
}

/** One tier of an ear: three plump grains, each outlined in shade and tipped with a bristle. */
function paintGrainTier(canvas: CardCanvas, shape: Shape, along: number, size: number): void {
  for (const side of [-1, 1, 0]) {
    const pen = { along, across: side * 0.05 * size, angle: side * 0.72 };
    const tip = canvas.stroke(pen, 0.27 * size, 0.2 * size, 0.8, toneOf(shape, 0, 0.88));
    canvas.stroke(pen, 0.26 * size, 0.15 * size, 0.8, toneOf(shape, 0.5));
    canvas.stroke({ ...pen, along: along + 0.03 * size }, 0.2 * size, 0.08 * size, 0.8, shape.outer);
    canvas.stroke({ ...tip, angle: side * 0.12 }, (side ? 0.34 : 0.54) * size, 0.026 * size, 0.6, shape.outer);
  }
}
