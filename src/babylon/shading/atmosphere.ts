const SKY = /* glsl */ `
const float HALO_BRIGHTNESS = 0.05;
const float AUREOLE_BRIGHTNESS = 0.2;

// 1 toward the sun, and 0 away from it.
float sunwardness(vec3 direction) {
  return max(0.5 + 0.5 * dot(direction, skToSun), 0.0);
}

// The clear sky in a direction, which is also the colour of the haze that way.
vec3 clearSky(vec3 direction) {
  float lowness = 1.0 - saturated(direction.y);
  float lowness4 = fourthPower(lowness);
  vec3 gradient = mix(skZenith, skHorizon, 0.3 * lowness * lowness + 0.7 * lowness4 * lowness4 * lowness);
  // A low sun reddens the horizon, most widely on its own side.
  float sunward = sunwardness(direction);
  float sunward5 = fourthPower(sunward) * sunward;
  float glow = lowness4 * lowness * mix(0.08 * lowness4, mix(lowness4, 1.0, sunward), sunward5);
  float halo = squared(fourthPower(sunward5));
  float aureole = fourthPower(fourthPower(halo));
  return mix(gradient, skGlow, skGlowStrength * glow) + skSunColour * (HALO_BRIGHTNESS * halo + AUREOLE_BRIGHTNESS * aureole);
}

const float CLOUD_TILE_METRES = 2048.0;
const float CLOUD_SHADOW_DARKNESS = 0.55;

// The share of sunlight that passes the drifting clouds. There is always sun round the eye, so no view is left dull.
float cloudShadow(vec3 point) {
  float cloud = smoothstep(0.52, 0.64, textureLod(skNoise, (point.xz - 2.0 * skWindDrift) / CLOUD_TILE_METRES, 0.0).r);
  return 1.0 - CLOUD_SHADOW_DARKNESS * skHasClouds * cloud * smoothstep(120.0, 320.0, distance(point, skEye));
}

// Near the eye it is a shadow map that draws the shadows of trees, and further off they are baked.
float shadowMapShare(float eyeDistance) {
  return fadeOut(0.6, 0.95, eyeDistance / (skShadowRange + 0.001));
}
`;

const MEDIA = /* glsl */ `
// What the air or water between a point and the eye does to the point's light.
struct Medium {
  vec3 transmittance;
  vec3 inscatter;
};

vec3 lightThrough(Medium medium, vec3 light) {
  return light * medium.transmittance + medium.inscatter;
}

Surface surfaceThrough(Medium medium, Surface lit) {
  vec3 kept = medium.transmittance;
  return Surface(lit.albedo * kept, lit.normal, lit.sunVisibility, lit.translucency * kept, lightThrough(medium, lit.emission));
}

const float HAZE_HALVING_HEIGHT = 400.0;
const float NEAR_HAZE_METRES = 170.0;
const vec3 THIN_HAZE_TINT = vec3(0.44, 0.63, 0.55);

// The share of the light from a point that haze has replaced by the time it reaches the eye.
float hazeAmount(vec3 point) {
  float eyeDistance = distance(point, skEye);
  float thinning = 1.0 / (1.0 + max(point.y + skEye.y, 0.0) / HAZE_HALVING_HEIGHT);
  // The first hundred metres or so count for more, which sets near trees off from far ones.
  float path = eyeDistance + NEAR_HAZE_METRES * eyeDistance / (eyeDistance + 130.0);
  return (1.0 - skIsUnderwater) * (1.0 - exp(-path * skHazePerMetre * thinning));
}

Medium hazeBefore(vec3 point) {
  float amount = hazeAmount(point);
  vec3 ray = normalize(point - skEye);
  vec3 thick = clearSky(vec3(ray.x, max(ray.y, 0.0), ray.z));
  // Thin haze is bluer than thick.
  vec3 thin = 0.38 * thick + THIN_HAZE_TINT * skZenith;
  return Medium(vec3(1.0 - amount), amount * mix(thin, thick, smoothstep(0.1, 0.95, amount)));
}

// Shafts of sunlight under water, as a pattern round the direction that they come from.
float lightShafts(vec3 ray) {
#if LOW
  return 0.0;
#else
  vec3 slant = normalize(vec3(0.6 * skToSun.x, 1.0, 0.6 * skToSun.z));
  vec3 outward = normalize(ray - slant * dot(ray, slant) + 0.0001);
  float waver = 2.0 * sin(11.0 * outward.z - 0.3 * skTime);
  return sin(23.0 * outward.x + 0.5 * skTime + waver) * sin(17.0 * outward.z - 0.4 * skTime);
#endif
}

// The light that deep water scatters back along a ray. Seen from within, it is brighter upward.
vec3 deepWater(vec3 ray) {
  if (skIsUnderwater < 0.5) return skDeepWater;
  float sunlight = (0.1 + 0.22 * lightShafts(ray)) * smoothstep(-0.55, 0.35, ray.y) * smoothstep(0.0, 0.2, skToSun.y);
  return skDeepWater * max(0.75 + 0.85 * ray.y + sunlight, 0.25);
}

// Per metre. Red is lost first.
const vec3 ABSORPTION_FROM_ABOVE = vec3(0.46, 0.225, 0.18);
const vec3 ABSORPTION_FROM_BELOW = vec3(0.36, 0.14, 0.115);

// Absorption by the Beer-Lambert law, on the way down to a point and on the way back.
Medium waterBefore(vec3 point) {
  float depth = max(skWaterLevel - point.y, 0.0);
  float eyeDistance = distance(point, skEye);
  vec3 absorption = ABSORPTION_FROM_ABOVE * skHasSea * depth * (1.0 + min(eyeDistance / max(skEye.y + depth, 0.01), 1.5));
  if (skIsUnderwater > 0.5) {
    float shareInWater = min(max(skWaterLevel - skEye.y, 0.01) / max(point.y - skEye.y, 0.001), 1.0);
    absorption = ABSORPTION_FROM_BELOW * (2.2 + 0.5 * depth + mix(0.6, 1.0, skIsInFreshWater) * eyeDistance * shareInWater);
  }
  vec3 transmittance = exp(-absorption);
  return Medium(transmittance, (1.0 - transmittance) * deepWater((point - skEye) / eyeDistance));
}

Medium mediumBefore(vec3 point) {
  Medium water = waterBefore(point);
  Medium haze = hazeBefore(point);
  return Medium(water.transmittance * haze.transmittance, lightThrough(haze, water.inscatter));
}

// The medium changes slowly, so small triangles find it at their vertices, and pass it on with the clouds' shadow.
varying vec4 skTransmittanceAndSun;
varying vec3 skInscatter;

void passMedium(Medium medium, float sunVisibility) {
  skTransmittanceAndSun = vec4(medium.transmittance, sunVisibility);
  skInscatter = medium.inscatter;
}

Medium passedMedium() {
  return Medium(skTransmittanceAndSun.rgb, skInscatter);
}

float passedSunVisibility() {
  return skTransmittanceAndSun.a;
}

// A pixel's position, for the shaders that set it.
varying vec3 skPosition;
`;

/** Shader source for the clear sky, the shadows of clouds, and what haze and water do to light. All light is linear. */
export const ATMOSPHERE = SKY + MEDIA;
