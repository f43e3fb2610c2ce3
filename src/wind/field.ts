import type { BoundsIndex } from "../core/bounds-index.js";
import type { Entity } from "../core/entities.js";
import type { Bounds, Point } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { CoreWorld } from "../core/world.js";
import type { Canopy } from "./canopy.js";
import type { Relief } from "./relief.js";
import type { WindSettings } from "./settings.js";

export type WindComponents = {
  /** A zone also has `Position`, and a `Velocity` that is its wind now. */
  WindZone: {
    /** What it is turning toward: a unit vector and a speed. */
    directionX: Float32Array;
    directionZ: Float32Array;
    speed: Float32Array;
    /** How far a placed zone reaches. It is 0 for those of the grid. */
    radius: Float32Array;
  };
};

export interface Wind {
  readonly settings: WindSettings;
  readonly bounds: Bounds;
  readonly north: 1 | -1;
  /** The zones of the grid, row by row, and those that the level placed. */
  readonly zones: Entity[];
  readonly placed: BoundsIndex<Entity>;
  /** The velocity of the prevailing wind. */
  readonly prevailing: Point;
  /** How far the prevailing wind has carried its gusts. */
  readonly carried: Point;
  readonly relief: Relief;
  readonly canopy: Canopy;
  readonly key: number;
  readonly random: Random;
}

/** All that the wind at a point depends on. */
export interface WindField extends CoreWorld {
  readonly components: CoreWorld["components"] & WindComponents;
  readonly wind: Wind;
}
