import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Vector } from "skerry";
import type { IslandView } from "skerry/babylon";

export type Colour = readonly [red: number, green: number, blue: number];

export interface Stroke {
  readonly colour: Colour;
  /** The width at the last point and, if it tapers, at the first. */
  readonly pixels: number;
  readonly tailPixels?: number;
  /** At the last point. It fades to `tailOpacity` at the first. */
  readonly opacity: number;
  readonly tailOpacity: number;
}

/** Lines of a fixed width on screen, in one draw call. They are listed afresh for each frame. */
export class Ribbons {
  private readonly mesh: Mesh;
  private readonly positions: Float32Array;
  private readonly colours: Float32Array;
  private readonly capacity: number;
  private count = 0;
  private radiansPerPixel = 0;

  /** `capacity` is in points, and each line takes two more than it has. */
  constructor(view: IslandView, capacity: number, { isOnTop = false } = {}) {
    const scene = view.root.getScene();
    this.capacity = capacity;
    this.positions = new Float32Array(6 * capacity);
    this.colours = new Float32Array(8 * capacity);
    // All lines are one strip, and the points that join them are clear and have no width.
    const indices = Uint32Array.from(
      { length: 6 * (capacity - 1) },
      (_, at) => 2 * Math.floor(at / 6) + [0, 1, 2, 2, 1, 3][at % 6],
    );
    this.mesh = new Mesh("overlay", scene);
    Object.assign(new VertexData(), { positions: this.positions, colors: this.colours, indices }).applyToMesh(
      this.mesh,
      true,
    );
    // A part that no longer spans its whole mesh needs bounds of its own.
    this.mesh.subMeshes[0].setBoundingInfo(this.mesh.getBoundingInfo());
    const material = Object.assign(new StandardMaterial("overlay", scene), {
      disableLighting: true,
      backFaceCulling: false,
    });
    material.emissiveColor.set(1, 1, 1);
    Object.assign(this.mesh, {
      material,
      hasVertexAlpha: true,
      isPickable: false,
      alwaysSelectAsActiveMesh: true,
      alphaIndex: Infinity,
      renderingGroupId: isOnTop ? 1 : 0,
    });
  }

  /** Everything is drawn from the eye's place, which keeps it exact far from the origin. */
  begin(eye: Vector): void {
    const scene = this.mesh.getScene();
    this.mesh.position.set(eye.x, eye.y, eye.z);
    this.radiansPerPixel = (scene.activeCamera?.fov ?? 1) / scene.getEngine().getRenderHeight();
    this.count = 0;
  }

  add(points: readonly Vector[], stroke: Stroke): void {
    if (points.length < 2 || this.count + points.length + 2 > this.capacity) return;
    const { pixels, tailPixels = pixels } = stroke;
    const last = points.length - 1;
    this.addPoint(points[0], points[0], points[1], stroke, 0, 0);
    for (let index = 0; index <= last; index++) {
      const opacity = stroke.tailOpacity + ((stroke.opacity - stroke.tailOpacity) * index) / last;
      this.addPoint(
        points[index],
        points[Math.max(0, index - 1)],
        points[Math.min(last, index + 1)],
        stroke,
        tailPixels + ((pixels - tailPixels) * index) / last,
        opacity,
      );
    }
    this.addPoint(points[last], points[last - 1], points[last], stroke, 0, 0);
  }

  end(): void {
    const { mesh, count } = this;
    mesh.setEnabled(count > 0);
    mesh.subMeshes[0].indexCount = 6 * Math.max(0, count - 1);
    mesh.updateVerticesData(VertexBuffer.PositionKind, this.positions);
    mesh.updateVerticesData(VertexBuffer.ColorKind, this.colours);
  }

  dispose(): void {
    this.mesh.dispose(false, true);
  }

  private addPoint(
    at: Vector,
    before: Vector,
    after: Vector,
    { colour }: Stroke,
    pixels: number,
    opacity: number,
  ): void {
    const eye = this.mesh.position;
    const [x, y, z] = [at.x - eye.x, at.y - eye.y, at.z - eye.z];
    const [alongX, alongY, alongZ] = [after.x - before.x, after.y - before.y, after.z - before.z];
    const [sideX, sideY, sideZ] = [alongY * z - alongZ * y, alongZ * x - alongX * z, alongX * y - alongY * x];
    const reach = (0.5 * pixels * this.radiansPerPixel * Math.hypot(x, y, z)) / (Math.hypot(sideX, sideY, sideZ) || 1);
    for (const side of [0, 1]) {
      const vertex = 2 * this.count + side;
      const out = side ? reach : -reach;
      this.positions[3 * vertex] = x + out * sideX;
      this.positions[3 * vertex + 1] = y + out * sideY;
      this.positions[3 * vertex + 2] = z + out * sideZ;
      this.colours.set(colour, 4 * vertex);
      this.colours[4 * vertex + 3] = opacity;
    }
    this.count++;
  }
}
