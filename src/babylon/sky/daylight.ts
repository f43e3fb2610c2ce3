import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { clamp, lerp, RADIANS_PER_DEGREE } from "../../core/maths.js";

// Late summer on a Nordic coast: the sun is up from about five to seven, and never high.
const LATITUDE = 58 * RADIANS_PER_DEGREE;
const DECLINATION = 11 * RADIANS_PER_DEGREE;

/** The direction to the sun at an hour of the day. `north` is the sign of z to the north. */
export function sunDirection(hour: number, north: number, out: Vector3): Vector3 {
  const angle = ((hour - 12) * Math.PI) / 12;
  const southward = Math.cos(DECLINATION) * Math.cos(angle);
  return out.set(
    -Math.cos(DECLINATION) * Math.sin(angle),
    Math.sin(LATITUDE) * Math.sin(DECLINATION) + Math.cos(LATITUDE) * southward,
    north * (Math.cos(LATITUDE) * Math.sin(DECLINATION) - Math.sin(LATITUDE) * southward),
  );
}

type Linear = readonly [number, number, number];

/** Linear colours for one height of the sun, which is the sine of its elevation. */
interface Light {
  readonly height: number;
  readonly sun: Linear;
  readonly skylight: Linear;
  readonly zenith: Linear;
  readonly horizon: Linear;
}

// biome-ignore format: a table
const LIGHTS: readonly Light[] = [
  { height: -0.22, sun: [0, 0, 0],          skylight: [0.05, 0.07, 0.13], zenith: [0.003, 0.006, 0.018], horizon: [0.012, 0.02, 0.04] },
  { height: -0.04, sun: [0.3, 0.09, 0.03],  skylight: [0.15, 0.16, 0.25], zenith: [0.022, 0.04, 0.11],   horizon: [0.17, 0.13, 0.16] },
  { height: 0.04,  sun: [1.5, 0.62, 0.22],  skylight: [0.32, 0.33, 0.46], zenith: [0.05, 0.1, 0.25],     horizon: [0.42, 0.32, 0.3] },
  { height: 0.2,   sun: [1.65, 1.15, 0.64], skylight: [0.36, 0.44, 0.6] , zenith: [0.06, 0.15, 0.38],    horizon: [0.4, 0.47, 0.56]  },
  { height: 0.6,   sun: [1.25, 1.13, 0.92], skylight: [0.36, 0.45, 0.6] , zenith: [0.06, 0.17, 0.46],    horizon: [0.36, 0.5, 0.68]  },
];

/** Under rain clouds, each part goes grey, and has this share of its brightness. */
const OVERCAST = { sun: 0.18, skylight: 1.35, zenith: 1.1, horizon: 0.65 };

/** `sun` is the uniform of that name. */
export function colourAt(
  { y: height, w: overcast }: Vector4,
  part: keyof typeof OVERCAST,
  out: Color3 | Vector4,
): void {
  const found = LIGHTS.findIndex((light) => light.height > height);
  const next = found < 0 ? LIGHTS.length - 1 : Math.max(1, found);
  const [below, above] = [LIGHTS[next - 1], LIGHTS[next]];
  const share = clamp((height - below.height) / (above.height - below.height), 0, 1);
  const channel = (index: number): number => lerp(below[part][index], above[part][index], share);
  const grey = OVERCAST[part] * channel(1);
  out.set(
    lerp(channel(0), 0.9 * grey, overcast),
    lerp(channel(1), grey, overcast),
    lerp(channel(2), 1.12 * grey, overcast),
    0,
  );
}
