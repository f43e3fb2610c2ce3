import { type Bounds, squareAround, type Vector } from "./geometry.js";
import { length2 } from "./maths.js";

// The interfaces through which subsystems that may not import each other, such as forest and animals, meet.

/** The land and water, as everything that lives on them sees them. Each query answers everywhere. */
export interface Ground {
  readonly bounds: Bounds;
  /** Whether things can live at a point: on the map or, in an endless world, in a region that is loaded. */
  isLoaded(x: number, z: number): boolean;
  /** The height of the ground, or of the bed under water. */
  heightAt(x: number, z: number): number;
  /** The upward unit normal of the triangle under a point. */
  normalAt(x: number, z: number, out: Vector): Vector;
  /** Rise over run: 0 is level and 1 is 45°. */
  slopeAt(x: number, z: number): number;
  /** The depth of the sea, a lake or a stream, and 0 on dry land. Its surface is this far above `heightAt`. */
  waterAt(x: number, z: number): number;
  /** How wet the soil is, from 0 to 1. */
  moistureAt(x: number, z: number): number;
  /** How well plants take root, from 0 on bare rock, sand and snow to 1 in deep soil. */
  soilAt(x: number, z: number): number;
  /** How high a place is, from 0 at sea level to 1 at the summit. */
  altitudeAt(x: number, z: number): number;
  biomeAt(x: number, z: number): string;
}

/** The height of the water where there is any, and of the ground elsewhere. */
export function surfaceAt(ground: Pick<Ground, "heightAt" | "waterAt">, x: number, z: number): number {
  return ground.heightAt(x, z) + ground.waterAt(x, z);
}

/** The wind field. */
export interface Air {
  /** Writes the wind's velocity, in metres a second, at a height above the ground. */
  windAt(x: number, z: number, heightAboveGround: number, out: Vector): Vector;
}

/** Metres below its foot to which a trunk is solid, so that nothing passes under it on a slope. */
export const ROOT_DEPTH = 1;

/** Upright cylinders that things bump into. */
export interface Trunks {
  /** Calls `visit` for each trunk whose side comes within `reach` of a point, in a repeatable order. */
  near(x: number, z: number, reach: number, visit: TrunkVisitor): void;
}

/** `y` is at the trunk's foot. */
export type TrunkVisitor = (x: number, y: number, z: number, radius: number, height: number) => void;

/** What animals can do to the forest. */
export interface Forage {
  /** Writes where the nearest sapling is that is no taller than `maxHeight`, and returns whether one is within `reach`. */
  findSapling(x: number, z: number, reach: number, maxHeight: number, out: Vector): boolean;
  /** Kills the sapling that `findSapling` would find, and returns whether there was one. */
  eatSapling(x: number, z: number, reach: number, maxHeight: number): boolean;
  /** Rolls for a seed from the nearest tree within `reach`, over `seconds` of feeding. Returns its species, or −1. */
  findSeed(x: number, z: number, reach: number, seconds: number): number;
  /** Drops a seed of that species, which either germinates at once or is lost. */
  sow(species: number, x: number, z: number): void;
}

/** What fire can do to the forest. */
export interface TreeFuel {
  /** The heights of the living trees in some bounds, added up. */
  totalHeightIn(bounds: Bounds): number;
  /** Kills a share of the trees in some bounds. A larger share kills the same ones and more. */
  burn(bounds: Bounds, share: number): void;
}

/** Fire, as animals sense it. */
export interface FireSensor {
  /** Writes a horizontal direction away from the fires within `reach`, and returns the distance to the nearest, or Infinity. */
  escapeFrom(position: Vector, reach: number, out: Vector): number;
}

/** Spheres of rock, about half in the ground. */
export interface Boulders {
  /** Visits the boulders in every cell that some bounds touch, in a repeatable order. `isWanted` rules places out cheaply. */
  within(bounds: Bounds, visit: BoulderVisitor, isWanted?: (x: number, z: number) => boolean): void;
  readonly maxRadius: number;
  /** Metres. Each square cell of the ground has at most one boulder. */
  readonly cellSize: number;
}

/** The position is the boulder's centre. */
export type BoulderVisitor = (x: number, y: number, z: number, radius: number) => void;

export function touchesBoulder(boulders: Boulders, x: number, z: number, within: number): boolean {
  let touches = false;
  boulders.within(squareAround(x, z, within + boulders.maxRadius), (atX, _y, atZ, radius) => {
    touches ||= length2(atX - x, atZ - z) < within + radius;
  });
  return touches;
}
