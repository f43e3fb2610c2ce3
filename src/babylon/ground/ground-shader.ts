import { SCORCH } from "../elements/scorch-texture.js";
import type { Shader } from "../shading/shader.js";
import { CAUSTICS } from "../water/caustics.js";
import { GROUND_MAPS } from "./ground-maps-shader.js";
import { GROUND_MATERIALS } from "./ground-materials.js";

const GROUND = /* glsl */ `
// Water is left to each pixel, since the shore's line runs through the triangles.
void shadeVertex(Vertex vertex) {
  skPosition = vertex.position;
  passMedium(hazeBefore(vertex.position), cloudShadow(vertex.position));
}

// The ground at a point, before fire and water.
struct Ground {
  Cover cover;
  float rockiness;
  float bareness; // sand, or the bed of any water
  float soaked; // by fresh water
};

// Only the materials that a pixel has are worked out.
Ground groundAt(Patterns at, Relief relief, Splat splat, float canopy) {
  float soaked = smoothstep(0.0, 0.3, sqrt(relief.freshDepth) * (0.2 + 3.0 * squared(at.grass.value)));
  float submerged = max(fadeOut(0.05, 0.3, skPosition.y), soaked);
  float raggedness = 0.6 * (at.grass.value - 0.5) + 0.35 * (MEAN_BLADES - at.blades);
  float bareness = max(smoothstep(0.46, 0.54, splat.sand + raggedness), submerged);
  Cover cover = turf(at, splat.vegetation, canopy);
  if (bareness > 0.0) cover = blend(cover, sand(at, submerged), bareness);
  if (relief.rock <= 0.02) return Ground(cover, 0.0, bareness, soaked);
  Outcrop outcrop = bedrock(at, relief);
  return Ground(blend(cover, outcrop.cover, outcrop.share), outcrop.share, bareness, soaked);
}

float groundSunVisibility(Patterns at, BakedLight baked, float cliffiness) {
  float sun = mix(baked.sunPastTrees, baked.sunPastHills, shadowMapShare(at.eyeDistance));
  // The lightmap is too coarse for the shadows of trees on a cliff, where it would draw streaks.
  sun = mix(sun, baked.sunPastHills, 0.5 * cliffiness);
  float dapple = 2.4 * sun * (1.0 - sun) * (at.patches.value + at.grass.value - 1.0);
  return saturated(sun + dapple);
}

const float CANOPY_SHADE = 0.25;
const float UNDERGROWTH_SHADE = 0.26;

// Near the eye there is undergrowth, and the ground between its tufts is in their shade.
float groundOcclusion(Patterns at, Ground ground, float canopy) {
  float tufted = (1.0 - max(ground.rockiness, ground.bareness)) * fadeOut(10.0, 45.0, at.eyeDistance);
  return (1.0 - CANOPY_SHADE * canopy) * (1.0 - UNDERGROWTH_SHADE * tufted);
}

const float DAMP_SHADE = 0.42;

Surface withScorch(Surface lit, Patterns at, Ground ground, Scorch scorch) {
  float singed = 0.6 * smoothstep(0.05, 0.4, scorch.ash) * (1.0 - ground.rockiness);
  float burnt = burntShare(at, scorch) * (1.0 - ground.bareness);
  vec3 albedo = mix(lit.albedo, lit.albedo.g * SINGED_TINT, singed);
  albedo = mix(albedo, burntGround(at), burnt * (1.0 - 0.35 * ground.rockiness));
  albedo *= 1.0 - DAMP_SHADE * smoothstep(0.1, 0.7, scorch.damp);
  float firelight = scorch.fire * (0.003 + 1.3 * albedo.r);
  return Surface(albedo, lit.normal, lit.sunVisibility, vec3(0.0), EMBER_GLOW * (burnt * embers(at, scorch) + firelight));
}

const vec3 LAKE_DEPTHS = vec3(0.008, 0.028, 0.04);
const vec3 LAKE_ABSORPTION = vec3(1.3, 0.9, 1.1); // per metre
const vec3 FOAM = vec3(0.885, 0.858, 0.796);

// A lake's level is not known here, so its water dims the bed's colour.
vec3 underFreshWater(vec3 albedo, float depth) {
  return mix(LAKE_DEPTHS, albedo, exp(-depth * (1.0 - skIsInFreshWater) * LAKE_ABSORPTION));
}

Surface surface(Fragment fragment) {
  Patterns at = patternsAt(skPosition);
  // Jittering the lookups breaks up the edges between biomes, and between the cells of a fire.
  vec2 jitter = 2.2 * at.patches.slope + 1.2 * at.grass.slope;
  Relief relief = reliefAt(skPosition.xz);
  BakedLight baked = bakedLightAt(skPosition.xz);
  Ground ground = groundAt(at, relief, splatAt(skPosition.xz + vertexSpacing * jitter), baked.canopy);
  float sun = groundSunVisibility(at, baked, ground.rockiness * fadeOut(0.5, 0.85, relief.normal.y));
  Surface lit = matte(ground.cover.albedo, relief.normal + ground.cover.bump, sun * passedSunVisibility());

  Scorch scorch = scorchAt(skPosition.xz + 0.45 * skScorchCellSize * jitter);
  if (scorch.ash + scorch.fire + scorch.damp > 0.0) lit = withScorch(lit, at, ground, scorch);
  if (ground.soaked > 0.0) lit.albedo = underFreshWater(withCobbles(at, lit.albedo, ground.soaked), relief.freshDepth);
  float seaDepth = -skPosition.y * skHasSea;
  lit.albedo *= groundOcclusion(at, ground, baked.canopy) * wetDarkening(skPosition.y, ground.rockiness, at.patches.value);
  lit.albedo *= caustics(skPosition, max(seaDepth, relief.freshDepth), lit.sunVisibility);
  if (abs(skPosition.y) < SURF_DEPTH) lit.albedo = mix(lit.albedo, FOAM, 0.85 * skHasSea * (1.0 - skIsUnderwater) * surf(at, seaDepth));
  if (seaDepth > 0.0 || skIsUnderwater > 0.5) lit = surfaceThrough(waterBefore(skPosition), lit);
  return surfaceThrough(passedMedium(), lit);
}
`;

/** The terrain: turf, sand and rock, blended by a region's maps and detailed with noise at several scales. */
export const GROUND_SHADER: Shader = {
  name: "ground",
  source: GROUND_MAPS + GROUND_MATERIALS + SCORCH + CAUSTICS + GROUND,
};
