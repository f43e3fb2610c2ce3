import type { Shader } from "../shading/shader.js";
import { WATER } from "../water/reflection.js";

const FLOOD = /* glsl */ `
// The depth at the last tick and at this one, and the flow along x and z.
attribute vec4 flood;
uniform float tickShare; // how far the water has gone from the one depth to the other
varying vec2 floodFlow;
varying float floodDepth;

const float FLOOD_REFLECTANCE = 0.08;
const float FLOW_CYCLES_PER_SECOND = 0.8;
const float FLOOD_RIPPLE_TILE = 8.0;
const vec3 SHALLOW_FLOOD = vec3(0.1, 0.17, 0.19);
const vec3 DEEP_FLOOD = vec3(0.03, 0.1, 0.14);

float depthNow() {
  return mix(flood.x, flood.y, tickShare);
}

// The vertex is pulled toward the eye, so that ground which has finer triangles does not show through.
vec3 place(Vertex vertex) {
  vec3 onWater = vertex.position + UP * (depthNow() + 0.02);
  return mix(onWater, skEye, min(0.012 + 0.3 / distance(onWater, skEye), 0.2));
}

void shadeVertex(Vertex vertex) {
  skPosition = vertex.position;
  floodFlow = flood.zw;
  floodDepth = depthNow();
}

// Flow mapping: two copies scroll half a cycle apart and cross-fade, so neither is stretched far. The edges are given
// as threads of foam.
Noise flowingRipples() {
  float phase = fract(FLOW_CYCLES_PER_SECOND * skTime);
  vec4 first = sharpNoiseTexel((skPosition.xz - floodFlow * (phase - 0.5)) / FLOOD_RIPPLE_TILE);
  vec4 second = sharpNoiseTexel((skPosition.xz - floodFlow * (fract(phase + 0.5) - 0.5)) / FLOOD_RIPPLE_TILE + 0.37);
  first.a = fadeOut(0.0, 0.22, first.a);
  second.a = fadeOut(0.0, 0.22, second.a);
  return unpackNoise(mix(first, second, abs(2.0 * phase - 1.0)));
}

vec4 unlit() {
  Noise ripples = flowingRipples();
  float speed = length(floodFlow);
  vec3 daylight = 0.5 * (skHorizon + skZenith + skSunColour * max(skToSun.y, 0.0));
  vec3 silt = daylight * mix(SHALLOW_FLOOD, DEEP_FLOOD, smoothstep(0.03, 0.4, floodDepth));
  vec4 body = vec4(silt, mix(0.45, 0.88, smoothstep(0.01, 0.2, floodDepth)));
  vec4 light = over(waterSurface(0.16 * (1.0 + speed) * ripples.slope, FLOOD_REFLECTANCE), body);

  float unevenness = noiseAt(skPosition.zx / 32.0).value + 0.3 * (ripples.value - 0.5);
  float inFromShore = floodDepth - 0.003 - 0.022 * smoothstep(0.35, 0.75, unevenness);
  // Foam gathers in threads, where the water is fast and along its edge.
  float churn = ripples.value + 0.035 * speed + 0.12 * fadeOut(0.0, 0.012, inFromShore);
  float foam = smoothstep(0.55, 0.85, churn) * (0.25 + ripples.edge) + 0.5 * smoothstep(0.75, 0.95, churn);
  light = hazed(over(vec4(1.3 * daylight, 0.55 * min(foam, 1.0) * smoothstep(0.3, 1.5, speed)), light));
  return vec4(light.rgb, light.a * smoothstep(0.0, 0.004, inFromShore));
}
`;

export const FLOOD_SHADER: Shader = { name: "flood", source: WATER + FLOOD };
