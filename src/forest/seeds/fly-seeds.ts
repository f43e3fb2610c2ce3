import { GRAVITY } from "../../core/world.js";
import { dragged } from "../../wind/drag.js";
import type { ForestWorld } from "../world.js";

/** Moves every seed that has no cannon-es body, by drag and gravity. */
export function flySeeds({ forest: { seeds }, clock: { delta }, components }: ForestWorld): void {
  const { x, y, z } = components.Position;
  const { x: speedX, y: speedY, z: speedZ } = components.Velocity;
  const { hasBody, drag, airX, airY, airZ } = components.Seed;
  for (let index = 0; index < seeds.length; index++) {
    const seed = seeds[index];
    if (hasBody[seed]) continue;
    speedX[seed] = dragged(speedX[seed], airX[seed], 0, drag[seed], delta);
    speedY[seed] = dragged(speedY[seed], airY[seed], -GRAVITY, drag[seed], delta);
    speedZ[seed] = dragged(speedZ[seed], airZ[seed], 0, drag[seed], delta);
    x[seed] += speedX[seed] * delta;
    y[seed] += speedY[seed] * delta;
    z[seed] += speedZ[seed] * delta;
  }
}
