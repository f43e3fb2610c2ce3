import type { Entity } from "../../core/entities.js";
import type { Bounds } from "../../core/geometry.js";
import { withRoomFor } from "../../core/typed-arrays.js";
import { type Torus, wrapCoordinate } from "../torus.js";
import type { ForestWorld } from "../world.js";
import { CircleIndex } from "./circle-index.js";
import { CoverageMask } from "./coverage-mask.js";

/** The index is made again for a placement whose radius is more than this many times larger or smaller. */
const MAX_RADIUS_RATIO = 1.5;
/** Cells of the mask along one typical radius. */
const MASK_RESOLUTION = 3;
/** The mask gets at most this many typical radii of a large circle, which bounds the cost of adding one. */
const MAX_MASKED_RADII = 2;
/** Below this many darts for each cell of the mask, too few would be rejected by it to pay for it. */
const MIN_DARTS_PER_MASK_CELL = 0.1;

/** What one placement is about to throw. */
export interface DartBatch {
  readonly bounds: Bounds;
  /** The radius that most of the darts have, and the least that any has, in metres. */
  readonly typicalRadius: number;
  readonly minRadius: number;
  /** About how many darts there will be. */
  readonly darts: number;
}

/**
 * The circles that dart throwing must keep clear of. A tree that a dart placed has the radius reserved for it, and any
 * other tree has its crown. No tree may be removed while this is in use.
 */
export class TreeSpacing {
  /** Every tree's circle. */
  circles = new CircleIndex(1);
  private readonly world: ForestWorld;
  private readonly torus: Torus | undefined;
  /** By entity. It is 0 for a tree that no dart placed. */
  private reservedRadii = new Float64Array(0);
  /** How many of the forest's trees, from the first, are in `circles`. */
  private indexedTrees = 0;
  private minRadius = 0;
  /** Where not even the smallest dart has room. It is small enough for the CPU's cache, which `circles` is not. */
  private mask: CoverageMask | undefined;

  /** With a `torus`, circles also meet across the map's opposite sides. */
  constructor(world: ForestWorld, torus?: Torus) {
    this.world = world;
    this.torus = torus;
  }

  /** Call this before each placement. */
  prepare({ bounds, typicalRadius, minRadius, darts }: DartBatch): void {
    const { trees } = this.world.forest;
    const ratio = typicalRadius / this.circles.typicalRadius;
    if (ratio > MAX_RADIUS_RATIO || ratio < 1 / MAX_RADIUS_RATIO) {
      this.circles = new CircleIndex(typicalRadius);
      this.indexedTrees = 0;
    }
    while (this.indexedTrees < trees.length) this.addToIndex(trees[this.indexedTrees]);

    const cellSize = typicalRadius / MASK_RESOLUTION;
    const cells = ((bounds.maxX - bounds.minX) / cellSize + 1) * ((bounds.maxZ - bounds.minZ) / cellSize + 1);
    const isMaskWorthwhile = darts >= MIN_DARTS_PER_MASK_CELL * cells && darts >= trees.length;
    this.minRadius = minRadius;
    this.mask = isMaskWorthwhile ? new CoverageMask(bounds, cellSize) : undefined;
    if (this.mask) for (const tree of trees) this.addToMask(tree);
  }

  /** Keeps later darts out of a circle round a tree that has just been planted. */
  reserve(tree: Entity, radius: number): void {
    this.reservedRadii = withRoomFor(this.reservedRadii, tree);
    this.reservedRadii[tree] = radius;
    this.addToIndex(tree);
    this.addToMask(tree);
  }

  /** A quick test, which finds most of the points where no dart of the current placement has room. */
  isSurelyBlocked(x: number, z: number): boolean {
    return this.mask?.covers(x, z) === true;
  }

  /** Whether a circle overlaps no tree's circle. */
  hasRoom(x: number, z: number, radius: number): boolean {
    const { circles, torus } = this;
    if (!torus) return !circles.overlaps(x, z, radius);
    const wrappedX = wrapCoordinate(x, torus.width);
    const wrappedZ = wrapCoordinate(z, torus.depth);
    for (const row of [0, -1, 1]) {
      for (const column of [0, -1, 1])
        if (circles.overlaps(wrappedX + column * torus.width, wrappedZ + row * torus.depth, radius)) return false;
    }
    return true;
  }

  private addToIndex(tree: Entity): void {
    this.circles.add(this.xOf(tree), this.zOf(tree), this.radiusOf(tree));
    this.indexedTrees++;
  }

  private addToMask(tree: Entity): void {
    const radius = Math.min(this.radiusOf(tree), MAX_MASKED_RADII * this.circles.typicalRadius);
    this.mask?.addDisc(this.xOf(tree), this.zOf(tree), radius + this.minRadius);
  }

  private xOf(tree: Entity): number {
    const x = this.world.components.Position.x[tree];
    return this.torus ? wrapCoordinate(x, this.torus.width) : x;
  }

  private zOf(tree: Entity): number {
    const z = this.world.components.Position.z[tree];
    return this.torus ? wrapCoordinate(z, this.torus.depth) : z;
  }

  private radiusOf(tree: Entity): number {
    const reserved = tree < this.reservedRadii.length ? this.reservedRadii[tree] : 0;
    return reserved || this.world.components.Tree.crownRadius[tree];
  }
}
