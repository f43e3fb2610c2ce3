import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import "@babylonjs/core/Materials/Textures/baseTexture.polynomial.js";
import { RawCubeTexture } from "@babylonjs/core/Materials/Textures/rawCubeTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { SphericalPolynomial } from "@babylonjs/core/Maths/sphericalPolynomial.js";
import { smoothstep } from "../../core/maths.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RenderContext } from "../render-context.js";
import { viewSupplying } from "../scene-views.js";
import { toHalfFloat } from "../shading/raw-texture.js";
import { EXPOSURE, HOST_EXPOSURE } from "../shading/shader.js";

/** Texels along a side of a face. The sky is smooth, and the sun's highlight comes from its light. */
const SIZE = 32;
/** The sky is painted again when the sun has moved this many radians, or the cloud cover has changed as much. */
const REPAINT_CHANGE = 0.005;
/** The albedo of the land below the horizon, as a model sees it: grass, rock and sand together. */
const LAND_ALBEDO = new Color3(0.11, 0.125, 0.055);
/** About this share of the sky is white cloud, which keeps metal from looking blue. */
const CLOUD_SHARE = 0.3;

/** For each face of a cube map, the direction through a point (u, v) of it, with each from −1 to 1. */
const FACES: readonly ((u: number, v: number) => [number, number, number])[] = [
  (u, v) => [1, -v, -u],
  (u, v) => [-1, -v, u],
  (u, v) => [u, 1, v],
  (u, v) => [u, -1, -v],
  (u, v) => [u, -v, 1],
  (u, v) => [-u, -v, -1],
];

/** The sky as a scene's environment, which PBR materials mirror and are lit by. It gives way to one of the host's. */
export class SkyEnvironment {
  private readonly context: RenderContext;
  private readonly skylight: HemisphericLight;
  private readonly faces = FACES.map(() => new Uint16Array(4 * SIZE * SIZE));
  private texture: RawCubeTexture | undefined;
  private readonly lastPaint = { toSun: new Vector3(), overcast: 0 };

  constructor(context: RenderContext, skylight: HemisphericLight) {
    this.context = context;
    this.skylight = skylight;
  }

  get isInUse(): boolean {
    return this.context.scene.environmentTexture === this.texture;
  }

  update(): void {
    const { scene, shared, tasks, uniforms } = this.context;
    if (viewSupplying(scene, "sun")?.root !== shared.root) this.withdraw();
    else if (!scene.environmentTexture) scene.environmentTexture = this.texture ?? this.createTexture();
    if (!this.isInUse || tasks.has(this)) return;
    const { toSun, overcast } = this.lastPaint;
    if (Vector3.Distance(toSun, uniforms.skToSun) + Math.abs(overcast - uniforms.skOvercast) > REPAINT_CHANGE)
      tasks.setUrgent(this, this.paint());
  }

  dispose(): void {
    this.withdraw();
    this.texture?.dispose();
  }

  private withdraw(): void {
    if (this.isInUse) this.context.scene.environmentTexture = null;
  }

  private createTexture(): RawCubeTexture {
    const { TEXTUREFORMAT_RGBA, TEXTURETYPE_HALF_FLOAT } = Constants;
    const texture = new RawCubeTexture(
      this.context.scene,
      this.faces,
      SIZE,
      TEXTUREFORMAT_RGBA,
      TEXTURETYPE_HALF_FLOAT,
      true,
    );
    this.texture = Object.assign(texture, {
      name: "skerry:environment",
      gammaSpace: false,
      sphericalPolynomial: this.irradiance(),
    });
    return texture;
  }

  private *paint(): FrameTask {
    const { scene, shared, uniforms } = this.context;
    Object.assign(this.lastPaint, { overcast: uniforms.skOvercast }).toSun.copyFrom(uniforms.skToSun);
    const [direction, colour] = [new Vector3(), new Color3()];
    for (const [index, directionAt] of FACES.entries()) {
      for (let texel = 0; texel < SIZE * SIZE; texel++) {
        direction.set(
          ...directionAt((2 * (texel % SIZE) + 1) / SIZE - 1, (2 * Math.floor(texel / SIZE) + 1) / SIZE - 1),
        );
        // Babylon mirrors a cube map in a right-handed scene.
        if (scene.useRightHandedSystem) direction.z *= -1;
        this.radiance(Vector3.TransformNormalToRef(direction, shared.toIsland, direction).normalize(), colour);
        this.faces[index].set([colour.r, colour.g, colour.b, 1].map(toHalfFloat), 4 * texel);
        if (texel % (4 * SIZE) === 0) yield;
      }
    }
    const texture = this.texture as RawCubeTexture;
    texture.update(this.faces, Constants.TEXTUREFORMAT_RGBA, Constants.TEXTURETYPE_HALF_FLOAT, false);
    texture.sphericalPolynomial = this.irradiance();
  }

  /** The sky shader's gradient and glow, without its detail, over plain land. */
  private radiance(direction: Vector3, out: Color3): void {
    const { skToSun, skZenith, skHorizon, skGlow, skGlowStrength, skDaylight, skSunColour } = this.context.uniforms;
    const lowness = 1 - Math.max(direction.y, 0);
    const sunward = 0.5 + 0.5 * direction.dot(skToSun);
    Color3.LerpToRef(skZenith, skHorizon, 0.3 * lowness ** 2 + 0.7 * lowness ** 9, out);
    Color3.LerpToRef(out, skDaylight, CLOUD_SHARE, out);
    Color3.LerpToRef(out, skGlow, skGlowStrength * (lowness * sunward) ** 5, out);
    skSunColour.scaleAndAddToRef(0.1 * sunward ** 40, out);
    const land = skSunColour
      .scale(Math.max(skToSun.y, 0))
      .addInPlace(this.skylight.diffuse)
      .multiplyInPlace(LAND_ALBEDO);
    Color3.LerpToRef(out, land.scaleInPlace(EXPOSURE), smoothstep(0.03, -0.05, direction.y), out);
    out.scaleInPlace(HOST_EXPOSURE);
  }

  /** Diffuse light is the skylight's own, so that a model's shaded side matches the ground's. */
  private irradiance(): SphericalPolynomial {
    const { diffuse, groundColor } = this.skylight;
    const polynomial = new SphericalPolynomial();
    polynomial.addAmbient(diffuse.add(groundColor).scale(0.5));
    polynomial.y.fromArray(diffuse.subtract(groundColor).scale(0.5).asArray());
    polynomial.scaleInPlace(EXPOSURE * HOST_EXPOSURE);
    return polynomial;
  }
}
