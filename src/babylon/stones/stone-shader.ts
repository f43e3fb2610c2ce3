import { GRANITE } from "../ground/granite.js";
import type { Shader } from "../shading/shader.js";
import { CAUSTICS } from "../water/caustics.js";

const STONE = /* glsl */ `
// Per stone: its sun visibility, how mossy it is, how pink, and the distance at which it has shrunk away.
attribute vec4 stoneData;
// The first three of those, and the vertex's height on the stone, from -1 to 1.
varying vec4 stoneState;
varying vec4 stoneHaze; // its light, and its amount

vec3 place(Vertex vertex) {
  return mix(vertex.position, vertex.origin, smoothstep(0.75, 1.0, distance(vertex.origin, skEye) / stoneData.w));
}

void shadeVertex(Vertex vertex) {
  Medium haze = hazeBefore(vertex.position);
  float height = normalize(vertex.position - vertex.origin + 0.0001).y;
  skPosition = vertex.position;
  stoneState = vec4(stoneData.x * cloudShadow(vertex.origin), stoneData.yz, height);
  stoneHaze = vec4(haze.inscatter, 1.0 - haze.transmittance.g);
}

// The metres in which each pattern repeats.
const float STONE_SLAB_TILE = 8.0;
const float STONE_GRAIN_TILE = 2.0;
const vec3 STONE_MOSS = vec3(0.085, 0.1, 0.025);
const vec3 STONE_FOAM = vec3(0.69);
const float UNDERSIDE_SHADE = 0.55;

// How much foam the sea leaves where it laps at a stone.
float lapping(Noise slabs, Noise grain) {
  float offWaterline = abs(skPosition.y - 0.06 * sin(1.3 * skTime + 9.0 * slabs.value)) + 0.3 * (0.5 - grain.value);
  return 0.6 * skHasSea * fadeOut(0.02, 0.07, offWaterline) * step(abs(skPosition.y), 0.2);
}

Surface surface(Fragment fragment) {
  float sun = stoneState.x;
  float mossiness = stoneState.y;
  float pinkness = stoneState.z;
  vec3 weights = triplanarWeights(fragment.normal);
  Noise slabs = unpackNoise(triplanar(skPosition / STONE_SLAB_TILE, weights));
  Noise grain = unpackNoise(triplanar(skPosition / STONE_GRAIN_TILE, weights));

  float cracks = mix(CRACK_SHADE, 1.0, slabCracks(slabs, grain, crackFarness(distance(skPosition, skEye))));
  vec3 albedo = granite(slabs, grain, pinkness, speckAt(skPosition, weights)) * cracks * (1.15 + 0.5 * pinkness);
  float moss = smoothstep(1.32, 1.44, mossiness * fragment.normal.y + 0.9 * slabs.value + 0.5 * grain.value);
  albedo = mix(albedo, STONE_MOSS * (0.2 + 1.6 * grain.value), moss);
  albedo *= wetDarkening(skPosition.y, 0.55, slabs.value) * mix(UNDERSIDE_SHADE, 1.0, smoothstep(-0.35, 0.35, stoneState.w));
  albedo = mix(albedo * caustics(skPosition, -skPosition.y * skHasSea, sun), STONE_FOAM, lapping(slabs, grain));

  vec3 bump = 0.55 * facetTilt(skPosition / STONE_SLAB_TILE, weights) - 0.5 * vec3(grain.slope.x, 0.0, grain.slope.y);
  Surface lit = surfaceThrough(waterBefore(skPosition), matte(albedo, fragment.normal + bump, sun));
  return surfaceThrough(Medium(vec3(1.0 - stoneHaze.a), stoneHaze.rgb), lit);
}
`;

export const STONE_SHADER: Shader = { name: "stone", source: GRANITE + CAUSTICS + STONE };
