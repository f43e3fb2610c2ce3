import { sampleScorchMap } from "../elements/scorch-texture.js";
import type { SurfaceShader } from "../shading/compose.js";
import { SHADOW_MAP_RANGE } from "../sky/sun.js";
import { CAUSTICS_FUNCTION } from "../water/caustics.js";
import { GRANITE_FUNCTIONS } from "./granite.js";
import { MAX_FRESH_DEPTH } from "./surface-maps.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skAir: z is 1 if there is a sea.
// - skWater: y is 1 if the eye is under water, z is 1 if it is under fresh water.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.
// - skDetail: grass blades in r, specks in g, and a random tilt for each Voronoi cell in ba.

/** A shader function that decodes the depth of a lake or stream from the blue channel of the ground's normal map. */
export const FRESH_DEPTH_FUNCTION = /* glsl */ `
float skFreshDepth(vec4 normalTexel) {
  return ${MAX_FRESH_DEPTH.toFixed(1)} * normalTexel.b * normalTexel.b;
}
`;

const MATERIAL_FUNCTIONS = /* glsl */ `
vec3 turf(vec3 splat, vec4 broadNoise, vec4 patchNoise, vec4 grassNoise, vec2 detailTexel, float canopy) {
  vec3 dry = splat * vec3(1.35, 1.02, 1.05);
  vec3 green = mix(splat * vec3(0.72, 0.78, 0.85), dry, smoothstep(0.3, 0.75, 0.65 * broadNoise.r + 0.35 * patchNoise.r));
  // From afar it is the tussocks, scrub and bleached patches that show.
  green *= 0.72 + 0.4 * smoothstep(0.1, 0.7, grassNoise.a);
  green = mix(green, splat * vec3(0.36, 0.42, 0.5), 0.75 * smoothstep(0.58, 0.64, 0.6 * patchNoise.r + 0.4 * grassNoise.r));
  green = mix(green, splat.g * vec3(1.25, 1.02, 0.48), 0.6 * (1.0 - smoothstep(0.36, 0.43, 0.5 * patchNoise.r + 0.25 * broadNoise.r + 0.25 * grassNoise.r)));
  vec3 moss = vec3(0.06, 0.085, 0.022) * (0.6 + 0.8 * detailTexel.x);
  vec3 litter = mix(moss, vec3(0.13, 0.08, 0.04) * 2.1 * detailTexel.y, smoothstep(0.44, 0.56, 0.6 * patchNoise.r + 0.4 * grassNoise.r));
  return mix(green * (0.3 + 1.3 * detailTexel.x), litter, 0.9 * smoothstep(0.1, 0.6, canopy + 0.5 * (patchNoise.r - 0.5))) * (0.6 + 0.8 * grassNoise.r);
}

// Charred ground, with drifts of pale ash. The fine noise would show its tiling from afar, so it only adds grain.
vec3 burntGround(vec4 broadNoise, vec4 patchNoise, float grain) {
  float ash = smoothstep(0.5, 0.8, 0.55 * broadNoise.r + 0.3 * patchNoise.r + 0.2 * grain);
  return mix(vec3(0.017, 0.016, 0.015), vec3(0.06, 0.058, 0.055), ash) * (0.3 + 1.5 * grain);
}

// Lines of foam that run up the shallows, and leave thinner foam behind them.
float surf(float depth, vec4 patchNoise, vec4 coarse, vec4 fine) {
  float wavePhase = fract(1.3 * sqrt(max(depth + 0.1, 0.0)) + 0.16 * skEye.w + 0.9 * patchNoise.r);
  float crest = smoothstep(0.0, 0.03, wavePhase) * pow(1.0 - wavePhase, 3.0) * (1.0 - smoothstep(0.15, 1.1, depth));
  float amount = max(crest, 0.75 - smoothstep(0.0, 0.14, depth)) * smoothstep(-0.04, 0.0, depth);
  return smoothstep(0.0, 0.75, 1.2 * amount - 0.7 * coarse.a * (1.0 - amount) - 0.5 * fine.a + 1.1 * (fine.r - 0.6)) * min(8.0 * amount, 1.0);
}
`;

/**
 * The terrain material: turf, sand and rock, blended by a splat map and detailed with noise at several scales.
 *
 * - `groundNormalMap`: the normal's x and z, the encoded depth of fresh water, and the weight of rock.
 * - `splatMap`: the colour of the vegetation, and the weight of sand.
 * - `sunLightmap`: sun visibility past hills, the same past hills and trees, and canopy cover.
 * - `scorchMap`: ash, fire, damp and standing water.
 * - `groundParams`: metres between vertices in x, and 1 in y if there is a shadow map.
 */
export const GROUND_SHADER: SurfaceShader = {
  name: "ground",
  functions: FRESH_DEPTH_FUNCTION + GRANITE_FUNCTIONS + CAUSTICS_FUNCTION + MATERIAL_FUNCTIONS,
  surface: /* glsl */ `
    float eyeDistance = length(skPosition - skEye.xyz);
    vec4 broadNoise = texture2D(skNoise, skPosition.xz / 256.0);
    vec4 broadestNoise = texture2D(skNoise, skPosition.zx / 1024.0);
    vec4 patchNoise = texture2D(skNoise, skPosition.zx / 32.0 + 2.5 * vec2(broadestNoise.r, broadNoise.r * 0.3 - broadestNoise.r));
    // Domain warping: each finer layer is displaced by the one before, so that its tiling never lines up.
    vec4 tuftNoise = texture2D(skNoise, skPosition.xz / 8.0 + 0.8 * vec2(broadNoise.r, -broadNoise.r));
    vec2 rotatedUv = vec2(0.75 * skPosition.x + 0.5 * skPosition.z, 0.75 * skPosition.z - 0.5 * skPosition.x);
    vec4 stoneNoise = texture2D(skNoise, rotatedUv + 2.0 * vec2(patchNoise.r, broadNoise.r));
    vec4 grassNoise = tuftNoise + (stoneNoise - vec4(0.5)) * 1.3 / (1.0 + eyeDistance / 14.0);
    // The finest detail fades out before its tiles are small enough to show as a grid.
    float nearFade = 1.0 - smoothstep(9.0, 24.0, eyeDistance);
    vec2 detailTexel = mix(vec2(0.53, 0.45), texture2D(skDetail, 0.75 * rotatedUv + 0.9 * vec2(patchNoise.r, -broadNoise.r)).rg, nearFade);
    vec2 mapUv = skPosition.xz * mapTransform.xy + mapTransform.zw;
    vec4 normalTexel = texture2D(groundNormalMap, mapUv);
    // Jittering the splat map's lookup breaks up the edges between biomes.
    vec2 jitter = 2.2 * (patchNoise.gb - vec2(0.5)) + 1.2 * (grassNoise.gb - vec2(0.5));
    vec4 splat = texture2D(splatMap, mapUv + jitter * mapTransform.xy * groundParams.x);
    vec4 lightmapTexel = texture2D(sunLightmap, skPosition.xz * lightmapTransform.xy + lightmapTransform.zw);

    vec2 normalXZ = 2.0 * normalTexel.rg - vec2(1.0);
    vec3 groundNormal = vec3(normalXZ.x, sqrt(max(1.0 - dot(normalXZ, normalXZ), 0.01)), normalXZ.y);
    vec3 weights = triplanarWeights(groundNormal);
    vec4 slabs = triplanar(skPosition / vec3(64.0, 32.0, 64.0), weights);
    vec4 grit = (triplanar(skPosition + 2.0 * slabs.rrr, weights) - vec4(0.5)) / (1.0 + eyeDistance / 10.0);
    vec4 grain = triplanar(skPosition / 4.0, weights) + vec4(1.2 * grit.rgb, 0.0);

    float rough = 0.5 * (slabs.r - 0.5) + 0.55 * (grain.r - 0.5);
    float rocky = smoothstep(0.47, 0.53, normalTexel.a + rough + 0.15 * (0.53 - detailTexel.x));
    float sandy = smoothstep(0.46, 0.54, splat.a + 0.6 * (grassNoise.r - 0.5) + 0.35 * (0.53 - detailTexel.x));
    float freshDepth = skFreshDepth(normalTexel);
    float soaked = smoothstep(0.0, 0.3, sqrt(freshDepth) * (0.2 + 3.0 * grassNoise.r * grassNoise.r));
    float submerged = max(1.0 - smoothstep(0.05, 0.3, skPosition.y), soaked);
    // Wind and water leave ripples in sand.
    float ripple = sin(16.0 * skPosition.x + 9.0 * skPosition.z + 26.0 * tuftNoise.r + 40.0 * patchNoise.r) * smoothstep(0.25, 0.55, broadNoise.r + 0.3 * submerged) / (1.0 + eyeDistance * eyeDistance / 250.0);
    vec3 sand = vec3(0.35, 0.275, 0.185) * (0.3 * grassNoise.r + 1.1 * detailTexel.y + 0.35 * grit.r + 0.4 * patchNoise.r + 0.11 * ripple);
    // Hollows are damper, which keeps the relief in view where no sun falls.
    sand *= 1.0 + nearFade * (0.45 * (tuftNoise.g - 0.5) + 0.3 * (stoneNoise.b - 0.5));
    // Gravel lies in banks, and the last storm has left a line of seaweed.
    float gravel = smoothstep(0.545, 0.6, 0.55 * broadNoise.r + 0.3 * patchNoise.r + 0.15 * tuftNoise.r);
    float pebble = gravel * mix(0.5, smoothstep(0.3, 0.42, stoneNoise.a + 0.5 * (stoneNoise.r - 0.5)), nearFade);
    sand = mix(sand * (1.0 - 0.4 * gravel), vec3(0.24, 0.205, 0.16) * mix(0.8, 0.15 + 2.0 * stoneNoise.r * stoneNoise.r + 0.3 * stoneNoise.a, nearFade), pebble);
    float seaweedLine = (1.0 - smoothstep(0.0, 0.07, abs(skPosition.y - 0.35 - 0.7 * patchNoise.r))) * smoothstep(0.48, 0.6, grassNoise.r);
    sand = mix(sand, vec3(0.045, 0.032, 0.014), 0.85 * seaweedLine * skAir.z);
    sand = mix(sand, vec3(0.05, 0.07, 0.03), 0.8 * smoothstep(0.52, 0.62, patchNoise.r) * smoothstep(1.0, 4.0, -skPosition.y));
    albedo = mix(turf(skToLinear(splat.rgb), broadNoise, patchNoise, grassNoise, detailTexel, lightmapTexel.b), sand, max(sandy, submerged));
    vec3 ledges = facetNormalOffset(skPosition / vec3(64.0, 32.0, 64.0), weights);
    vec3 blockPosition = skPosition / 16.0 + 0.004 * grain.rrr + 0.25 * slabs.rrr;
    vec3 blocks = facetNormalOffset(blockPosition, weights);
    float crackDistance = texture2D(skNoise, dominantAxisUv(blockPosition, weights)).a;
    float speck = texture2D(skDetail, dominantAxisUv(skPosition, weights) / 2.0).g;
    albedo = mix(albedo, granite(slabs, grain, broadNoise.r, crackDistance, speck) * (1.0 + 0.4 * ledges.x + 0.2 * blocks.z), rocky);
    vec4 scorch = ${sampleScorchMap("skPosition.xz + 0.45 * skScorch.w * jitter")};
    float burnt = smoothstep(0.3, 0.55, scorch.r + 0.9 * (patchNoise.r - 0.5) * min(4.0 * scorch.r, 1.0) + 0.3 * (grassNoise.r - 0.5)) * (1.0 - max(sandy, submerged));
    albedo = mix(albedo, albedo.g * vec3(0.9, 0.62, 0.3), 0.6 * smoothstep(0.05, 0.4, scorch.r) * (1.0 - rocky));
    albedo = mix(albedo, burntGround(broadNoise, patchNoise, detailTexel.y), burnt * (1.0 - 0.35 * rocky));
    albedo *= 1.0 - 0.42 * smoothstep(0.1, 0.7, scorch.b);
    albedo *= wetDarkening(skPosition.y, rocky, patchNoise.r);
    // Fresh water lies on cobbles, whose outlines make its edge.
    float cobbled = smoothstep(0.1, 0.16, soaked * smoothstep(0.05, 0.3, stoneNoise.a) + 0.3 * soaked * soaked);
    vec3 cobble = vec3(0.2, 0.175, 0.14) * mix(0.6, (0.1 + 2.4 * stoneNoise.r * stoneNoise.r) * (0.3 + smoothstep(0.1, 0.5, stoneNoise.a)), nearFade);
    albedo = mix(albedo, cobble * (1.0 - 0.45 * soaked), cobbled);
    albedo = mix(vec3(0.008, 0.028, 0.04), albedo, exp(-freshDepth * (1.0 - skWater.z) * vec3(1.3, 0.9, 1.1)));

    vec2 soilBumps = 0.5 * (grassNoise.gb - vec2(0.5)) * (1.0 - 0.75 * sandy) + sandy * ripple * vec2(0.17, 0.1) + 0.25 * (patchNoise.bg - vec2(0.5));
    vec2 rockBumps = 0.7 * (slabs.gb - vec2(0.5)) + 1.0 * (grain.gb - vec2(0.5));
    vec2 bumps = mix(soilBumps, rockBumps, rocky);
    surfaceNormal = groundNormal - vec3(bumps.x, rocky * (1.0 - weights.y) * bumps.y, bumps.y) + rocky * (0.75 * ledges + 0.55 * blocks);
    sunVisibility = mix(lightmapTexel.g, lightmapTexel.r, groundParams.y * (1.0 - smoothstep(${(0.6 * SHADOW_MAP_RANGE).toFixed(1)}, ${(0.95 * SHADOW_MAP_RANGE).toFixed(1)}, eyeDistance)));
    // The lightmap is too coarse for the shadows of trees on a cliff, where it would draw streaks.
    sunVisibility = mix(sunVisibility, 0.5 * (lightmapTexel.r + sunVisibility), rocky * (1.0 - weights.y));
    // Dappled light under trees.
    sunVisibility = clamp(sunVisibility + 2.4 * sunVisibility * (1.0 - sunVisibility) * (mix(patchNoise.r, slabs.r, rocky) + grain.r - 1.0), 0.0, 1.0);
    // Near the eye there is undergrowth, and the ground between its tufts is in their shade.
    float tufted = (1.0 - max(max(rocky, sandy), submerged)) * (1.0 - smoothstep(10.0, 45.0, eyeDistance));
    occlusion = (1.0 - 0.25 * lightmapTexel.b) * (1.0 - 0.26 * tufted);`,
  afterLighting: /* glsl */ `
    float embers = smoothstep(0.0, 0.45, grassNoise.r + 0.7 * (patchNoise.r + broadNoise.r - 1.0) + 0.3 * (0.5 - grassNoise.a) + 0.3 * scorch.g - 0.95) * smoothstep(0.0, 0.1, scorch.g);
    light += vec3(1.0, 0.17, 0.005) * (burnt * embers * (1.5 + 0.5 * sin(2.3 * skEye.w + 40.0 * tuftNoise.r)) + scorch.g * (0.003 + 1.3 * albedo.r));
    light *= caustics(max(-skPosition.y * skAir.z, freshDepth), sunVisibility);
    float foam = skAir.z * (1.0 - skWater.y) * surf(-skPosition.y, patchNoise, tuftNoise, grassNoise) * (0.3 + 0.7 * smoothstep(0.38, 0.58, 0.5 * broadNoise.r + 0.5 * patchNoise.r + 0.1 * rocky));
    light = mix(light, 1.15 * diffuseBase * vec3(1.0, 0.97, 0.9), 0.85 * foam);`,
};
