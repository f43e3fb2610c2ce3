/** Normals that all point up. Water's shader finds its own, but a host's geometry buffer reads the mesh's. */
export function levelNormals(positions: readonly number[]): number[] {
  return positions.map((_, index) => Number(index % 3 === 1));
}
