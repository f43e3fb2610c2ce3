import { randomAt } from "../../core/hash.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import type { Shader } from "../shading/shader.js";
import { createSprites, SPRITE } from "./sprites.js";

const DROP_COUNT = 5000;

export const RAIN_SHADER: Shader = {
  name: "rain",
  source: /* glsl */ `
    ${SPRITE}
    varying vec2 streak; // from -1 to 1 along it, and its opacity

    const float BOX_METRES = 32.0; // the side of the box round the camera in which the drops wrap round
    const float FALL_SPEED = 9.0;
    const float WIND_SHARE = 0.5;
    const float STREAK_SECONDS = 0.035;
    const float RAIN_OPACITY = 0.4;

    // Here life holds a drop's place in the box, and how overcast it must be for the drop to fall.
    vec3 place(Vertex vertex) {
      vec3 fallen = vec3(WIND_SHARE * skWindDrift.x, -FALL_SPEED * skTime, WIND_SHARE * skWindDrift.y);
      vec3 fromEye = BOX_METRES * (fract(life.xyz + (fallen - skEye) / BOX_METRES) - 0.5);
      float eyeDistance = length(fromEye);
      vec3 along = STREAK_SECONDS * vec3(WIND_SHARE * skWind.x, -FALL_SPEED, WIND_SHARE * skWind.y);
      vec3 across = billboardRight(-fromEye) * (0.002 + 0.0008 * eyeDistance);
      float isFalling = step(life.w, squared(skOvercast)) * (1.0 - skIsUnderwater);
      streak = vec2(corner.y, RAIN_OPACITY * smoothstep(0.5, 2.0, eyeDistance) * fadeOut(10.0, 0.5 * BOX_METRES, eyeDistance));
      return skEye + fromEye + isFalling * (corner.x * across + corner.y * along);
    }

    vec4 unlit() {
      return vec4(1.5 * skHorizon, streak.y * (1.0 - squared(streak.x)));
    }`,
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
      drops.mesh.setEnabled(context.uniforms.skOvercast > 0);
    },
  };
}
