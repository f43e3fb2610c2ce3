import { lerp, smoothstep } from "../../../core/maths.js";
import { type AnimalBody, assembleBody } from "./assemble-body.js";
import {
  animatedParts,
  eye,
  mirroredPair,
  morphingPart,
  type Patch,
  type PatchPoint,
  type Ring,
  sheet,
  type Triple,
  tube,
  type VertexMotion,
} from "./parts.js";

const WHITE = 0xf8f8f4;
const GREY = 0x74808e;
const PALE = 0xe2e6ea;
const BLACK = 0x1c1c20;
const YELLOW = 0xf2bd2c;
const PINK = 0xe2a898;
const RED = 0xd8452a;

const HALF_SPAN = 0.72;

/** Cross-sections along one wing, which rises to the wrist and droops beyond it. `above` and `below` are colours. */
const SPREAD_WING: readonly (readonly [
  x: number,
  y: number,
  front: number,
  back: number,
  above: number,
  below: number,
])[] = [
  [0.035, 0.035, 0.085, -0.115, GREY, WHITE],
  [0.15, 0.075, 0.105, -0.095, GREY, WHITE],
  [0.29, 0.108, 0.14, -0.06, GREY, PALE],
  [0.41, 0.108, 0.115, -0.068, GREY, PALE],
  [0.52, 0.092, 0.062, -0.092, GREY, PALE],
  [0.55, 0.086, 0.044, -0.099, BLACK, BLACK],
  [0.65, 0.062, -0.035, -0.128, BLACK, BLACK],
  [0.69, 0.05, -0.085, -0.143, BLACK, BLACK],
  [HALF_SPAN, 0.04, -0.155, -0.155, WHITE, WHITE],
];
/** The same cross-sections once the wing is folded: z, the distance from the midline, and the lower and upper edge. */
const FOLDED_WING: readonly (readonly [z: number, halfWidth: number, low: number, high: number])[] = [
  [0.105, 0.056, -0.005, 0.05],
  [0.055, 0.076, -0.03, 0.068],
  [-0.02, 0.078, -0.034, 0.07],
  [-0.1, 0.066, -0.022, 0.06],
  [-0.19, 0.044, 0, 0.046],
  [-0.21, 0.039, 0.005, 0.044],
  [-0.29, 0.022, 0.02, 0.044],
  [-0.34, 0.012, 0.031, 0.045],
  [-0.375, 0.004, 0.043, 0.044],
];
const TUCKED_LEG: readonly Ring[] = [-0.02, -0.07, -0.11, -0.13, -0.15].map((z) => [
  0.012,
  -0.004,
  z,
  0.004,
  0.004,
  PINK,
]);
const STANDING_LEG: readonly Ring[] = [
  [0.028, -0.04, -0.01, 0.014, 0.016, PINK],
  [0.028, -0.11, -0.03, 0.006, 0.007, PINK],
  [0.028, -0.19, -0.012, 0.005, 0.005, PINK],
  [0.029, -0.196, 0.005, 0.01, 0.004, PINK],
  [0.032, -0.196, 0.045, 0.026, 0.002, PINK],
];
/** Across the wing from its front: the share of the chord, and the thickness there as a share of the chord. */
const AEROFOIL = [
  [0, 0],
  [0.25, 0.07],
  [0.85, 0.025],
  [1, 0],
];

/** A herring gull, gliding. */
export function createGull(): AnimalBody {
  // Each row is a cross-section: x, y, z, half width, half depth, and the colours of back and sides.
  const body = tube(10, [
    [0, 0.008, -0.24, 0, 0, WHITE],
    [0, 0.004, -0.17, 0.036, 0.024, WHITE],
    [0, -0.004, -0.08, 0.06, 0.054, GREY, WHITE],
    [0, -0.008, 0.03, 0.07, 0.068, GREY, WHITE],
    [0, 0, 0.115, 0.056, 0.056, WHITE],
    [0, 0.016, 0.17, 0.038, 0.04, WHITE],
    [0, 0.028, 0.215, 0.036, 0.039, WHITE],
    [0, 0.027, 0.248, 0.026, 0.029, WHITE],
    [0, 0.019, 0.278, 0.008, 0.011, WHITE],
  ]);
  const bill = tube(4, [
    [0, 0.02, 0.268, 0.012, 0.015, YELLOW],
    [0, 0.015, 0.305, 0.007, 0.01, YELLOW],
    [0, 0.012, 0.322, 0.006, 0.012, YELLOW, YELLOW, RED],
    [0, 0.002, 0.34, 0, 0, YELLOW],
  ]);
  const fan = [-1, -0.5, 0, 0.5, 1];
  const tail = sheet(
    WHITE,
    fan.map((across) => [0.08 * across, 0.006, -0.315 + 0.025 * across * across]),
    fan.map((across) => [0.036 * across, 0.02 - 0.012 * across * across, -0.15]),
  );
  const eyes = mirroredPair(eye([0.028, 0.038, 0.236], 0.006, BLACK));
  const wings = [true, false].flatMap((upper) => {
    const [spread, folded] = [mirroredPair(spreadWingSurface(upper)), mirroredPair(foldedWingSurface(upper))];
    return spread.map((patch, side) => morphingPart(patch, folded[side], flap));
  });
  const [tucked, standing] = [TUCKED_LEG, STANDING_LEG].map((rings) => mirroredPair(tube(4, rings)));
  const legs = tucked.map((patch, side) =>
    morphingPart(patch, standing[side], (position) => ({ ...flap(position), isDelayed: true })),
  );
  return assembleBody([...animatedParts(raiseHead, body, bill, tail, ...eyes), ...wings, ...legs]);
}

/** A resting gull draws its head up and back. */
function raiseHead(position: Triple): VertexMotion {
  const share = smoothstep(0.09, 0.215, position[2]);
  return { ...flap(position), posture: [0, 0.075 * share, -0.06 * share] };
}

/** The wing laid along the flank, with its front edge down and its tip over the tail. */
function foldedWingSurface(upper: boolean): Patch {
  return FOLDED_WING.map(([z, halfWidth, low, high]) => {
    const row = AEROFOIL.map(([share, thickness]): PatchPoint => {
      const bulge = Math.cos(1.45 * share) + (upper ? 1.5 * thickness : -0.03);
      return { position: [halfWidth * bulge, lerp(low, high, Math.sin((Math.PI / 2) * share)), z], colour: GREY };
    });
    return upper ? row.reverse() : row;
  });
}

function spreadWingSurface(upper: boolean): Patch {
  return SPREAD_WING.map(([x, y, front, back, above, below]) => {
    const row = AEROFOIL.map(([share, thickness]): PatchPoint => {
      const height = y + (front - back) * thickness * (upper ? 1 : -0.4);
      const hasWhiteEdge = share === 1 && above === GREY;
      return { position: [x, height, lerp(front, back, share)], colour: hasWhiteEdge ? WHITE : upper ? above : below };
    });
    return upper ? row.reverse() : row;
  });
}

/** The wingbeat. The tips lag behind the inner wing and sweep forward on the downstroke, while the body rises. */
function flap([x]: Triple): VertexMotion {
  const spanShare = Math.max(0, Math.abs(x) - 0.07) / (HALF_SPAN - 0.07);
  return {
    swing: [0, 0.33 * spanShare * (0.75 + 0.25 * spanShare) - 0.018, 0],
    lift: [
      -0.05 * Math.sign(x) * spanShare * spanShare,
      0.06 * spanShare - 0.2 * spanShare * spanShare,
      -0.05 * spanShare * spanShare,
    ],
  };
}
