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

// Where a point lies on the side that it most faces. Detail that must be crisp is read from that side only, and where the side changes it looks like one more joint.
vec2 faceOf(vec3 point, vec3 weights) {
  return mix(mix(point.xy, point.zy, step(weights.z, weights.x)), point.xz, step(max(weights.x, weights.z), weights.y));
}

// How the slab at a point is tilted.
vec3 facetsAt(vec3 point, vec3 weights) {
  float isLevel = step(max(weights.x, weights.z), weights.y);
  vec2 tilt = texture2D(skGrit, faceOf(point, weights)).ba - vec2(0.5);
  return vec3(tilt.x, 1.4 * tilt.y * (1.0 - isLevel), mix(tilt.x, tilt.y, isLevel));
}

// Speckled stone, with spots of pale and of dark lichen. Its joints are those of the slabs, and of the blocks within them.
vec3 granite(vec4 slabs, vec4 grain, float tint, float joint, float speck) {
  vec3 stone = mix(vec3(0.095, 0.093, 0.092), vec3(0.215, 0.175, 0.145), smoothstep(0.3, 0.7, 0.5 * (slabs.r + tint)));
  float lichen = grain.r + 0.9 * (speck - 0.45) + 0.3 * (tint - 0.5);
  stone = mix(stone, vec3(0.23, 0.24, 0.16), 0.45 * smoothstep(0.66, 0.7, lichen));
  stone *= 1.0 - 0.3 * (1.0 - smoothstep(0.3, 0.35, lichen));
  // Close up, a slab's crack would be a blur, so it fades, and the specks give a block's a ragged edge.
  float afar = smoothstep(6.0, 30.0, length(skPoint - skEye.xyz));
  float cracks = mix(1.0, smoothstep(0.0, 0.1, slabs.a), afar * smoothstep(0.25, 0.5, grain.r + slabs.r - 0.5));
  cracks *= mix(1.0, smoothstep(0.015, 0.06, joint + (1.0 - afar) * (0.2 * speck - 0.075)), smoothstep(0.34, 0.48, slabs.r));
  return stone * (0.42 + 0.35 * grain.r + 0.9 * speck) * (0.22 + 0.78 * cracks);
}

// The sea darkens a band of what stands in it, a higher and darker one on rock than on sand.
float wetted(float height, float rocky, float noise) {
  float splash = mix(0.38, 1.1, rocky) * (0.4 + 1.2 * noise);
  return 1.0 - skAir.z * mix(0.36, 0.6, rocky) * (1.0 - smoothstep(0.6 * splash, splash, height)) * smoothstep(-1.6, 0.0, height);
}
`;
