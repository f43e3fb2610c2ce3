import { type Body, Narrowphase, type Quaternion, Shape, Trimesh, Vec3, type World } from "cannon-es";
import { clamp, length2 } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import { GroundTileShape, TrunkShape } from "./collider-shapes.js";

/** Metres. A point this little above the ground still touches it, so that a resting contact does not flicker. */
const CONTACT_MARGIN = 0.005;

/** What cannon-es passes to the routine for a pair of shapes. Shape A is the one with the lower type number. */
type ShapePair = [
  shapeA: Shape,
  shapeB: Shape,
  positionA: Vec3,
  positionB: Vec3,
  rotationA: Quaternion,
  rotationB: Quaternion,
  bodyA: Body,
  bodyB: Body,
];

/** Adds the contacts that cannon-es lacks: particles and triangle meshes with the ground, and meshes with trunks. */
export class IslandNarrowphase extends Narrowphase {
  private readonly ground: Ground;

  constructor(physics: World, ground: Ground) {
    super(physics);
    this.ground = ground;
    // cannon-es looks up the routine for two shapes by the union of their type bits.
    const { HEIGHTFIELD, PARTICLE, TRIMESH, CONVEXPOLYHEDRON } = Shape.types;
    Object.assign(this, {
      [HEIGHTFIELD | PARTICLE]: this.groundPoints,
      [HEIGHTFIELD | TRIMESH]: this.groundPoints,
      [CONVEXPOLYHEDRON | TRIMESH]: this.trunkTrimesh,
    });
  }

  /** cannon-es builds and tests a prism for each nearby triangle, which is slow, so a cheap rejection comes first. */
  override sphereHeightfield(...pair: Parameters<Narrowphase["sphereHeightfield"]>): true | undefined {
    const [sphere, heightfield, centre, origin] = pair;
    if (heightfield instanceof GroundTileShape && heightfield.isClearOf(centre, sphere.radius, origin)) return;
    return super.sphereHeightfield(...pair) || undefined;
  }

  /** cannon-es labels these contacts with its own temporary shapes, which contact events then cannot find. */
  override convexHeightfield(...pair: Parameters<Narrowphase["convexHeightfield"]>): true | undefined {
    const [convex, heightfield, , , , , , , reportedA, reportedB] = pair;
    const firstNew = this.result.length;
    const touches = super.convexHeightfield(...pair);
    for (const contact of this.result.slice(firstNew)) {
      contact.si = (reportedA === heightfield ? reportedB : reportedA) ?? convex;
      contact.sj = heightfield;
    }
    return touches || undefined;
  }

  /** A contact for a particle, or for each vertex of a mesh, that is on or under the ground. */
  private groundPoints(...pair: ShapePair): void {
    const [tile, shape, origin, position, , rotation] = pair;
    if (!(tile instanceof GroundTileShape)) return;
    const normal = new Vec3();
    for (const point of shape instanceof Trimesh ? worldVertices(shape, position, rotation) : [position]) {
      if (!tile.covers(point, origin)) continue;
      const height = point.y - this.ground.heightAt(point.x, point.z);
      if (height > CONTACT_MARGIN) continue;
      this.ground.normalAt(point.x, point.z, normal);
      this.addContact(pair, point, normal, height * normal.y);
    }
  }

  /** A contact for each edge of a mesh that reaches into a trunk, which is taken as an upright cylinder. */
  private trunkTrimesh(...pair: ShapePair): void {
    const [trunk, mesh, centre, position, , rotation, , body] = pair;
    if (!(trunk instanceof TrunkShape && mesh instanceof Trimesh)) return;
    const vertices = worldVertices(mesh, position, rotation);
    const { indices } = mesh;
    const point = new Vec3();
    const normal = new Vec3();
    for (let corner = 0; corner < indices.length; corner++) {
      const nextCorner = corner % 3 === 2 ? corner - 2 : corner + 1;
      nearestToVertical(vertices[indices[corner]], vertices[indices[nextCorner]], centre, point);
      const distance = length2(point.x - centre.x, point.z - centre.z);
      if (distance === 0 || Math.abs(point.y - centre.y) > trunk.height / 2) continue;
      normal.set((point.x - centre.x) / distance, 0, (point.z - centre.z) / distance);
      // A speculative contact: an edge that would arrive within this step counts, or it could skip a thin trunk.
      const approach = Math.max(0, -body.velocity.dot(normal)) * this.world.dt;
      const gap = distance - trunk.radius;
      if (gap <= approach + CONTACT_MARGIN) this.addContact(pair, point, normal, gap);
    }
  }

  /** `point` is on shape B, `gap` metres from shape A along A's outward `normal`. The gap is negative inside A. */
  private addContact([shapeA, shapeB, , , , , bodyA, bodyB]: ShapePair, point: Vec3, normal: Vec3, gap: number): void {
    const contact = this.createContactEquation(bodyA, bodyB, shapeA, shapeB);
    contact.ni.copy(normal);
    point.addScaledVector(-gap, normal, contact.ri).vsub(bodyA.position, contact.ri);
    point.vsub(bodyB.position, contact.rj);
    this.result.push(contact);
    this.createFrictionEquationsFromContact(contact, this.frictionResult);
  }
}

function worldVertices(mesh: Trimesh, position: Vec3, rotation: Quaternion): Vec3[] {
  return Array.from({ length: mesh.vertices.length / 3 }, (_, index) =>
    mesh.getWorldVertex(index, position, rotation, new Vec3()),
  );
}

/** Writes to `out` the point of a segment that is nearest to the vertical line through `axis`. */
function nearestToVertical(from: Vec3, to: Vec3, axis: Vec3, out: Vec3): void {
  const dx = to.x - from.x;
  const dz = to.z - from.z;
  const squaredLength = dx * dx + dz * dz;
  const t = squaredLength > 0 ? ((axis.x - from.x) * dx + (axis.z - from.z) * dz) / squaredLength : 0.5;
  from.lerp(to, clamp(t, 0, 1), out);
}
