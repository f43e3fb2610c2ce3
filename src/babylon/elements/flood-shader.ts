import type { SurfaceShader } from "../shading/compose.js";
import { WATER_FUNCTIONS } from "../water/reflection.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

export const FLOOD_SHADER: SurfaceShader = {
  name: "flood",
  // The depth at the last tick and at this one, and the flow along x and z. `tickBlend.x` blends the two depths.
  attributes: { flood: "vec4" },
  varyings: { flowAndDepth: "vec3" },
  worldVertex: /* glsl */ `
    float depth = mix(flood.x, flood.y, tickBlend.x);
    flowAndDepth = vec3(flood.zw, depth);
    // The vertex is pulled toward the eye, so that ground which has finer triangles does not show through.
    vertexPosition += vec3(0.0, depth + 0.02, 0.0);
    vertexPosition += (skEye.xyz - vertexPosition) * min(0.012 + 0.3 / length(skEye.xyz - vertexPosition), 0.2);`,
  functions: WATER_FUNCTIONS,
  afterLighting: /* glsl */ `
    // Flow mapping: two copies of the ripples scroll half a cycle apart and cross-fade, so neither is stretched far.
    float flowPhase = fract(0.8 * skEye.w);
    vec4 first = texture2D(skNoise, (skPosition.xz - flowAndDepth.xy * (flowPhase - 0.5)) / 8.0);
    vec4 second = texture2D(skNoise, (skPosition.xz - flowAndDepth.xy * (fract(flowPhase + 0.5) - 0.5)) / 8.0 + vec2(0.37));
    vec4 ripples = mix(first, second, abs(2.0 * flowPhase - 1.0));
    vec4 edgeNoise = texture2D(skNoise, skPosition.zx / 32.0);
    float speed = length(flowAndDepth.xy);
    vec4 reflected = skWaterSurface((0.16 + 0.16 * speed) * (ripples.gb - vec2(0.5)), 0.08);
    vec3 daylight = 0.5 * skHorizon.rgb + 0.5 * skZenith.rgb + 0.5 * skSunColour.rgb * max(skSun.y, 0.0);
    vec3 body = daylight * mix(vec3(0.1, 0.17, 0.19), vec3(0.03, 0.1, 0.14), smoothstep(0.03, 0.4, flowAndDepth.z));
    float murk = mix(0.45, 0.88, smoothstep(0.01, 0.2, flowAndDepth.z));
    float opacity = reflected.a + murk * (1.0 - reflected.a);
    color = vec4(mix(skFinalColour(body, skPosition), reflected.rgb, reflected.a / opacity), opacity);
    float shore = flowAndDepth.z - 0.003 - 0.022 * smoothstep(0.35, 0.75, edgeNoise.r + 0.3 * (ripples.r - 0.5));
    // Foam gathers in threads, where the water is fast and along its edge.
    float threads = mix(1.0 - smoothstep(0.0, 0.22, first.a), 1.0 - smoothstep(0.0, 0.22, second.a), abs(2.0 * flowPhase - 1.0));
    float churn = ripples.r + 0.035 * speed + 0.12 * (1.0 - smoothstep(0.0, 0.012, shore));
    float froth = smoothstep(0.55, 0.85, churn) * (0.25 + threads) + 0.5 * smoothstep(0.75, 0.95, churn);
    color = mix(color, vec4(skFinalColour(1.3 * daylight, skPosition), 0.9), 0.7 * min(froth, 1.0) * smoothstep(0.3, 1.5, speed));
    color.a *= smoothstep(0.0, 0.004, shore);`,
};
