import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Vector } from "skerry";
import type { IslandView } from "skerry/babylon";

export type Colour = readonly [red: number, green: number, blue: number];

/** A line runs from its tail, the first point, to its head, the last. */
export interface LineStyle {
  readonly colour: Colour;
  /** The width at the head. */
  readonly pixels: number;
  /** The width at the tail, if the line tapers. */
  readonly tailPixels?: number;
  /** The opacity at the head. It fades to `tailOpacity` at the tail. */
  readonly opacity: number;
  readonly tailOpacity: number;
}

/**
 * Draws polylines of a fixed width on screen, as camera-facing ribbons in one draw call. In each frame, call `begin`,
 * then `add` for each line, then `end`.
 */
export class Ribbons {
  private readonly mesh: Mesh;
  private readonly positions: Float32Array;
  private readonly colours: Float32Array;
  private readonly capacity: number;
  private count = 0;
  private radiansPerPixel = 0;

  /** `capacity` is in points. Each line takes two more points than it has. */
  constructor(view: IslandView, capacity: number, { isOnTop = false } = {}) {
    const scene = view.root.getScene();
    this.capacity = capacity;
    this.positions = new Float32Array(6 * capacity);
    this.colours = new Float32Array(8 * capacity);
    // All lines share one strip, joined by transparent points of zero width.
    const indices = Uint32Array.from(
      { length: 6 * (capacity - 1) },
      (_, index) => 2 * Math.floor(index / 6) + [0, 1, 2, 2, 1, 3][index % 6],
    );
    this.mesh = new Mesh("overlay", scene);
    Object.assign(new VertexData(), { positions: this.positions, colors: this.colours, indices }).applyToMesh(
      this.mesh,
      true,
    );
    // `end` shortens the submesh, and Babylon needs separate bounds for a submesh that is not the whole mesh.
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

  /** Vertices are stored relative to `eye`, which keeps them precise far from the origin. */
  begin(eye: Vector): void {
    const scene = this.mesh.getScene();
    this.mesh.position.set(eye.x, eye.y, eye.z);
    this.radiansPerPixel = (scene.activeCamera?.fov ?? 1) / scene.getEngine().getRenderHeight();
    this.count = 0;
  }

  add(points: readonly Vector[], style: LineStyle): void {
    if (points.length < 2 || this.count + points.length + 2 > this.capacity) return;
    const { pixels, tailPixels = pixels } = style;
    const last = points.length - 1;
    this.addPoint(points[0], points[0], points[1], style, 0, 0);
    for (let index = 0; index <= last; index++) {
      const opacity = style.tailOpacity + ((style.opacity - style.tailOpacity) * index) / last;
      this.addPoint(
        points[index],
        points[Math.max(0, index - 1)],
        points[Math.min(last, index + 1)],
        style,
        tailPixels + ((pixels - tailPixels) * index) / last,
        opacity,
      );
    }
    this.addPoint(points[last], points[last - 1], points[last], style, 0, 0);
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
    point: Vector,
    before: Vector,
    after: Vector,
    { colour }: LineStyle,
    pixels: number,
    opacity: number,
  ): void {
    const eye = this.mesh.position;
    const [x, y, z] = [point.x - eye.x, point.y - eye.y, point.z - eye.z];
    const [alongX, alongY, alongZ] = [after.x - before.x, after.y - before.y, after.z - before.z];
    // The cross product of the line's direction and the view direction points across the ribbon.
    const [sideX, sideY, sideZ] = [alongY * z - alongZ * y, alongZ * x - alongX * z, alongX * y - alongY * x];
    const halfWidthScale =
      (0.5 * pixels * this.radiansPerPixel * Math.hypot(x, y, z)) / (Math.hypot(sideX, sideY, sideZ) || 1);
    for (const side of [0, 1]) {
      const vertex = 2 * this.count + side;
      const offset = side ? halfWidthScale : -halfWidthScale;
      this.positions[3 * vertex] = x + offset * sideX;
      this.positions[3 * vertex + 1] = y + offset * sideY;
      this.positions[3 * vertex + 2] = z + offset * sideZ;
      this.colours.set(colour, 4 * vertex);
      this.colours[4 * vertex + 3] = opacity;
    }
    this.count++;
  }
}
