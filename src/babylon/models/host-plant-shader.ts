import { FOLIAGE } from "../plants/foliage-shader.js";
import { HOST_SHADING } from "../shading/host-shader.js";
import type { Shader } from "../shading/shader.js";

const HOST_PLANT = /* glsl */ `
uniform float looseness; // 1 on a material that is cut out, and so has leaves
// Per plant: y varies its colour, and zw are the two distances between which this mesh is drawn.
attribute vec4 plantData;
varying vec4 tintAndFade;

vec3 place(Vertex vertex) {
  Plant plant = plantOf(vertex);
  float heightShare = max(vertex.local.y, 0.0);
  tintAndFade = vec4(foliageTint(plant, plantData.y, 0.0, heightShare), crossFade(distance(plant.middle, skEye), plantData.zw));
  vec3 bent = vertex.position + bend(plant, heightShare);
#if SHADOW_PASS
  return bent;
#else
  return burntOrFlattened(plant, bent + flutter(plant, vertex.local, looseness));
#endif
}

// The material cuts out its own leaves.
vec4 alphaTest() {
  if (isFadedOut(tintAndFade.w)) discard;
  return vec4(tintAndFade.rgb, 1.0);
}
`;

/** What a host's plant material gains: wind, charring, and the fade between levels of detail. */
export const HOST_PLANT_SHADER: Shader = {
  name: "host_plant",
  isOnHostMaterial: true,
  source: HOST_SHADING + FOLIAGE + HOST_PLANT,
};
