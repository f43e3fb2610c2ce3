// The package ships no types.
declare module "delatin" {
  export default class Delatin {
    constructor(heights: ArrayLike<number>, width: number, height: number);
    /** A column and a row for each vertex. */
    readonly coords: number[];
    readonly triangles: number[];
    /** Adds the vertex that the mesh is furthest from. */
    refine(): void;
    getMaxError(): number;
  }
}
