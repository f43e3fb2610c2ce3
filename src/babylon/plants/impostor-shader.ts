import { ELEVATIONS, MAX_CARD_HALF_SIZE } from "../../flora/impostor-card.js";
import { float, type Shader } from "../shading/shader.js";
import { FOLIAGE } from "./foliage-shader.js";

const CARD = /* glsl */ `
// See ImpostorSheet.
uniform sampler2D colourSheet;
uniform sampler2D normalSheet;
uniform sampler2D cardSheet;
uniform vec2 sheetSize; // in cells
// Metres from the eye: where the plant's mesh gives way, the same in a shadow map, and where the last plant is gone.
uniform float meshRange;
uniform float meshShadowRange;
uniform float drawRange;

attribute vec2 corner; // each from -1 to 1
// Per plant: the share of its height that is in shadow, how warm its colour is, its first cell in the sheets, and the
// share of drawRange at which it has shrunk away.
attribute vec4 plantData;
// Its half width, which is negative to mirror the picture, and 1 if it is lit as Skerry's foliage is.
attribute vec4 plantForm;

const float FRAME_RADIANS = ${float(ELEVATIONS[1])};
const float LAST_FRAME = ${float(ELEVATIONS.length - 1)};
const float MAX_CARD_HALF_SIZE = ${float(MAX_CARD_HALF_SIZE)};

// The billboard's corner that a vertex is.
struct Card {
  vec3 toViewer;
  vec2 cell; // the column and row of the lower frame
  float upperShare; // how much of the next frame is blended in
  vec2 inCell; // each from -1 to 1
  float halfHeight;
  float heightShare;
};

Card cardOf(Plant plant) {
#if SHADOW_PASS
  vec3 toViewer = skToSun;
#else
  vec3 toViewer = normalize(skEye - plant.middle);
#endif
  float frame = min(asin(saturated(toViewer.y)) / FRAME_RADIANS, LAST_FRAME - 0.001);
  float index = plantData.z + floor(frame);
  float row = floor((index + 0.5) / sheetSize.x);
  vec2 cell = vec2(index - row * sheetSize.x, row);
  vec4 lower = textureLod(cardSheet, (cell + 0.5) / sheetSize, 0.0);
  vec4 upper = textureLod(cardSheet, (cell + vec2(1.5, 0.5)) / sheetSize, 0.0);
  // Most plants show just one frame, which saves two reads.
  float upperShare = smoothstep(0.25, 0.75, fract(frame));
  // The card is trimmed to a trapezium round the outline of each frame that shows.
  vec2 widths = max(upperShare < 1.0 ? lower.rg : upper.rg, upperShare > 0.0 ? upper.rg : lower.rg);
  vec2 inCell = vec2(corner.x * (corner.y < 0.0 ? widths.x : widths.y), corner.y);
  vec2 heights = vec2(lower.b, upper.b);
  float halfHeight = MAX_CARD_HALF_SIZE * mix(heights.x * heights.x, heights.y * heights.y, fract(frame));
  float heightShare = mix(0.5 + 0.5 * corner.y, 0.8, max(toViewer.y, 0.0) * toViewer.y);
  return Card(toViewer, cell, upperShare, inCell, halfHeight, heightShare);
}
`;

const IMPOSTOR = /* glsl */ `
// WebGPU has 16 varyings, and a host's cascaded shadows take 9. So these are packed.
varying vec4 uvFadeAndMinAlpha; // the last is negative on a plant that is not lit as foliage
varying vec4 upperShareMirrorAndBias; // the mirror's size is the sun past clouds, and the bias is x and z
varying vec4 tintAndSun; // the sun as a height above the shadow
varying vec4 inscatterAndFirelight;

const float STALK_WIDENING_METRES = 40.0;

vec3 place(Vertex vertex) {
  Plant plant = plantOf(vertex);
  Card card = cardOf(plant);
  float eyeDistance = distance(plant.middle, skEye);
#if SHADOW_PASS
  float fade = crossFade(eyeDistance, vec2(meshShadowRange, skShadowRange + 0.001));
  float pull = 0.0;
#else
  float fade = crossFade(eyeDistance, vec2(meshRange, 1e9));
  // The card is pulled toward the eye by the plant's radius, so that a hillside does not cut into the crown.
  float pull = plant.height * abs(plantForm.x);
#endif
  // Mipmaps lower a far plant's alpha, so its cutoff is lowered to match.
  float minAlpha = mix(0.45, 0.22 - 0.08 * isLowPlant, smoothstep(1.0, 7.0, eyeDistance / meshRange));
  uvFadeAndMinAlpha = vec4((card.cell + 0.5 + 0.5 * card.inCell) / sheetSize, fade, minAlpha * (2.0 * plantForm.y - 1.0));
  vec3 bias = foliageNormalBias(plant, plantForm.y);
  upperShareMirrorAndBias = vec4(card.upperShare, sign(plantForm.x), bias.xz);

  // A far stalk is widened, or it would fall between the pixels.
  float halfWidth = plantForm.x * max(1.0, isLowPlant * eyeDistance / STALK_WIDENING_METRES);
  vec2 extent = plant.height * card.inCell * vec2(halfWidth, card.halfHeight);
  vec3 spread = plant.middle + extent.x * billboardRight(card.toViewer) + extent.y * billboardUp(card.toViewer);
  float size = step(abs(fade - 1.0), 0.999) * fadeOut(0.7, 1.0, eyeDistance / (drawRange * plantData.w));
  vec3 position = mix(plant.foot, spread + bend(plant, card.heightShare), size);
  return burntOrFlattened(plant, position + pull * normalize(skEye - position));
}

vec2 upperFrameUv() {
  return uvFadeAndMinAlpha.xy + vec2(1.0 / sheetSize.x, 0.0);
}

vec4 alphaTest() {
  float upperShare = upperShareMirrorAndBias.x;
  vec4 texel = vec4(0.0);
  if (upperShare < 0.999) texel += (1.0 - upperShare) * texture2D(colourSheet, uvFadeAndMinAlpha.xy);
  if (upperShare > 0.001) texel += upperShare * texture2D(colourSheet, upperFrameUv());
  if (texel.a < abs(uvFadeAndMinAlpha.w) || isFadedOut(uvFadeAndMinAlpha.z)) discard;
  return texel;
}

void shadeVertex(Vertex vertex) {
  Plant plant = plantOf(vertex);
  Medium medium = mediumBefore(vertex.position);
  float heightShare = cardOf(plant).heightShare;
  vec3 tint = foliageTint(plant, plantData.y, plantForm.y, heightShare);
  upperShareMirrorAndBias.y = sign(plantForm.x) * cloudShadow(plant.foot);
  tintAndSun = vec4(tint * medium.transmittance, heightShare - plantData.x);
  inscatterAndFirelight = vec4(medium.inscatter, firelightOn(plant, plantForm.y, heightShare));
}

// x is to the right, y up, and z toward the eye.
vec3 bakedNormal(float upperShare) {
  vec3 texel = vec3(0.0);
  if (upperShare < 0.999) texel += (1.0 - upperShare) * texture2D(normalSheet, uvFadeAndMinAlpha.xy).xyz;
  if (upperShare > 0.001) texel += upperShare * texture2D(normalSheet, upperFrameUv()).xyz;
  return normalize(texel - 0.5);
}

Surface surface(Fragment fragment) {
  vec4 state = upperShareMirrorAndBias;
  vec3 baked = bakedNormal(state.x);
  vec3 right = billboardRight(fragment.toEye);
  vec3 normal = sign(state.y) * baked.x * right + baked.y * cross(right, fragment.toEye) + baked.z * fragment.toEye;
  float leafiness = step(0.0, uvFadeAndMinAlpha.w);
  vec3 bias = vec3(state.z, 1.55 * isLowPlant + 0.22 * leafiness * skToSun.y, state.w);
  vec3 albedo = toLinear(fragment.texel.rgb) * tintAndSun.rgb;
  vec4 air = inscatterAndFirelight;
  float sun = foliageSunVisibility(tintAndSun.a) * abs(state.y);
  return foliage(albedo, normal + bias, fragment.toEye, sun, leafiness, air.a, air.rgb);
}
`;

/** A billboard that shows a plant, blended between frames that were baked from level to overhead. */
export const IMPOSTOR_SHADER: Shader = { name: "impostor", source: FOLIAGE + CARD + IMPOSTOR };
