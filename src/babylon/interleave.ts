import { Buffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";

/** Gives a mesh some attributes in one vertex buffer. WebGPU allows eight, and instances and the host's motion blur take theirs. */
export function interleave(mesh: Mesh, attributes: Readonly<Record<string, ArrayLike<number>>>): void {
  const count = mesh.getTotalVertices();
  const stride = Object.values(attributes).reduce((sum, { length }) => sum + length / count, 0);
  const values = new Float32Array(stride * count);
  let end = 0;
  const layout = Object.entries(attributes).map(([name, list]) => {
    const [offset, size] = [end, list.length / count];
    for (let index = 0; index < list.length; index++)
      values[stride * Math.floor(index / size) + offset + (index % size)] = list[index];
    end += size;
    return { name, offset, size };
  });
  const buffer = new Buffer(mesh.getEngine(), values, false, stride);
  for (const { name, offset, size } of layout) mesh.setVerticesBuffer(buffer.createVertexBuffer(name, offset, size));
  mesh.onDisposeObservable.add(() => buffer.dispose());
}
