import { randomAt } from "../../core/hash.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import type { SurfaceShader } from "../shading/compose.js";
import { BILLBOARD_AXES, createSprites, SPRITE_INPUTS } from "./sprites.js";

// Shared shader inputs:
// - skEye: the camera's position in xyz, and the time in seconds in w.
// - skSun: the direction to the sun in xyz, and how overcast it is in w.
// - skWind: the wind's velocity in xy, and how far it has carried the air in zw.
// - skWater: y is 1 if the eye is under water.

const DROP_COUNT = 5000;
/** The side of the box round the camera in which the drops wrap round. */
const BOX_METRES = 32;

const RAIN_SHADER: SurfaceShader = {
  name: "rain",
  varyings: { sprite: "vec3" },
  // `life` is per drop: its position in the box, and how overcast it must be for the drop to fall.
  worldVertex: /* glsl */ `
    ${SPRITE_INPUTS}
    vec3 fallen = vec3(0.5 * skWind.z, -9.0 * skEye.w, 0.5 * skWind.w);
    vec3 centre = skEye.xyz + ${BOX_METRES}.0 * (fract(life.xyz + (fallen - skEye.xyz) / ${BOX_METRES}.0) - vec3(0.5));
    ${BILLBOARD_AXES}
    vec3 streak = 0.035 * vec3(0.5 * skWind.x, -9.0, 0.5 * skWind.y);
    float isFalling = step(life.w, skSun.w * skSun.w) * (1.0 - skWater.y);
    vertexPosition = centre + isFalling * (corner.x * cameraRight * (0.002 + 0.0008 * eyeDistance) + corner.y * streak);
    sprite = vec3(corner, smoothstep(0.5, 2.0, eyeDistance) * (1.0 - smoothstep(10.0, ${BOX_METRES / 2}.0, eyeDistance)));`,
  afterLighting: /* glsl */ `
    color = vec4(skToneMap(1.5 * skHorizon.rgb), 0.4 * sprite.z * (1.0 - sprite.y * sprite.y));`,
};

/** Rain streaks round the camera. The vertex shader moves them, so they are listed only once. */
export function createRain(context: RenderContext): RenderLayer {
  const drops = createSprites(context, RAIN_SHADER, 6);
  drops.begin(context.renderOrigin);
  for (let drop = 0; drop < DROP_COUNT; drop++) {
    const offset = drops.add(context.renderOrigin.x, 0, context.renderOrigin.z, 1);
    drops.set(
      "life",
      offset,
      randomAt(1, drop, 0),
      randomAt(1, drop, 1),
      randomAt(1, drop, 2),
      (drop + 1) / DROP_COUNT,
    );
  }
  drops.end();
  return {
    update(): void {
      drops.mesh.position.copyFrom(context.renderOrigin);
      // `sun.w` is how overcast the sky is.
      drops.mesh.setEnabled(context.uniforms.sun.w > 0);
    },
  };
}
