import { GRAVITY } from "../../core/world.js";
import { velocityAfterDrag } from "../../wind/drag.js";
import type { ForestWorld } from "../world.js";

/** Moves every seed that has no cannon-es body, by gravity and by drag toward the air's velocity (`airX` and so on). */
export function flySeeds({ forest: { seeds }, clock: { delta }, components }: ForestWorld): void {
  const { x, y, z } = components.Position;
  const { x: velocityX, y: velocityY, z: velocityZ } = components.Velocity;
  const { hasBody, drag, airX, airY, airZ } = components.Seed;
  for (let index = 0; index < seeds.length; index++) {
    const seed = seeds[index];
    if (hasBody[seed]) continue;
    velocityX[seed] = velocityAfterDrag(velocityX[seed], airX[seed], 0, drag[seed], delta);
    velocityY[seed] = velocityAfterDrag(velocityY[seed], airY[seed], -GRAVITY, drag[seed], delta);
    velocityZ[seed] = velocityAfterDrag(velocityZ[seed], airZ[seed], 0, drag[seed], delta);
    x[seed] += velocityX[seed] * delta;
    y[seed] += velocityY[seed] * delta;
    z[seed] += velocityZ[seed] * delta;
  }
}
