import { GROUND_MAPS } from "../ground/ground-maps-shader.js";
import type { Shader } from "../shading/shader.js";
import { WATER } from "./reflection.js";

const FRESH_WATER = /* glsl */ `
// Per vertex: metres across and along the flow, the flow's speed, and the amount of foam.
attribute vec4 flow;
varying vec4 flowState;

const float LAKE_REFLECTANCE = 0.16;
const vec2 STREAM_RIPPLE_TILE = vec2(6.0, 9.0);
const vec2 FOAM_THREAD_TILE = vec2(0.7, 2.0);

void shadeVertex(Vertex vertex) {
  skPosition = vertex.position;
  flowState = flow;
}

// The slope of the ripples that a breeze raises, in patches that drift over the water.
vec2 ruffles(Noise breeze) {
  float strength = 0.06 + 0.3 * smoothstep(0.45, 0.65, noiseAt((skPosition.xz - 0.3 * skWindDrift) / 256.0).value);
  return strength * (0.7 * breeze.slope + 0.4 * sharpNoiseAt((skPosition.zx - 0.03 * skWindDrift.yx) / 4.0).slope.yx);
}

// Running water reflects the sky between the trees.
vec4 glints(Noise ripples, Noise threads) {
  vec3 ahead = skPosition - skEye;
  vec3 sky = clearSky(normalize(vec3(ahead.x, 0.35 * length(ahead), ahead.z)));
  return vec4(1.1 * sky, 0.08 + 0.45 * smoothstep(0.0, 0.1, 0.4 * threads.slope.x + 0.6 * ripples.slope.y));
}

// Foam is drawn out in threads, where the stream is steep or shallow.
vec4 froth(Noise ripples, Noise threads, float depth) {
  float sun = smoothstep(0.3, 0.9, bakedLightAt(skPosition.xz).sunPastTrees);
  float churn = mix(ripples.value, threads.value, 0.4) + 0.24 * flowState.w + 0.14 * fadeOut(0.0, 0.12, depth);
  float amount = smoothstep(0.55, 0.78, churn) * (0.15 + 1.5 * threads.value - 0.6 * smoothstep(0.0, 0.5, threads.edge));
  return vec4(0.85 * skHorizon + (0.12 + 0.3 * sun) * skSunColour, 0.7 * saturated(amount));
}

vec4 unlit() {
  float depth = reliefAt(skPosition.xz).freshDepth;
  float speed = flowState.z;
  vec2 carried = vec2(flowState.x, flowState.y - speed * skTime);
  Noise ripples = sharpNoiseAt(carried / STREAM_RIPPLE_TILE);
  Noise breeze = sharpNoiseAt((skPosition.xz - 0.06 * skWindDrift) / 16.0);
  vec2 slope = (0.03 + 0.3 * speed) * ripples.slope + ruffles(breeze);
  vec4 light = waterSurface(slope, LAKE_REFLECTANCE);
  if (speed > 0.0) {
    Noise threads = sharpNoiseAt(carried / FOAM_THREAD_TILE + 0.3 * ripples.value);
    light = over(froth(ripples, threads, depth), over(glints(ripples, threads), light));
    // This frays the stream's edge.
    depth -= 0.25 * max(breeze.value + threads.value - 0.85, 0.0);
  }
  light = hazed(light);
  if (skIsUnderwater > 0.5) light = waterUnderside(slope);
  return vec4(light.rgb, light.a * smoothstep(0.0, 0.03, depth));
}
`;

/** Lakes and streams. It reads the maps of the region's ground. */
export const FRESH_WATER_SHADER: Shader = { name: "fresh_water", source: WATER + GROUND_MAPS + FRESH_WATER };
