import { sampleScorchMap } from "../elements/scorch-texture.js";
import type { SurfaceShader } from "../shading/compose.js";
import { PLANT_INPUTS, WIND_BEND, WIND_FLUTTER } from "./sway.js";

/** Two levels of detail overlap for this share of the distance at which they meet. */
export const CROSS_FADE_SHARE = 0.035;

/** A small plant leans by this share of the ground's slope, from which its shader recovers the ground's normal. */
export const SLOPE_LEAN = 0.4;

// The imported wind snippets declare the plant's `foot`, `middle`, `height`, `windSpeed` and random `plantPhase`.
// `scorch` holds ash in r, fire in g and standing water in a.

// Vertex code for the cross-fade between levels of detail. `lodLimits` holds the distances between which this level is
// drawn. `plantData.xy` is per plant: the share of its height that is in shadow, and its tint.
// `plantState` passes on the fade-in, the fade-out and those two. `windResponse.z` is how much a gust brightens a
// plant, and `windResponse.w` is 1 for grass and crops, and 0 for trees.
const LOD_FADE = /* glsl */ `
  float eyeDistance = length(middle - skEye.xyz);
  vec2 fades = clamp((vec2(eyeDistance) / lodLimits - vec2(${1 - CROSS_FADE_SHARE})) / ${CROSS_FADE_SHARE}, vec2(0.0), vec2(1.0));
  plantState = vec4(fades, plantData.xy);
  groundNormal = normalize((middle - foot) * vec3(1.0, ${SLOPE_LEAN}, 1.0));
  // Bent stalks turn their paler sides up, which is what makes a gust visible.
  sheen = 1.0 + windResponse.z * clamp(2.4 * (windSpeed / (length(skWind.xy) + 0.5) - 1.0), -0.55, 0.8) * min(0.25 * length(skWind.xy), 1.0);`;

/** Vertex code: small plants burn away, and a flood flattens them. It must follow all else that moves a vertex. */
const BURN_AND_FLATTEN = /* glsl */ `
  vec4 scorch = ${sampleScorchMap("foot.xz")};
  scorched = scorch.rg;
  float remaining = (1.0 - smoothstep(0.15, 0.5, scorch.r + 0.012 * plantPhase * scorch.r)) * (1.0 - 0.75 * scorch.a);
  vertexPosition = mix(vertexPosition, foot + (vertexPosition - foot) * remaining, windResponse.w);`;

/** A screen-door cross-fade, by Jimenez's interleaved gradient noise. Each level takes the pixels the other leaves. */
const DITHER_FADE = /* glsl */ `
  float ditherThreshold = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))));
  if (ditherThreshold >= plantState.x || ditherThreshold < plantState.y) { discard; }`;

/** Fragment code for foliage. It needs `albedo`, `surfaceNormal` and `heightShare`, from 0 at the foot to 1. */
const FOLIAGE_SURFACE = /* glsl */ `
  float leafy = max(windResponse.w, smoothstep(0.0, 0.02, albedo.g - albedo.r * 0.9 - albedo.b * 0.15));
  vec3 tint = mix(vec3(0.8, 0.75, 0.95), mix(vec3(1.28, 0.98, 1.0), vec3(1.1, 0.98, 0.85), windResponse.w), plantState.w);
  albedo *= sheen * mix(vec3(1.0), tint, leafy);
  // Leaves are singed brown, and wood is charred from the foot up.
  albedo = mix(albedo, albedo.g * vec3(1.25, 0.62, 0.22), (1.0 - windResponse.w) * leafy * smoothstep(0.2, 0.7, scorched.x) * 0.8);
  albedo = mix(albedo, vec3(0.013, 0.012, 0.011) + vec3(0.2 * albedo.g), (1.0 - leafy) * smoothstep(0.1, 0.55, scorched.x * (1.2 - 0.5 * heightShare)));
  sunVisibility = smoothstep(-0.22, 0.12, heightShare - plantState.z);
  // Foliage scatters light round its sides, which bending the normal toward the sun imitates.
  // Low plants are lit much as the ground under them is, or they would stand out from it as dots.
  surfaceNormal = normalize(surfaceNormal) + 1.6 * windResponse.w * groundNormal + mix(0.26, 0.15, windResponse.w) * leafy * skSun.xyz;
  // Low plants stand close, and shade each other's feet.
  occlusion = mix(1.0 - 0.14 * leafy, mix(0.5, 0.8, heightShare), windResponse.w);`;

const TRANSLUCENCY_AND_FIRELIGHT = /* glsl */ `
  float backlit = pow(max(dot(normalize(skPosition - skEye.xyz), skSun.xyz), 0.0), 3.0);
  light += albedo * leafy * occlusion * sunVisibility * clamp(dot(diffuseBase, vec3(0.6)) - 0.6, 0.15, 1.0) * skSunColour.rgb * vec3(0.6, 0.6, 0.25) * backlit;
  light += vec3(1.0, 0.2, 0.015) * scorched.y * albedo.g * mix(1.0, 3.5, leafy) * (1.0 - 0.8 * heightShare) * (1.0 - 0.8 * normalize(surfaceNormal).y);`;

/** A plant's mesh, at either level of detail. */
export const PLANT_SHADER: SurfaceShader = {
  name: "plant",
  // Here `plantData.zw` holds the distances between which the mesh is drawn.
  attributes: { plantData: "vec4" },
  varyings: {
    plantState: "vec4",
    sheen: "float",
    scorched: "vec2",
    groundNormal: "vec3",
    heightShare: "float",
    vertexTint: "vec3",
  },
  worldVertex: /* glsl */ `
    ${PLANT_INPUTS}
    vec2 lodLimits = plantData.zw;
    ${LOD_FADE}
    float stemShare = max(positionUpdated.y, 0.0);
    ${WIND_BEND}
    ${WIND_FLUTTER}
    ${BURN_AND_FLATTEN}
    heightShare = stemShare;
    vertexTint = colorUpdated.rgb;`,
  surface: /* glsl */ `
    ${DITHER_FADE}
    // Babylon has multiplied the linear vertex colour into the texture's gamma-encoded one.
    albedo = skToLinear(baseColor.rgb / max(vertexTint, vec3(0.001))) * vertexTint;
    ${FOLIAGE_SURFACE}`,
  afterLighting: TRANSLUCENCY_AND_FIRELIGHT,
};

/** Only the bending, for shadows and for a host's own materials. */
export const SWAY_SHADER: SurfaceShader = {
  name: "sway",
  worldVertex: /* glsl */ `
    ${PLANT_INPUTS}
    float stemShare = max(positionUpdated.y, 0.0);
    ${WIND_BEND}`,
};

/** A billboard that shows the plant, blended between four frames that were baked from level to overhead. */
export const IMPOSTOR_SHADER: SurfaceShader = {
  name: "impostor",
  // Here `plantData.z` is the plant's first cell in the sprite sheet, plus a fraction: the share of `lodRange.z` at
  // which it has shrunk away. `plantData.w` is its half width. `halfHeights` has one value for each frame.
  attributes: { plantData: "vec4", halfHeights: "vec4" },
  varyings: {
    plantState: "vec4",
    sheen: "float",
    scorched: "vec2",
    groundNormal: "vec3",
    cellUvs: "vec4",
    blend: "vec2",
    billboardRight: "vec3",
    billboardUp: "vec3",
  },
  worldVertex: /* glsl */ `
    ${PLANT_INPUTS}
    vec2 lodLimits = lodRange.xy;
    ${LOD_FADE}
    float visibleScale = step(0.001, fades.x) * (1.0 - smoothstep(0.7, 1.0, eyeDistance / (lodRange.z * fract(plantData.z))));
    vec3 toEye = (skEye.xyz - middle) / eyeDistance;
    vec3 cameraRight = normalize(vec3(-toEye.z, 0.0, toEye.x + 0.0001));
    vec3 cameraUp = cross(toEye, cameraRight) * sign(cross(toEye, cameraRight).y + 0.0001);
    float frameIndex = clamp(asin(clamp(toEye.y, 0.0, 1.0)) / 0.5236, 0.0, 2.999);
    float halfHeight = dot(halfHeights, max(vec4(1.0) - abs(vec4(0.0, 1.0, 2.0, 3.0) - vec4(frameIndex)), vec4(0.0)));
    // The sign of the half width mirrors the image, for variety.
    billboardRight = cameraRight * sign(plantData.w);
    billboardUp = cameraUp;
    // A far stalk is widened, or it would fall between the pixels.
    float widening = max(1.0, windResponse.w * eyeDistance / 40.0);
    vec3 offset = height * (widening * cameraRight * positionUpdated.x * plantData.w + cameraUp * positionUpdated.y * halfHeight);
    vec3 corner = foot + visibleScale * (middle - foot + offset);
    // The billboard is pulled toward the eye by the plant's radius, so that a hillside does not cut into the crown.
    vertexPosition = corner + normalize(skEye.xyz - corner) * height * abs(plantData.w);
    vec2 cellPair = vec2(0.0, 1.0) + vec2(floor(plantData.z) + floor(frameIndex));
    vec2 cellRows = floor((cellPair + vec2(0.5)) / sheetSize.x);
    vec2 inCell = 0.5 + 0.5 * positionUpdated.xy;
    cellUvs = (vec4(cellPair.x - cellRows.x * sheetSize.x, cellRows.x, cellPair.y - cellRows.y * sheetSize.x, cellRows.y) + inCell.xyxy) / sheetSize.xyxy;
    blend = vec2(fract(frameIndex), mix(inCell.y, 0.8, max(toEye.y, 0.0) * toEye.y));
    float stemShare = visibleScale * blend.y;
    ${WIND_BEND}
    ${BURN_AND_FLATTEN}`,
  surface: /* glsl */ `
    vec4 texel = mix(texture2D(colourSheet, cellUvs.xy), texture2D(colourSheet, cellUvs.zw), blend.x);
    vec3 viewNormal = 2.0 * mix(texture2D(normalSheet, cellUvs.xy), texture2D(normalSheet, cellUvs.zw), blend.x).xyz - vec3(1.0);
    // Mipmaps lower a far plant's alpha, so its cutoff is lowered to match.
    float minAlpha = mix(0.45, 0.22 - 0.08 * windResponse.w, smoothstep(1.0, 7.0, length(skPosition - skEye.xyz) / lodRange.x));
    if (texel.a < minAlpha) { discard; }
    ${DITHER_FADE}
    float heightShare = blend.y;
    albedo = skToLinear(texel.rgb);
    surfaceNormal = viewNormal.x * billboardRight + viewNormal.y * billboardUp + viewNormal.z * normalize(skEye.xyz - skPosition);
    ${FOLIAGE_SURFACE}`,
  afterLighting: TRANSLUCENCY_AND_FIRELIGHT,
};
