import type { SurfaceShader } from "../shading/compose.js";
import { BILLBOARD_AXES, SPRITE_INPUTS } from "./sprites.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

/** Seconds that a puff of smoke lasts. */
export const SMOKE_SECONDS = 28;

// Particle shaders. `life` is per particle: its start and end times, and two random numbers. The billboard snippets
// declare `origin`, `size`, `corner`, `eyeDistance`, `toEye`, `cameraRight` and `cameraUp`.

export const FLAME_SHADER: SurfaceShader = {
  name: "flame",
  varyings: { sprite: "vec4" },
  worldVertex: /* glsl */ `
    ${SPRITE_INPUTS}
    vec3 centre = origin;
    ${BILLBOARD_AXES}
    float intensity = smoothstep(0.0, 1.6, skEye.w - life.x - life.z * 0.6) * (1.0 - smoothstep(0.0, 1.2, skEye.w - life.y));
    // A flame is tallest soon after it ignites, which makes a fire front. Most then sink to a flicker.
    intensity *= 1.0 - (0.9 - 0.6 * pow(life.w + 0.001, 4.0)) * smoothstep(3.5, 10.0, skEye.w - life.x);
    float flicker = 1.0 + 0.14 * sin(3.1 * skEye.w + 40.0 * life.z) + 0.08 * sin(7.7 * skEye.w + 90.0 * life.w);
    float rise = 0.5 + 0.5 * corner.y;
    // Seen from above, the billboard tips back, or it would be edge-on.
    vec3 upward = normalize(mix(vec3(0.0, 1.0, 0.0), cameraUp, 0.8 * abs(toEye.y)));
    vec2 lean = 0.45 * skWind.xy / (length(skWind.xy) + 5.0);
    vec3 offset = 0.42 * corner.x * cameraRight + (rise - 0.06) * flicker * (upward + vec3(lean.x, 0.0, lean.y));
    vertexPosition = origin + size * intensity * (offset + 0.15 * toEye);
    sprite = vec4(corner.x, rise, life.z, smoothstep(0.3, 1.0, eyeDistance / size) * 2.2 / sqrt(size));`,
  afterLighting: /* glsl */ `
    float scroll = skEye.w * 0.42 + 7.0 * sprite.z;
    vec4 sway = texture2D(skNoise, vec2(0.06 * sprite.x + 13.0 * sprite.z, 0.13 * sprite.y - 0.6 * scroll));
    vec4 turbulence = texture2D(skNoise, vec2(0.3 * sprite.x + 0.25 * sway.r + 31.0 * sprite.z, 0.34 * sprite.y - scroll));
    float across = sprite.x + 1.5 * (sway.r - 0.5) * sprite.y;
    float body = (1.0 - across * across * (1.2 + 1.6 * sprite.y)) * (1.0 - sprite.y);
    float heat = (body + (turbulence.r - 0.58) * (1.3 + 1.0 * sprite.y)) * (1.0 - smoothstep(0.75, 1.0, max(sprite.y, abs(sprite.x))));
    vec3 glow = mix(vec3(0.5, 0.022, 0.002), vec3(1.5, 0.2, 0.008), smoothstep(0.08, 0.45, heat));
    glow = mix(glow, vec3(3.0, 0.85, 0.1), smoothstep(0.45, 1.0, heat));
    float opacity = smoothstep(0.04, 0.26, heat) * smoothstep(0.0, 0.16, sprite.y + 0.2 * (turbulence.r - 0.6));
    color = vec4(skFinalColour(glow, skPosition), 0.86 * opacity * min(4.0 * sprite.w, 1.0));`,
};

export const SMOKE_SHADER: SurfaceShader = {
  name: "smoke",
  varyings: { sprite: "vec4", puff: "vec4" },
  worldVertex: /* glsl */ `
    ${SPRITE_INPUTS}
    float age = fract(skEye.w / ${SMOKE_SECONDS}.0 + life.z);
    float birthTime = skEye.w - ${SMOKE_SECONDS}.0 * age;
    float isAlive = step(life.x, birthTime) * step(birthTime, life.y);
    // Smoke rises fast while it is hot, and follows the wind more as it cools.
    vec2 drift = skWind.xy * ${SMOKE_SECONDS}.0 * age * (0.35 + 0.8 * age) + 9.0 * age * sin(vec2(31.0, 47.0) * life.w + 2.0 * age);
    vec3 centre = origin + vec3(drift.x, (105.0 + 30.0 * life.w) * age * (1.5 - 0.6 * age), drift.y);
    ${BILLBOARD_AXES}
    float radius = isAlive * size * (0.6 + 2.9 * age);
    vertexPosition = centre + radius * (corner.x * cameraRight + corner.y * cameraUp);
    float thickness = smoothstep(0.02, 0.17, age) * (1.0 - age) * (1.0 - 0.5 * age) * smoothstep(1.0, 2.5, eyeDistance / (radius + 0.01));
    sprite = vec4(corner, life.w, age);
    puff = vec4(dot(skSun.xyz, cameraRight), dot(skSun.xyz, cameraUp), thickness, step(skEye.w, life.y));`,
  afterLighting: /* glsl */ `
    vec4 billows = texture2D(skNoise, 0.24 * sprite.xy + vec2(17.0 * sprite.z, 5.0 * sprite.z - 0.22 * sprite.w));
    float density = smoothstep(0.0, 0.5, 1.0 - length(sprite.xy) + 1.1 * (billows.r - 0.6)) * (1.0 - smoothstep(0.75, 1.0, length(sprite.xy)));
    float sunward = clamp(0.4 + 0.85 * dot(sprite.xy - 1.6 * (billows.gb - vec2(0.5)), puff.xy), 0.0, 1.0);
    vec3 incoming = (0.5 * skHorizon.rgb + 0.3 * skZenith.rgb + 1.1 * sunward * sunward * skSunColour.rgb) * (0.55 + 0.9 * sprite.z);
    vec3 light = incoming * mix(vec3(0.055, 0.047, 0.042), vec3(0.3, 0.28, 0.27), smoothstep(0.0, 0.9, sprite.w));
    light += puff.w * vec3(0.42, 0.1, 0.012) * (1.0 - smoothstep(0.0, 0.22, sprite.w)) * (0.6 - 0.4 * sprite.y) / (1.0 + skSunColour.g);
    color = vec4(skFinalColour(light, skPosition), 0.68 * density * puff.z);`,
};

export const EMBER_SHADER: SurfaceShader = {
  name: "ember",
  varyings: { sprite: "vec4" },
  worldVertex: /* glsl */ `
    ${SPRITE_INPUTS}
    float lifetime = 2.5 + 2.5 * life.w;
    float age = fract(skEye.w / lifetime + life.z);
    float birthTime = skEye.w - lifetime * age;
    vec2 whirl = 1.8 * age * sin(vec2(7.0, 9.0) * age + vec2(50.0, 81.0) * life.w + vec2(birthTime));
    vec2 drift = skWind.xy * lifetime * age * (0.2 + 0.6 * age) + whirl;
    vec3 centre = origin + vec3(drift.x, size * age * (1.6 - 0.7 * age), drift.y);
    ${BILLBOARD_AXES}
    float radius = step(life.x, birthTime) * step(birthTime, life.y) * (0.03 + 0.0023 * eyeDistance);
    vertexPosition = centre + radius * (corner.x * cameraRight + 1.6 * corner.y * cameraUp);
    sprite = vec4(corner, age, (1.0 - age * age) * (0.75 + 0.25 * sin(19.0 * skEye.w + 70.0 * life.z)));`,
  afterLighting: /* glsl */ `
    vec3 glow = mix(vec3(4.0, 1.3, 0.15), vec3(1.6, 0.16, 0.01), sprite.z);
    color = vec4(skFinalColour(glow, skPosition), sprite.w * (1.0 - smoothstep(0.3, 1.0, length(sprite.xy))));`,
};
