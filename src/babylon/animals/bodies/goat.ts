import goat from "../../../../assets/species/goat.json";
import { clamp } from "../../../core/maths.js";
import { STANCE_SHARE } from "../animal-shader.js";
import { type AnimalBody, assembleBody } from "./assemble-body.js";
import {
  animatedParts,
  type BodyPart,
  eye,
  mirrored,
  mirroredPair,
  morphingPart,
  offsetTo,
  type Ring,
  type Triple,
  tube,
  type VertexMotion,
} from "./parts.js";
import { smoothJoins } from "./smooth-joins.js";

const CREAM = 0xcdc3ae;
const FAWN = 0xb5a080;
const BROWN = 0x6a503c;
const DARK = 0x3a2d25;
const HORN = 0x8c7d66;

// Each ring is a cross-section, in metres: x, y, z, half width, half depth, and the colours of back, sides and belly.
const TORSO: readonly Ring[] = [
  [0, 0.6, -0.45, 0, 0, CREAM],
  [0, 0.595, -0.39, 0.115, 0.125, CREAM],
  [0, 0.57, -0.24, 0.155, 0.165, CREAM, CREAM, FAWN],
  [0, 0.53, -0.04, 0.185, 0.19, CREAM, CREAM, FAWN],
  [0, 0.55, 0.14, 0.16, 0.19, FAWN, CREAM, FAWN],
  [0, 0.575, 0.29, 0.125, 0.165, BROWN],
  [0, 0.57, 0.39, 0, 0, BROWN],
];
const NECK: readonly Ring[] = [
  [0, 0.57, 0.23, 0.1, 0.13, BROWN],
  [0, 0.71, 0.335, 0.088, 0.125, BROWN],
  [0, 0.84, 0.425, 0.066, 0.086, BROWN],
  [0, 0.94, 0.48, 0.05, 0.06, BROWN],
];
const LOWERED_NECK: readonly Ring[] = [
  [0, 0.6, 0.2, 0.1, 0.13, BROWN],
  [0, 0.535, 0.345, 0.088, 0.125, BROWN],
  [0, 0.39, 0.44, 0.066, 0.086, BROWN],
  [0, 0.26, 0.49, 0.05, 0.06, BROWN],
];
const HEAD: readonly Ring[] = [
  [0, 0.965, 0.41, 0, 0, BROWN],
  [0, 0.95, 0.46, 0.066, 0.066, BROWN],
  [0, 0.92, 0.54, 0.068, 0.078, CREAM, BROWN],
  [0, 0.872, 0.62, 0.043, 0.05, CREAM, BROWN, FAWN],
  [0, 0.838, 0.685, 0.034, 0.036, CREAM],
  [0, 0.834, 0.708, 0, 0, DARK],
];
const HORN_RINGS: readonly Ring[] = [
  [0.028, 0.98, 0.505, 0.02, 0.027, HORN],
  [0.042, 1.085, 0.47, 0.017, 0.024, HORN],
  [0.065, 1.15, 0.39, 0.013, 0.018, HORN],
  [0.092, 1.16, 0.3, 0.009, 0.011, HORN],
  [0.12, 1.11, 0.225, 0, 0, DARK],
];
const EAR: readonly Ring[] = [
  [0.04, 0.965, 0.475, 0, 0, BROWN],
  [0.115, 0.965, 0.46, 0.03, 0.028, BROWN, BROWN, FAWN],
  [0.195, 0.95, 0.44, 0, 0, DARK],
];
const BEARD: readonly Ring[] = [
  [0, 0.89, 0.61, 0, 0, FAWN],
  [0, 0.815, 0.622, 0.022, 0.036, FAWN],
  [0, 0.7, 0.6, 0, 0, CREAM],
];
const TAIL: readonly Ring[] = [
  [0, 0.66, -0.37, 0, 0, CREAM],
  [0, 0.735, -0.445, 0.034, 0.026, FAWN],
  [0, 0.83, -0.475, 0, 0, BROWN],
];
const FORELEG: readonly Ring[] = [
  [0.07, 0.58, 0.23, 0.05, 0.09, BROWN],
  [0.092, 0.4, 0.23, 0.042, 0.056, BROWN],
  [0.088, 0.25, 0.245, 0.029, 0.033, BROWN],
  [0.086, 0.07, 0.232, 0.02, 0.022, DARK],
  [0.086, 0, 0.242, 0.03, 0.037, DARK],
];
const HIND_LEG: readonly Ring[] = [
  [0.07, 0.62, -0.3, 0.055, 0.1, CREAM],
  [0.1, 0.44, -0.285, 0.052, 0.088, CREAM],
  [0.096, 0.28, -0.385, 0.026, 0.037, FAWN],
  [0.094, 0.07, -0.36, 0.02, 0.022, BROWN],
  [0.094, 0, -0.35, 0.03, 0.037, DARK],
];

const HIP_HEIGHT = 0.6;
/** Metres that a hoof swings each way: half of the ground that the body covers while it is planted. */
const HOOF_SWING = (goat.body.stride * STANCE_SHARE) / 2;
const HOOF_LIFT = 0.1;
const JOINT_FOLD = 0.075;
const NECK_PIVOT: Triple = [0, 0.6, 0.27];
const HEAD_PIVOT: Triple = [0, 0.94, 0.47];
/** Radians that the neck drops to graze, and that the head tips back up against it. */
const NECK_DROP = 2;
const HEAD_LIFT = 1.3;

/** A standing goat: cream, with a brown neck and shoulders. */
export function createGoat(): AnimalBody {
  const eyes = mirroredPair(eye([0.056, 0.94, 0.556], 0.013, 0x1a140c));
  const head = [
    tube(8, HEAD),
    tube(4, BEARD),
    ...mirroredPair(tube(5, HORN_RINGS)),
    ...mirroredPair(tube(4, EAR)),
    ...eyes,
  ];
  const [foreleg, hindLeg] = [tube(6, FORELEG), tube(6, HIND_LEG)];
  const body = assembleBody([
    ...animatedParts(sway, tube(12, TORSO), tube(4, TAIL)),
    // The lowered neck is modelled, since turning so thick a tube about one pivot kinks it.
    morphingPart(tube(8, NECK), tube(8, LOWERED_NECK), sway),
    ...animatedParts(lowerHead, ...head),
    // A walk has four beats: hind, fore on the same side, then the other side.
    { patch: hindLeg, motion: legMotion(0, -1) },
    { patch: foreleg, motion: legMotion(0.75, 1) },
    { patch: mirrored(hindLeg), motion: legMotion(0.5, -1) },
    { patch: mirrored(foreleg), motion: legMotion(0.25, 1) },
  ]);
  return smoothJoins(body, [TORSO, NECK, FORELEG, HIND_LEG]);
}

/** `phaseOffset` is a fraction of a stride. As the leg swings, its joint folds forward (`fold` 1) or back (−1). */
function legMotion(phaseOffset: number, fold: number): BodyPart["motion"] {
  return ([, y]) => {
    const down = clamp(1 - y / HIP_HEIGHT, 0, 1);
    const joint = Math.sin(Math.PI * down * down);
    return {
      phaseOffset,
      swing: [0, 0, HOOF_SWING * down],
      lift: [0, HOOF_LIFT * down * down, JOINT_FOLD * fold * joint],
    };
  };
}

function sway([, y, z]: Triple): VertexMotion {
  return { swing: [0.03 * z * y, 0, 0] };
}

function lowerHead(position: Triple): VertexMotion {
  return {
    ...sway(position),
    posture: offsetTo(position, pitchDown(pitchDown(position, HEAD_PIVOT, -HEAD_LIFT), NECK_PIVOT, NECK_DROP)),
  };
}

function pitchDown([x, y, z]: Triple, [, pivotY, pivotZ]: Triple, radians: number): Triple {
  const [up, ahead] = [y - pivotY, z - pivotZ];
  const [cosine, sine] = [Math.cos(radians), Math.sin(radians)];
  return [x, pivotY + up * cosine - ahead * sine, pivotZ + ahead * cosine + up * sine];
}
