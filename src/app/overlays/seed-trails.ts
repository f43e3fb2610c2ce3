import { query } from "bitecs";
import type { Island, Vector } from "skerry";
import type { Ribbons, Stroke } from "./ribbons.js";

export const TRAILS = 600;
export const TRAIL_POINTS = 24;
const SECONDS_PER_POINT = 0.2;
const STROKE: Stroke = { colour: [1, 0.72, 0.15], pixels: 2.5, opacity: 1, tailOpacity: 0.05 };

/** The paths that the seeds in the air have taken. */
export class SeedTrails {
  private readonly island: Island;
  private trails = new Map<number, { readonly points: Vector[]; age: number }>();

  constructor(island: Island) {
    this.island = island;
  }

  draw(ribbons: Ribbons): void {
    const { Position, Seed } = this.island.components;
    const before = this.trails;
    this.trails = new Map();
    for (const seed of query(this.island.world, [Seed]).slice(0, TRAILS)) {
      const age = Seed.age[seed];
      const here = { x: Position.x[seed], y: Position.y[seed], z: Position.z[seed] };
      const known = before.get(seed);
      // An entity that has grown younger is another seed.
      const trail = known && known.age <= age ? known : { points: [here], age };
      if (age - trail.age >= SECONDS_PER_POINT) {
        trail.age = age;
        if (trail.points.push(here) >= TRAIL_POINTS) trail.points.shift();
      }
      this.trails.set(seed, trail);
      ribbons.add([...trail.points, here], STROKE);
    }
  }
}
