import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";

const RADIUS = 200_000;

const CLOUDS = /* glsl */ `
float heaped(vec2 deck) {
  return 0.25 * skSun.w + texture2D(skNoise, 0.23 * deck + vec2(0.2, 0.5)).r + 0.3 * (texture2D(skNoise, 1.1 * deck).r - 0.5);
}

// The colour of the heaped clouds in a direction, and how much they hide.
vec4 cumulus(vec3 direction) {
  // A curved deck, so that far clouds are not pressed flat.
  vec2 deck = 0.5 * direction.xz / (direction.y + 0.2) - skWind.zw / 16384.0;
  vec4 fray = texture2D(skNoise, 4.3 * deck);
  float density = heaped(deck) + 0.085 * (fray.r - 0.5);
  // Looking toward the sun, and toward the zenith, which from below is toward a cloud's top.
  float behind = heaped(deck + 0.035 * skSun.xz - 0.05 * direction.xz) + 0.03 * (fray.r - 0.5);
  float lit = clamp(0.62 + 6.0 * (density - behind), 0.0, 1.0) * (1.0 - 0.6 * smoothstep(0.6, 0.85, density));
  float sunward = max(0.5 + 0.5 * dot(direction, skSun.xyz), 0.0);
  float lining = pow(sunward, 14.0) * (1.0 - smoothstep(0.55, 0.7, density));
  vec3 sunshine = mix(skSunColour.rgb, 1.1 * skGlow.rgb, 0.6 * skGlow.a);
  vec3 cloud = 0.5 * skHorizon.rgb + 0.4 * skZenith.rgb + sunshine * (0.035 + 0.5 * lit * lit + 0.8 * lining);
  return vec4(cloud, 0.96 * smoothstep(0.555, 0.64, density) * smoothstep(0.0, 0.13, direction.y));
}

// Thin streaks, high up, that hold the light longest.
vec4 cirrus(vec3 direction) {
  vec2 deck = direction.xz / (direction.y + 0.16) - skWind.zw / 32768.0;
  vec4 drift = texture2D(skNoise, 0.035 * deck + vec2(0.6));
  float streaks = texture2D(skNoise, vec2(0.05 * deck.x + 0.02 * deck.y, 0.3 * deck.y - 0.12 * deck.x + 0.25 * drift.r)).r;
  float wisps = texture2D(skNoise, vec2(0.4 * deck.x, 1.3 * deck.y - 0.5 * deck.x + 2.0 * drift.r)).r;
  vec3 sunshine = mix(0.45 * skSunColour.rgb, skGlow.rgb, skGlow.a) + 0.6 * skHorizon.rgb;
  return vec4(sunshine, 0.2 * smoothstep(0.5, 0.9, streaks + 0.25 * (wisps - 0.5)) * smoothstep(0.42, 0.62, drift.r) * smoothstep(0.02, 0.2, direction.y));
}
`;

const NIGHT = /* glsl */ `
vec3 scattered(vec3 cell) {
  vec3 p = fract(cell * vec3(0.1031, 0.103, 0.0973));
  p += vec3(dot(p, p.yxz + vec3(33.33)));
  return fract((p.xxy + p.yxx) * p.zyx);
}

vec3 stars(vec3 direction) {
  vec3 point = 110.0 * direction;
  vec3 lot = scattered(floor(point));
  float off = length(fract(point) - 0.3 - 0.4 * lot);
  float band = exp(-22.0 * pow(abs(dot(direction, vec3(0.74, 0.3, 0.6))) + 0.0001, 2.0));
  float size = fract(71.0 * lot.x + 13.0 * lot.y);
  float twinkle = 0.8 + 0.2 * sin(5.0 * skEye.w + 90.0 * lot.z);
  float star = (1.0 - smoothstep(0.04, 0.24, off)) * (pow(size + 0.0001, 22.0) + (0.02 + 0.06 * band) * size) * twinkle;
  float dust = texture2D(skNoise, 0.45 * direction.xz / (direction.y + 0.8)).r;
  return mix(vec3(0.7, 0.8, 1.2), vec3(1.2, 0.95, 0.7), lot.y) * 1.3 * star + vec3(0.03, 0.03, 0.04) * band * dust * dust * dust * 2.5;
}
`;

const SKY: SurfaceShader = {
  name: "sky",
  isBackdrop: true,
  functions: CLOUDS + NIGHT,
  finish: /* glsl */ `
    vec3 ray = normalize(skPoint - skEye.xyz);
    vec3 direction = vec3(ray.x, max(ray.y, 0.0), ray.z);
    float disc = smoothstep(0.99988, 0.99993, dot(ray, skSun.xyz)) * step(0.0, ray.y) * (1.0 - skSun.w);
    float seas = texture2D(skNoise, 9.0 * ray.xy + 9.0 * ray.zz).r;
    vec3 sky = skSky(direction) + disc * skSunColour.rgb * mix(14.0, 11.0 * seas * seas, skZenith.a);
    sky += skSunColour.rgb * (1.0 - skSun.w) * 0.00007 / (1.00003 - dot(direction, skSun.xyz)) * (1.0 - disc);
    sky += stars(direction) * skZenith.a * smoothstep(0.02, 0.3, ray.y) * (1.0 - skSun.w) * (1.0 - disc);
    vec4 high = cirrus(direction);
    vec4 low = cumulus(direction);
    sky = mix(mix(sky, high.rgb, high.a), low.rgb, low.a);
    color = vec4(skDevelop(mix(sky, skDeepWater(ray), skWater.y)), 1.0);`,
};

export function createSky(stage: Stage): Layer {
  const material = createSurface(stage, SKY);
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.disableDepthWrite = true;
  material.fogEnabled = false;
  const dome = stage.createMesh("sky", material);
  CreateSphereVertexData({ diameter: 2 * RADIUS, segments: 6 }).applyToMesh(dome);
  dome.alwaysSelectAsActiveMesh = true;
  return { update: () => void dome.position.copyFrom(stage.eye) };
}
