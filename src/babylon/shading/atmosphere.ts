// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skWind: the wind's velocity in xy, and how far it has carried the air in zw.
// - skAir: x is the haze per metre, and z is 1 if there is a sea.
// - skWater: x is the water level at the eye, y is 1 if the eye is under water, z is 1 if it is under fresh water, w is
//   1 if there are clouds.
// - skGlow: the colour of the horizon under a low sun in rgb, and its strength in a.

/**
 * Sky, haze, underwater and tone mapping functions, which every fragment shader has. Light is linear until `skToneMap`.
 */
export const ATMOSPHERE_FUNCTIONS = /* glsl */ `
vec3 skToLinear(vec3 colour) {
  return pow(colour, vec3(2.2));
}

// A filmic curve after Narkowicz's ACES fit, with a gentler toe that keeps shade from going black. Then gamma.
vec3 skToneMap(vec3 light) {
  vec3 x = max(mix(vec3(dot(light, vec3(0.3, 0.55, 0.15))), light, 1.02), vec3(0.0));
  return pow(min(x * (2.5 * x + 0.095) / (x * (2.38 * x + 0.66) + 0.15), vec3(1.0)), vec3(1.0 / 2.2));
}

// The clear sky in a direction, which is also the colour of the haze that way.
vec3 skSky(vec3 direction) {
  float down = 1.0 - clamp(direction.y, 0.0, 1.0);
  float sunward = max(0.5 + 0.5 * dot(direction, skSun.xyz), 0.0);
  vec3 clear = mix(skZenith.rgb, skHorizon.rgb, 0.3 * down * down + 0.7 * pow(down, 9.0));
  // A low sun reddens the horizon on its own side.
  clear = mix(clear, skGlow.rgb, skGlow.a * pow(down, 5.0 + 9.0 * (1.0 - sunward)) * (0.08 + 0.92 * pow(sunward, 5.0)));
  return clear + skSunColour.rgb * (0.05 * pow(sunward, 40.0) + 0.2 * pow(sunward, 600.0));
}

// The share of the light from a point that haze has replaced by the time it reaches the eye.
float skHaze(vec3 point) {
  float eyeDistance = length(point - skEye.xyz);
  float thinning = 1.0 / (1.0 + max(point.y + skEye.y, 0.0) / 400.0);
  // The first hundred metres or so count for more, which sets near trees off from far ones.
  return 1.0 - exp(-(eyeDistance + 170.0 * eyeDistance / (eyeDistance + 130.0)) * skAir.x * thinning);
}

// Thin haze is bluer than thick.
vec3 skHazeColour(vec3 point) {
  vec3 ray = normalize(point - skEye.xyz);
  vec3 thick = skSky(vec3(ray.x, max(ray.y, 0.0), ray.z));
  return mix(0.38 * thick + 0.55 * skZenith.rgb * vec3(0.8, 1.15, 1.0), thick, smoothstep(0.1, 0.95, skHaze(point)));
}

// The share of sunlight that passes the drifting clouds. There is always sun round the eye, so no view is left dull.
float skCloudShadow(vec3 point) {
  float cloud = smoothstep(0.52, 0.64, texture2D(skNoise, (point.xz - 2.0 * skWind.zw) / 2048.0).r);
  return 1.0 - 0.55 * skWater.w * cloud * smoothstep(120.0, 320.0, length(point - skEye.xyz));
}

vec3 skDaylight() {
  return 0.55 * skSunColour.rgb * sqrt(max(skSun.y, 0.0)) + skZenith.rgb + 0.3 * skHorizon.rgb;
}

// The light that deep water scatters back along a ray. Seen from within, it is brighter upward, with shafts of sun.
vec3 skDeepWater(vec3 ray) {
  vec3 slant = normalize(vec3(0.6 * skSun.x, 1.0, 0.6 * skSun.z));
  vec3 aroundSun = normalize(ray - slant * dot(ray, slant) + vec3(0.0001));
  float shafts = sin(23.0 * aroundSun.x + 0.5 * skEye.w + 2.0 * sin(11.0 * aroundSun.z - 0.3 * skEye.w)) * sin(17.0 * aroundSun.z - 0.4 * skEye.w);
  float bright = 0.75 + 0.85 * ray.y + (0.1 + 0.22 * shafts) * smoothstep(-0.55, 0.35, ray.y) * smoothstep(0.0, 0.2, skSun.y);
  vec3 scattered = mix(vec3(0.012, 0.135, 0.185), vec3(0.025, 0.11, 0.09), skWater.z) * max(bright, 0.25);
  // The eye adapts to the gloom, and the water has taken the sunset's red out.
  vec3 exposure = vec3(0.9 * pow(skDaylight().g, 0.7));
  return mix(skDaylight() * vec3(0.003, 0.038, 0.062), exposure * scattered, skWater.y);
}

// Absorption by water, by the Beer-Lambert law. Red is lost first, on the way down to a point and on the way back.
vec3 skThroughWater(vec3 light, vec3 point) {
  float depth = max(skWater.x - point.y, 0.0);
  float eyeDistance = length(point - skEye.xyz);
  float fromAbove = depth + min(eyeDistance * depth / max(skEye.y + depth, 0.01), 1.5 * depth);
  float eyeDepth = max(skWater.x - skEye.y, 0.01);
  float fromBelow = eyeDistance * min(eyeDepth / max(point.y - skEye.y, 0.001), 1.0);
  float path = mix(skAir.z * fromAbove, 2.2 + 0.5 * depth + (0.6 + 0.4 * skWater.z) * fromBelow, skWater.y);
  vec3 transmittance = exp(-path * mix(vec3(0.46, 0.225, 0.18), vec3(0.36, 0.14, 0.115), skWater.y));
  return mix(skDeepWater((point - skEye.xyz) / eyeDistance), light, transmittance);
}

// The pixel's colour for the light that leaves a point, after water, haze and tone mapping.
vec3 skFinalColour(vec3 light, vec3 point) {
  return skToneMap(mix(skThroughWater(light, point), skHazeColour(point), skHaze(point) * (1.0 - skWater.y)));
}
`;
