import type { SurfaceShader } from "../shading/compose.js";

/** Two levels of detail overlap for this share of the distance at which they meet. */
export const FADE_SHARE = 0.12;

// `standing` is per tree: the share of its height that is in shade, and its tint.
// `band` holds the distances between which this level of detail is drawn.
const STAND = /* glsl */ `
  vec3 foot = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
  vec3 middle = (skToIsland * finalWorld * vec4(0.0, 0.5, 0.0, 1.0)).xyz;
  float range = length(middle - skEye.xyz);
  vec2 fades = clamp((vec2(range) / band.xy - vec2(${1 - FADE_SHARE})) / ${FADE_SHARE}, vec2(0.0), vec2(1.0));
  tree = vec4(fades, standing.xy);`;

/** Where two levels overlap, each takes the pixels that the other leaves. */
const FADE = /* glsl */ `
  float chance = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))));
  if (chance >= tree.x || chance < tree.y) { discard; }`;

/** Needs `albedo`, `facing`, and `rise`, the share of the way up the tree. */
const FOLIAGE = /* glsl */ `
  float leafy = smoothstep(0.0, 0.02, albedo.g - albedo.r * 0.9 - albedo.b * 0.15);
  albedo *= mix(vec3(1.0), mix(vec3(0.85, 0.8, 0.9), vec3(1.4, 1.05, 0.9), tree.w), leafy);
  sunlit = smoothstep(-0.22, 0.12, rise - tree.z);
  // A crown scatters light round its sides, which bending the normal toward the sun imitates.
  facing = normalize(facing) + 0.35 * leafy * skSun.xyz;`;

const GLOW = /* glsl */ `
  float backlit = pow(max(dot(normalize(skPoint - skEye.xyz), skSun.xyz), 0.0), 3.0);
  light += albedo * leafy * sunlit * skSunColour.rgb * vec3(0.6, 0.6, 0.25) * backlit;`;

export const TREE: SurfaceShader = {
  name: "tree",
  attributes: { standing: "vec4" },
  varyings: { tree: "vec4", rise: "float", tone: "vec3" },
  place: /* glsl */ `
    ${STAND}
    rise = positionUpdated.y;
    tone = colorUpdated.rgb;`,
  surface: /* glsl */ `
    ${FADE}
    // Babylon has multiplied the linear vertex colour into the texture's gamma-encoded one.
    albedo = skLinear(baseColor.rgb / max(tone, vec3(0.001))) * tone;
    ${FOLIAGE}`,
  finish: GLOW,
};

/** A picture of the tree that turns to face the eye, chosen from four taken between level and overhead. */
export const IMPOSTOR: SurfaceShader = {
  name: "impostor",
  // `standing` also holds the first cell and the half width here, and `halfHeights` has one value per picture.
  attributes: { standing: "vec4", halfHeights: "vec4" },
  varyings: { tree: "vec4", cells: "vec4", blend: "vec2", toRight: "vec3", toTop: "vec3" },
  place: /* glsl */ `
    ${STAND}
    vec3 toEye = (skEye.xyz - middle) / range;
    vec3 right = normalize(vec3(-toEye.z, 0.0, toEye.x + 0.0001));
    vec3 top = cross(toEye, right) * sign(cross(toEye, right).y + 0.0001);
    float picture = clamp(asin(clamp(toEye.y, 0.0, 1.0)) / 0.5236, 0.0, 2.999);
    float halfHeight = dot(halfHeights, max(vec4(1.0) - abs(vec4(0.0, 1.0, 2.0, 3.0) - vec4(picture)), vec4(0.0)));
    float height = 2.0 * (middle.y - foot.y);
    // The sign of the half width mirrors the picture, for variety.
    toRight = right * sign(standing.w);
    toTop = top;
    vec3 offset = height * (right * positionUpdated.x * standing.w + top * positionUpdated.y * halfHeight);
    // It stands forward by its own radius, so that a hillside does not cut into the crown.
    vec3 corner = middle + offset * step(0.001, fades.x);
    placed = corner + normalize(skEye.xyz - corner) * height * abs(standing.w);
    vec2 pair = vec2(0.0, 1.0) + vec2(standing.z + floor(picture));
    vec2 lines = floor((pair + vec2(0.5)) / sheet.x);
    vec2 inCell = 0.5 + 0.5 * positionUpdated.xy;
    cells = (vec4(pair.x - lines.x * sheet.x, lines.x, pair.y - lines.y * sheet.x, lines.y) + inCell.xyxy) / sheet.xyxy;
    blend = vec2(fract(picture), mix(inCell.y, 0.8, max(toEye.y, 0.0) * toEye.y));`,
  surface: /* glsl */ `
    vec4 picture = mix(texture2D(colourSheet, cells.xy), texture2D(colourSheet, cells.zw), blend.x);
    vec3 bent = 2.0 * mix(texture2D(normalSheet, cells.xy), texture2D(normalSheet, cells.zw), blend.x).xyz - vec3(1.0);
    // Mipmaps thin a far crown out, so less coverage is asked of it.
    float wanted = mix(0.45, 0.25, smoothstep(60.0, 500.0, length(skPoint - skEye.xyz)));
    if (picture.a < wanted) { discard; }
    ${FADE}
    float rise = blend.y;
    albedo = skLinear(picture.rgb);
    facing = bent.x * toRight + bent.y * toTop + bent.z * normalize(skEye.xyz - skPoint);
    ${FOLIAGE}`,
  finish: GLOW,
};
