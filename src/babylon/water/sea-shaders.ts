import { float, type Shader } from "../shading/shader.js";
import { WATER } from "./reflection.js";
import { SWELL } from "./waves.js";

/** Metres from the eye within which the surface itself rises and falls. Beyond, only its shading does. */
export const DISPLACEMENT_RANGE = 90;

const SEA = /* glsl */ `
const float DISPLACEMENT_RANGE = ${float(DISPLACEMENT_RANGE)};
const float SWELL_SHADING_RANGE = 300.0;
const float SEA_REFLECTANCE = 0.03;
// Metres a second.
const float WHITECAP_WIND_SPEED = 6.0;
const float ROUGHEST_WIND_SPEED = 12.0;

// The surface lies flat round an eye at sea level, so that the eye is always clearly above it or below.
vec3 place(Vertex vertex) {
  float flatDistance = distance(vertex.position.xz, skEye.xz);
  float share = fadeOut(0.5 * DISPLACEMENT_RANGE, DISPLACEMENT_RANGE, flatDistance) * smoothstep(1.0, 7.0, flatDistance + 7.0 * abs(skEye.y));
  return vertex.position + UP * 0.7 * share * swellAt(vertex.position.xz).z;
}

void shadeVertex(Vertex vertex) {
  skPosition = vertex.position;
}

// A pattern that runs downwind at a share of the wind's speed, and a little across it.
vec2 drifted(float along, float across) {
  return skPosition.xz - along * skWindDrift - across * vec2(-skWindDrift.y, skWindDrift.x);
}

vec4 unlit() {
  float eyeDistance = distance(skPosition, skEye);
  float windSpeed = min(length(skWind), ROUGHEST_WIND_SPEED);
  Noise gusts = noiseAt(drifted(1.0, 0.0) / 1024.0);
  Noise rollers = sharpNoiseAt(drifted(0.5, 0.0) / vec2(128.0, 256.0));
  Noise chop = sharpNoiseAt(drifted(0.24, 0.1).yx / vec2(32.0, 16.0));
  Noise ripples = sharpNoiseAt(drifted(0.1, -0.07) / 4.0);
  vec2 slope = 0.3 * rollers.slope + 0.42 * (chop.slope.yx + ripples.slope);
#if !LOW
  slope += 0.4 * sharpNoiseAt(drifted(0.05, 0.05).yx / 2.0).slope.yx;
#endif
  vec3 swell = swellAt(skPosition.xz + 14.0 * vec2(rollers.value, gusts.value)) * falloff(eyeDistance, SWELL_SHADING_RANGE);
  slope = swell.xy + slope * (0.4 + 0.08 * windSpeed) * mix(0.5, 1.2, smoothstep(0.3, 0.7, gusts.value));
  if (skIsUnderwater > 0.5) return waterUnderside(slope);

  float steepness = 0.45 * chop.value + 0.3 * rollers.value + 0.25 * gusts.value + 0.12 * swell.z + 0.008 * windSpeed;
  float whitecap = smoothstep(0.735, 0.805, steepness) * smoothstep(0.3, 0.6, ripples.value);
  whitecap *= smoothstep(0.5 * WHITECAP_WIND_SPEED, WHITECAP_WIND_SPEED, windSpeed) * smoothstep(15.0, 50.0, eyeDistance);
  return hazed(over(vec4(0.8 * skDaylight, 0.7 * whitecap), waterSurface(slope, SEA_REFLECTANCE)));
}
`;

export const SEA_SHADER: Shader = { name: "sea", backdrop: "sea", source: WATER + SWELL + SEA };

export const SEA_FLOOR_SHADER: Shader = {
  name: "sea_floor",
  backdrop: "sea floor",
  source: /* glsl */ `
    const vec3 MUD = vec3(0.1, 0.1, 0.06);

    void shadeVertex(Vertex vertex) {
      skPosition = vertex.position;
    }

    Surface surface(Fragment fragment) {
      return surfaceThrough(mediumBefore(skPosition), matte(MUD, UP, 1.0));
    }`,
};
