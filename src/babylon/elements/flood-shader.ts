import type { SurfaceShader } from "../shading/compose.js";
import { WATER_SURFACE } from "../water/reflection.js";

export const FLOOD: SurfaceShader = {
  name: "flood",
  // The depth at the last tick and at this one, and the flow along x and z. `tide.x` is the share of the way between.
  attributes: { flood: "vec4" },
  varyings: { current: "vec3" },
  place: /* glsl */ `
    float depth = mix(flood.x, flood.y, tide.x);
    current = vec3(flood.zw, depth);
    // It is drawn toward the eye, so that ground which has finer triangles does not show through.
    placed += vec3(0.0, depth + 0.02, 0.0);
    placed += (skEye.xyz - placed) * min(0.012 + 0.3 / length(skEye.xyz - placed), 0.2);`,
  functions: WATER_SURFACE,
  finish: /* glsl */ `
    // Two copies of the ripples are carried along in turn, so that neither is stretched far.
    float turn = fract(0.8 * skEye.w);
    vec4 first = texture2D(skNoise, (skPoint.xz - current.xy * (turn - 0.5)) / 8.0);
    vec4 second = texture2D(skNoise, (skPoint.xz - current.xy * (fract(turn + 0.5) - 0.5)) / 8.0 + vec2(0.37));
    vec4 ripples = mix(first, second, abs(2.0 * turn - 1.0));
    vec4 ragged = texture2D(skNoise, skPoint.zx / 32.0);
    float speed = length(current.xy);
    vec4 mirror = skWaterSurface((0.16 + 0.16 * speed) * (ripples.gb - vec2(0.5)), 0.08);
    vec3 daylight = 0.5 * skHorizon.rgb + 0.5 * skZenith.rgb + 0.5 * skSunColour.rgb * max(skSun.y, 0.0);
    vec3 body = daylight * mix(vec3(0.1, 0.17, 0.19), vec3(0.03, 0.1, 0.14), smoothstep(0.03, 0.4, current.z));
    float murk = mix(0.45, 0.88, smoothstep(0.01, 0.2, current.z));
    float opacity = mirror.a + murk * (1.0 - mirror.a);
    color = vec4(mix(skSeen(body, skPoint), mirror.rgb, mirror.a / opacity), opacity);
    float shore = current.z - 0.003 - 0.022 * smoothstep(0.35, 0.75, ragged.r + 0.3 * (ripples.r - 0.5));
    // Foam gathers in threads, where the water is fast and along its edge.
    float threads = mix(1.0 - smoothstep(0.0, 0.22, first.a), 1.0 - smoothstep(0.0, 0.22, second.a), abs(2.0 * turn - 1.0));
    float churn = ripples.r + 0.035 * speed + 0.12 * (1.0 - smoothstep(0.0, 0.012, shore));
    float froth = smoothstep(0.55, 0.85, churn) * (0.25 + threads) + 0.5 * smoothstep(0.75, 0.95, churn);
    color = mix(color, vec4(skSeen(1.3 * daylight, skPoint), 0.9), 0.7 * min(froth, 1.0) * smoothstep(0.3, 1.5, speed));
    color.a *= smoothstep(0.0, 0.004, shore);`,
};
