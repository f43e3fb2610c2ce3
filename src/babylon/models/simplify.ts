import { MeshoptSimplifier } from "meshoptimizer/simplifier";

/** The most that the surface may move, as a share of the mesh's size. */
const MAX_ERROR = 0.04;

/** About `share` of some triangles, on the same vertices. Where WebAssembly is forbidden, they are left as they are. */
export async function simplify(
  indices: Uint32Array,
  positions: ArrayLike<number>,
  share: number,
): Promise<Uint32Array> {
  const isReady =
    MeshoptSimplifier.supported &&
    (await MeshoptSimplifier.ready.then(
      () => true,
      () => false,
    ));
  if (!isReady || share >= 1 || indices.length === 0) return indices;
  const target = 3 * Math.ceil((share * indices.length) / 3);
  // A flat-shaded model has a seam along every edge, and without this flag a seam never moves.
  return MeshoptSimplifier.simplify(indices, Float32Array.from(positions), 3, target, MAX_ERROR, ["Permissive"])[0];
}
