import { createVector, squareAround } from "../../core/geometry.js";
import type { BoulderVisitor, TrunkVisitor } from "../../core/surroundings.js";
import { surfaceAt } from "../../core/surroundings.js";
import { distanceToCircle } from "../../steering/index.js";
import type { HabitatType } from "../habitats/habitat-type.js";
import { habitatTypeOf } from "../habitats/habitats.js";
import type { Species } from "../species/species-schema.js";
import type { FaunaSurroundings } from "../surroundings.js";

/** The part of the world that can be in an animal's way. */
type Obstacles = Pick<FaunaSurroundings, "ground" | "trunks" | "boulders">;

/** Metres from a trunk within which its treetop counts as the skyline. */
const CROWN_RADIUS = 4;
/** An animal steers as if it were this many times as wide, so that it misses a trunk with room to spare. */
const AVOIDANCE_MARGIN = 1.4;

/**
 * Probes the ground, trees and boulders around an animal. One sensor serves all animals in turn, so that nothing is
 * allocated for each: set its species, `position` and `lookAhead`, and then query it.
 */
export class ObstacleSensor {
  readonly position = createVector();
  /** The top of whatever is at a point: ground, water or trees. */
  readonly skyline = { heightAt: (x: number, z: number): number => this.skylineAt(x, z) };
  /** How far `dangerAlong` probes, in metres. */
  lookAhead = 0.5;
  private species: Species;
  private habitatType: HabitatType;
  private readonly world: Obstacles;
  private readonly direction = createVector();
  /** The radius of the circle being cast, in metres. */
  private castRadius = 0;
  /** The result so far, while obstacles are being visited. */
  private readonly found = { distance: 0, top: 0 };

  constructor(world: Obstacles, species: Species) {
    this.world = world;
    this.species = species;
    this.habitatType = habitatTypeOf(species.habitat);
  }

  setSpecies(species: Species): void {
    this.species = species;
    this.habitatType = habitatTypeOf(species.habitat);
  }

  /** The danger along a horizontal unit direction: from 0 if it is clear for `lookAhead`, to 1 if blocked at once. */
  dangerAlong(x: number, z: number): number {
    const { position, lookAhead, species, habitatType } = this;
    const { probes } = habitatType;
    let clearFraction = 0;
    for (let probe = 0; probe < probes.length; probe++) {
      const ahead = probes[probe] * lookAhead;
      const probeX = position.x + x * ahead;
      const probeZ = position.z + z * ahead;
      if (!habitatType.isPassable(this.world.ground, species.habitat, probeX, probeZ, position.y)) break;
      clearFraction = probes[probe];
    }
    if (habitatType.hasObstacles && clearFraction > 0)
      clearFraction = this.distanceToObstacle(x, z, clearFraction * lookAhead, AVOIDANCE_MARGIN) / lookAhead;
    return 1 - clearFraction;
  }

  /**
   * A circle cast: how far the animal can go along a unit direction, up to `maxDistance`, before it touches a trunk or
   * a boulder. Its body's radius is multiplied by `radiusScale`.
   */
  distanceToObstacle(x: number, z: number, maxDistance: number, radiusScale: number): number {
    const { position, direction, found } = this;
    direction.x = x;
    direction.z = z;
    this.castRadius = this.species.body.radius * radiusScale;
    found.distance = maxDistance;
    const middleX = position.x + (x * maxDistance) / 2;
    const middleZ = position.z + (z * maxDistance) / 2;
    const { trunks, boulders } = this.world;
    trunks.near(middleX, middleZ, maxDistance / 2 + this.castRadius, this.clipToObstacle);
    boulders.within(
      squareAround(middleX, middleZ, maxDistance / 2 + this.castRadius + boulders.maxRadius),
      this.clipToObstacle,
    );
    return found.distance;
  }

  private skylineAt(x: number, z: number): number {
    this.found.top = surfaceAt(this.world.ground, x, z);
    this.world.trunks.near(x, z, CROWN_RADIUS, this.raiseToTreetop);
    return this.found.top;
  }

  private readonly clipToObstacle: BoulderVisitor = (x, _y, z, radius) => {
    const { position, direction, found } = this;
    const distance = distanceToCircle(
      direction.x,
      direction.z,
      x - position.x,
      z - position.z,
      radius + this.castRadius,
    );
    found.distance = Math.min(found.distance, distance);
  };

  private readonly raiseToTreetop: TrunkVisitor = (_x, y, _z, _radius, height) => {
    this.found.top = Math.max(this.found.top, y + height);
  };
}
