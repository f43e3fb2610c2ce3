/** Caustics: the net of light that ripples focus on what is under them, from two scrolling layers of Voronoi edges. */
export const CAUSTICS = /* glsl */ `
const float CAUSTICS_MIN_DEPTH = 0.05;
const float CAUSTICS_LOSS_PER_METRE = 0.14;
const float CAUSTICS_MEAN = 0.3;

// The factor by which caustics brighten a point at this depth.
float caustics(vec3 point, float depth, float sunVisibility) {
  if (depth <= CAUSTICS_MIN_DEPTH) return 1.0;
  vec2 wobble = 0.012 * sin(4.0 * point.zx + vec2(1.7, 1.3) * skTime);
  float fine = exp(-8.5 * sharpNoiseAt(point.xz / 4.0 + wobble + vec2(0.021, 0.013) * skTime).edge);
  float coarse = exp(-8.5 * sharpNoiseAt(point.zx / 8.0 - wobble - vec2(0.009, 0.017) * skTime).edge);
  float net = 1.25 * fine + 0.7 * coarse + 3.0 * fine * coarse;
  float sunlight = sunVisibility * smoothstep(0.0, 0.25, skToSun.y) * (1.0 - skOvercast) * exp(-CAUSTICS_LOSS_PER_METRE * depth);
  // From above, the ripples themselves blur the net.
  float clarity = mix(0.45, 1.0, skIsUnderwater) * falloff(distance(point, skEye), mix(14.0, 30.0, skIsUnderwater));
  return 1.0 + (net - CAUSTICS_MEAN) * smoothstep(CAUSTICS_MIN_DEPTH, 0.7, depth) * sunlight * clarity;
}
`;
