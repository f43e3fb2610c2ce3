import { createVector, squareAround } from "../core/geometry.js";
import type { BoulderVisitor, TrunkVisitor } from "../core/surroundings.js";
import { surfaceAt } from "../core/surroundings.js";
import { distanceToCircle } from "../steering/index.js";
import { mediumOf } from "./media/media.js";
import type { Medium } from "./media/medium.js";
import type { Species } from "./species-schema.js";
import type { FaunaSurroundings } from "./world.js";

const CROWN_REACH = 4;

/** What one animal at a time can tell of the ground and trees around it. Its callbacks are made only once. */
export class Senses {
  readonly position = createVector();
  /** The top of whatever is at a point: ground, water or trees. */
  readonly skyline = { heightAt: (x: number, z: number): number => this.skylineAt(x, z) };
  /** How far ahead it looks, in metres. */
  reach = 0.5;
  private species: Species;
  private medium: Medium;
  private readonly world: FaunaSurroundings;
  private readonly direction = createVector();
  private girth = 0;
  /** The answer so far, while trunks are being visited. */
  private readonly found = { distance: 0, top: 0 };

  constructor(world: FaunaSurroundings, species: Species) {
    this.world = world;
    this.species = species;
    this.medium = mediumOf(species.habitat);
  }

  lookAs(species: Species): void {
    this.species = species;
    this.medium = mediumOf(species.habitat);
  }

  /** From 0 if a direction is clear as far as it looks, to 1 if it is blocked at once. */
  dangerAlong(x: number, z: number): number {
    const { position, reach, species, medium } = this;
    const { probes } = medium;
    let clear = 0;
    for (let probe = 0; probe < probes.length; probe++) {
      const ahead = probes[probe] * reach;
      const probeX = position.x + x * ahead;
      const probeZ = position.z + z * ahead;
      if (!medium.isPassable(this.world.ground, species.habitat, probeX, probeZ, position.y)) break;
      clear = probes[probe];
    }
    // The margin makes it aim to miss a trunk, not to graze it.
    if (medium.hasObstacles && clear > 0) clear = this.clearOfObstacles(x, z, clear * reach, 1.4) / reach;
    return 1 - clear;
  }

  /** How far its body, widened by a factor, can go along a unit direction without touching a trunk or a boulder, up to `most`. */
  clearOfObstacles(x: number, z: number, most: number, widening: number): number {
    const { position, direction, found } = this;
    direction.x = x;
    direction.z = z;
    this.girth = this.species.body.radius * widening;
    found.distance = most;
    const middleX = position.x + (x * most) / 2;
    const middleZ = position.z + (z * most) / 2;
    const { trunks, boulders } = this.world;
    trunks.near(middleX, middleZ, most / 2 + this.girth, this.stopAt);
    boulders.within(squareAround(middleX, middleZ, most / 2 + this.girth + boulders.maxRadius), this.stopAt);
    return found.distance;
  }

  private skylineAt(x: number, z: number): number {
    this.found.top = surfaceAt(this.world.ground, x, z);
    this.world.trunks.near(x, z, CROWN_REACH, this.riseOver);
    return this.found.top;
  }

  private readonly stopAt: BoulderVisitor = (x, _y, z, radius) => {
    const { position, direction, found } = this;
    const distance = distanceToCircle(direction.x, direction.z, x - position.x, z - position.z, radius + this.girth);
    found.distance = Math.min(found.distance, distance);
  };

  private readonly riseOver: TrunkVisitor = (_x, y, _z, _radius, height) => {
    this.found.top = Math.max(this.found.top, y + height);
  };
}
