import type { Shader } from "../shading/shader.js";

const CLOUDS = /* glsl */ `
// The metres that the air travels while a layer of cloud moves by one unit of its uv.
const float CUMULUS_DRIFT_METRES = 16384.0;
const float CIRRUS_DRIFT_METRES = 32768.0;
// The densities between which a cumulus cloud's edge lies.
const float CUMULUS_EDGE = 0.555;
const float CUMULUS_BODY = 0.64;
const float CIRRUS_OPACITY = 0.2;

float cumulusDensity(vec2 uv) {
  return 0.25 * skOvercast + noiseAt(0.23 * uv + vec2(0.2, 0.5)).value + 0.3 * (noiseAt(1.1 * uv).value - 0.5);
}

// The colour and opacity of the cumulus clouds in a direction.
vec4 cumulus(vec3 direction) {
  // The layer is curved, so that far clouds are not pressed flat.
  vec2 uv = 0.5 * direction.xz / (direction.y + 0.2) - skWindDrift / CUMULUS_DRIFT_METRES;
  float fringe = noiseAt(4.3 * uv).value - 0.5;
  float density = cumulusDensity(uv) + 0.085 * fringe;
  if (density < CUMULUS_EDGE) return vec4(0.0);
  // Self-shadowing: a second sample toward the sun and the zenith, which from below is toward a cloud's top.
  float behind = cumulusDensity(uv + 0.035 * skToSun.xz - 0.05 * direction.xz) + 0.03 * fringe;
  float lit = saturated(0.62 + 6.0 * (density - behind)) * (1.0 - 0.6 * smoothstep(0.6, 0.85, density));
  float silverLining = fourthPower(fourthPower(sunwardness(direction))) * fadeOut(0.55, 0.7, density);
  vec3 sunshine = mix(skSunColour, 1.1 * skGlow, 0.6 * skGlowStrength);
  vec3 colour = 0.5 * skHorizon + 0.4 * skZenith + sunshine * (0.035 + 0.5 * lit * lit + 0.8 * silverLining);
  return vec4(colour, 0.96 * smoothstep(CUMULUS_EDGE, CUMULUS_BODY, density) * smoothstep(0.0, 0.13, direction.y));
}

// Thin streaks, high up, that hold the light longest.
vec4 cirrus(vec3 direction) {
  vec2 uv = direction.xz / (direction.y + 0.16) - skWindDrift / CIRRUS_DRIFT_METRES;
  float field = noiseAt(0.035 * uv + 0.6).value;
  float opacity = CIRRUS_OPACITY * smoothstep(0.42, 0.62, field) * smoothstep(0.02, 0.2, direction.y);
  if (opacity <= 0.0) return vec4(0.0);
  float streaks = noiseAt(vec2(0.05 * uv.x + 0.02 * uv.y, 0.3 * uv.y - 0.12 * uv.x + 0.25 * field)).value;
#if HIGH
  streaks += 0.25 * (noiseAt(vec2(0.4 * uv.x, 1.3 * uv.y - 0.5 * uv.x + 2.0 * field)).value - 0.5);
#endif
  vec3 colour = mix(0.45 * skSunColour, skGlow, skGlowStrength) + 0.6 * skHorizon;
  return vec4(colour, opacity * smoothstep(0.5, 0.9, streaks));
}
`;

const STARS = /* glsl */ `
const float STAR_CELLS_PER_RADIAN = 110.0;
const vec3 GALACTIC_POLE = vec3(0.74, 0.3, 0.6);
const vec3 BLUE_STAR = vec3(0.91, 1.04, 1.56);
const vec3 YELLOW_STAR = vec3(1.56, 1.24, 0.91);
const vec3 MILKY_WAY = vec3(0.075, 0.075, 0.1);

// Three random numbers for a cell, by Dave Hoskins's "Hash without Sine".
vec3 hashCell(vec3 cell) {
  vec3 p = fract(cell * vec3(0.1031, 0.103, 0.0973));
  p += dot(p, p.yxz + 33.33);
  return fract((p.xxy + p.yxx) * p.zyx);
}

vec3 stars(vec3 direction) {
  vec3 point = STAR_CELLS_PER_RADIAN * direction;
  vec3 random = hashCell(floor(point));
  float inGalaxy = exp(-22.0 * squared(dot(direction, GALACTIC_POLE)));
  float size = fract(71.0 * random.x + 13.0 * random.y);
  // A few are bright, and most are faint.
  float brightness = pow(size + 0.0001, 22.0) + (0.02 + 0.06 * inGalaxy) * size;
  float twinkle = 0.8 + 0.2 * sin(5.0 * skTime + 90.0 * random.z);
  float spot = fadeOut(0.04, 0.24, length(fract(point) - 0.3 - 0.4 * random));
  float dust = noiseAt(0.45 * direction.xz / (direction.y + 0.8)).value;
  return mix(BLUE_STAR, YELLOW_STAR, random.y) * spot * brightness * twinkle + MILKY_WAY * inGalaxy * dust * dust * dust;
}
`;

const SKY = /* glsl */ `
// The cosines of the angles from the sun's centre between which its edge lies.
const float DISC_OUTSIDE = 0.99988;
const float DISC_INSIDE = 0.99993;
const float SUN_BRIGHTNESS = 14.0;
const float MOON_BRIGHTNESS = 11.0;
const float GLARE = 0.00007;

void shadeVertex(Vertex vertex) {
  skPosition = vertex.position;
}

// The sun, or the moon and the stars.
vec3 heavenlyBodies(vec3 ray, vec3 direction) {
  float disc = smoothstep(DISC_OUTSIDE, DISC_INSIDE, dot(ray, skToSun)) * step(0.0, ray.y);
  vec3 around = skSunColour * GLARE / (1.00003 - dot(direction, skToSun));
  float brightness = SUN_BRIGHTNESS;
  if (skNight > 0.0) {
    around += stars(direction) * skNight * smoothstep(0.02, 0.3, ray.y);
    brightness = mix(brightness, MOON_BRIGHTNESS * squared(noiseAt(9.0 * (ray.xy + ray.z)).value), skNight);
  }
  return (1.0 - skOvercast) * mix(around, brightness * skSunColour, disc);
}

vec4 unlit() {
  vec3 ray = normalize(skPosition - skEye);
  if (skIsUnderwater > 0.5) return vec4(deepWater(ray), 1.0);
  vec3 direction = vec3(ray.x, max(ray.y, 0.0), ray.z);
  vec3 light = clearSky(direction) + heavenlyBodies(ray, direction);
  if (ray.y <= 0.0) return vec4(light, 1.0);
  vec4 high = cirrus(direction);
  vec4 low = cumulus(direction);
  return vec4(mix(mix(light, high.rgb, high.a), low.rgb, low.a), 1.0);
}
`;

export const SKY_SHADER: Shader = { name: "sky", backdrop: "sky", source: CLOUDS + STARS + SKY };
