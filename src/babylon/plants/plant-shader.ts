import { ALPHA_TEST } from "../../flora/plant-mesh.js";
import { float, type Shader } from "../shading/shader.js";
import { FOLIAGE } from "./foliage-shader.js";

const PLANT = /* glsl */ `
uniform sampler2D atlas;
attribute vec2 atlasUv;
attribute vec4 vertexColour; // see PlantMesh.colours
// Per plant: the share of its height that is in shadow, how warm its colour is, and the two distances between which
// this mesh is drawn.
attribute vec4 plantData;

// WebGPU has 16 varyings, and a host's cascaded shadows take 9. So these are packed.
varying vec4 uvFadeAndFirelight;
varying vec4 tintAndSun;
varying vec4 inscatterAndLeafiness;

const float MIN_ALPHA = ${float(ALPHA_TEST)};

vec3 place(Vertex vertex) {
  Plant plant = plantOf(vertex);
  uvFadeAndFirelight = vec4(atlasUv, crossFade(distance(plant.middle, skEye), plantData.zw), 0.0);
  vec3 bent = vertex.position + bend(plant, max(vertex.local.y, 0.0));
#if SHADOW_PASS
  return bent;
#else
  return burntOrFlattened(plant, bent + flutter(plant, vertex.local, vertexColour.a));
#endif
}

vec4 alphaTest() {
  vec4 texel = texture2D(atlas, uvFadeAndFirelight.xy);
  if (texel.a < MIN_ALPHA || isFadedOut(uvFadeAndFirelight.z)) discard;
  return texel;
}

void shadeVertex(Vertex vertex) {
  Plant plant = plantOf(vertex);
  Medium medium = mediumBefore(vertex.position);
  float heightShare = max(vertex.local.y, 0.0);
  float leafiness = max(isLowPlant, step(0.001, vertexColour.a));
  vec3 tint = vertexColour.rgb * foliageTint(plant, plantData.y, leafiness, heightShare);
  float sun = foliageSunVisibility(heightShare - plantData.x) * cloudShadow(plant.foot);
  uvFadeAndFirelight.w = firelightOn(plant, leafiness, heightShare);
  tintAndSun = vec4(tint * medium.transmittance, sun);
  inscatterAndLeafiness = vec4(medium.inscatter, leafiness);
}

Surface surface(Fragment fragment) {
  vec3 albedo = toLinear(fragment.texel.rgb) * tintAndSun.rgb;
  vec4 air = inscatterAndLeafiness;
  return foliage(albedo, fragment.normal, fragment.toEye, tintAndSun.a, air.a, uvFadeAndFirelight.w, air.rgb);
}

vec3 bendNormal(Vertex vertex, vec3 normal) {
  return normal + foliageNormalBias(plantOf(vertex), max(isLowPlant, step(0.001, vertexColour.a)));
}
`;

/** A plant's mesh, at either level of detail. */
export const PLANT_SHADER: Shader = { name: "plant", source: FOLIAGE + PLANT };
