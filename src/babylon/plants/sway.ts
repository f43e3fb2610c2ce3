import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { PlantType } from "../../flora/plant-library.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skWindMap: the wind texture's centre in xy, its UV units per metre in z, and its top speed in w.

/**
 * The `windResponse` uniform: x is the lean of the top for each m/s of wind, as a share of the height; y is metres of
 * flutter; z is how much a gust brightens the plant; and w is 1 if all of it is leaf.
 */
export function windResponseUniform(plantType: PlantType): Vector4 {
  return plantType === "tree" ? new Vector4(0.005, 0.006, 0, 0) : new Vector4(0.06, 0.002, 1, 1);
}

/** Vertex code that declares the plant's `foot`, `middle` and `height`, and the `localWind` at its foot. */
export const PLANT_INPUTS = /* glsl */ `
  vec3 foot = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
  vec3 middle = (skToIsland * finalWorld * vec4(0.0, 0.5, 0.0, 1.0)).xyz;
  float height = 2.0 * length(middle - foot);
  vec2 windUv = (foot.xz - skWindMap.xy) * skWindMap.z;
  vec2 sampled = (2.0 * textureLod(windMap, windUv + vec2(0.5), 0.0).rg - vec2(1.0)) * skWindMap.w;
  vec2 localWind = mix(sampled, skWind.xy, smoothstep(0.4, 0.5, max(abs(windUv.x), abs(windUv.y))));
  float windSpeed = length(localWind);
  float plantPhase = dot(sin(foot.xz * ${(Math.PI * 2.125).toFixed(8)} + foot.zx * ${(Math.PI * 0.875).toFixed(8)}), vec2(5.0, 7.0));`;

/**
 * Vertex code that moves `vertexPosition` downwind by the square of `stemShare`, its share of the way up, and lowers it
 * to keep the stem's length. Each plant swings about that with a phase of its own, and trees slowly.
 */
export const WIND_BEND = /* glsl */ `
  float swing = skEye.w * 5.5 / sqrt(mix(15.0, 0.8, windResponse.w)) + plantPhase;
  vec2 lean = windResponse.x / (1.0 + windSpeed / 16.0) * (localWind * (1.0 + 0.28 * sin(swing)) + vec2(-localWind.y, localWind.x) * 0.14 * sin(1.37 * swing));
  vec2 moved = lean * height * stemShare * stemShare;
  vertexPosition += vec3(moved.x, -0.67 * dot(lean, moved) * stemShare, moved.y);`;

/** Vertex code: branches nod, and leaves tremble faster, by the weight in the vertex colour's alpha. */
export const WIND_FLUTTER = /* glsl */ `
  float leafPhase = plantPhase + dot(positionUpdated, vec3(23.0, 17.0, 29.0));
  float nod = sin(2.1 * skEye.w + plantPhase + dot(positionUpdated, vec3(9.0, 14.0, 11.0))) * length(positionUpdated.xz) * min(height, 20.0);
  vec3 tremble = sin(vec3(7.3, 9.1, 8.2) * skEye.w + vec3(3.0, 4.1, 5.3) * leafPhase) * colorUpdated.a;
  vertexPosition += windResponse.y * min(windSpeed, 14.0) * stemShare * (tremble + vec3(0.0, 0.8 * nod, 0.0));`;
