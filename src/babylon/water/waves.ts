import { GRAVITY } from "../../core/world.js";
import { float } from "../shading/shader.js";

/**
 * Each wave's whole cycles along x and z in 2,048 m, the step by which the shaders' origin moves, so that no seam
 * shows. The waves run in all directions, and are weighted by how well they line up with the wind.
 */
const WAVES = [
  [71, 13],
  [-24, 88],
  [83, 79],
  [-112, 74],
  [169, -47],
  [41, 213],
  [-205, -171],
  [262, -231],
];

const waveCalls = WAVES.map(
  ([x, z], index) => `wave(vec2(${float(x)}, ${float(z)}), point, ${float(1 + (index % 3))} * warp)`,
);

/** Shader source for the swell: a sum of exponentiated sines, whose crests are sharper than their troughs. */
export const SWELL = /* glsl */ `
const float GRAVITY = ${float(GRAVITY)};
const float RADIANS_PER_CYCLE_METRE = ${float((2 * Math.PI) / 2048)};
const float MEAN_CREST = 0.466;
const vec2 WARP_CYCLES = vec2(19.0, 23.0);

// Its speed follows the dispersion relation for deep water. One that points upwind is run backward.
vec3 wave(vec2 cycles, vec2 point, float warp) {
  vec2 direction = normalize(cycles);
  float waveNumber = length(cycles) * RADIANS_PER_CYCLE_METRE;
  float downwind = dot(skWind, direction) / (length(skWind) + 0.001);
  float phase = waveNumber * dot(point, direction) - sign(downwind) * sqrt(GRAVITY * waveNumber) * skTime + warp;
  float crest = exp(sin(phase) - 1.0);
  return downwind * downwind * vec3(direction * crest * cos(phase), (crest - MEAN_CREST) / waveNumber);
}

// The slopes along x and z, and the height.
vec3 swellAt(vec2 point) {
  float warp = dot(sin(point * WARP_CYCLES * RADIANS_PER_CYCLE_METRE), vec2(0.7));
  float steepness = 0.03 + 0.009 * min(length(skWind), 14.0);
  return steepness * (${waveCalls.join(" + ")});
}
`;
