import { GRAVITY } from "../../core/world.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.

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

/** GLSL that adds one wave. Its speed follows the dispersion relation for deep water. */
function waveCode([alongX, alongZ]: number[], index: number): string {
  const [x, z] = [alongX, alongZ].map((count) => (2 * Math.PI * count) / 2048);
  const waveNumber = Math.hypot(x, z);
  const [direction, angularSpeed] = [
    `vec2(${(x / waveNumber).toFixed(5)}, ${(z / waveNumber).toFixed(5)})`,
    Math.sqrt(GRAVITY * waveNumber),
  ];
  // A wave that points upwind is run backward, so that it travels with the wind.
  return /* glsl */ `
    float along${index} = dot(downwind, ${direction});
    float phase${index} = dot(wavePoint, vec2(${x.toFixed(8)}, ${z.toFixed(8)})) - sign(along${index}) * ${angularSpeed.toFixed(4)} * skEye.w + phaseWarp * ${(1 + (index % 3)).toFixed(1)};
    float crest${index} = along${index} * along${index} * exp(sin(phase${index}) - 1.0);
    swell += vec3(${direction} * crest${index} * cos(phase${index}), (crest${index} - 0.466 * along${index} * along${index}) / ${waveNumber.toFixed(5)});`;
}

/**
 * GLSL that declares the `swell` at `wavePoint`: its slopes along x and z, and its height. It is a sum of exponentiated
 * sines, whose crests are sharper than their troughs.
 */
export const SWELL_CODE = /* glsl */ `
  vec2 downwind = skWind.xy / (length(skWind.xy) + 0.001);
  float phaseWarp = 0.7 * sin(wavePoint.x * ${((2 * Math.PI * 19) / 2048).toFixed(8)}) + 0.7 * sin(wavePoint.y * ${((2 * Math.PI * 23) / 2048).toFixed(8)});
  vec3 swell = vec3(0.0);
  ${WAVES.map(waveCode).join("")}
  swell *= 0.03 + 0.009 * min(length(skWind.xy), 14.0);`;
