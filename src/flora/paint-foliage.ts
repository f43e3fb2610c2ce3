import { clamp, lerp } from "../core/maths.js";
import { between, createRandom, type Random } from "../core/random.js";
import { lerpTriples, scaled, type Triple } from "../core/triple.js";
import type { FoliageStyle, Shape } from "../lsystem/grammar.js";
import { CardCanvas } from "./card-canvas.js";
import { bleedColour, type RgbaImage } from "./image.js";
import { LOW_PLANT_PAINTERS, type LowPlantFoliageKind } from "./paint-low-plants.js";
import { paintLobedLeaf, paintStroke } from "./paint-stroke.js";

/** How a painted twig branches and bears leaves. Lengths are shares of the texture's side, and angles are radians. */
interface TwigStyle {
  /** The gap between side twigs, and their angle. */
  readonly twigGap: number;
  readonly twigAngle: number;
  /** A side twig's length against the stem beyond it. Short twigs make a pointed outline, and long ones a fan. */
  readonly twigReach: number;
  /** How far back from its tip a twig bears leaves. */
  readonly leafyLength: number;
  readonly leafGap: number;
  readonly leafLength: number;
  readonly leafWidth: number;
  readonly leafAngle: readonly [min: number, max: number];
}

// biome-ignore format: a table
const TWIG_STYLES: Record<Exclude<FoliageStyle, LowPlantFoliageKind>, TwigStyle> = {
  tufts:  { twigGap: 0.115, twigAngle: 0.72, twigReach: 0.95, leafyLength: 0.15, leafGap: 0.0042, leafLength: 0.075, leafWidth: 0.009, leafAngle: [0, 1.25] },
  fronds: { twigGap: 0.068, twigAngle: 0.7,  twigReach: 0.7,  leafyLength: 2,    leafGap: 0.0045, leafLength: 0.026, leafWidth: 0.009, leafAngle: [0.3, 0.95] },
  leaves: { twigGap: 0.15,  twigAngle: 0.7,  twigReach: 1.1,  leafyLength: 0.6,  leafGap: 0.036,  leafLength: 0.036, leafWidth: 0.038, leafAngle: [0.3, 1.7] },
  sprigs: { twigGap: 0.085, twigAngle: 0.55, twigReach: 0.9,  leafyLength: 0.5,  leafGap: 0.005,  leafLength: 0.036, leafWidth: 0.009, leafAngle: [0.2, 1.1] },
  lobes:  { twigGap: 0.16,  twigAngle: 0.75, twigReach: 1.1,  leafyLength: 0.6,  leafGap: 0.03,   leafLength: 0.08,  leafWidth: 0.03,  leafAngle: [0.2, 1.6] },
};

/** Far cards are about twice as long as near ones, so their twigs are painted smaller to match. */
const FAR_SCALE = 0.55;
const TWIG_COLOUR: Triple = [74, 58, 42];

interface Painter {
  readonly image: RgbaImage;
  /** The style of foliage, and its colours: `inner` for old growth and `outer` for the tips. */
  readonly shape: Shape;
  readonly style: TwigStyle;
  readonly random: Random;
  readonly margin: number;
  /** Texels to one unit of the style's lengths. */
  readonly scale: number;
}

/**
 * Paints the texture of a foliage card: a leafy twig that grows from one corner of an atlas cell to the opposite one,
 * so it fills the diamond-shaped card with little waste. The far texture is a whole branch of smaller twigs.
 */
export function paintFoliage(shape: Shape, size: number, margin: number, isFar: boolean): RgbaImage {
  const { kind } = shape;
  const canvas = new CardCanvas(size, margin);
  const { image } = canvas;
  const random = createRandom(kind, "foliage");
  if (isLowPlantFoliage(kind)) {
    LOW_PLANT_PAINTERS[kind](canvas, shape, random, isFar);
  } else {
    const painter = { image, shape, style: TWIG_STYLES[kind], random, margin, scale: isFar ? size * FAR_SCALE : size };
    const start = margin + 2;
    paintTwig(painter, start, start, Math.PI / 4, roomAhead(painter, start, start, Math.PI / 4) * 0.88, 0);
  }
  bleedColour(image);
  return image;
}

/** Grass, heather and wheat have painters of their own, in place of branching twigs. */
function isLowPlantFoliage(kind: FoliageStyle): kind is LowPlantFoliageKind {
  return Object.hasOwn(LOW_PLANT_PAINTERS, kind);
}

function paintTwig(painter: Painter, x: number, y: number, direction: number, length: number, depth: number): void {
  const { image, shape, style, random, scale } = painter;
  const colour = lerpTriples(TWIG_COLOUR, shape.inner, 0.3 * depth);
  paintStroke(image, { x, y, direction, length, width: (scale * 0.011) / (1 + depth * 0.6), taper: 0.6, colour });
  const gap = style.twigGap * scale;
  for (let along = gap * 0.9, side = 1; depth < 2 && along < length - gap * 0.4; side = -side) {
    const forkX = x + Math.cos(direction) * along;
    const forkY = y + Math.sin(direction) * along;
    const heading = direction + side * style.twigAngle * between(random, 0.75, 1.2);
    const wantedLength = Math.min(depth === 0 ? Infinity : gap * 1.7, (length - along) * style.twigReach + gap * 0.4);
    const twigLength = Math.min(wantedLength, roomAhead(painter, forkX, forkY, heading)) * between(random, 0.6, 1);
    if (twigLength > gap * 0.35) paintTwig(painter, forkX, forkY, heading, twigLength, depth + 1);
    along += gap * between(random, 0.4, 0.9) * (depth === 0 ? 1 : 1.2);
  }
  paintLeaves(painter, x, y, direction, length);
}

function paintLeaves(painter: Painter, x: number, y: number, direction: number, twigLength: number): void {
  const { image, shape, style, random, scale } = painter;
  const paintLeaf = shape.kind === "lobes" ? paintLobedLeaf : paintStroke;
  const twigTone = between(random, -0.3, 0.3);
  const bare = Math.max(twigLength * 0.08, Math.min(twigLength * 0.55, twigLength - style.leafyLength * scale));
  const count = Math.ceil((twigLength - bare) / (style.leafGap * scale));
  for (let leaf = 1; leaf <= count; leaf++) {
    const along = lerp(bare, twigLength, leaf / count);
    const heading = direction + (leaf % 2 ? 1 : -1) * between(random, ...style.leafAngle);
    const freshness = 0.15 + 0.65 * newGrowth(twigLength - along, scale) + twigTone;
    const size = scale * between(random, 0.75, 1.1);
    const stalk = style.leafWidth * size * 0.5;
    paintLeaf(image, {
      x: x + Math.cos(direction) * along + Math.cos(heading) * stalk,
      y: y + Math.sin(direction) * along + Math.sin(heading) * stalk,
      direction: heading,
      length: style.leafLength * size,
      width: style.leafWidth * size,
      taper: 0.9,
      colour: scaled(lerpTriples(shape.inner, shape.outer, clamp(freshness, 0, 1)), between(random, 0.78, 1)),
    });
  }
}

/** 1 at a twig's tip, where this year's growth is, and fading behind it. */
function newGrowth(fromTip: number, scale: number): number {
  return Math.exp(-fromTip / (scale * 0.09));
}

/** How far a twig can grow before its leaves would be cut off by the edge of the card. */
function roomAhead({ image, style, margin, scale }: Painter, x: number, y: number, direction: number): number {
  const edge = margin + (style.leafLength + style.leafWidth) * scale;
  const room = (from: number, step: number): number => ((step > 0 ? image.width - edge : edge) - from) / step;
  return Math.min(room(x, Math.cos(direction)), room(y, Math.sin(direction)));
}
