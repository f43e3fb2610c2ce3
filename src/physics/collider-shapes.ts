import { ConvexPolyhedron, Heightfield, Vec3 } from "cannon-es";

/** Metres. It covers rounding errors. */
const CLEARANCE_MARGIN = 1e-4;

/**
 * A square tile of the island's ground. A heightfield lies in its own XY plane, and the tile's body turns it to face
 * up. So `data[i][j]` is the height i cells along +x and j cells along −z from the body's position.
 */
export class GroundTileShape extends Heightfield {
  /**
   * Whether a sphere is wholly above the plane of every triangle under it, and so cannot touch the tile.
   * `origin` is the position of the tile's body.
   */
  isClearOf(centre: Vec3, radius: number, origin: Vec3): boolean {
    const { data, elementSize } = this;
    // `u`, `v` and `reach` are in cells.
    const u = (centre.x - origin.x) / elementSize;
    const v = (origin.z - centre.z) / elementSize;
    const reach = (radius + CLEARANCE_MARGIN) / elementSize;
    const lastCell = data.length - 2;
    const isAbove = (height: number, slopeU: number, slopeV: number, du: number, dv: number): boolean =>
      (centre.y - height) / elementSize - slopeU * du - slopeV * dv >
      reach * Math.sqrt(1 + slopeU * slopeU + slopeV * slopeV);
    for (let i = Math.max(0, Math.floor(u - reach)); i <= Math.min(lastCell, u + reach); i++) {
      for (let j = Math.max(0, Math.floor(v - reach)); j <= Math.min(lastCell, v + reach); j++) {
        // The cell's two triangles have their right angles at `near` and `far`.
        const near = data[i][j];
        const far = data[i + 1][j + 1];
        const nextU = data[i + 1][j];
        const nextV = data[i][j + 1];
        if (!isAbove(near, (nextU - near) / elementSize, (nextV - near) / elementSize, u - i, v - j)) return false;
        if (!isAbove(far, (far - nextV) / elementSize, (far - nextU) / elementSize, u - i - 1, v - j - 1)) return false;
      }
    }
    return true;
  }

  /** Whether a point is over or under the tile. A point on a border belongs to just one of the tiles there. */
  covers({ x, z }: Vec3, origin: Vec3): boolean {
    const side = (this.data.length - 1) * this.elementSize;
    return x >= origin.x && x < origin.x + side && z <= origin.z && z > origin.z - side;
  }
}

/** An upright octagonal prism. cannon-es's own cylinder is built with `Math.sin`, which differs between engines. */
export class TrunkShape extends ConvexPolyhedron {
  readonly radius: number;
  readonly height: number;

  constructor(radius: number, height: number) {
    const halfSide = radius * (Math.SQRT2 - 1);
    const xs = [radius, halfSide, -halfSide, -radius, -radius, -halfSide, halfSide, radius];
    const corners = xs.map((_, corner) => corner);
    // Vertices 0 to 7 are the bottom ring, and 8 to 15 the top. Each z is the x of the corner 90° earlier.
    super({
      vertices: [-height / 2, height / 2].flatMap((y) => xs.map((x, corner) => new Vec3(x, y, xs[(corner + 6) % 8]))),
      faces: [
        corners,
        corners.map((corner) => 15 - corner),
        ...corners.map((corner) => [corner, corner + 8, ((corner + 1) % 8) + 8, (corner + 1) % 8]),
      ],
    });
    this.radius = radius;
    this.height = height;
  }
}
