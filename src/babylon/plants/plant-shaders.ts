import { readScorch } from "../elements/scorch-texture.js";
import type { SurfaceShader } from "../shading/compose.js";
import { BEND, FLUTTER, STAND } from "./sway.js";

/** Two levels of detail overlap for this share of the distance at which they meet. */
export const FADE_SHARE = 0.035;

/** A low plant leans by this share of the ground's slope, which tells its shader which way the ground faces. */
export const LEAN = 0.4;

// `standing` is per plant: the share of its height that is in shade, and its tint.
// `limits` holds the distances between which this level of detail is drawn.
const BAND = /* glsl */ `
  float range = length(middle - skEye.xyz);
  vec2 fades = clamp((vec2(range) / limits - vec2(${1 - FADE_SHARE})) / ${FADE_SHARE}, vec2(0.0), vec2(1.0));
  plant = vec4(fades, standing.xy);
  bed = normalize((middle - foot) * vec3(1.0, ${LEAN}, 1.0));
  // Bent stalks turn their paler sides up, which is what makes a gust visible.
  sheen = 1.0 + habit.z * clamp(2.4 * (force / (length(skWind.xy) + 0.5) - 1.0), -0.55, 0.8) * min(0.25 * length(skWind.xy), 1.0);`;

/** Low plants burn away, and a flood lays them flat. It comes after all else that moves a vertex. */
const SCORCH = /* glsl */ `
  vec4 scorch = ${readScorch("foot.xz")};
  scorched = scorch.rg;
  float left = (1.0 - smoothstep(0.15, 0.5, scorch.r + 0.012 * own * scorch.r)) * (1.0 - 0.75 * scorch.a);
  placed = mix(placed, foot + (placed - foot) * left, habit.w);`;

/** Where two levels overlap, each takes the pixels that the other leaves. */
const FADE = /* glsl */ `
  float chance = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))));
  if (chance >= plant.x || chance < plant.y) { discard; }`;

/** Needs `albedo`, `facing` and `upward`, the share of the way up the plant. */
const FOLIAGE = /* glsl */ `
  float leafy = max(habit.w, smoothstep(0.0, 0.02, albedo.g - albedo.r * 0.9 - albedo.b * 0.15));
  vec3 tint = mix(vec3(0.8, 0.75, 0.95), mix(vec3(1.28, 0.98, 1.0), vec3(1.1, 0.98, 0.85), habit.w), plant.w);
  albedo *= sheen * mix(vec3(1.0), tint, leafy);
  // Leaves are singed brown, and wood is charred from the foot up.
  albedo = mix(albedo, albedo.g * vec3(1.25, 0.62, 0.22), (1.0 - habit.w) * leafy * smoothstep(0.2, 0.7, scorched.x) * 0.8);
  albedo = mix(albedo, vec3(0.013, 0.012, 0.011) + vec3(0.2 * albedo.g), (1.0 - leafy) * smoothstep(0.1, 0.55, scorched.x * (1.2 - 0.5 * upward)));
  sunlit = smoothstep(-0.22, 0.12, upward - plant.z);
  // Foliage scatters light round its sides, which bending the normal toward the sun imitates.
  // Low plants are lit much as the ground under them is, or they would stand out from it as dots.
  facing = normalize(facing) + 1.6 * habit.w * bed + mix(0.26, 0.15, habit.w) * leafy * skSun.xyz;
  // Low plants stand close, and shade each other's feet.
  occlusion = mix(1.0 - 0.14 * leafy, mix(0.5, 0.8, upward), habit.w);`;

const GLOW = /* glsl */ `
  float backlit = pow(max(dot(normalize(skPoint - skEye.xyz), skSun.xyz), 0.0), 3.0);
  light += albedo * leafy * occlusion * sunlit * clamp(dot(diffuseBase, vec3(0.6)) - 0.6, 0.15, 1.0) * skSunColour.rgb * vec3(0.6, 0.6, 0.25) * backlit;
  light += vec3(1.0, 0.2, 0.015) * scorched.y * albedo.g * mix(1.0, 3.5, leafy) * (1.0 - 0.8 * upward) * (1.0 - 0.8 * normalize(facing).y);`;

export const PLANT: SurfaceShader = {
  name: "plant",
  // Here `standing` also holds the limits.
  attributes: { standing: "vec4" },
  varyings: { plant: "vec4", sheen: "float", scorched: "vec2", bed: "vec3", upward: "float", tone: "vec3" },
  place: /* glsl */ `
    ${STAND}
    vec2 limits = standing.zw;
    ${BAND}
    float rise = max(positionUpdated.y, 0.0);
    ${BEND}
    ${FLUTTER}
    ${SCORCH}
    upward = rise;
    tone = colorUpdated.rgb;`,
  surface: /* glsl */ `
    ${FADE}
    // Babylon has multiplied the linear vertex colour into the texture's gamma-encoded one.
    albedo = skLinear(baseColor.rgb / max(tone, vec3(0.001))) * tone;
    ${FOLIAGE}`,
  finish: GLOW,
};

/** Only the bending, for shadows and for a host's own materials. */
export const SWAY: SurfaceShader = {
  name: "sway",
  place: /* glsl */ `
    ${STAND}
    float rise = max(positionUpdated.y, 0.0);
    ${BEND}`,
};

/** A picture of the plant that turns to face the eye, chosen from four taken between level and overhead. */
export const IMPOSTOR: SurfaceShader = {
  name: "impostor",
  // Here `standing` also holds the first cell, plus a fraction that is the share of `band.z` at which the
  // plant has shrunk away, and the half width. `halfHeights` has one value for each picture.
  attributes: { standing: "vec4", halfHeights: "vec4" },
  varyings: {
    plant: "vec4",
    sheen: "float",
    scorched: "vec2",
    bed: "vec3",
    cells: "vec4",
    blend: "vec2",
    toRight: "vec3",
    toTop: "vec3",
  },
  place: /* glsl */ `
    ${STAND}
    vec2 limits = band.xy;
    ${BAND}
    float shown = step(0.001, fades.x) * (1.0 - smoothstep(0.7, 1.0, range / (band.z * fract(standing.z))));
    vec3 toEye = (skEye.xyz - middle) / range;
    vec3 right = normalize(vec3(-toEye.z, 0.0, toEye.x + 0.0001));
    vec3 top = cross(toEye, right) * sign(cross(toEye, right).y + 0.0001);
    float picture = clamp(asin(clamp(toEye.y, 0.0, 1.0)) / 0.5236, 0.0, 2.999);
    float halfHeight = dot(halfHeights, max(vec4(1.0) - abs(vec4(0.0, 1.0, 2.0, 3.0) - vec4(picture)), vec4(0.0)));
    // The sign of the half width mirrors the picture, for variety.
    toRight = right * sign(standing.w);
    toTop = top;
    // A far stalk is widened, or it would fall between the pixels.
    float girth = max(1.0, habit.w * range / 40.0);
    vec3 offset = height * (girth * right * positionUpdated.x * standing.w + top * positionUpdated.y * halfHeight);
    vec3 corner = foot + shown * (middle - foot + offset);
    // It stands forward by its own radius, so that a hillside does not cut into the crown.
    placed = corner + normalize(skEye.xyz - corner) * height * abs(standing.w);
    vec2 pair = vec2(0.0, 1.0) + vec2(floor(standing.z) + floor(picture));
    vec2 lines = floor((pair + vec2(0.5)) / sheet.x);
    vec2 inCell = 0.5 + 0.5 * positionUpdated.xy;
    cells = (vec4(pair.x - lines.x * sheet.x, lines.x, pair.y - lines.y * sheet.x, lines.y) + inCell.xyxy) / sheet.xyxy;
    blend = vec2(fract(picture), mix(inCell.y, 0.8, max(toEye.y, 0.0) * toEye.y));
    float rise = shown * blend.y;
    ${BEND}
    ${SCORCH}`,
  surface: /* glsl */ `
    vec4 picture = mix(texture2D(colourSheet, cells.xy), texture2D(colourSheet, cells.zw), blend.x);
    vec3 bent = 2.0 * mix(texture2D(normalSheet, cells.xy), texture2D(normalSheet, cells.zw), blend.x).xyz - vec3(1.0);
    // Mipmaps thin a far plant out, so less coverage is asked of it.
    float wanted = mix(0.45, 0.22 - 0.08 * habit.w, smoothstep(1.0, 7.0, length(skPoint - skEye.xyz) / band.x));
    if (picture.a < wanted) { discard; }
    ${FADE}
    float upward = blend.y;
    albedo = skLinear(picture.rgb);
    facing = bent.x * toRight + bent.y * toTop + bent.z * normalize(skEye.xyz - skPoint);
    ${FOLIAGE}`,
  finish: GLOW,
};
