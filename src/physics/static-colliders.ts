import { AABB, Body, Material, type Shape, Sphere, Trimesh, Vec3, type World } from "cannon-es";
import { MAX_COORDINATE } from "../core/arguments.js";
import { type Bounds, overlaps } from "../core/geometry.js";
import { type Boulders, type Ground, ROOT_DEPTH, type Trunks } from "../core/surroundings.js";
import { GroundTileShape, TrunkShape } from "./collider-shapes.js";

/** Terrain cells along one side of a ground tile. */
const TILE_CELLS = 8;
/** A body wider than this many cells gets no colliders, since making them all would stall the step. */
const MAX_BODY_CELLS = 1024;
/** A collider that nothing has come near for this many steps goes back to the pool. */
const MAX_IDLE_STEPS = 60;
const MAX_POOLED_BODIES = 256;
/** The most that a body's box is widened for its motion, in metres. It is one step at 60 m/s. */
const MAX_LOOK_AHEAD = 1;
/** Tiles are shifted by these metres, because cannon-es can miss a ray that runs exactly along a triangle's edge. */
const TILE_OFFSET_X = 1.3e-6;
const TILE_OFFSET_Z = 3.1e-6;

interface Surroundings {
  readonly ground: Ground;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
}

interface Collider {
  readonly body: Body;
  lastUsedStep: number;
}

/** Colliders by a key that says where each is. */
type ColliderCache = Map<string, Collider>;

/**
 * Colliders for the ground, tree trunks and boulders, made on demand and cached. They never join the world's own list
 * of bodies, so the host's own rays and bodies cannot change the order of other contacts, which must be deterministic.
 */
export class StaticColliders {
  private readonly tiles: ColliderCache = new Map();
  /** Trunks and boulders. */
  private readonly obstacles: ColliderCache = new Map();
  /** Tiles of ground that has since changed. They are kept a while, since `endContact` events still refer to them. */
  private readonly outdatedTiles: ColliderCache = new Map();
  private readonly shapesById = new Map<number, Shape>();
  private readonly pool: Body[] = [];
  /** cannon-es multiplies two materials' values, so with 1 here the other body's friction and restitution apply. */
  private readonly material = new Material({ friction: 1, restitution: 1 });
  private readonly physics: World;
  private readonly ground: Ground;
  private readonly trunks: Trunks;
  private readonly boulders: Boulders;
  /** Metres between the terrain's vertices. */
  private readonly spacing: number;

  constructor(physics: World, { ground, trunks, boulders }: Surroundings, spacing: number) {
    this.physics = physics;
    this.ground = ground;
    this.trunks = trunks;
    this.boulders = boulders;
    this.spacing = spacing;
  }

  /** How many colliders exist. */
  get size(): number {
    return this.shapesById.size;
  }

  shapeById(id: number): Shape | undefined {
    return this.shapesById.get(id);
  }

  /** Adds to `out` the colliders that a body's bounding box touches. */
  findForBody(body: Body, out: Body[]): void {
    const box = body.aabb;
    const { lowerBound: low, upperBound: high } = box;
    if (!isInRange(box) || Math.max(high.x - low.x, high.z - low.z) > MAX_BODY_CELLS * this.spacing) return;
    this.findTiles(box, out);
    this.findTrunks(body.shapes.some((shape) => shape instanceof Trimesh) ? this.lookAhead(body) : box, out);
    this.findBoulders(box, out);
  }

  /** The same for a ray, but without boulders, so that a ray cast straight down finds the height of the ground. */
  findForRay(box: AABB, out: Body[]): void {
    if (!isInRange(box)) return;
    this.findTiles(box, out);
    this.findTrunks(box, out);
  }

  /** Retires the ground's colliders in an area that has changed. They are made again when next needed. */
  invalidateGround(area: Bounds): void {
    for (const [key, tile] of this.tiles) {
      const { lowerBound: low, upperBound: high } = tile.body.aabb;
      if (!overlaps(area, { minX: low.x, maxX: high.x, minZ: low.z, maxZ: high.z })) continue;
      this.tiles.delete(key);
      this.outdatedTiles.set(`${tile.body.id}`, tile);
    }
  }

  freeIdle(): void {
    for (const cache of [this.tiles, this.obstacles, this.outdatedTiles]) {
      for (const [key, { body, lastUsedStep }] of cache) {
        if (this.physics.stepnumber - lastUsedStep <= MAX_IDLE_STEPS) continue;
        cache.delete(key);
        this.free(body);
      }
    }
  }

  /** A body's box, widened by how far it moves in a step. A mesh is hollow, so it must meet a trunk before entering. */
  private lookAhead({ aabb, velocity }: Body): AABB {
    const distance = Math.min(MAX_LOOK_AHEAD, velocity.length() * this.physics.dt);
    const margin = new Vec3(distance, 0, distance);
    return new AABB({ lowerBound: aabb.lowerBound.vsub(margin), upperBound: aabb.upperBound.vadd(margin) });
  }

  private findTiles({ lowerBound: low, upperBound: high }: AABB, out: Body[]): void {
    const { minX, minZ } = this.ground.bounds;
    const side = TILE_CELLS * this.spacing;
    for (let row = Math.floor((low.z - TILE_OFFSET_Z - minZ) / side); minZ + row * side <= high.z; row++) {
      for (let column = Math.floor((low.x - TILE_OFFSET_X - minX) / side); minX + column * side <= high.x; column++) {
        const key = `${column} ${row}`;
        const tile = this.reuse(this.tiles, key) ?? this.createTile(key, minX + column * side, minZ + row * side);
        if (low.y <= tile.aabb.upperBound.y) out.push(tile);
      }
    }
  }

  private findTrunks(box: AABB, out: Body[]): void {
    const { lowerBound: low, upperBound: high } = box;
    const reach = Math.SQRT1_2 * Math.max(high.x - low.x, high.z - low.z);
    this.trunks.near((low.x + high.x) / 2, (low.z + high.z) / 2, reach, (x, y, z, radius, height) => {
      if (!reachesColumn(box, x, z, radius, y + height)) return;
      const key = `${x} ${y} ${z} ${height}`;
      // The trunk goes a metre into the ground, to close the gap on the downhill side.
      out.push(
        this.reuse(this.obstacles, key) ??
          this.create(
            this.obstacles,
            key,
            new TrunkShape(radius, height + ROOT_DEPTH),
            new Vec3(x, y + (height - ROOT_DEPTH) / 2, z),
          ),
      );
    });
  }

  private findBoulders(box: AABB, out: Body[]): void {
    const { lowerBound: low, upperBound: high } = box;
    const { maxRadius } = this.boulders;
    const bounds = {
      minX: low.x - maxRadius,
      maxX: high.x + maxRadius,
      minZ: low.z - maxRadius,
      maxZ: high.z + maxRadius,
    };
    this.boulders.within(bounds, (x, y, z, radius) => {
      if (!reachesColumn(box, x, z, radius, y + radius)) return;
      const key = `${x} ${y} ${z}`;
      out.push(
        this.reuse(this.obstacles, key) ?? this.create(this.obstacles, key, new Sphere(radius), new Vec3(x, y, z)),
      );
    });
  }

  private reuse(cache: ColliderCache, key: string): Body | undefined {
    const collider = cache.get(key);
    if (!collider) return undefined;
    collider.lastUsedStep = this.physics.stepnumber;
    return clearSolverState(collider.body);
  }

  /** A heightfield lies in its own XY plane. Turned to face up, its second axis runs along −z. */
  private createTile(key: string, west: number, south: number): Body {
    const { ground, spacing } = this;
    const side = TILE_CELLS * spacing;
    const indices = Array.from({ length: TILE_CELLS + 1 }, (_, index) => index);
    const data = indices.map((i) =>
      indices.map((j) => ground.heightAt(west + i * spacing, south + (TILE_CELLS - j) * spacing)),
    );
    const shape = new GroundTileShape(data, { elementSize: spacing });
    const body = this.create(this.tiles, key, shape, new Vec3(west + TILE_OFFSET_X, 0, south + side + TILE_OFFSET_Z));
    body.quaternion.set(-Math.SQRT1_2, 0, 0, Math.SQRT1_2);
    // cannon-es gives a heightfield an infinite box.
    body.aabb.lowerBound.set(west, shape.minValue ?? 0, south);
    body.aabb.upperBound.set(west + side, shape.maxValue ?? 0, south + side);
    return body;
  }

  private create(cache: ColliderCache, key: string, shape: Shape, position: Vec3): Body {
    const body = this.pool.pop() ?? new Body({ type: Body.STATIC, material: this.material });
    body.position.copy(position);
    body.quaternion.set(0, 0, 0, 1);
    body.addShape(shape);
    body.updateAABB();
    // Contact events look up their bodies and shapes by id.
    this.physics.idToBodyMap[body.id] = body;
    this.shapesById.set(shape.id, shape);
    cache.set(key, { body, lastUsedStep: this.physics.stepnumber });
    return clearSolverState(body);
  }

  private free(body: Body): void {
    const [shape] = body.shapes;
    this.shapesById.delete(shape.id);
    body.removeShape(shape);
    if (this.pool.length < MAX_POOLED_BODIES) this.pool.push(body);
    else delete this.physics.idToBodyMap[body.id];
  }
}

/** A body far outside the world has nothing to hit, and a loop over tiles might never end at such coordinates. */
function isInRange({ lowerBound: low, upperBound: high }: AABB): boolean {
  return Math.max(-low.x, high.x, -low.z, high.z) <= MAX_COORDINATE;
}

/** Whether a box overlaps a square column round (x, z), which ends at the height `top`. */
function reachesColumn(box: AABB, x: number, z: number, radius: number, top: number): boolean {
  const { lowerBound: low, upperBound: high } = box;
  return low.y <= top && x + radius >= low.x && x - radius <= high.x && z + radius >= low.z && z - radius <= high.z;
}

/** cannon-es clears the solver's velocity deltas only for bodies in its list. A NaN left here would spread. */
function clearSolverState(body: Body): Body {
  body.vlambda.setZero();
  body.wlambda.setZero();
  return body;
}
