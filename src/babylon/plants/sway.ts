import type { PlantType } from "../../flora/plant-library.js";
import { float } from "../shading/shader.js";
import type { Uniforms } from "../shading/shared-uniforms.js";
import { WIND_MAP_METRES } from "./wind-map.js";

/** The uniforms that `SWAY` declares. */
export function swayUniforms(plantType: PlantType): Uniforms {
  return plantType === "tree"
    ? { isLowPlant: 0, leanPerWindSpeed: 0.005, flutterPerWindSpeed: 0.006, swingRate: 1.42 }
    : { isLowPlant: 1, leanPerWindSpeed: 0.06, flutterPerWindSpeed: 0.002, swingRate: 6.15 };
}

/** Vertex shader source that bends a plant in the island's own wind. */
export const SWAY = /* glsl */ `
uniform float isLowPlant; // 1 for grass and crops, and 0 for trees
uniform float leanPerWindSpeed; // as a share of the height
uniform float flutterPerWindSpeed; // in metres
uniform float swingRate; // in radians a second

const float WIND_MAP_METRES = ${float(WIND_MAP_METRES)};
// Whole cycles fit in the step by which the render origin moves, so that a plant keeps its phase.
const vec2 PHASE_WAVE_NUMBERS = vec2(${float(2.125 * Math.PI)}, ${float(0.875 * Math.PI)});

struct Plant {
  vec3 foot;
  vec3 middle;
  float height;
  vec2 wind;
  float phase; // a random number of its own
};

// Beyond the map there is only the prevailing wind.
vec2 windAt(vec2 point) {
  vec2 fromCentre = (point - skWindMapCentre) / WIND_MAP_METRES;
  vec2 sampled = (2.0 * textureLod(skWindMap, fromCentre + 0.5, 0.0).rg - 1.0) * skMaxWindSpeed;
  return mix(sampled, skWind, smoothstep(0.4, 0.5, max(abs(fromCentre.x), abs(fromCentre.y))));
}

Plant plantOf(Vertex vertex) {
  vec3 foot = vertex.origin;
  float phase = dot(sin(foot.xz * PHASE_WAVE_NUMBERS.x + foot.zx * PHASE_WAVE_NUMBERS.y), vec2(5.0, 7.0));
  return Plant(foot, foot + 0.5 * vertex.up, length(vertex.up), windAt(foot.xz), phase);
}

const float STIFFENING_WIND_SPEED = 16.0;
const float SWING_ALONG_WIND = 0.28;
const float SWING_ACROSS_WIND = 0.14;

// How far a point moves that is stemShare of the way up: downwind, and down to keep the stem's length.
vec3 bend(Plant plant, float stemShare) {
  float swing = swingRate * skTime + plant.phase;
  vec2 across = vec2(-plant.wind.y, plant.wind.x);
  vec2 push = plant.wind * (1.0 + SWING_ALONG_WIND * sin(swing)) + across * SWING_ACROSS_WIND * sin(1.37 * swing);
  vec2 lean = push * leanPerWindSpeed / (1.0 + length(plant.wind) / STIFFENING_WIND_SPEED);
  vec2 moved = lean * plant.height * stemShare * stemShare;
  return vec3(moved.x, -0.67 * dot(lean, moved) * stemShare, moved.y);
}

// In radians a second.
const float NOD_RATE = 2.1;
const vec3 TREMBLE_RATES = vec3(7.3, 9.1, 8.2);

// Branches nod, and leaves tremble faster. looseness is 0 on wood and 1 at the tips of leaves.
vec3 flutter(Plant plant, vec3 local, float looseness) {
  float branchPhase = plant.phase + dot(local, vec3(9.0, 14.0, 11.0));
  float leafPhase = plant.phase + dot(local, vec3(23.0, 17.0, 29.0));
  float nod = 0.8 * sin(NOD_RATE * skTime + branchPhase) * length(local.xz) * min(plant.height, 20.0);
  vec3 tremble = looseness * sin(TREMBLE_RATES * skTime + vec3(3.0, 4.1, 5.3) * leafPhase);
  return flutterPerWindSpeed * min(length(plant.wind), 14.0) * max(local.y, 0.0) * (tremble + nod * UP);
}
`;
