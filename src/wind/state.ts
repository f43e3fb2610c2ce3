import type { BoundsIndex } from "../core/bounds-index.js";
import type { Entity } from "../core/entities.js";
import type { Bounds, Point } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { CoreWorld } from "../core/world.js";
import type { Canopy } from "./canopy.js";
import type { HillEffect } from "./hill-effect.js";
import type { WindSettings } from "./settings.js";

export type WindComponents = {
  /** A local wind. A zone also has a `Position`, and a `Velocity` that is its current wind. */
  WindZone: {
    /** The target that `Velocity` eases toward: a unit vector and a speed. */
    directionX: Float32Array;
    directionZ: Float32Array;
    speed: Float32Array;
    /** The radius of a zone that the level placed, in metres. It is 0 for a zone of the grid. */
    radius: Float32Array;
  };
};

/** The wind's state. */
export interface Wind {
  readonly settings: WindSettings;
  readonly bounds: Bounds;
  /** The sign of z to the north. */
  readonly north: 1 | -1;
  /** The zones that cover the map in a square grid, row by row. */
  readonly zones: Entity[];
  /** The circular zones that the level placed. */
  readonly placedZones: BoundsIndex<Entity>;
  /** The velocity of the prevailing wind. */
  readonly prevailing: Point;
  /** How far the pattern of gusts has scrolled downwind, in metres. */
  readonly gustOffset: Point;
  /** The speed-up over hills and the shelter behind them. */
  readonly hillEffect: HillEffect;
  /** The shelter among trees. */
  readonly canopy: Canopy;
  /** The hash key of the noise for gusts and drift. */
  readonly noiseKey: number;
  readonly random: Random;
}

/** The part of the ECS world that sampling the wind needs. */
export interface WindStateWorld extends CoreWorld {
  readonly components: CoreWorld["components"] & WindComponents;
  readonly wind: Wind;
}
