import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { smoothstep } from "../../core/maths.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { daylightColour } from "./daylight.js";
import { addViewLight } from "./view-lights.js";

/** Metres from the camera that the shadow map covers. Beyond, there are only the baked shadows of hills and woods. */
export const SHADOW_MAP_RANGE = 70;
/** Metres that the shadow frustum extends from the camera, toward the sun and away from it. */
const SHADOW_HALF_DEPTH = 150;

/** Sunlight, skylight, and the shadows of what is near. In a scene's oldest view, they light the host's meshes too. */
export class SunLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly sunlight: DirectionalLight;
  private readonly skylight: HemisphericLight;
  private readonly side = new Vector3();
  private readonly up = new Vector3();

  constructor(context: RenderContext, hasShadows: boolean) {
    this.context = context;
    this.sunlight = new DirectionalLight("skerry:sun", Vector3.Down(), context.scene);
    this.skylight = new HemisphericLight("skerry:skylight", Vector3.Up(), context.scene);
    for (const light of [this.sunlight, this.skylight]) addViewLight(light, context.root);
    this.skylight.specular.set(0, 0, 0);
    if (hasShadows && context.quality.shadowMapSize > 0) context.shadows = this.createShadows();
  }

  update(): void {
    const { sun } = this.context.uniforms;
    const { sunlight, skylight } = this;
    sunlight.direction.set(-sun.x, -sun.y, -sun.z);
    daylightColour(this.context.daylight, "sun", sunlight.diffuse);
    sunlight.intensity = smoothstep(-0.03, 0.03, sun.y);
    daylightColour(this.context.daylight, "skylight", skylight.diffuse);
    // Light that bounces off the ground is dimmer and warmer than the sky's.
    skylight.groundColor.set(0.5 * skylight.diffuse.r, 0.42 * skylight.diffuse.g, 0.25 * skylight.diffuse.b);
    if (this.context.shadows) this.centreShadowsOnEye();
  }

  private createShadows(): ShadowGenerator {
    this.sunlight.shadowFrustumSize = 2 * SHADOW_MAP_RANGE;
    this.sunlight.shadowMinZ = 0;
    this.sunlight.shadowMaxZ = 2 * SHADOW_HALF_DEPTH;
    const shadows = new ShadowGenerator(this.context.quality.shadowMapSize, this.sunlight);
    shadows.usePercentageCloserFiltering = true;
    shadows.filteringQuality = ShadowGenerator.QUALITY_MEDIUM;
    // Some sun always filters through leaves.
    shadows.darkness = 0.1;
    shadows.bias = 0.0004;
    shadows.frustumEdgeFalloff = 0.3;
    return shadows;
  }

  /** The shadow map is snapped to whole texels, or the edges of shadows would shimmer as the camera moves. */
  private centreShadowsOnEye(): void {
    const { position, direction } = this.sunlight;
    const texel = (2 * SHADOW_MAP_RANGE) / this.context.quality.shadowMapSize;
    Vector3.CrossToRef(Vector3.UpReadOnly, direction, this.side).normalize();
    Vector3.CrossToRef(direction, this.side, this.up);
    position.copyFrom(this.context.eye);
    for (const axis of [this.side, this.up]) axis.scaleAndAddToRef(-(position.dot(axis) % texel), position);
    direction.scaleAndAddToRef(-SHADOW_HALF_DEPTH, position);
  }
}
