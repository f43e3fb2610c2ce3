import type { SurfaceShader } from "../shading/compose.js";

/** The share of a walking stride for which a foot is on the ground. In a run it is less. */
export const STANCE_SHARE = 0.62;
/** The number of coat shades, from the body's own colours to dark brown. */
export const COAT_SHADES = 6;

/**
 * Vertex animation of animals, without bones.
 *
 * Per vertex: `swing.xyz` and `lift.xyz` are the offsets that the gait cycle blends, and `posture.xyz` is a morph
 * target. `swing.w` is a leg's phase offset, `lift.w` is 1 on legs, and `posture.w` is 1 where the morph is delayed.
 *
 * Per animal, `gait` holds: the phase, the amplitude, the posture, and the coat shade plus the fraction of sun.
 */
export const ANIMAL_SHADER: SurfaceShader = {
  name: "animal",
  attributes: { swing: "vec4", lift: "vec4", posture: "vec4", gait: "vec4" },
  varyings: { sunShare: "float", coat: "float", restPosition: "vec3" },
  // A planted foot goes back in a straight line, at the speed at which the body goes forward.
  objectVertex: /* glsl */ `
    restPosition = positionUpdated;
    float cycle = fract(gait.x / 6.2831853 + swing.w);
    float stance = ${STANCE_SHARE} / max(1.0, gait.y);
    float swingAngle = 3.1415927 * max(0.0, cycle - stance) / (1.0 - stance);
    vec2 footOffset = vec2(2.0 - 2.0 * min(1.0, cycle / stance) - cos(swingAngle), sin(swingAngle) * max(1.0, gait.y));
    vec2 wave = min(1.0, gait.y) * mix(vec2(sin(gait.x), cos(gait.x)), footOffset, vec2(lift.w));
    float postureWeight = clamp(gait.z - posture.w, 0.0, 1.0);
    positionUpdated += wave.x * swing.xyz + wave.y * lift.xyz + postureWeight * posture.xyz;`,
  worldVertex: `sunShare = fract(gait.w); coat = floor(gait.w) / ${COAT_SHADES - 1}.0;`,
  surface: /* glsl */ `
    albedo = baseColor.rgb * pow(vec3(0.13, 0.085, 0.06), vec3(coat));
    // Hair, feathers and scales all show as fine streaks.
    vec4 streaks = texture2D(skNoise, vec2(3.1 * restPosition.z + 2.3 * restPosition.x, 0.7 * restPosition.y));
    albedo *= 0.62 + 0.76 * streaks.r;
    surfaceNormal += 0.5 * vec3(streaks.g - 0.5, streaks.b - 0.5, streaks.g - 0.5);
    sunVisibility = sunShare;
    occlusion = mix(0.7, 1.0, sunShare) * mix(1.0, 0.6, step(skPosition.y, -0.2));`,
  // Feathers and fins let light through, which keeps a gull white from below.
  afterLighting: "light += albedo * sunShare * (0.16 * skHorizon.rgb + 0.05 * skSunColour.rgb);",
};
