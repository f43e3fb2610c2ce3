/** The rock of cliffs and boulders. */
export const GRANITE = /* glsl */ `
vec3 weightsOf(vec3 normal) {
  vec3 weights = pow(abs(normal) + vec3(0.0001), vec3(5.0));
  return weights / (weights.x + weights.y + weights.z);
}

// Noise laid on from three sides, so that it is not stretched on cliffs.
vec4 allRound(vec3 point, vec3 weights) {
  return weights.x * texture2D(skNoise, point.zy) + weights.y * texture2D(skNoise, point.xz) + weights.z * texture2D(skNoise, point.xy);
}

// How the slab at a point is tilted. It is read from one side only, and where that changes it looks like one more joint.
vec3 facetsAt(vec3 point, vec3 weights) {
  float isLevel = step(max(weights.x, weights.z), weights.y);
  vec2 place = mix(mix(point.xy, point.zy, step(weights.z, weights.x)), point.xz, isLevel);
  vec2 tilt = texture2D(skGrit, place).ba - vec2(0.5);
  return vec3(tilt.x, 1.4 * tilt.y * (1.0 - isLevel), mix(tilt.x, tilt.y, isLevel));
}

vec3 granite(vec4 slabs, vec4 grain, float tint) {
  vec3 stone = mix(vec3(0.1, 0.098, 0.095), vec3(0.255, 0.2, 0.16), smoothstep(0.3, 0.7, 0.5 * (slabs.r + tint)));
  stone = mix(stone, vec3(0.24, 0.25, 0.15), 0.55 * smoothstep(0.58, 0.72, 0.6 * grain.r + 0.4 * tint));
  float cracks = mix(1.0, smoothstep(0.0, 0.14, slabs.a), smoothstep(0.25, 0.5, grain.r + slabs.r - 0.5));
  return stone * (0.55 + 0.9 * grain.r) * (0.25 + 0.75 * cracks) * (0.8 + 0.25 * smoothstep(0.0, 0.3, grain.a));
}

// The sea darkens a band of what stands in it, a higher and darker one on rock than on sand.
float wetted(float height, float rocky, float noise) {
  float splash = mix(0.38, 1.1, rocky) * (0.4 + 1.2 * noise);
  return 1.0 - skAir.z * mix(0.36, 0.6, rocky) * (1.0 - smoothstep(0.6 * splash, splash, height)) * smoothstep(-1.6, 0.0, height);
}
`;
