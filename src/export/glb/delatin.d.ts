// The package ships no types.
declare module "delatin" {
  export default class Delatin {
    constructor(heights: ArrayLike<number>, width: number, height: number);
    /** A column and a row for each vertex. */
    readonly coords: number[];
    /** Three vertex indices for each triangle. */
    readonly triangles: number[];
    /** Adds a vertex at the grid point where the mesh has its largest height error. */
    refine(): void;
    getMaxError(): number;
  }
}
