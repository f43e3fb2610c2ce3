import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";

export type Habit = "tree" | "herb" | "crop";

/**
 * How each habit takes the wind, for the `habit` uniform: the lean of its top for each metre a second
 * as a share of its height, metres of flutter, how much a gust brightens it, and 1 if all of it is leaf.
 */
export function habitUniform(habit: Habit): Vector4 {
  return habit === "tree" ? new Vector4(0.005, 0.006, 0, 0) : new Vector4(0.06, 0.002, 1, 1);
}

/** Finds the plant's `foot`, `middle` and `height`, and the `breeze` that it stands in. */
export const STAND = /* glsl */ `
  vec3 foot = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
  vec3 middle = (skToIsland * finalWorld * vec4(0.0, 0.5, 0.0, 1.0)).xyz;
  float height = 2.0 * length(middle - foot);
  vec2 onWindMap = (foot.xz - skWindMap.xy) * skWindMap.z;
  vec2 sampled = (2.0 * textureLod(windMap, onWindMap + vec2(0.5), 0.0).rg - vec2(1.0)) * skWindMap.w;
  vec2 breeze = mix(sampled, skWind.xy, smoothstep(0.4, 0.5, max(abs(onWindMap.x), abs(onWindMap.y))));
  float force = length(breeze);
  float own = dot(sin(foot.xz * ${(Math.PI * 2.125).toFixed(8)} + foot.zx * ${(Math.PI * 0.875).toFixed(8)}), vec2(5.0, 7.0));`;

/**
 * Moves `placed` downwind by the square of `rise`, its share of the way up, and lowers it by as much
 * as keeps the stem's length. Each plant swings about that in its own time, and trees slowly.
 */
export const BEND = /* glsl */ `
  float swing = skEye.w * 5.5 / sqrt(mix(15.0, 0.8, habit.w)) + own;
  vec2 lean = habit.x / (1.0 + force / 16.0) * (breeze * (1.0 + 0.28 * sin(swing)) + vec2(-breeze.y, breeze.x) * 0.14 * sin(1.37 * swing));
  vec2 moved = lean * height * rise * rise;
  placed += vec3(moved.x, -0.67 * dot(lean, moved) * rise, moved.y);`;

/** Branches nod, and leaves tremble faster, by the vertex's flutter weight. */
export const FLUTTER = /* glsl */ `
  float spot = own + dot(positionUpdated, vec3(23.0, 17.0, 29.0));
  float nod = sin(2.1 * skEye.w + own + dot(positionUpdated, vec3(9.0, 14.0, 11.0))) * length(positionUpdated.xz) * min(height, 20.0);
  vec3 tremble = sin(vec3(7.3, 9.1, 8.2) * skEye.w + vec3(3.0, 4.1, 5.3) * spot) * colorUpdated.a;
  placed += habit.y * min(force, 14.0) * rise * (tremble + vec3(0.0, 0.8 * nod, 0.0));`;
