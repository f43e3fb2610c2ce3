import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";

const RADIUS = 200_000;

/** `skClouded` is the whole sky but for the sun's disc, for anything that shows or mirrors it. */
export const CLOUDS = /* glsl */ `
vec3 skClouded(vec3 direction) {
  vec2 deck = 0.3 * direction.xz / (max(direction.y, 0.0) + 0.12) - skWind.zw / 16384.0;
  vec4 broad = texture2D(skNoise, 0.31 * deck + vec2(0.2, 0.5));
  vec4 fine = texture2D(skNoise, 1.7 * deck);
  float density = 0.25 * skSun.w + broad.r + 0.36 * (fine.r - 0.5);
  float cover = smoothstep(0.56, 0.7, density) * smoothstep(0.0, 0.14, direction.y);
  float sunward = max(0.5 + 0.5 * dot(direction, skSun.xyz), 0.0);
  float thin = 1.0 - smoothstep(0.58, 0.86, density + 0.16 * dot(broad.gb - vec2(0.5), skSun.xz));
  vec3 cloud = 0.7 * skHorizon.rgb + 0.2 * skZenith.rgb + skSunColour.rgb * thin * (0.42 + 0.5 * pow(sunward, 8.0));
  return mix(skSky(direction), cloud, 0.92 * cover);
}
`;

const SKY: SurfaceShader = {
  name: "sky",
  isBackdrop: true,
  functions: CLOUDS,
  finish: /* glsl */ `
    vec3 direction = normalize(skPoint - skEye.xyz);
    float disc = smoothstep(0.99985, 0.99993, dot(direction, skSun.xyz)) * step(0.0, direction.y) * (1.0 - skSun.w);
    vec3 sky = skClouded(vec3(direction.x, max(direction.y, 0.0), direction.z)) + 12.0 * disc * skSunColour.rgb;
    color = vec4(skDevelop(mix(sky, skDeepWater(), skAir.z * step(skEye.y, 0.0))), 1.0);`,
};

export function createSky(stage: Stage): Layer {
  const material = createSurface(stage, SKY);
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.disableDepthWrite = true;
  material.fogEnabled = false;
  const dome = stage.createMesh("sky", material);
  CreateSphereVertexData({ diameter: 2 * RADIUS, segments: 6 }).applyToMesh(dome);
  dome.alwaysSelectAsActiveMesh = true;
  return { update: () => void dome.position.copyFrom(stage.eye) };
}
