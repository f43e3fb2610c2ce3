import { Matrix, Vector4 } from "@babylonjs/core/Maths/math.vector.js";

/**
 * The uniforms that every shader can read, as `skEye`, `skSun` and so on. Colours are linear. Positions are in island
 * space, measured from the render origin: a point near the camera, which keeps float32 precise.
 */
export interface SharedUniforms {
  /** From the scene's world space to that space, and back. */
  readonly toIsland: Matrix;
  readonly toScene: Matrix;
  /** The camera's position, and the time in seconds. */
  readonly eye: Vector4;
  /** The direction to the sun or, by night, the moon, and how overcast it is, from 0 to 1. */
  readonly sun: Vector4;
  readonly sunColour: Vector4;
  /** The sky's colour overhead, and how far it is night, from 0 to 1. */
  readonly zenith: Vector4;
  readonly horizon: Vector4;
  /** The horizon's colour under a low sun, and the strength of that glow. */
  readonly glow: Vector4;
  /** The level of the water at the eye, 1 if the eye is under it, 1 if it is fresh, and 1 if there are clouds. */
  readonly water: Vector4;
  /**
   * The haze per metre, an endless world's view distance, 1 if there is a sea, and how far land sinks at that distance.
   */
  readonly air: Vector4;
  /** The prevailing wind along x and z, and how far it has carried the gusts along each. */
  readonly wind: Vector4;
  /** The wind texture's centre along x and z, its UV units per metre, and the fastest wind that it can hold. */
  readonly windMap: Vector4;
  /** The corner of the map of burnt and wet ground along x and z, its UV units per metre, and its texel size. */
  readonly scorch: Vector4;
  /** The corner of the map of the land that water reflects, along x and z, and its UV units per metre. */
  readonly reflectionMap: Vector4;
}

export function createSharedUniforms(): SharedUniforms {
  return {
    toIsland: Matrix.Identity(),
    toScene: Matrix.Identity(),
    eye: Vector4.Zero(),
    sun: Vector4.Zero(),
    sunColour: Vector4.Zero(),
    zenith: Vector4.Zero(),
    horizon: Vector4.Zero(),
    glow: Vector4.Zero(),
    water: Vector4.Zero(),
    air: Vector4.Zero(),
    wind: Vector4.Zero(),
    windMap: Vector4.Zero(),
    scorch: Vector4.Zero(),
    reflectionMap: Vector4.Zero(),
  };
}
