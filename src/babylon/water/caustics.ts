// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skSun: the direction to the sun in xyz, and how overcast it is in w.
// - skWater: y is 1 if the eye is under water.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

/** Caustics: the net of light that ripples focus on what is under them, from two scrolling layers of Voronoi edges. */
export const CAUSTICS_FUNCTION = /* glsl */ `
// The factor by which caustics brighten a point at this depth.
float caustics(float depth, float sunVisibility) {
  vec2 wobble = 0.012 * sin(4.0 * skPosition.zx + vec2(1.7, 1.3) * skEye.w);
  float first = texture2D(skNoise, skPosition.xz / 4.0 + wobble + vec2(0.021, 0.013) * skEye.w).a;
  float second = texture2D(skNoise, skPosition.zx / 8.0 - wobble - vec2(0.009, 0.017) * skEye.w).a;
  float pattern = 1.3 * exp(-9.0 * first) + 0.9 * exp(-12.0 * second) + 3.0 * exp(-8.0 * (first + second));
  float eyeDistance = length(skPosition - skEye.xyz);
  float strength = smoothstep(0.05, 0.7, depth) * exp(-0.14 * depth) * sunVisibility * smoothstep(0.0, 0.25, skSun.y) * (1.0 - skSun.w);
  return 1.0 + (pattern - 0.3) * strength * mix(0.45, 1.0, skWater.y) / (1.0 + eyeDistance * eyeDistance / mix(200.0, 900.0, skWater.y));
}
`;
