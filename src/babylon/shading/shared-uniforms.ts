import { Matrix, Vector4 } from "@babylonjs/core/Maths/math.vector.js";

/** What every shader can read, as `skEye`, `skSun` and so on. Colours are linear, and places are from the anchor. */
export interface SharedUniforms {
  readonly toIsland: Matrix;
  readonly toScene: Matrix;
  /** The camera's position, and the time in seconds. */
  readonly eye: Vector4;
  /** The direction to the sun or, by night, the moon, and how overcast it is, from 0 to 1. */
  readonly sun: Vector4;
  readonly sunColour: Vector4;
  /** With how far it is night, from 0 to 1. */
  readonly zenith: Vector4;
  readonly horizon: Vector4;
  /** The horizon under a low sun, and how much of that there is. */
  readonly glow: Vector4;
  /** The level of the water at the eye, 1 if the eye is under it, 1 if it is fresh, and 1 if there are clouds. */
  readonly water: Vector4;
  /** The haze per metre, the reach of the world, 1 if there is a sea, and how far land has sunk at that reach. */
  readonly air: Vector4;
  /** The prevailing wind along x and z, and how far it has carried the gusts along each. */
  readonly wind: Vector4;
  /** The centre of the wind map along x and z, the share of it that one metre is, and the fastest wind that it holds. */
  readonly windMap: Vector4;
  /** The corner of the scorch map along x and z, the share of it that one metre is, and the width of a cell. */
  readonly scorch: Vector4;
  /** The same for the map of the banks. */
  readonly banks: Vector4;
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
    banks: Vector4.Zero(),
  };
}
