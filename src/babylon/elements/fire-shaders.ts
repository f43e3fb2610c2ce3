import type { SurfaceShader } from "../shading/compose.js";
import { FACING, SPRITE } from "./sprites.js";

/** Seconds that a puff of smoke lasts. */
export const SMOKE_SECONDS = 28;

export const FLAME: SurfaceShader = {
  name: "flame",
  varyings: { card: "vec4" },
  place: /* glsl */ `
    ${SPRITE}
    vec3 centre = origin;
    ${FACING}
    float alight = smoothstep(0.0, 1.6, skEye.w - life.x - life.z * 0.6) * (1.0 - smoothstep(0.0, 1.2, skEye.w - life.y));
    // A flame is tallest soon after it catches, which makes a front, and most then sink to a flicker.
    alight *= 1.0 - (0.9 - 0.6 * pow(life.w + 0.001, 4.0)) * smoothstep(3.5, 10.0, skEye.w - life.x);
    float surge = 1.0 + 0.14 * sin(3.1 * skEye.w + 40.0 * life.z) + 0.08 * sin(7.7 * skEye.w + 90.0 * life.w);
    float rise = 0.5 + 0.5 * corner.y;
    // Seen from above it tips back, or it would be edge-on.
    vec3 upward = normalize(mix(vec3(0.0, 1.0, 0.0), top, 0.8 * abs(toEye.y)));
    vec2 lean = 0.45 * skWind.xy / (length(skWind.xy) + 5.0);
    vec3 offset = 0.42 * corner.x * right + (rise - 0.06) * surge * (upward + vec3(lean.x, 0.0, lean.y));
    placed = origin + size * alight * (offset + 0.15 * toEye);
    card = vec4(corner.x, rise, life.z, smoothstep(0.3, 1.0, range / size) * 2.2 / sqrt(size));`,
  finish: /* glsl */ `
    float lift = skEye.w * 0.42 + 7.0 * card.z;
    vec4 sway = texture2D(skNoise, vec2(0.06 * card.x + 13.0 * card.z, 0.13 * card.y - 0.6 * lift));
    vec4 licks = texture2D(skNoise, vec2(0.3 * card.x + 0.25 * sway.r + 31.0 * card.z, 0.34 * card.y - lift));
    float across = card.x + 1.5 * (sway.r - 0.5) * card.y;
    float body = (1.0 - across * across * (1.2 + 1.6 * card.y)) * (1.0 - card.y);
    float heat = (body + (licks.r - 0.58) * (1.3 + 1.0 * card.y)) * (1.0 - smoothstep(0.75, 1.0, max(card.y, abs(card.x))));
    vec3 glow = mix(vec3(0.5, 0.022, 0.002), vec3(1.5, 0.2, 0.008), smoothstep(0.08, 0.45, heat));
    glow = mix(glow, vec3(3.0, 0.85, 0.1), smoothstep(0.45, 1.0, heat));
    float opacity = smoothstep(0.04, 0.26, heat) * smoothstep(0.0, 0.16, card.y + 0.2 * (licks.r - 0.6));
    color = vec4(skSeen(glow, skPoint), 0.86 * opacity * min(4.0 * card.w, 1.0));`,
};

export const SMOKE: SurfaceShader = {
  name: "smoke",
  varyings: { card: "vec4", puff: "vec4" },
  place: /* glsl */ `
    ${SPRITE}
    float age = fract(skEye.w / ${SMOKE_SECONDS}.0 + life.z);
    float born = skEye.w - ${SMOKE_SECONDS}.0 * age;
    float shown = step(life.x, born) * step(born, life.y);
    // It shoots up while it is hot, and the wind has more of it as it cools.
    vec2 blown = skWind.xy * ${SMOKE_SECONDS}.0 * age * (0.35 + 0.8 * age) + 9.0 * age * sin(vec2(31.0, 47.0) * life.w + 2.0 * age);
    vec3 centre = origin + vec3(blown.x, (105.0 + 30.0 * life.w) * age * (1.5 - 0.6 * age), blown.y);
    ${FACING}
    float radius = shown * size * (0.6 + 2.9 * age);
    placed = centre + radius * (corner.x * right + corner.y * top);
    float thickness = smoothstep(0.02, 0.17, age) * (1.0 - age) * (1.0 - 0.5 * age) * smoothstep(1.0, 2.5, range / (radius + 0.01));
    card = vec4(corner, life.w, age);
    puff = vec4(dot(skSun.xyz, right), dot(skSun.xyz, top), thickness, step(skEye.w, life.y));`,
  finish: /* glsl */ `
    vec4 billows = texture2D(skNoise, 0.24 * card.xy + vec2(17.0 * card.z, 5.0 * card.z - 0.22 * card.w));
    float density = smoothstep(0.0, 0.5, 1.0 - length(card.xy) + 1.1 * (billows.r - 0.6)) * (1.0 - smoothstep(0.75, 1.0, length(card.xy)));
    float sunward = clamp(0.4 + 0.85 * dot(card.xy - 1.6 * (billows.gb - vec2(0.5)), puff.xy), 0.0, 1.0);
    vec3 shone = (0.5 * skHorizon.rgb + 0.3 * skZenith.rgb + 1.1 * sunward * sunward * skSunColour.rgb) * (0.55 + 0.9 * card.z);
    vec3 light = shone * mix(vec3(0.055, 0.047, 0.042), vec3(0.3, 0.28, 0.27), smoothstep(0.0, 0.9, card.w));
    light += puff.w * vec3(0.42, 0.1, 0.012) * (1.0 - smoothstep(0.0, 0.22, card.w)) * (0.6 - 0.4 * card.y) / (1.0 + skSunColour.g);
    color = vec4(skSeen(light, skPoint), 0.68 * density * puff.z);`,
};

export const EMBER: SurfaceShader = {
  name: "ember",
  varyings: { card: "vec4" },
  place: /* glsl */ `
    ${SPRITE}
    float lasts = 2.5 + 2.5 * life.w;
    float age = fract(skEye.w / lasts + life.z);
    float born = skEye.w - lasts * age;
    vec2 whirl = 1.8 * age * sin(vec2(7.0, 9.0) * age + vec2(50.0, 81.0) * life.w + vec2(born));
    vec2 blown = skWind.xy * lasts * age * (0.2 + 0.6 * age) + whirl;
    vec3 centre = origin + vec3(blown.x, size * age * (1.6 - 0.7 * age), blown.y);
    ${FACING}
    float radius = step(life.x, born) * step(born, life.y) * (0.03 + 0.0023 * range);
    placed = centre + radius * (corner.x * right + 1.6 * corner.y * top);
    card = vec4(corner, age, (1.0 - age * age) * (0.75 + 0.25 * sin(19.0 * skEye.w + 70.0 * life.z)));`,
  finish: /* glsl */ `
    vec3 glow = mix(vec3(4.0, 1.3, 0.15), vec3(1.6, 0.16, 0.01), card.z);
    color = vec4(skSeen(glow, skPoint), card.w * (1.0 - smoothstep(0.3, 1.0, length(card.xy))));`,
};
