import { clamp, lerp } from "../../../core/maths.js";
import { type AnimalBody, assembleBody } from "./assemble-body.js";
import {
  animatedParts,
  eye,
  mirroredPair,
  type Patch,
  type Ring,
  sheet,
  type Triple,
  tube,
  type VertexMotion,
} from "./parts.js";

const TEAL = 0x14566c;
const SEA_GREEN = 0x5a958f;
const SILVER = 0xd9dfe0;
const INK = 0x0d2836;
const FIN = 0x55757f;

const TAIL_TIP = -0.215;
const SNOUT = 0.19;
/** Cross-sections, in metres: x, y, z, half width, half depth, and the colours of back, sides and belly. */
const RINGS: readonly Ring[] = [
  [0, 0, -0.15, 0.003, 0.007, TEAL, SEA_GREEN, SILVER],
  [0, 0, -0.09, 0.013, 0.023, TEAL, SEA_GREEN, SILVER],
  [0, -0.001, -0.015, 0.022, 0.037, TEAL, SEA_GREEN, SILVER],
  [0, -0.001, 0.07, 0.024, 0.038, TEAL, SEA_GREEN, SILVER],
  [0, -0.001, 0.145, 0.017, 0.025, INK, SEA_GREEN, SILVER],
  [0, -0.003, SNOUT, 0, 0, FIN],
];
const STRIPE_Z = [-0.108, -0.078, -0.054, -0.03, -0.003, 0.021, 0.045, 0.08, 0.104];
/** Radians a metre of the wave that runs down the body. */
const WAVE_NUMBER = 9;

/** An Atlantic mackerel, 40 cm long. */
export function createMackerel(): AnimalBody {
  const tail = sheet(
    FIN,
    [
      [0, 0.052, TAIL_TIP],
      [0, 0, -0.176],
      [0, -0.052, TAIL_TIP],
    ],
    [
      [0, 0.009, -0.15],
      [0, 0, -0.14],
      [0, -0.009, -0.15],
    ],
  );
  const fins = [
    triangle(FIN, [0, 0.034, 0.08], [0, 0.068, 0.052], [0, 0.034, 0.015]),
    triangle(FIN, [0, 0.029, -0.035], [0, 0.047, -0.062], [0, 0.022, -0.08]),
    triangle(FIN, [0, -0.03, -0.04], [0, -0.047, -0.066], [0, -0.022, -0.083]),
    ...mirroredPair(triangle(FIN, [0.018, -0.004, 0.112], [0.042, -0.006, 0.066], [0.032, -0.022, 0.078])),
  ];
  const eyes = mirroredPair(eye([0.0152, 0.003, 0.149], 0.0075, INK));
  const stripes = STRIPE_Z.flatMap((z) => mirroredPair(stripe(z)));
  return assembleBody(animatedParts(swim, tube(6, RINGS), tail, ...fins, ...eyes, ...stripes));
}

function triangle(colour: number, a: Triple, b: Triple, c: Triple): Patch {
  return sheet(colour, [a, b], [c, c]);
}

/** A dark bar from the spine to the flank. Painted on the rings, bars would need three times the triangles. */
function stripe(z: number): Patch {
  const onBack = (along: number, down: number): Triple => [
    0.001 + down * Math.sin(Math.PI / 3) * interpolateRings(along, (ring) => ring[3]),
    0.001 + interpolateRings(along, (ring) => ring[1] + ring[4] * (1 - down / 2)),
    along,
  ];
  return triangle(INK, onBack(z + 0.008, 0), onBack(z - 0.006, 0), onBack(z - 0.008, 1));
}

/** The swimming wave. It is interpolated between rings, so that stripes and fins stay on the body as it bends. */
function swim([, , z]: Triple): VertexMotion {
  const sway = (wave: (radians: number) => number): Triple => {
    const position = (along: number): number => (0.004 + 0.36 * (0.11 - along) ** 2) * 1.4 * wave(WAVE_NUMBER * along);
    return [z < RINGS[0][2] ? position(z) : interpolateRings(z, (ring) => position(ring[2])), 0, 0];
  };
  return { swing: sway(Math.cos), lift: sway(Math.sin) };
}

function interpolateRings(z: number, measure: (ring: Ring) => number): number {
  const next = clamp(RINGS.filter((ring) => ring[2] < z).length, 1, RINGS.length - 1);
  const [behind, ahead] = [RINGS[next - 1], RINGS[next]];
  return lerp(measure(behind), measure(ahead), (z - behind[2]) / (ahead[2] - behind[2]));
}
