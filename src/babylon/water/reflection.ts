/** The map of the banks: its texels along a side, the metres from one to the next, and the most height that it holds. */
export const [BANK_SIDE, BANK_CELL, HIGHEST_BANK] = [256, 4, 400];

/** Metres along a mirrored ray at which it is tried against the banks, furthest first. */
const REACHES = [340, 215, 135, 84, 52, 31, 17, 8];

/** Lays one reach's bank over what lies behind it. Its edge is soft, since the reaches are far apart. */
function meetBank(reach: number): string {
  return /* glsl */ `
  bank = bankAt(skPoint.xz + ${reach}.0 * stray * run);
  hidden = smoothstep(-0.5, 0.5, (${HIGHEST_BANK}.0 * bank.r * bank.r - skPoint.y - 0.6 - ${reach}.0 * stray * rise) / ${(2 + 0.08 * reach).toFixed(2)});
  seen = mix(seen, vec3(bank.gb, 1.0), hidden * step(0.02, bank.r));`;
}

/**
 * A water surface only mirrors the sky, the sun and the banks. What lies under it shades itself by the
 * depth above it, so the water needs no second pass over the scene.
 */
export const WATER_SURFACE = /* glsl */ `
vec4 bankAt(vec2 place) {
  return textureLod(bankMap, (place - skBanks.xy) * skBanks.z, 0.0);
}

// What a ray from the water meets of the land: its colour, and how much of the sky it hides.
// Each ripple tries it at reaches of its own, or what stands at just one of them would be mirrored as a blot.
vec4 mirroredBanks(vec3 ray, float ripple) {
  float stray = 0.76 + 0.96 * abs(fract(ripple) - 0.5);
  vec2 run = normalize(ray.xz);
  float rise = abs(ray.y) / length(ray.xz);
  vec3 seen = vec3(0.0);
  vec4 bank = vec4(0.0);
  float hidden = 0.0;
  ${REACHES.map(meetBank).join("")}
  vec2 land = seen.xy / (seen.z + 0.001);
  float frontal = 0.3 - 0.22 * dot(run, skSun.xz);
  vec3 light = skZenith.rgb + 0.5 * skHorizon.rgb + skSunColour.rgb * land.x * frontal;
  // Ripples draw trunks and crags out into upright streaks.
  light *= 0.35 + 1.3 * texture2D(skNoise, 1.6 * run + vec2(0.25 * rise)).r;
  return vec4(light * mix(vec3(0.14, 0.135, 0.1), vec3(0.035, 0.06, 0.022), smoothstep(0.05, 0.35, land.y)), seen.z);
}

// The colour and opacity of water with a given slope, which mirrors the share gloss when seen from straight above.
vec4 skWaterSurface(vec2 slope, float gloss) {
  float range = length(skEye.xyz - skPoint);
  vec3 toEye = (skEye.xyz - skPoint) / range;
  vec3 upward = normalize(vec3(-slope.x, 1.0, -slope.y));
  vec3 mirrored = reflect(-toEye, upward);
  // Waves tilt toward the eye the faces that it can see, so distant water is never a perfect mirror.
  float rough = range / (range + 120.0);
  float grazing = 1.0 - clamp(max(dot(toEye, upward), 0.0) + 0.03 + 0.1 * rough, 0.0, 1.0);
  float mirror = gloss + 0.85 * pow(grazing, 5.0);
  vec3 sky = skSky(normalize(vec3(mirrored.x, abs(mirrored.y) + 0.02 + 0.16 * rough, mirrored.z)));
  // The banks are mirrored in a calmer surface, most of all far off, or they would break up into blots.
  float calm = 0.08 + 0.45 * smoothstep(0.0, 0.35, toEye.y);
  vec4 banks = mirroredBanks(reflect(-toEye, normalize(vec3(-calm * slope.x, 1.0, -calm * slope.y))), 3.5 * (slope.x + slope.y) + 5.0 * log(range));
  sky = mix(mix(sky, skSky(normalize(vec3(mirrored.x, 0.12, mirrored.z))), 3.0 * gloss), banks.rgb, banks.a);
  mirror += 0.2 * banks.a * (1.0 - mirror) * grazing * smoothstep(15.0, 60.0, range);
  float sunlit = bankAt(skPoint.xz).g * (1.0 - banks.a) * skPastClouds(skPoint);
  // Far off, sparks merge into a broad path.
  float sunward = max(dot(mirrored, skSun.xyz), 0.0001);
  float sparks = mix(5.0, 0.7, sqrt(rough)) * pow(sunward, mix(2600.0, 110.0, sqrt(rough))) + 0.05 * pow(sunward, 30.0);
  vec3 glitter = sunlit * skSunColour.rgb * smoothstep(-0.01, 0.02, skSun.y) * (1.0 - skSun.w) * sparks;
  float haze = skHaze(skPoint);
  float opacity = mix(min(mirror + glitter.g, 1.0), 1.0, haze);
  vec3 light = mix(mirror * sky + glitter, skHazeColour(skPoint), haze) / opacity;
  return vec4(skDevelop(light), opacity);
}

// From below, the sky shows only in a circle overhead, and the rest mirrors the depths.
vec4 skWaterCeiling(vec2 slope) {
  vec3 ray = normalize(skPoint - skEye.xyz);
  float tilt = ray.y - 1.6 * dot(slope, ray.xz);
  vec3 depths = skDeepWater(vec3(ray.x, 0.1, ray.z)) * (0.9 + 3.5 * smoothstep(0.15, 0.65, tilt));
  vec3 light = mix(depths, 1.3 * skSky(ray) + 0.25 * skDaylight(), smoothstep(0.52, 0.7, tilt));
  return vec4(skDevelop(skThroughWater(light, skPoint)), 1.0);
}
`;
