import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { hideWhileDuplicate } from "../scene-views.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skSun: the direction to the sun in xyz, and how overcast it is in w.
// - skWind: the wind's velocity in xy, and how far it has carried the air in zw.
// - skWater: y is 1 if the eye is under water.
// - skZenith: the colour overhead in rgb, and how far it is night in a.
// - skGlow: the colour of the horizon under a low sun in rgb, and its strength in a.

const DOME_RADIUS = 200_000;

const CLOUD_FUNCTIONS = /* glsl */ `
float cumulusDensity(vec2 layerUv) {
  return 0.25 * skSun.w + texture2D(skNoise, 0.23 * layerUv + vec2(0.2, 0.5)).r + 0.3 * (texture2D(skNoise, 1.1 * layerUv).r - 0.5);
}

// The colour and opacity of the cumulus clouds in a direction.
vec4 cumulus(vec3 direction) {
  // The cloud layer is curved, so that far clouds are not pressed flat.
  vec2 layerUv = 0.5 * direction.xz / (direction.y + 0.2) - skWind.zw / 16384.0;
  vec4 edgeNoise = texture2D(skNoise, 4.3 * layerUv);
  float density = cumulusDensity(layerUv) + 0.085 * (edgeNoise.r - 0.5);
  // Self-shadowing: a second sample toward the sun and the zenith, which from below is toward a cloud's top.
  float behind = cumulusDensity(layerUv + 0.035 * skSun.xz - 0.05 * direction.xz) + 0.03 * (edgeNoise.r - 0.5);
  float lit = clamp(0.62 + 6.0 * (density - behind), 0.0, 1.0) * (1.0 - 0.6 * smoothstep(0.6, 0.85, density));
  float sunward = max(0.5 + 0.5 * dot(direction, skSun.xyz), 0.0);
  float silverLining = pow(sunward, 14.0) * (1.0 - smoothstep(0.55, 0.7, density));
  vec3 sunshine = mix(skSunColour.rgb, 1.1 * skGlow.rgb, 0.6 * skGlow.a);
  vec3 cloud = 0.5 * skHorizon.rgb + 0.4 * skZenith.rgb + sunshine * (0.035 + 0.5 * lit * lit + 0.8 * silverLining);
  return vec4(cloud, 0.96 * smoothstep(0.555, 0.64, density) * smoothstep(0.0, 0.13, direction.y));
}

// Thin streaks, high up, that hold the light longest.
vec4 cirrus(vec3 direction) {
  vec2 layerUv = direction.xz / (direction.y + 0.16) - skWind.zw / 32768.0;
  vec4 drift = texture2D(skNoise, 0.035 * layerUv + vec2(0.6));
  float streaks = texture2D(skNoise, vec2(0.05 * layerUv.x + 0.02 * layerUv.y, 0.3 * layerUv.y - 0.12 * layerUv.x + 0.25 * drift.r)).r;
  float wisps = texture2D(skNoise, vec2(0.4 * layerUv.x, 1.3 * layerUv.y - 0.5 * layerUv.x + 2.0 * drift.r)).r;
  vec3 sunshine = mix(0.45 * skSunColour.rgb, skGlow.rgb, skGlow.a) + 0.6 * skHorizon.rgb;
  return vec4(sunshine, 0.2 * smoothstep(0.5, 0.9, streaks + 0.25 * (wisps - 0.5)) * smoothstep(0.42, 0.62, drift.r) * smoothstep(0.02, 0.2, direction.y));
}
`;

const STAR_FUNCTIONS = /* glsl */ `
// Three random numbers for a cell, by Dave Hoskins's "Hash without Sine".
vec3 hashCell(vec3 cell) {
  vec3 p = fract(cell * vec3(0.1031, 0.103, 0.0973));
  p += vec3(dot(p, p.yxz + vec3(33.33)));
  return fract((p.xxy + p.yxx) * p.zyx);
}

vec3 stars(vec3 direction) {
  vec3 point = 110.0 * direction;
  vec3 starHash = hashCell(floor(point));
  float starDistance = length(fract(point) - 0.3 - 0.4 * starHash);
  float milkyWay = exp(-22.0 * pow(abs(dot(direction, vec3(0.74, 0.3, 0.6))) + 0.0001, 2.0));
  float size = fract(71.0 * starHash.x + 13.0 * starHash.y);
  float twinkle = 0.8 + 0.2 * sin(5.0 * skEye.w + 90.0 * starHash.z);
  float star = (1.0 - smoothstep(0.04, 0.24, starDistance)) * (pow(size + 0.0001, 22.0) + (0.02 + 0.06 * milkyWay) * size) * twinkle;
  float dust = texture2D(skNoise, 0.45 * direction.xz / (direction.y + 0.8)).r;
  return mix(vec3(0.7, 0.8, 1.2), vec3(1.2, 0.95, 0.7), starHash.y) * 1.3 * star + vec3(0.03, 0.03, 0.04) * milkyWay * dust * dust * dust * 2.5;
}
`;

const SKY_SHADER: SurfaceShader = {
  name: "sky",
  isBackdrop: true,
  functions: CLOUD_FUNCTIONS + STAR_FUNCTIONS,
  afterLighting: /* glsl */ `
    vec3 ray = normalize(skPosition - skEye.xyz);
    vec3 direction = vec3(ray.x, max(ray.y, 0.0), ray.z);
    float disc = smoothstep(0.99988, 0.99993, dot(ray, skSun.xyz)) * step(0.0, ray.y) * (1.0 - skSun.w);
    float moonPatches = texture2D(skNoise, 9.0 * ray.xy + 9.0 * ray.zz).r;
    vec3 sky = skSky(direction) + disc * skSunColour.rgb * mix(14.0, 11.0 * moonPatches * moonPatches, skZenith.a);
    sky += skSunColour.rgb * (1.0 - skSun.w) * 0.00007 / (1.00003 - dot(direction, skSun.xyz)) * (1.0 - disc);
    sky += stars(direction) * skZenith.a * smoothstep(0.02, 0.3, ray.y) * (1.0 - skSun.w) * (1.0 - disc);
    vec4 high = cirrus(direction);
    vec4 low = cumulus(direction);
    sky = mix(mix(sky, high.rgb, high.a), low.rgb, low.a);
    color = vec4(skToneMap(mix(sky, skDeepWater(ray), skWater.y)), 1.0);`,
};

/** A sky dome that follows the camera, with the sun, the moon, stars and clouds. */
export function createSky(context: RenderContext): RenderLayer {
  const material = createSurfaceMaterial(context, SKY_SHADER);
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.disableDepthWrite = true;
  material.fogEnabled = false;
  const dome = context.createMesh("sky", material);
  CreateSphereVertexData({ diameter: 2 * DOME_RADIUS, segments: 6 }).applyToMesh(dome);
  dome.alwaysSelectAsActiveMesh = true;
  const updateVisibility = hideWhileDuplicate(dome, "sky");
  return {
    update(): void {
      updateVisibility();
      dome.position.copyFrom(context.eye);
    },
  };
}
