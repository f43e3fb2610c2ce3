/** The net of light that ripples throw on what is under them. */
export const CAUSTICS = /* glsl */ `
// How much brighter it makes a point that is sunk so deep.
float caustics(float sunk, float sunlit) {
  vec2 wobble = 0.012 * sin(4.0 * skPoint.zx + vec2(1.7, 1.3) * skEye.w);
  float first = texture2D(skNoise, skPoint.xz / 4.0 + wobble + vec2(0.021, 0.013) * skEye.w).a;
  float second = texture2D(skNoise, skPoint.zx / 8.0 - wobble - vec2(0.009, 0.017) * skEye.w).a;
  float net = 1.3 * exp(-9.0 * first) + 0.9 * exp(-12.0 * second) + 3.0 * exp(-8.0 * (first + second));
  float range = length(skPoint - skEye.xyz);
  float strength = smoothstep(0.05, 0.7, sunk) * exp(-0.14 * sunk) * sunlit * smoothstep(0.0, 0.25, skSun.y) * (1.0 - skSun.w);
  return 1.0 + (net - 0.3) * strength * mix(0.45, 1.0, skWater.y) / (1.0 + range * range / mix(200.0, 900.0, skWater.y));
}
`;
