import { float, type Shader } from "../shading/shader.js";
import { SPRITE } from "./sprites.js";

/** Seconds that a puff of smoke lasts. */
export const SMOKE_SECONDS = 28;

const PARTICLE = /* glsl */ `
${SPRITE}
struct Particle {
  float startTime;
  float endTime;
  vec2 random;
  float size;
};

Particle particleOf(Vertex vertex) {
  return Particle(life.x, life.y, life.zw, length(vertex.up));
}

// A particle that is emitted again and again is drawn only if its source was burning when it last set out.
float wasEmitted(Particle particle, float birthTime) {
  return step(particle.startTime, birthTime) * step(birthTime, particle.endTime);
}

void shadeVertex(Vertex vertex) {
  passMedium(mediumBefore(vertex.position), 1.0);
}
`;

const FLAME = /* glsl */ `
varying vec2 inFlame; // across from -1 to 1, and up from 0 to 1
varying float flameSeed;
varying float flameOpacity;

const float KINDLING_SECONDS = 1.6;
const float DYING_SECONDS = 1.2;
const float FLAME_HALF_WIDTH = 0.42; // as a share of its height
const float FLAME_SCROLL_RATE = 0.42;
const vec3 RED_HEAT = vec3(0.5, 0.022, 0.002);
const vec3 ORANGE_HEAT = vec3(1.5, 0.2, 0.008);
const vec3 YELLOW_HEAT = vec3(3.0, 0.85, 0.1);

// A flame is tallest soon after it ignites, which makes a fire front. Most then sink to a flicker.
float flameVigour(Particle flame) {
  float age = skTime - flame.startTime;
  float alight = smoothstep(0.0, KINDLING_SECONDS, age - 0.6 * flame.random.x) * fadeOut(0.0, DYING_SECONDS, skTime - flame.endTime);
  return alight * mix(1.0, 0.1 + 0.6 * fourthPower(flame.random.y), smoothstep(3.5, 10.0, age));
}

vec3 place(Vertex vertex) {
  Particle flame = particleOf(vertex);
  vec3 toEye = normalize(skEye - vertex.origin);
  inFlame = vec2(corner.x, 0.5 + 0.5 * corner.y);
  flameSeed = flame.random.x;
  flameOpacity = 0.86 * min(8.8 * smoothstep(0.3, 1.0, distance(skEye, vertex.origin) / flame.size) / sqrt(flame.size), 1.0);

  float flicker = 1.0 + dot(vec2(0.14, 0.08), sin(vec2(3.1, 7.7) * skTime + vec2(40.0, 90.0) * flame.random));
  // Seen from above, the billboard tips back, or it would be edge-on.
  vec3 upward = normalize(mix(UP, billboardUp(toEye), 0.8 * abs(toEye.y)));
  vec2 lean = 0.45 * skWind / (length(skWind) + 5.0);
  vec3 rise = (inFlame.y - 0.06) * flicker * (upward + vec3(lean.x, 0.0, lean.y));
  return vertex.origin + flame.size * flameVigour(flame) * (FLAME_HALF_WIDTH * corner.x * billboardRight(toEye) + rise + 0.15 * toEye);
}

vec4 unlit() {
  float scroll = FLAME_SCROLL_RATE * skTime + 7.0 * flameSeed;
  float waver = noiseAt(vec2(0.06, 0.13) * inFlame + vec2(13.0 * flameSeed, -0.6 * scroll)).value;
  float turbulence = noiseAt(vec2(0.3, 0.34) * inFlame + vec2(0.25 * waver + 31.0 * flameSeed, -scroll)).value - 0.58;
  float across = inFlame.x + 1.5 * (waver - 0.5) * inFlame.y;
  float tongue = (1.0 - across * across * (1.2 + 1.6 * inFlame.y)) * (1.0 - inFlame.y);
  float heat = (tongue + turbulence * (1.3 + inFlame.y)) * fadeOut(0.75, 1.0, max(inFlame.y, abs(inFlame.x)));
  vec3 glow = mix(mix(RED_HEAT, ORANGE_HEAT, smoothstep(0.08, 0.45, heat)), YELLOW_HEAT, smoothstep(0.45, 1.0, heat));
  float opacity = smoothstep(0.04, 0.26, heat) * smoothstep(0.0, 0.16, inFlame.y + 0.2 * turbulence);
  return vec4(lightThrough(passedMedium(), glow), flameOpacity * opacity);
}
`;

const SMOKE = /* glsl */ `
varying vec4 inPuffAndToSun; // both across and up the billboard
varying vec4 puffState; // a random number, its age from 0 to 1, its thickness, and 1 while the fire burns

const float SMOKE_SECONDS = ${float(SMOKE_SECONDS)};
const float SMOKE_RISE_METRES = 105.0;
const float SMOKE_OPACITY = 0.68;
const vec3 SOOT = vec3(0.055, 0.047, 0.042);
const vec3 OLD_SMOKE = vec3(0.3, 0.28, 0.27);
const vec3 FIRE_ON_SMOKE = vec3(0.42, 0.1, 0.012);

vec3 place(Vertex vertex) {
  Particle puff = particleOf(vertex);
  float age = fract(skTime / SMOKE_SECONDS + puff.random.x);
  // Smoke rises fast while it is hot, and follows the wind more as it cools.
  vec2 drift = age * (skWind * SMOKE_SECONDS * (0.35 + 0.8 * age) + 9.0 * sin(vec2(31.0, 47.0) * puff.random.y + 2.0 * age));
  float rise = (SMOKE_RISE_METRES + 30.0 * puff.random.y) * age * (1.5 - 0.6 * age);
  vec3 centre = vertex.origin + vec3(drift.x, rise, drift.y);
  float radius = wasEmitted(puff, skTime - SMOKE_SECONDS * age) * puff.size * (0.6 + 2.9 * age);

  vec3 toEye = normalize(skEye - centre);
  float clearOfEye = smoothstep(1.0, 2.5, distance(skEye, centre) / (radius + 0.01));
  float thickness = smoothstep(0.02, 0.17, age) * (1.0 - age) * (1.0 - 0.5 * age) * clearOfEye;
  inPuffAndToSun = vec4(corner, dot(skToSun, billboardRight(toEye)), dot(skToSun, billboardUp(toEye)));
  puffState = vec4(puff.random.y, age, thickness, step(skTime, puff.endTime));
  return centre + radius * (corner.x * billboardRight(toEye) + corner.y * billboardUp(toEye));
}

vec4 unlit() {
  vec2 inPuff = inPuffAndToSun.xy;
  float seed = puffState.x;
  float age = puffState.y;
  Noise billows = noiseAt(0.24 * inPuff + vec2(17.0 * seed, 5.0 * seed - 0.22 * age));
  float density = smoothstep(0.0, 0.5, 1.0 - length(inPuff) + 1.1 * (billows.value - 0.6)) * fadeOut(0.75, 1.0, length(inPuff));
  float sunward = saturated(0.4 + 0.85 * dot(inPuff - 1.6 * billows.slope, inPuffAndToSun.zw));
  vec3 incoming = (0.5 * skHorizon + 0.3 * skZenith + 1.1 * sunward * sunward * skSunColour) * (0.55 + 0.9 * seed);
  vec3 light = incoming * mix(SOOT, OLD_SMOKE, smoothstep(0.0, 0.9, age));
  light += puffState.w * FIRE_ON_SMOKE * fadeOut(0.0, 0.22, age) * (0.6 - 0.4 * inPuff.y) / (1.0 + skSunColour.g);
  return vec4(lightThrough(passedMedium(), light), SMOKE_OPACITY * density * puffState.z);
}
`;

const EMBER = /* glsl */ `
varying vec2 inEmber;
varying vec4 emberLight;

const float SHORTEST_EMBER_SECONDS = 2.5;
const vec3 FRESH_EMBER = vec3(4.0, 1.3, 0.15);
const vec3 DYING_EMBER = vec3(1.6, 0.16, 0.01);

vec3 place(Vertex vertex) {
  Particle ember = particleOf(vertex);
  float lifetime = SHORTEST_EMBER_SECONDS * (1.0 + ember.random.y);
  float age = fract(skTime / lifetime + ember.random.x);
  float birthTime = skTime - lifetime * age;
  vec2 whirl = 1.8 * sin(vec2(7.0, 9.0) * age + vec2(50.0, 81.0) * ember.random.y + birthTime);
  vec2 drift = age * (skWind * lifetime * (0.2 + 0.6 * age) + whirl);
  vec3 centre = vertex.origin + vec3(drift.x, ember.size * age * (1.6 - 0.7 * age), drift.y);
  float twinkle = 0.75 + 0.25 * sin(19.0 * skTime + 70.0 * ember.random.x);
  inEmber = corner;
  emberLight = vec4(mix(FRESH_EMBER, DYING_EMBER, age), (1.0 - age * age) * twinkle);

  // It grows with distance, or it would be lost between pixels.
  float radius = wasEmitted(ember, birthTime) * (0.03 + 0.0023 * distance(skEye, centre));
  vec3 toEye = normalize(skEye - centre);
  return centre + radius * (corner.x * billboardRight(toEye) + 1.6 * corner.y * billboardUp(toEye));
}

vec4 unlit() {
  return vec4(lightThrough(passedMedium(), emberLight.rgb), emberLight.a * fadeOut(0.3, 1.0, length(inEmber)));
}
`;

export const FLAME_SHADER: Shader = { name: "flame", source: PARTICLE + FLAME };
export const SMOKE_SHADER: Shader = { name: "smoke", source: PARTICLE + SMOKE };
export const EMBER_SHADER: Shader = { name: "ember", source: PARTICLE + EMBER };
