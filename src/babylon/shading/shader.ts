export type Backdrop = "sky" | "sea floor" | "sea";

/**
 * One of Skerry's shaders. Its source is a list of GLSL declarations, in the part of the language that `to-wgsl.ts`
 * takes. It can use the shared uniforms, and all that `common.ts` lists. These functions are called if it has them:
 *
 * - `vec3 pose(vec3 local)` animates a vertex in the mesh's own space.
 * - `mat4 skin()` does so with a matrix, which turns its normal too.
 * - `vec3 place(Vertex vertex)` gives the vertex's final position.
 * - `vec4 alphaTest()` reads a texel, and discards the pixel if it is outside the outline. On a host's material, it gives a tint.
 * - `void shadeVertex(Vertex vertex)` sets the varyings for the last two.
 * - `vec3 bendNormal(Vertex vertex, vec3 normal)` changes the normal that the fragment is given.
 * - `Surface surface(Fragment fragment)` describes the point to Babylon's lights.
 * - `vec4 unlit()`, in place of that, gives the linear light that reaches the eye, and the opacity.
 *
 * The first four make the shape, and run in every pass: shadows, depth, glow and so on.
 *
 * Positions are in island space, measured from the render origin: a point near the camera, which keeps float32 precise.
 */
export interface Shader {
  /** Letters and underscores. */
  readonly name: string;
  readonly source: string;
  /** Set for what reaches the horizon, past any far plane. All else sinks from view at the edge of the loaded world. */
  readonly backdrop?: Backdrop;
  /** Set where instances move from frame to frame, and so have a velocity for motion blur. */
  readonly isMoving?: boolean;
  /** Set where the material is the host's: its own shading stays, and is given the island's shade, air and tone. */
  readonly isOnHostMaterial?: boolean;
}

/** With this exposure, lights of intensity 1 suit both the host's standard materials and Skerry's tone curve. */
export const EXPOSURE = 1.3;
/** How much that curve brightens the mid-tones. Light that goes to the host without it is brightened as much. */
export const HOST_EXPOSURE = 1.4;

/** A number as a GLSL float. */
export function float(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(Number(value.toPrecision(9)));
}
