import { query } from "bitecs";
import type { Island, Vector } from "skerry";
import type { LineStyle, Ribbons } from "./ribbons.js";

export const MAX_TRAILS = 600;
export const TRAIL_POINTS = 24;
const SECONDS_PER_POINT = 0.2;
const TRAIL_STYLE: LineStyle = { colour: [1, 0.72, 0.15], pixels: 2.5, opacity: 1, tailOpacity: 0.05 };

/** Draws the recent path of each airborne tree seed. */
export class SeedTrails {
  private readonly island: Island;
  private trails = new Map<number, { readonly points: Vector[]; age: number }>();

  constructor(island: Island) {
    this.island = island;
  }

  draw(ribbons: Ribbons): void {
    const { Position, Seed } = this.island.components;
    const previousTrails = this.trails;
    this.trails = new Map();
    for (const seed of query(this.island.world, [Seed]).slice(0, MAX_TRAILS)) {
      const age = Seed.age[seed];
      const position = { x: Position.x[seed], y: Position.y[seed], z: Position.z[seed] };
      const known = previousTrails.get(seed);
      // Entity numbers are reused, so a lower age means that this is a different seed.
      const trail = known && known.age <= age ? known : { points: [position], age };
      if (age - trail.age >= SECONDS_PER_POINT) {
        trail.age = age;
        if (trail.points.push(position) >= TRAIL_POINTS) trail.points.shift();
      }
      this.trails.set(seed, trail);
      ribbons.add([...trail.points, position], TRAIL_STYLE);
    }
  }
}
