import {
  type AABB,
  Body,
  ConvexPolyhedron,
  Heightfield,
  Material,
  type Shape,
  Sphere,
  Vec3,
  type World,
} from "cannon-es";
import { MAX_COORDINATE } from "../core/arguments.js";
import { type Bounds, overlaps } from "../core/geometry.js";
import type { Boulders, Ground, Trunks } from "../core/surroundings.js";

const TILE_CELLS = 8;
/** A collider that nothing has come near for this many steps goes back to the pool. */
const IDLE_STEPS = 60;
const MAX_SPARE = 256;
/** cannon-es can miss a ray that runs exactly along a triangle's edge, as rays at round coordinates do. */
const NUDGE_X = 1.3e-6;
const NUDGE_Z = 3.1e-6;

interface Surroundings {
  readonly ground: Ground;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
}

interface Placed {
  readonly body: Body;
  lastUsed: number;
}

/**
 * Colliders for the ground, the trunks and the boulders, made where they are asked for. They never join the
 * world's own list of bodies, so a host's ray or ball cannot change the order of anyone's contacts.
 */
export class Scenery {
  private readonly tiles = new Map<string, Placed>();
  private readonly uprights = new Map<string, Placed>();
  /** Bodies are reused, because cannon-es mixes up contacts once their ids pass 65,535. */
  private readonly spare: Body[] = [];
  /** cannon-es multiplies two materials together, so this one leaves the choice to the other body. */
  private readonly material = new Material({ friction: 1, restitution: 1 });
  private readonly physics: World;
  private readonly ground: Ground;
  private readonly trunks: Trunks;
  private readonly boulders: Boulders;
  private readonly spacing: number;

  constructor(physics: World, { ground, trunks, boulders }: Surroundings, spacing: number) {
    this.physics = physics;
    this.ground = ground;
    this.trunks = trunks;
    this.boulders = boulders;
    this.spacing = spacing;
  }

  get size(): number {
    return this.tiles.size + this.uprights.size;
  }

  /** Adds to `out` the colliders that a box touches. */
  touching(box: AABB, out: Body[]): void {
    const { lowerBound: low, upperBound: high } = box;
    // A runaway body has nothing to hit, and its coordinates may be too large to count through.
    if (!(Math.max(-low.x, high.x, -low.z, high.z) <= MAX_COORDINATE)) return;
    const { minX, minZ } = this.ground.bounds;
    const side = TILE_CELLS * this.spacing;
    for (let row = Math.floor((low.z - NUDGE_Z - minZ) / side); minZ + row * side <= high.z; row++) {
      for (let column = Math.floor((low.x - NUDGE_X - minX) / side); minX + column * side <= high.x; column++) {
        const key = `${column} ${row}`;
        const tile = this.recall(this.tiles, key) ?? this.layTile(key, minX + column * side, minZ + row * side);
        if (low.y <= tile.aabb.upperBound.y) out.push(tile);
      }
    }
    const reach = Math.SQRT1_2 * Math.max(high.x - low.x, high.z - low.z);
    this.trunks.near((low.x + high.x) / 2, (low.z + high.z) / 2, reach, (x, y, z, radius, height) => {
      if (low.y > y + height || x + radius < low.x || x - radius > high.x || z + radius < low.z || z - radius > high.z)
        return;
      const key = `${x} ${y} ${z} ${height}`;
      // The trunk goes a metre into the ground, to close the gap on the downhill side.
      const centre = new Vec3(x, y + (height - 1) / 2, z);
      out.push(this.recall(this.uprights, key) ?? this.place(this.uprights, key, prism(radius, height + 1), centre));
    });
  }

  /** Adds the boulders that a box touches. Rays are not given these, so that one cast down always finds `heightAt`. */
  bouldersTouching({ lowerBound: low, upperBound: high }: AABB, out: Body[]): void {
    if (!(Math.max(-low.x, high.x, -low.z, high.z) <= MAX_COORDINATE)) return;
    const { maxRadius } = this.boulders;
    const bounds = {
      minX: low.x - maxRadius,
      maxX: high.x + maxRadius,
      minZ: low.z - maxRadius,
      maxZ: high.z + maxRadius,
    };
    this.boulders.within(bounds, (x, y, z, radius) => {
      if (low.y > y + radius || x + radius < low.x || x - radius > high.x || z + radius < low.z || z - radius > high.z)
        return;
      const key = `${x} ${y} ${z}`;
      out.push(
        this.recall(this.uprights, key) ?? this.place(this.uprights, key, new Sphere(radius), new Vec3(x, y, z)),
      );
    });
  }

  /** Drops the ground's colliders in an area that has changed. They are made again when next needed. */
  forgetGround(area: Bounds): void {
    for (const [key, { body }] of this.tiles) {
      const { lowerBound: low, upperBound: high } = body.aabb;
      if (overlaps(area, { minX: low.x, maxX: high.x, minZ: low.z, maxZ: high.z })) this.free(this.tiles, key);
    }
  }

  freeIdle(): void {
    for (const placed of [this.tiles, this.uprights]) {
      for (const [key, { lastUsed }] of placed)
        if (this.physics.stepnumber - lastUsed > IDLE_STEPS) this.free(placed, key);
    }
  }

  private recall(placed: Map<string, Placed>, key: string): Body | undefined {
    const found = placed.get(key);
    if (found) found.lastUsed = this.physics.stepnumber;
    return found?.body;
  }

  /** A heightfield lies in its own XY plane. Turned to face up, its second axis runs along −z. */
  private layTile(key: string, west: number, south: number): Body {
    const { ground, spacing } = this;
    const steps = Array.from({ length: TILE_CELLS + 1 }, (_, step) => step);
    const data = steps.map((i) =>
      steps.map((j) => ground.heightAt(west + i * spacing, south + (TILE_CELLS - j) * spacing)),
    );
    const shape = new Heightfield(data, { elementSize: spacing });
    const body = this.place(
      this.tiles,
      key,
      shape,
      new Vec3(west + NUDGE_X, 0, south + TILE_CELLS * spacing + NUDGE_Z),
    );
    body.quaternion.set(-Math.SQRT1_2, 0, 0, Math.SQRT1_2);
    // cannon-es gives a heightfield an infinite box.
    body.aabb.lowerBound.set(west, shape.minValue ?? 0, south);
    body.aabb.upperBound.set(west + TILE_CELLS * spacing, shape.maxValue ?? 0, south + TILE_CELLS * spacing);
    return body;
  }

  private place(placed: Map<string, Placed>, key: string, shape: Shape, position: Vec3): Body {
    const body = this.spare.pop() ?? new Body({ type: Body.STATIC, material: this.material });
    body.position.copy(position);
    body.quaternion.set(0, 0, 0, 1);
    body.addShape(shape);
    body.updateAABB();
    this.physics.idToBodyMap[body.id] = body;
    placed.set(key, { body, lastUsed: this.physics.stepnumber });
    return body;
  }

  private free(placed: Map<string, Placed>, key: string): void {
    const body = placed.get(key)?.body;
    if (!body) return;
    placed.delete(key);
    body.removeShape(body.shapes[0]);
    if (this.spare.length < MAX_SPARE) this.spare.push(body);
    else delete this.physics.idToBodyMap[body.id];
  }
}

/** An upright octagonal prism. cannon-es's own cylinder is built with `Math.sin`, which differs between engines. */
function prism(radius: number, height: number): ConvexPolyhedron {
  const side = radius * (Math.SQRT2 - 1);
  const xs = [radius, side, -side, -radius, -radius, -side, side, radius];
  const corners = xs.map((_, corner) => corner);
  return new ConvexPolyhedron({
    vertices: [-height / 2, height / 2].flatMap((y) => xs.map((x, corner) => new Vec3(x, y, xs[(corner + 6) % 8]))),
    faces: [
      corners,
      corners.map((corner) => 15 - corner),
      ...corners.map((corner) => [corner, corner + 8, ((corner + 1) % 8) + 8, (corner + 1) % 8]),
    ],
  });
}
