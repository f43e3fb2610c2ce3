import { readScorch } from "../elements/scorch-texture.js";
import type { SurfaceShader } from "../shading/compose.js";
import { SHADOW_RANGE } from "../sky/sun.js";
import { CAUSTICS } from "../water/caustics.js";
import { GRANITE } from "./granite.js";
import { DEEPEST_FRESH } from "./surface-maps.js";

export const FRESH_DEPTH = /* glsl */ `
float skFreshDepth(vec4 relief) {
  return ${DEEPEST_FRESH.toFixed(1)} * relief.b * relief.b;
}
`;

const MATERIALS = /* glsl */ `
vec3 turf(vec3 cover, vec4 broad, vec4 patches, vec4 blades, vec2 strewn, float canopy) {
  vec3 dry = cover * vec3(1.35, 1.02, 1.05);
  vec3 green = mix(cover * vec3(0.72, 0.78, 0.85), dry, smoothstep(0.3, 0.75, 0.65 * broad.r + 0.35 * patches.r));
  // From afar it is the tussocks, scrub and bleached patches that show.
  green *= 0.72 + 0.4 * smoothstep(0.1, 0.7, blades.a);
  green = mix(green, cover * vec3(0.36, 0.42, 0.5), 0.75 * smoothstep(0.58, 0.64, 0.6 * patches.r + 0.4 * blades.r));
  green = mix(green, cover.g * vec3(1.25, 1.02, 0.48), 0.6 * (1.0 - smoothstep(0.36, 0.43, 0.5 * patches.r + 0.25 * broad.r + 0.25 * blades.r)));
  vec3 moss = vec3(0.06, 0.085, 0.022) * (0.6 + 0.8 * strewn.x);
  vec3 litter = mix(moss, vec3(0.13, 0.08, 0.04) * 2.1 * strewn.y, smoothstep(0.44, 0.56, 0.6 * patches.r + 0.4 * blades.r));
  return mix(green * (0.3 + 1.3 * strewn.x), litter, 0.9 * smoothstep(0.1, 0.6, canopy + 0.5 * (patches.r - 0.5))) * (0.6 + 0.8 * blades.r);
}

// Char, with drifts of pale ash. The fine layers would show their tiles from afar, so they only add grain.
vec3 cinders(vec4 broad, vec4 patches, float grain) {
  float ash = smoothstep(0.5, 0.8, 0.55 * broad.r + 0.3 * patches.r + 0.2 * grain);
  return mix(vec3(0.017, 0.016, 0.015), vec3(0.06, 0.058, 0.055), ash) * (0.3 + 1.5 * grain);
}

// Lines of foam that run up the shallows, and leave a lace behind them.
float surf(float depth, vec4 patches, vec4 coarse, vec4 fine) {
  float wake = fract(1.3 * sqrt(max(depth + 0.1, 0.0)) + 0.16 * skEye.w + 0.9 * patches.r);
  float crest = smoothstep(0.0, 0.03, wake) * pow(1.0 - wake, 3.0) * (1.0 - smoothstep(0.15, 1.1, depth));
  float amount = max(crest, 0.75 - smoothstep(0.0, 0.14, depth)) * smoothstep(-0.04, 0.0, depth);
  return smoothstep(0.0, 0.75, 1.2 * amount - 0.7 * coarse.a * (1.0 - amount) - 0.5 * fine.a + 1.1 * (fine.r - 0.6)) * min(8.0 * amount, 1.0);
}
`;

export const GROUND: SurfaceShader = {
  name: "ground",
  functions: FRESH_DEPTH + GRANITE + CAUSTICS + MATERIALS,
  surface: /* glsl */ `
    float range = length(skPoint - skEye.xyz);
    vec4 broad = texture2D(skNoise, skPoint.xz / 256.0);
    vec4 broadest = texture2D(skNoise, skPoint.zx / 1024.0);
    vec4 patches = texture2D(skNoise, skPoint.zx / 32.0 + 2.5 * vec2(broadest.r, broad.r * 0.3 - broadest.r));
    // Each finer layer is pushed about by the one before, so that its tiles never line up.
    vec4 tufts = texture2D(skNoise, skPoint.xz / 8.0 + 0.8 * vec2(broad.r, -broad.r));
    vec2 slanted = vec2(0.75 * skPoint.x + 0.5 * skPoint.z, 0.75 * skPoint.z - 0.5 * skPoint.x);
    vec4 stony = texture2D(skNoise, slanted + 2.0 * vec2(patches.r, broad.r));
    vec4 blades = tufts + (stony - vec4(0.5)) * 1.3 / (1.0 + range / 14.0);
    // It fades before its tiles are small enough to show as a grid.
    float crisp = 1.0 - smoothstep(9.0, 24.0, range);
    vec2 strewn = mix(vec2(0.53, 0.45), texture2D(skGrit, 0.75 * slanted + 0.9 * vec2(patches.r, -broad.r)).rg, crisp);
    vec2 onMap = skPoint.xz * mapping.xy + mapping.zw;
    vec4 relief = texture2D(reliefMap, onMap);
    // Reading the cover from a little way off breaks up the edges between biomes.
    vec2 astray = 2.2 * (patches.gb - vec2(0.5)) + 1.2 * (blades.gb - vec2(0.5));
    vec4 cover = texture2D(coverMap, onMap + astray * mapping.xy * detail.x);
    vec4 shade = texture2D(shadeMap, skPoint.xz * shadeMapping.xy + shadeMapping.zw);

    vec2 lean = 2.0 * relief.rg - vec2(1.0);
    vec3 upward = vec3(lean.x, sqrt(max(1.0 - dot(lean, lean), 0.01)), lean.y);
    vec3 weights = weightsOf(upward);
    vec4 slabs = allRound(skPoint / vec3(64.0, 32.0, 64.0), weights);
    vec4 grit = (allRound(skPoint + 2.0 * slabs.rrr, weights) - vec4(0.5)) / (1.0 + range / 10.0);
    vec4 grain = allRound(skPoint / 4.0, weights) + vec4(1.2 * grit.rgb, 0.0);

    float rough = 0.5 * (slabs.r - 0.5) + 0.55 * (grain.r - 0.5);
    float rocky = smoothstep(0.47, 0.53, relief.a + rough + 0.15 * (0.53 - strewn.x));
    float sandy = smoothstep(0.46, 0.54, cover.a + 0.6 * (blades.r - 0.5) + 0.35 * (0.53 - strewn.x));
    float freshDepth = skFreshDepth(relief);
    float soaked = smoothstep(0.0, 0.3, sqrt(freshDepth) * (0.2 + 3.0 * blades.r * blades.r));
    float drowned = max(1.0 - smoothstep(0.05, 0.3, skPoint.y), soaked);
    // Wind and water leave ripples in sand.
    float ripple = sin(16.0 * skPoint.x + 9.0 * skPoint.z + 26.0 * tufts.r + 40.0 * patches.r) * smoothstep(0.25, 0.55, broad.r + 0.3 * drowned) / (1.0 + range * range / 250.0);
    vec3 sand = vec3(0.35, 0.275, 0.185) * (0.3 * blades.r + 1.1 * strewn.y + 0.35 * grit.r + 0.4 * patches.r + 0.11 * ripple);
    // Hollows are damper, which keeps the relief in view where no sun falls.
    sand *= 1.0 + crisp * (0.45 * (tufts.g - 0.5) + 0.3 * (stony.b - 0.5));
    // Shingle lies in banks, and the last storm has left a line of wrack.
    float shingle = smoothstep(0.545, 0.6, 0.55 * broad.r + 0.3 * patches.r + 0.15 * tufts.r);
    float pebble = shingle * mix(0.5, smoothstep(0.3, 0.42, stony.a + 0.5 * (stony.r - 0.5)), crisp);
    sand = mix(sand * (1.0 - 0.4 * shingle), vec3(0.24, 0.205, 0.16) * mix(0.8, 0.15 + 2.0 * stony.r * stony.r + 0.3 * stony.a, crisp), pebble);
    float wrack = (1.0 - smoothstep(0.0, 0.07, abs(skPoint.y - 0.35 - 0.7 * patches.r))) * smoothstep(0.48, 0.6, blades.r);
    sand = mix(sand, vec3(0.045, 0.032, 0.014), 0.85 * wrack * skAir.z);
    sand = mix(sand, vec3(0.05, 0.07, 0.03), 0.8 * smoothstep(0.52, 0.62, patches.r) * smoothstep(1.0, 4.0, -skPoint.y));
    albedo = mix(turf(skLinear(cover.rgb), broad, patches, blades, strewn, shade.b), sand, max(sandy, drowned));
    vec3 ledges = facetsAt(skPoint / vec3(64.0, 32.0, 64.0), weights);
    vec3 amongBlocks = skPoint / 16.0 + 0.004 * grain.rrr + 0.25 * slabs.rrr;
    vec3 blocks = facetsAt(amongBlocks, weights);
    float joint = texture2D(skNoise, faceOf(amongBlocks, weights)).a;
    float speck = texture2D(skGrit, faceOf(skPoint, weights) / 2.0).g;
    albedo = mix(albedo, granite(slabs, grain, broad.r, joint, speck) * (1.0 + 0.4 * ledges.x + 0.2 * blocks.z), rocky);
    vec4 scorch = ${readScorch("skPoint.xz + 0.45 * skScorch.w * astray")};
    float burnt = smoothstep(0.3, 0.55, scorch.r + 0.9 * (patches.r - 0.5) * min(4.0 * scorch.r, 1.0) + 0.3 * (blades.r - 0.5)) * (1.0 - max(sandy, drowned));
    albedo = mix(albedo, albedo.g * vec3(0.9, 0.62, 0.3), 0.6 * smoothstep(0.05, 0.4, scorch.r) * (1.0 - rocky));
    albedo = mix(albedo, cinders(broad, patches, strewn.y), burnt * (1.0 - 0.35 * rocky));
    albedo *= 1.0 - 0.42 * smoothstep(0.1, 0.7, scorch.b);
    albedo *= wetted(skPoint.y, rocky, patches.r);
    // Fresh water lies on cobbles, whose outlines make its edge.
    float cobbled = smoothstep(0.1, 0.16, soaked * smoothstep(0.05, 0.3, stony.a) + 0.3 * soaked * soaked);
    vec3 cobble = vec3(0.2, 0.175, 0.14) * mix(0.6, (0.1 + 2.4 * stony.r * stony.r) * (0.3 + smoothstep(0.1, 0.5, stony.a)), crisp);
    albedo = mix(albedo, cobble * (1.0 - 0.45 * soaked), cobbled);
    albedo = mix(vec3(0.008, 0.028, 0.04), albedo, exp(-freshDepth * (1.0 - skWater.z) * vec3(1.3, 0.9, 1.1)));

    vec2 soilBumps = 0.5 * (blades.gb - vec2(0.5)) * (1.0 - 0.75 * sandy) + sandy * ripple * vec2(0.17, 0.1) + 0.25 * (patches.bg - vec2(0.5));
    vec2 rockBumps = 0.7 * (slabs.gb - vec2(0.5)) + 1.0 * (grain.gb - vec2(0.5));
    vec2 bumps = mix(soilBumps, rockBumps, rocky);
    facing = upward - vec3(bumps.x, rocky * (1.0 - weights.y) * bumps.y, bumps.y) + rocky * (0.75 * ledges + 0.55 * blocks);
    sunlit = mix(shade.g, shade.r, detail.y * (1.0 - smoothstep(${(0.6 * SHADOW_RANGE).toFixed(1)}, ${(0.95 * SHADOW_RANGE).toFixed(1)}, range)));
    // The shade map is too coarse for the shadows of trees on a cliff, where it would draw streaks.
    sunlit = mix(sunlit, 0.5 * (shade.r + sunlit), rocky * (1.0 - weights.y));
    // Light finds its way between the trees in flecks.
    sunlit = clamp(sunlit + 2.4 * sunlit * (1.0 - sunlit) * (mix(patches.r, slabs.r, rocky) + grain.r - 1.0), 0.0, 1.0);
    // Near the eye there is undergrowth, and the ground between its tufts is in their shade.
    float tufted = (1.0 - max(max(rocky, sandy), drowned)) * (1.0 - smoothstep(10.0, 45.0, range));
    occlusion = (1.0 - 0.25 * shade.b) * (1.0 - 0.26 * tufted);`,
  finish: /* glsl */ `
    float coals = smoothstep(0.0, 0.45, blades.r + 0.7 * (patches.r + broad.r - 1.0) + 0.3 * (0.5 - blades.a) + 0.3 * scorch.g - 0.95) * smoothstep(0.0, 0.1, scorch.g);
    light += vec3(1.0, 0.17, 0.005) * (burnt * coals * (1.5 + 0.5 * sin(2.3 * skEye.w + 40.0 * tufts.r)) + scorch.g * (0.003 + 1.3 * albedo.r));
    light *= caustics(max(-skPoint.y * skAir.z, freshDepth), sunlit);
    float foam = skAir.z * (1.0 - skWater.y) * surf(-skPoint.y, patches, tufts, blades) * (0.3 + 0.7 * smoothstep(0.38, 0.58, 0.5 * broad.r + 0.5 * patches.r + 0.1 * rocky));
    light = mix(light, 1.15 * diffuseBase * vec3(1.0, 0.97, 0.9), 0.85 * foam);`,
};
