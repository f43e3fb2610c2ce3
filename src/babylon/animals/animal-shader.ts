import { float, type Shader } from "../shading/shader.js";

/** The share of a walking stride for which a foot is on the ground. In a run it is less. */
export const STANCE_SHARE = 0.62;
/** The number of coat shades, from the body's own colours to dark brown. */
export const COAT_SHADES = 6;

const ANIMAL = /* glsl */ `
// Per vertex: the two offsets that the gait cycle blends, and a morph target. In w they hold a leg's phase, 1 on legs,
// and 1 where the morph is delayed.
attribute vec4 swing;
attribute vec4 lift;
attribute vec4 posture;
attribute vec4 bodyColour;
// Per animal: the phase, the effort, the posture, and the coat's shade plus the fraction of sun.
attribute vec4 gait;

varying vec4 coatAndSun;
varying vec3 coatGlow;
varying vec2 coatUv;

const float STANCE_SHARE = ${float(STANCE_SHARE)};
const float DARKEST_COAT = ${float(COAT_SHADES - 1)};
const vec3 DARKEST_COAT_TINT = vec3(0.13, 0.085, 0.06);

// A planted foot goes back in a straight line, at the speed at which the body goes forward.
vec2 footOffset(float phase, float effort) {
  float cycle = fract(phase / TURN + swing.w);
  float stance = STANCE_SHARE / max(1.0, effort);
  float swingAngle = HALF_TURN * max(0.0, cycle - stance) / (1.0 - stance);
  return vec2(2.0 - 2.0 * min(1.0, cycle / stance) - cos(swingAngle), sin(swingAngle) * max(1.0, effort));
}

vec3 pose(vec3 local) {
  float phase = gait.x;
  float effort = gait.y;
  vec2 stroke = min(1.0, effort) * mix(vec2(sin(phase), cos(phase)), footOffset(phase, effort), lift.w);
  coatUv = vec2(3.1 * local.z + 2.3 * local.x, 0.7 * local.y);
  return local + stroke.x * swing.xyz + stroke.y * lift.xyz + saturated(gait.z - posture.w) * posture.xyz;
}

void shadeVertex(Vertex vertex) {
  Medium medium = mediumBefore(vertex.position);
  float sun = fract(gait.w);
  vec3 coat = bodyColour.rgb * pow(DARKEST_COAT_TINT, vec3(floor(gait.w) / DARKEST_COAT)) * medium.transmittance;
  float occlusion = mix(0.7, 1.0, sun) * (vertex.position.y < -0.2 ? 0.6 : 1.0);
  coatAndSun = vec4(coat * occlusion, sun * cloudShadow(vertex.origin));
  // Feathers and fins let light through, which keeps a gull white from below.
  coatGlow = coat * sun * (0.16 * skHorizon + 0.05 * skSunColour) + medium.inscatter;
}

// Hair, feathers and scales all show as fine streaks.
Surface surface(Fragment fragment) {
  Noise streaks = noiseAt(coatUv);
  vec3 albedo = coatAndSun.rgb * (0.62 + 0.76 * streaks.value);
  return Surface(albedo, fragment.normal + 0.5 * streaks.slope.xyx, coatAndSun.a, vec3(0.0), coatGlow);
}
`;

/** Vertex animation of animals, without bones. */
export const ANIMAL_SHADER: Shader = { name: "animal", isMoving: true, source: ANIMAL };
