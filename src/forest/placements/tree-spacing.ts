import type { Entity } from "../../core/entities.js";
import type { Bounds } from "../../core/geometry.js";
import { withRoomFor } from "../../core/typed-arrays.js";
import { type Torus, wrapCoordinate } from "../torus.js";
import type { ForestWorld } from "../world.js";
import { CircleIndex } from "./circle-index.js";
import { CoverageMask } from "./coverage-mask.js";

/** The index is made again for a placement whose radius is more than this many times larger or smaller. */
const MAX_RADIUS_RATIO = 1.5;
/** Where darts differ in radius, there is a mask for each of these multiples of the typical one. */
const MASK_RADIUS_SCALES = [1, 0.75, 0.45];
/** Cells of a mask along one typical radius. */
const MASK_RESOLUTION = 3;
/** A mask gets at most this many typical radii of a large circle, which bounds the cost of adding one. */
const MAX_MASKED_RADII = 2;
/** Below this many darts for each cell of a mask, too few would be rejected by it to pay for it. */
const MIN_DARTS_PER_MASK_CELL = 0.1;

/** Marks most of the points at which a dart of this radius, or a larger one, has no room. */
interface BlockedMask {
  readonly radius: number;
  readonly blocked: CoverageMask;
}

/** The darts (random candidate points) that one placement, a wood that the level asks for, is about to throw. */
export interface DartBatch {
  readonly bounds: Bounds;
  /** About the radius that most of the darts have, in metres, and whether all have exactly that. */
  readonly typicalRadius: number;
  readonly isRadiusFixed: boolean;
  /** About how many darts there will be. */
  readonly darts: number;
}

/**
 * The circles that Poisson-disc sampling by dart throwing must keep clear of. A tree that a dart placed has the radius
 * reserved for it, and any other tree has its crown. No tree may be removed while this is in use.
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
  /** Largest radius first. They turn most darts away in one read of memory, where `circles` takes several. */
  private masks: BlockedMask[] = [];

  /** With a `torus`, circles also meet across the map's opposite sides. */
  constructor(world: ForestWorld, torus?: Torus) {
    this.world = world;
    this.torus = torus;
  }

  /** Call this before each placement. */
  prepare({ bounds, typicalRadius, isRadiusFixed, darts }: DartBatch): void {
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
    const scales = !isMaskWorthwhile ? [] : isRadiusFixed ? [1] : MASK_RADIUS_SCALES;
    this.masks = scales.map((scale) => ({
      radius: scale * typicalRadius,
      blocked: new CoverageMask(bounds, cellSize),
    }));
    if (isMaskWorthwhile) for (const tree of trees) this.addToMasks(tree);
  }

  /** Keeps later darts out of a circle round a tree that has just been planted. */
  reserve(tree: Entity, radius: number): void {
    this.reservedRadii = withRoomFor(this.reservedRadii, tree);
    this.reservedRadii[tree] = radius;
    this.addToIndex(tree);
    this.addToMasks(tree);
  }

  /** Whether a circle, centred within the current placement's bounds, overlaps no tree's circle. */
  hasRoom(x: number, z: number, radius: number): boolean {
    const { circles, torus } = this;
    if (this.masks.find((mask) => mask.radius <= radius)?.blocked.covers(x, z)) return false;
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

  private addToMasks(tree: Entity): void {
    const radius = Math.min(this.radiusOf(tree), MAX_MASKED_RADII * this.circles.typicalRadius);
    for (const mask of this.masks) mask.blocked.addDisc(this.xOf(tree), this.zOf(tree), radius + mask.radius);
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
