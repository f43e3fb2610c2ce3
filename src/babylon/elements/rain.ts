import { randomAt } from "../../core/hash.js";
import type { SurfaceShader } from "../shading/compose.js";
import type { Layer, Stage } from "../stage.js";
import { createSprites, FACING, SPRITE } from "./sprites.js";

const DROPS = 5000;
/** The side of the box round the camera that the drops fall through, again and again. */
const BOX = 32;

const RAIN: SurfaceShader = {
  name: "rain",
  varyings: { card: "vec3" },
  // Here `life` is a drop's place in the box, and how overcast it must be for the drop to fall.
  place: /* glsl */ `
    ${SPRITE}
    vec3 fallen = vec3(0.5 * skWind.z, -9.0 * skEye.w, 0.5 * skWind.w);
    vec3 centre = skEye.xyz + ${BOX}.0 * (fract(life.xyz + (fallen - skEye.xyz) / ${BOX}.0) - vec3(0.5));
    ${FACING}
    vec3 streak = 0.035 * vec3(0.5 * skWind.x, -9.0, 0.5 * skWind.y);
    float shown = step(life.w, skSun.w * skSun.w) * (1.0 - skWater.y);
    placed = centre + shown * (corner.x * right * (0.002 + 0.0008 * range) + corner.y * streak);
    card = vec3(corner, smoothstep(0.5, 2.0, range) * (1.0 - smoothstep(10.0, ${BOX / 2}.0, range)));`,
  finish: /* glsl */ `
    color = vec4(skDevelop(1.5 * skHorizon.rgb), 0.4 * card.z * (1.0 - card.y * card.y));`,
};

export function createRain(stage: Stage): Layer {
  const drops = createSprites(stage, RAIN, 6);
  drops.begin(stage.anchor);
  for (let drop = 0; drop < DROPS; drop++) {
    const at = drops.add(stage.anchor.x, 0, stage.anchor.z, 1);
    drops.set("life", at, randomAt(1, drop, 0), randomAt(1, drop, 1), randomAt(1, drop, 2), (drop + 1) / DROPS);
  }
  drops.end();
  return {
    update(): void {
      drops.mesh.position.copyFrom(stage.anchor);
      drops.mesh.setEnabled(stage.uniforms.sun.w > 0);
    },
  };
}
