import { SCORCH } from "../elements/scorch-texture.js";
import { float } from "../shading/shader.js";
import { SWAY } from "./sway.js";

/** Two levels of detail overlap for this share of the distance at which they meet. */
export const CROSS_FADE_SHARE = 0.035;

/** A small plant leans by this share of the ground's slope, from which its shader recovers the ground's normal. */
export const SLOPE_LEAN = 0.4;

const FOLIAGE_SOURCE = /* glsl */ `
const float CROSS_FADE_SHARE = ${float(CROSS_FADE_SHARE)};
const float SLOPE_LEAN = ${float(SLOPE_LEAN)};

// How much of a level of detail shows, which is drawn between two distances. It runs from 0 to 1 as the level fades
// in, and on to 2 as it fades out.
float crossFade(float eyeDistance, vec2 limits) {
  vec2 fades = clamp((eyeDistance / limits - 1.0) / CROSS_FADE_SHARE + 1.0, 0.0, 1.0);
  return fades.x + fades.y;
}

// A screen-door fade, by Jimenez's interleaved gradient noise. Each level takes the pixels that the other leaves.
bool isFadedOut(float fade) {
  float threshold = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))));
  return threshold >= fade || threshold < fade - 1.0;
}

// Small plants burn away, and a flood flattens them. It must follow all else that moves a vertex.
vec3 burntOrFlattened(Plant plant, vec3 position) {
  Scorch scorch = scorchAt(plant.foot.xz);
  float remaining = fadeOut(0.15, 0.5, scorch.ash * (1.0 + 0.012 * plant.phase)) * (1.0 - 0.75 * scorch.flood);
  return mix(position, plant.foot, isLowPlant * (1.0 - remaining));
}

const vec3 COOL_LEAF_TINT = vec3(0.8, 0.75, 0.95);
const vec3 WARM_LEAF_TINT = vec3(1.28, 0.98, 1.0);
const vec3 WARM_GRASS_TINT = vec3(1.1, 0.98, 0.85);
const vec3 SINGED_LEAF_TINT = vec3(2.0, 0.62, 0.6);
const vec3 CHARRED_WOOD_TINT = vec3(0.2, 0.27, 0.33);
const float CROWN_OCCLUSION = 0.86;

// Bent stalks turn their paler sides up, which is what makes a gust visible.
float gustSheen(Plant plant) {
  float prevailing = length(skWind);
  float gust = clamp(2.4 * (length(plant.wind) / (prevailing + 0.5) - 1.0), -0.55, 0.8);
  return 1.0 + isLowPlant * gust * min(0.25 * prevailing, 1.0);
}

// What multiplies the texture's colour. Leaves overlap many times, so all of this is left to the vertices.
vec3 foliageTint(Plant plant, float warmth, float leafiness, float heightShare) {
  vec3 leaves = mix(COOL_LEAF_TINT, mix(WARM_LEAF_TINT, WARM_GRASS_TINT, isLowPlant), warmth);
  // Low plants stand close, and shade each other's feet.
  leaves *= mix(CROWN_OCCLUSION, mix(0.5, 0.8, heightShare), isLowPlant) * gustSheen(plant);
  // Fire singes a tree's leaves brown, and chars its wood from the foot up.
  float ash = scorchAt(plant.foot.xz).ash * (1.0 - isLowPlant);
  leaves *= mix(vec3(1.0), SINGED_LEAF_TINT, 0.8 * smoothstep(0.2, 0.7, ash));
  vec3 wood = mix(vec3(1.0), CHARRED_WOOD_TINT, smoothstep(0.1, 0.55, ash * (1.2 - 0.5 * heightShare)));
  wood *= mix(0.85, 1.15, warmth);
  return mix(wood, leaves, leafiness);
}

float firelightOn(Plant plant, float leafiness, float heightShare) {
  return scorchAt(plant.foot.xz).fire * mix(1.5, 4.0, leafiness) * (1.0 - 0.8 * heightShare);
}

// Added to the normal. Foliage scatters light round its sides, which a bend toward the sun imitates. Low plants are
// lit much as the ground under them is, or they would stand out from it as dots.
vec3 foliageNormalBias(Plant plant, float leafiness) {
  vec3 groundNormal = normalize((plant.middle - plant.foot) * vec3(1.0, SLOPE_LEAN, 1.0));
  return 1.6 * isLowPlant * groundNormal + mix(0.26, 0.15, isLowPlant) * leafiness * skToSun;
}

// The sun reaches what is above the share of the plant's height that is in shadow.
float foliageSunVisibility(float heightAboveShadow) {
  return smoothstep(-0.22, 0.12, heightAboveShadow);
}

const vec3 TRANSLUCENT_TINT = vec3(0.6, 0.6, 0.25);
const vec3 FIRELIGHT = vec3(1.0, 0.2, 0.015);

// leafiness scales the sunlight that shines through.
Surface foliage(vec3 albedo, vec3 normal, vec3 toEye, float sun, float leafiness, float firelight, vec3 inscatter) {
  float behind = max(-dot(toEye, skToSun), 0.0);
  vec3 translucency = albedo * skSunColour * TRANSLUCENT_TINT * (leafiness * sun * behind * behind * behind);
  vec3 lit = FIRELIGHT * (firelight * albedo.g * max(1.0 - 0.8 * normal.y, 0.2));
  return Surface(albedo, normal, sun, translucency, lit + inscatter);
}
`;

/** Shader source that a plant's mesh and its impostor share, so that the one can fade into the other. */
export const FOLIAGE = SWAY + SCORCH + FOLIAGE_SOURCE;
