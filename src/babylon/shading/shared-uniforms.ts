import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Vector2, Vector3, type Vector4 } from "@babylonjs/core/Maths/math.vector.js";

export type UniformValue = number | Vector2 | Vector3 | Color3 | Vector4 | Matrix | BaseTexture | null;
/** Values by their names in a shader. They are read at every draw, so change them in place. */
export type Uniforms = Readonly<Record<string, UniformValue>>;

export type SharedUniforms = ReturnType<typeof createSharedUniforms>;

/**
 * The uniforms that every shader can read, for one camera. Colours are linear, a switch is 0 or 1, and positions are in
 * island space, from the render origin.
 */
// biome-ignore lint/nursery/useExplicitReturnType: this list is the type's one definition.
export function createSharedUniforms() {
  const texture = null as BaseTexture | null;
  return {
    /** From the scene's world space, and back. */
    skToIsland: Matrix.Identity(),
    skToScene: Matrix.Identity(),
    skEye: new Vector3(),
    /** Seconds on the island's clock. */
    skTime: 0,

    /** The direction to the sun or, by night, the moon. */
    skToSun: new Vector3(),
    skSunColour: new Color3(),
    skZenith: new Color3(),
    skHorizon: new Color3(),
    /** The horizon's colour under a low sun, and how much of it shows. */
    skGlow: new Color3(),
    skGlowStrength: 0,
    /** About the light that falls on level ground. */
    skDaylight: new Color3(),
    /** Each from 0 to 1. */
    skNight: 0,
    skOvercast: 0,
    skHasClouds: 0,
    skHazePerMetre: 0,
    /** Metres from the eye within which a shadow map draws the shadows of trees. It is 0 without one. */
    skShadowRange: 0,

    skHasSea: 0,
    /** The level of the water that the eye is in, or else of the sea. */
    skWaterLevel: 0,
    skIsUnderwater: 0,
    skIsInFreshWater: 0,
    /** The light that deep water scatters toward the eye. */
    skDeepWater: new Color3(),

    /** In an endless world, land at this distance has sunk to this depth. Elsewhere the depth is 0. */
    skViewDistance: 1,
    skSinkDepth: 0,

    /** The prevailing wind along x and z, and how far it has carried the air. */
    skWind: new Vector2(),
    skWindDrift: new Vector2(),
    /** The wind round the camera, as a share of `skMaxWindSpeed`. */
    skWindMap: texture,
    skWindMapCentre: new Vector2(),
    skMaxWindSpeed: 0,

    /** The burnt and wet ground round the camera. */
    skScorchMap: texture,
    skScorchMapCorner: new Vector2(),
    skScorchCellSize: 1,
    /** The land round the camera, which water reflects. */
    skReflectionMap: texture,
    skReflectionMapCorner: new Vector2(),

    /** See `DetailTextures`. */
    skNoise: texture,
    skSharpNoise: texture,
    skDetail: texture,
  };
}

/** GLSL that declares them. */
export const SHARED_UNIFORMS_SOURCE = Object.entries(createSharedUniforms())
  .map(([name, value]) => `uniform ${glslTypeOf(value)} ${name};`)
  .join("");

function glslTypeOf(value: UniformValue): string {
  if (value === null) return "sampler2D";
  if (typeof value === "number") return "float";
  return value instanceof Matrix ? "mat4" : value instanceof Vector2 ? "vec2" : "vec3";
}
