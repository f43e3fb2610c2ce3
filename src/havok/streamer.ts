import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { PhysicsEngine } from "@babylonjs/core/Physics/v2/physicsEngine.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type Bounds, distanceToBounds, type Point, squareAround } from "../core/geometry.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import type { IslandWorld } from "../island/world.js";
import type { ColliderOptions } from "./colliders.js";
import { DynamicBodies } from "./dynamic-bodies.js";
import type { Follower } from "./follower.js";
import { createGroundTiles } from "./ground-tiles.js";
import { IslandSpace } from "./island-space.js";
import type { MovingBody } from "./moving-body.js";
import { createObstacleTiles } from "./obstacle-tiles.js";
import { StaticBodies } from "./static-bodies.js";
import type { TileSet } from "./tile-set.js";

/** A body has colliders as far as it travels in this many steps, and this many metres more. */
const [LOOK_AHEAD_STEPS, MARGIN] = [3, 1];
/** Metres. This bounds the work for one huge body. */
const MAX_REACH = 200;
/** Metres. No larger body passes through the ground in one step. */
const MAX_TUNNELLING_RADIUS = 2;
/** Trees grow and boulders are uncovered with no event, so each tile of them is checked once in this many steps. */
const REFRESH_STEPS = 30;

/** Keeps colliders round the dynamic bodies and the followers, and up to date with the island. */
export class ColliderStreamer {
  readonly space: IslandSpace;
  readonly statics: StaticBodies;
  readonly windDrags = new WeakMap<PhysicsBody, number>();
  private readonly engine: PhysicsEngine;
  private readonly dynamics: DynamicBodies;
  private readonly followers = new Set<Follower>();
  private readonly world: IslandWorld;
  private readonly ground: TileSet;
  private readonly obstacles: TileSet;
  /** Where the ground has changed since the last `applyChanges`. */
  private readonly edits: Bounds[] = [];
  /** The bodies of this step that are small enough to pass through the ground. */
  private smallBodies: MovingBody[] = [];

  constructor(scene: Scene, engine: PhysicsEngine, island: Island, options: ColliderOptions) {
    this.engine = engine;
    this.world = LivingIsland.worldOf(island);
    this.space = new IslandSpace(options.parent);
    this.statics = new StaticBodies(scene, this.space, options);
    this.dynamics = new DynamicBodies(engine, this.world, this.space, this.statics);
    this.ground = createGroundTiles(island, this.statics);
    this.obstacles = createObstacleTiles(this.world, this.statics, (bounds) => this.dynamics.wake(bounds));
  }

  /** Gets ready for a physics step of this many seconds. */
  beforeStep(seconds: number): void {
    this.applyChanges();
    const bodies = this.dynamics.list();
    this.smallBodies = bodies.filter(({ radius }) => radius < MAX_TUNNELLING_RADIUS);
    for (const moving of bodies) {
      moving.wasBuried = moving.clearance < 0;
      const reach = moving.radius + MARGIN + LOOK_AHEAD_STEPS * seconds * moving.velocity.length();
      this.cover(moving.middle, Math.min(reach, MAX_REACH));
      const drag = this.windDrags.get(moving.body);
      if (drag && seconds > 0) moving.blow(drag, this.engine.gravity, seconds);
    }
    for (const follower of this.followers) this.follow(follower);
    this.ground.endStep();
    this.obstacles.endStep(REFRESH_STEPS);
  }

  /** Havok lets about one small, fast body in twenty through a heightfield, so those are caught here. */
  afterStep(): void {
    this.liftOutOfGround(this.smallBodies.splice(0).filter((moving) => moving.locate()));
  }

  follow(follower: Follower): void {
    this.followers.add(follower);
    follower.update();
    this.cover(follower.position, follower.radius);
  }

  unfollow(follower: Follower): void {
    if (this.followers.delete(follower)) follower.dispose();
  }

  noteEdit(bounds: Bounds): void {
    this.edits.push(bounds);
    this.ground.invalidate(bounds);
    this.obstacles.invalidate(bounds);
  }

  noteTree(x: number, z: number): void {
    this.obstacles.invalidate(squareAround(x, z, 0));
  }

  applyChanges(): void {
    for (const follower of this.followers) if (follower.isGone) this.unfollow(follower);
    this.ground.refreshStale();
    this.obstacles.refreshStale();
    for (const bounds of this.edits.splice(0)) {
      this.liftOutOfGround(this.dynamics.wake(bounds));
      for (const follower of this.followers)
        if (distanceToBounds(bounds, follower.position.x, follower.position.z) < MARGIN) follower.liftOutOfGround();
    }
  }

  dispose(): void {
    for (const follower of this.followers) this.unfollow(follower);
    this.ground.dispose();
    this.obstacles.dispose();
  }

  private liftOutOfGround(bodies: readonly MovingBody[]): void {
    for (const moving of bodies) if (moving.clearance < 0 && this.statics.stops(moving.body)) moving.liftOutOfGround();
  }

  private cover({ x, z }: Point, reach: number): void {
    this.ground.cover(x, z, reach);
    // A boulder belongs to the tile that its centre is in.
    this.obstacles.cover(x, z, reach + this.world.boulders.maxRadius);
  }
}
