/** Functions that every fragment shader has. Light is linear until `skDevelop`. */
export const ATMOSPHERE = /* glsl */ `
vec3 skLinear(vec3 colour) {
  return pow(colour, vec3(2.2));
}

// A filmic curve, then gamma.
vec3 skDevelop(vec3 light) {
  vec3 x = max(light, vec3(0.0));
  return pow(min(x * (2.51 * x + 0.06) / (x * (2.43 * x + 0.59) + 0.14), vec3(1.0)), vec3(1.0 / 2.2));
}

// The clear sky in a direction, which is also the colour of the haze that way.
vec3 skSky(vec3 direction) {
  float low = pow(1.0 - clamp(direction.y, 0.0, 1.0), 6.0);
  float sunward = max(0.5 + 0.5 * dot(direction, skSun.xyz), 0.0);
  float glow = low * 0.22 * pow(sunward, 7.0) + 0.07 * pow(sunward, 24.0) + 0.25 * pow(sunward, 400.0);
  return mix(skZenith.rgb, skHorizon.rgb, low) + skSunColour.rgb * glow;
}

// The share of the light from a point that haze has replaced by the time it reaches the eye.
float skHaze(vec3 point) {
  vec3 ray = point - skEye.xyz;
  float thinning = 1.0 / (1.0 + max(point.y + skEye.y, 0.0) / 500.0);
  return 1.0 - exp(-length(ray) * skAir.x * thinning);
}

vec3 skHazeColour(vec3 point) {
  vec3 ray = normalize(point - skEye.xyz);
  return skSky(vec3(ray.x, max(ray.y, 0.0), ray.z));
}

// The light that deep water scatters back.
vec3 skDeepWater() {
  vec3 daylight = 0.5 * skSunColour.rgb * max(skSun.y, 0.0) + skZenith.rgb + 0.3 * skHorizon.rgb;
  return daylight * mix(vec3(0.008, 0.04, 0.062), vec3(0.025, 0.135, 0.125), step(skEye.y, 0.0));
}

// Red is lost first, on the way down to a point and on the way back.
vec3 skThroughSea(vec3 light, vec3 point) {
  float depth = max(-point.y, 0.0);
  float range = length(point - skEye.xyz);
  float fromAbove = min(range * depth / max(skEye.y + depth, 0.01), 1.6 * depth);
  float fromBelow = range * min(skEye.y / min(skEye.y - point.y, -0.001), 1.0);
  float path = skAir.z * (depth + mix(fromAbove, 0.55 * fromBelow, step(skEye.y, 0.0)));
  return mix(skDeepWater(), light, exp(-path * vec3(0.42, 0.17, 0.16)));
}

// What the eye sees of the light that leaves a point.
vec3 skSeen(vec3 light, vec3 point) {
  float haze = skHaze(point) * (1.0 - skAir.z * step(skEye.y, 0.0));
  return skDevelop(mix(skThroughSea(light, point), skHazeColour(point), haze));
}
`;
