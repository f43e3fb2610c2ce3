import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { clamp, lerp, RADIANS_PER_DEGREE } from "../../core/maths.js";

// Late summer on a Nordic coast: the sun is up from about five to seven, and never high.
const LATITUDE = 58 * RADIANS_PER_DEGREE;
const DECLINATION = 11 * RADIANS_PER_DEGREE;

/** Once the sun is this far down, its light is gone and the moon's takes over. */
export const MOONRISE_SUN_HEIGHT = -0.13;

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

type LinearRgb = readonly [number, number, number];

/** The colours at one height of the sun, which is the sine of its elevation. By night, `sun` is the moon's colour. */
interface LightKeyframe {
  readonly sunHeight: number;
  readonly sun: LinearRgb;
  readonly skylight: LinearRgb;
  readonly zenith: LinearRgb;
  readonly horizon: LinearRgb;
  /** The horizon under the sun. */
  readonly glow: LinearRgb;
}

// biome-ignore format: a table
const KEYFRAMES: readonly LightKeyframe[] = [
  { sunHeight: -0.24,    sun: [0.1, 0.15, 0.26],  skylight: [0.035, 0.055, 0.12], zenith: [0.001, 0.003, 0.011], horizon: [0.007, 0.014, 0.032], glow: [0.01, 0.018, 0.04] },
  { sunHeight: MOONRISE_SUN_HEIGHT, sun: [0, 0, 0],          skylight: [0.07, 0.09, 0.19],   zenith: [0.005, 0.012, 0.042], horizon: [0.03, 0.04, 0.085],   glow: [0.04, 0.04, 0.085] },
  { sunHeight: -0.04,    sun: [0.2, 0.05, 0.02],  skylight: [0.26, 0.26, 0.42],     zenith: [0.016, 0.036, 0.12],  horizon: [0.13, 0.12, 0.2],     glow: [0.6, 0.15, 0.05] },
  { sunHeight: 0.04,     sun: [2.1, 0.72, 0.2],   skylight: [0.58, 0.6, 0.8],   zenith: [0.035, 0.085, 0.24],  horizon: [0.32, 0.28, 0.36],    glow: [1.25, 0.4, 0.09] },
  { sunHeight: 0.2,      sun: [2.3, 1.35, 0.55],    skylight: [0.52, 0.62, 0.82],    zenith: [0.035, 0.135, 0.35],   horizon: [0.34, 0.48, 0.58],    glow: [1.15, 0.72, 0.33] },
  { sunHeight: 0.6,      sun: [1.02, 0.87, 0.64], skylight: [0.41, 0.53, 0.74] ,   zenith: [0.04, 0.145, 0.44],   horizon: [0.36, 0.53, 0.72],    glow: [0.7, 0.72, 0.72] },
];

/** Under rain clouds, each part goes grey, and has this share of its brightness. */
const OVERCAST_BRIGHTNESS = { sun: 0.18, skylight: 1.3, zenith: 1.3, horizon: 0.65, glow: 0.45 };

/** What decides the light: the sun's height, and how overcast it is, from 0 to 1. */
export interface Daylight {
  sunHeight: number;
  overcast: number;
}

/** Writes to `out` the colour of one part of the light, interpolated between keyframes. */
export function daylightColour(
  { sunHeight, overcast }: Daylight,
  part: keyof typeof OVERCAST_BRIGHTNESS,
  out: Color3,
): void {
  const found = KEYFRAMES.findIndex((keyframe) => keyframe.sunHeight > sunHeight);
  const next = found < 0 ? KEYFRAMES.length - 1 : Math.max(1, found);
  const [below, above] = [KEYFRAMES[next - 1], KEYFRAMES[next]];
  const share = clamp((sunHeight - below.sunHeight) / (above.sunHeight - below.sunHeight), 0, 1);
  const channel = (index: number): number => lerp(below[part][index], above[part][index], share);
  const grey = OVERCAST_BRIGHTNESS[part] * channel(1);
  out.set(
    lerp(channel(0), 0.9 * grey, overcast),
    lerp(channel(1), grey, overcast),
    lerp(channel(2), 1.12 * grey, overcast),
  );
}
