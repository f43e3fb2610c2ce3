// Shared shader inputs:
// - skAir: z is 1 if there is a sea.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.
// - skDetail: grass blades in r, specks in g, and a random tilt for each Voronoi cell in ba.

/** Fragment shader functions for the rock of cliffs and boulders. */
export const GRANITE_FUNCTIONS = /* glsl */ `
vec3 triplanarWeights(vec3 normal) {
  vec3 weights = pow(abs(normal) + vec3(0.0001), vec3(5.0));
  return weights / (weights.x + weights.y + weights.z);
}

// Triplanar mapping: noise is projected along all three axes, so that it is not stretched on cliffs.
vec4 triplanar(vec3 point, vec3 weights) {
  return weights.x * texture2D(skNoise, point.zy) + weights.y * texture2D(skNoise, point.xz) + weights.z * texture2D(skNoise, point.xy);
}

// The UV on the one projection plane that the surface most faces. Sharp detail uses only this plane, and the seam
// between planes looks like one more crack.
vec2 dominantAxisUv(vec3 point, vec3 weights) {
  return mix(mix(point.xy, point.zy, step(weights.z, weights.x)), point.xz, step(max(weights.x, weights.z), weights.y));
}

// How the flat facet of rock at a point tilts the normal.
vec3 facetNormalOffset(vec3 point, vec3 weights) {
  float isHorizontal = step(max(weights.x, weights.z), weights.y);
  vec2 tilt = texture2D(skDetail, dominantAxisUv(point, weights)).ba - vec2(0.5);
  return vec3(tilt.x, 1.4 * tilt.y * (1.0 - isHorizontal), mix(tilt.x, tilt.y, isHorizontal));
}

// The albedo of speckled stone with pale and dark lichen. It has cracks between large slabs, and between the blocks
// within them.
vec3 granite(vec4 slabs, vec4 grain, float tint, float crackDistance, float speck) {
  vec3 stone = mix(vec3(0.095, 0.093, 0.092), vec3(0.215, 0.175, 0.145), smoothstep(0.3, 0.7, 0.5 * (slabs.r + tint)));
  float lichen = grain.r + 0.9 * (speck - 0.45) + 0.3 * (tint - 0.5);
  stone = mix(stone, vec3(0.23, 0.24, 0.16), 0.45 * smoothstep(0.66, 0.7, lichen));
  stone *= 1.0 - 0.3 * (1.0 - smoothstep(0.3, 0.35, lichen));
  // Close up, a slab's crack would be blurred, so it fades out, and the specks roughen a block's crack.
  float farness = smoothstep(6.0, 30.0, length(skPosition - skEye.xyz));
  float cracks = mix(1.0, smoothstep(0.0, 0.1, slabs.a), farness * smoothstep(0.25, 0.5, grain.r + slabs.r - 0.5));
  cracks *= mix(1.0, smoothstep(0.015, 0.06, crackDistance + (1.0 - farness) * (0.2 * speck - 0.075)), smoothstep(0.34, 0.48, slabs.r));
  return stone * (0.42 + 0.35 * grain.r + 0.9 * speck) * (0.22 + 0.78 * cracks);
}

// The factor by which the sea darkens a band along the shore. The band is higher and darker on rock than on sand.
float wetDarkening(float height, float rocky, float noise) {
  float splash = mix(0.38, 1.1, rocky) * (0.4 + 1.2 * noise);
  return 1.0 - skAir.z * mix(0.36, 0.6, rocky) * (1.0 - smoothstep(0.6 * splash, splash, height)) * smoothstep(-1.6, 0.0, height);
}
`;
