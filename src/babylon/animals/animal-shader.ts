import type { SurfaceShader } from "../shading/compose.js";

/** The share of a walking stride for which a foot is on the ground. In a run it is less. */
export const PLANTED_SHARE = 0.62;
/** Coats run in this many shades from the body's own colours to dark brown. */
export const COATS = 6;

/** `gait` is for each animal: its phase, effort and posture, and its coat plus the share of sun that it gets. */
export const ANIMAL: SurfaceShader = {
  name: "animal",
  attributes: { swing: "vec4", lift: "vec4", posture: "vec4", gait: "vec4" },
  varyings: { sunshine: "float", coat: "float", hide: "vec3" },
  // A planted foot goes back in a straight line, at the speed at which the body goes forward.
  pose: /* glsl */ `
    hide = positionUpdated;
    float cycle = fract(gait.x / 6.2831853 + swing.w);
    float planted = ${PLANTED_SHARE} / max(1.0, gait.y);
    float through = 3.1415927 * max(0.0, cycle - planted) / (1.0 - planted);
    vec2 footfall = vec2(2.0 - 2.0 * min(1.0, cycle / planted) - cos(through), sin(through) * max(1.0, gait.y));
    vec2 wave = min(1.0, gait.y) * mix(vec2(sin(gait.x), cos(gait.x)), footfall, vec2(lift.w));
    float posed = clamp(gait.z - posture.w, 0.0, 1.0);
    positionUpdated += wave.x * swing.xyz + wave.y * lift.xyz + posed * posture.xyz;`,
  place: `sunshine = fract(gait.w); coat = floor(gait.w) / ${COATS - 1}.0;`,
  surface: /* glsl */ `
    albedo = baseColor.rgb * pow(vec3(0.13, 0.085, 0.06), vec3(coat));
    // Hair, feathers and scales all show as fine streaks.
    vec4 locks = texture2D(skNoise, vec2(3.1 * hide.z + 2.3 * hide.x, 0.7 * hide.y));
    albedo *= 0.62 + 0.76 * locks.r;
    facing += 0.5 * vec3(locks.g - 0.5, locks.b - 0.5, locks.g - 0.5);
    sunlit = sunshine;
    occlusion = mix(0.7, 1.0, sunshine) * mix(1.0, 0.6, step(skPoint.y, -0.2));`,
  // Feathers and fins let light through, which keeps a gull white from below.
  finish: "light += albedo * sunshine * (0.16 * skHorizon.rgb + 0.05 * skSunColour.rgb);",
};
