import { GRANITE } from "./granite.js";
import { GROUND_PATTERNS } from "./ground-patterns.js";

const COVER = /* glsl */ `
// One of the ground's materials, at a point.
struct Cover {
  vec3 albedo;
  vec3 bump; // added to the normal
};

Cover blend(Cover under, Cover over, float share) {
  return Cover(mix(under.albedo, over.albedo, share), mix(under.bump, over.bump, share));
}

vec3 soilBump(Patterns at, float roughness) {
  vec2 slope = roughness * at.grass.slope + 0.25 * at.patches.slope.yx;
  return -vec3(slope.x, 0.0, slope.y);
}
`;

const TURF = /* glsl */ `
// These multiply the biome's colour.
const vec3 LUSH_GRASS_TINT = vec3(0.72, 0.78, 0.85);
const vec3 DRY_GRASS_TINT = vec3(1.35, 1.02, 1.05);
const vec3 SCRUB_TINT = vec3(0.36, 0.42, 0.5);
const vec3 STRAW_TINT = vec3(1.25, 1.02, 0.48);

const vec3 MOSS = vec3(0.06, 0.085, 0.022);
const vec3 NEEDLE_LITTER = vec3(0.273, 0.168, 0.084);

float clumps(Patterns at) {
  return mix(at.patches.value, at.grass.value, 0.4);
}

// From afar it is the tussocks, scrub and bleached patches that show.
vec3 meadow(Patterns at, vec3 vegetation) {
  float dryness = smoothstep(0.3, 0.75, mix(at.broad.value, at.patches.value, 0.35));
  float tussock = mix(0.72, 1.12, smoothstep(0.1, 0.7, at.grass.edge));
  vec3 albedo = vegetation * mix(LUSH_GRASS_TINT, DRY_GRASS_TINT, dryness) * tussock;
  albedo = mix(albedo, vegetation * SCRUB_TINT, 0.75 * smoothstep(0.58, 0.64, clumps(at)));
  float bleached = fadeOut(0.36, 0.43, 0.5 * at.patches.value + 0.25 * (at.broad.value + at.grass.value));
  return mix(albedo, vegetation.g * STRAW_TINT, 0.6 * bleached) * (0.3 + 1.3 * at.blades);
}

vec3 forestFloor(Patterns at) {
  return mix(MOSS * (0.6 + 0.8 * at.blades), NEEDLE_LITTER * at.specks, smoothstep(0.44, 0.56, clumps(at)));
}

Cover turf(Patterns at, vec3 vegetation, float canopy) {
  float underTrees = 0.9 * smoothstep(0.1, 0.6, canopy + 0.5 * (at.patches.value - 0.5));
  vec3 albedo = mix(meadow(at, vegetation), forestFloor(at), underTrees);
  return Cover(albedo * (0.6 + 0.8 * at.grass.value), soilBump(at, 0.5));
}
`;

const SHORE = /* glsl */ `
const vec3 SAND = vec3(0.35, 0.275, 0.185);
const vec3 GRAVEL = vec3(0.24, 0.205, 0.16);
const vec3 WRACK = vec3(0.045, 0.032, 0.014);
const vec3 EELGRASS = vec3(0.05, 0.07, 0.03);
const vec3 COBBLE = vec3(0.2, 0.175, 0.14);
const float WRACK_HEIGHT = 0.35; // metres above the sea
const vec2 RIPPLE_WAVE_NUMBER = vec2(16.0, 9.0);
const vec3 RIPPLE_BUMP = vec3(-0.17, 0.0, -0.1);

// From -1 to 1. Wind leaves ripples here and there, and water nearly everywhere.
float sandRipples(Patterns at, float submerged) {
  float phase = dot(skPosition.xz, RIPPLE_WAVE_NUMBER) + 26.0 * at.tufts.value + 40.0 * at.patches.value;
  return sin(phase) * smoothstep(0.25, 0.55, at.broad.value + 0.3 * submerged) * falloff(at.eyeDistance, 16.0);
}

vec3 withGravelBanks(Patterns at, vec3 albedo) {
  float bank = smoothstep(0.545, 0.6, 0.55 * at.broad.value + 0.3 * at.patches.value + 0.15 * at.tufts.value);
  float pebble = mix(0.5, smoothstep(0.55, 0.67, at.stones.edge + 0.5 * at.stones.value), at.nearness);
  float brightness = mix(0.8, 0.15 + 2.0 * squared(at.stones.value) + 0.3 * at.stones.edge, at.nearness);
  return mix(albedo * (1.0 - 0.4 * bank), GRAVEL * brightness, bank * pebble);
}

// The line of seaweed that the last storm left, and the beds that it came from.
vec3 withSeaweed(Patterns at, vec3 albedo) {
  float offLine = abs(skPosition.y - WRACK_HEIGHT - 0.7 * at.patches.value);
  float stranded = skHasSea * fadeOut(0.0, 0.07, offLine) * smoothstep(0.48, 0.6, at.grass.value);
  float growing = smoothstep(0.52, 0.62, at.patches.value) * smoothstep(1.0, 4.0, -skPosition.y);
  return mix(mix(albedo, WRACK, 0.85 * stranded), EELGRASS, 0.8 * growing);
}

Cover sand(Patterns at, float submerged) {
  float ripples = sandRipples(at, submerged);
  float brightness = 0.4 * (at.patches.value + at.grass.value) + 1.1 * at.specks + 0.11 * ripples - 0.05;
  // Hollows are damper, which keeps the relief in view where no sun falls.
  brightness *= 1.0 + at.nearness * (0.45 * at.tufts.slope.x + 0.3 * at.stones.slope.y);
  return Cover(withSeaweed(at, withGravelBanks(at, SAND * brightness)), soilBump(at, 0.125) + ripples * RIPPLE_BUMP);
}

// Fresh water lies on cobbles, whose outlines make its edge.
vec3 withCobbles(Patterns at, vec3 albedo, float soaked) {
  float share = smoothstep(0.1, 0.16, soaked * (smoothstep(0.05, 0.3, at.stones.edge) + 0.3 * soaked));
  float brightness = (0.1 + 2.4 * squared(at.stones.value)) * (0.3 + smoothstep(0.1, 0.5, at.stones.edge));
  return mix(albedo, COBBLE * mix(0.6, brightness, at.nearness) * (1.0 - 0.45 * soaked), share);
}

const float SURF_PER_SECOND = 0.16;
const float SURF_DEPTH = 1.1;

// How much foam there is. Lines of it run up the shallows, and leave thinner foam behind them.
float surf(Patterns at, float depth) {
  float phase = fract(1.3 * sqrt(max(depth + 0.1, 0.0)) + SURF_PER_SECOND * skTime + 0.9 * at.patches.value);
  float crest = smoothstep(0.0, 0.03, phase) * squared(1.0 - phase) * (1.0 - phase) * fadeOut(0.15, SURF_DEPTH, depth);
  float amount = max(crest, 0.75 - smoothstep(0.0, 0.14, depth)) * smoothstep(-0.04, 0.0, depth);
  float holes = 0.7 * at.tufts.edge * (1.0 - amount) + 0.5 * at.grass.edge - 1.1 * (at.grass.value - 0.6);
  float exposed = mix(0.3, 1.0, smoothstep(0.38, 0.58, 0.5 * (at.broad.value + at.patches.value)));
  return smoothstep(0.0, 0.75, 1.2 * amount - holes) * min(8.0 * amount, 1.0) * exposed;
}
`;

const BEDROCK = /* glsl */ `
// The metres in which each pattern repeats.
const vec3 SLAB_TILE = vec3(64.0, 32.0, 64.0);
const float BLOCK_TILE = 16.0;
const float GRAIN_TILE = 4.0;
const float SPECK_TILE = 2.0;
const float GRIT_RANGE = 50.0; // metres from the eye

Noise rockGrain(Patterns at, Noise slabs, vec3 weights) {
  vec4 grain = triplanar(skPosition / GRAIN_TILE, weights);
#if HIGH
  float strength = 1.2 / (1.0 + at.eyeDistance / 10.0) * fadeOut(0.5 * GRIT_RANGE, GRIT_RANGE, at.eyeDistance);
  if (strength > 0.0) grain += strength * vec4(triplanar(skPosition + 2.0 * slabs.value, weights).rgb - 0.5, 0.0);
#endif
  return unpackNoise(grain);
}

struct Outcrop {
  Cover cover;
  float share; // of the ground that it covers
};

// Granite that is broken into slabs, and those into blocks.
Outcrop bedrock(Patterns at, Relief relief) {
  vec3 weights = triplanarWeights(relief.normal);
  Noise slabs = unpackNoise(triplanar(skPosition / SLAB_TILE, weights));
  Noise grain = rockGrain(at, slabs, weights);
  vec3 blockPoint = skPosition / BLOCK_TILE + 0.004 * grain.value + 0.25 * slabs.value;
  vec3 ledges = facetTilt(skPosition / SLAB_TILE, weights);
  vec3 blocks = facetTilt(blockPoint, weights);
  float speck = speckAt(skPosition / SPECK_TILE, weights);

  // Close up, the specks roughen a block's crack.
  float farness = crackFarness(at.eyeDistance);
  float toCrack = sharpNoiseAt(dominantPlaneUv(blockPoint, weights)).edge + (1.0 - farness) * (0.2 * speck - 0.075);
  float blockCracks = mix(1.0, smoothstep(0.015, 0.06, toCrack), smoothstep(0.34, 0.48, slabs.value));
  float shade = mix(CRACK_SHADE, 1.0, blockCracks * slabCracks(slabs, grain, farness));
  vec3 albedo = granite(slabs, grain, at.broad.value, speck) * shade * (1.0 + 0.4 * ledges.x + 0.2 * blocks.z);

  vec2 slope = 0.7 * slabs.slope + grain.slope;
  vec3 bump = 0.75 * ledges + 0.55 * blocks - vec3(slope.x, (1.0 - weights.y) * slope.y, slope.y);
  float raggedness = 0.5 * (slabs.value - 0.5) + 0.55 * (grain.value - 0.5) + 0.15 * (MEAN_BLADES - at.blades);
  return Outcrop(Cover(albedo, bump), smoothstep(0.47, 0.53, relief.rock + raggedness) * smoothstep(0.02, 0.1, relief.rock));
}
`;

const BURNT_GROUND = /* glsl */ `
const vec3 CHARCOAL = vec3(0.017, 0.016, 0.015);
const vec3 ASH = vec3(0.06, 0.058, 0.055);
const vec3 SINGED_TINT = vec3(0.9, 0.62, 0.3);
const vec3 EMBER_GLOW = vec3(1.0, 0.17, 0.005);

float burntShare(Patterns at, Scorch scorch) {
  float raggedness = 0.9 * (at.patches.value - 0.5) * min(4.0 * scorch.ash, 1.0) + 0.3 * (at.grass.value - 0.5);
  return smoothstep(0.3, 0.55, scorch.ash + raggedness);
}

// Charred ground, with drifts of pale ash. The fine noise would show its tiling from afar, so it only adds grain.
vec3 burntGround(Patterns at) {
  float drift = smoothstep(0.5, 0.8, 0.55 * at.broad.value + 0.3 * at.patches.value + 0.2 * at.specks);
  return mix(CHARCOAL, ASH, drift) * (0.3 + 1.5 * at.specks);
}

// How brightly the embers in burnt ground glow.
float embers(Patterns at, Scorch scorch) {
  float fuel = at.grass.value + 0.7 * (at.patches.value + at.broad.value) - 0.3 * at.grass.edge;
  float flicker = 1.5 + 0.5 * sin(2.3 * skTime + 40.0 * at.tufts.value);
  return smoothstep(1.5, 1.95, fuel + 0.3 * scorch.fire) * smoothstep(0.0, 0.1, scorch.fire) * flicker;
}
`;

/** Shader source with a function for each material of the ground. */
export const GROUND_MATERIALS = GROUND_PATTERNS + GRANITE + COVER + TURF + SHORE + BEDROCK + BURNT_GROUND;
