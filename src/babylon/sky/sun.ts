import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { CascadedShadowGenerator } from "@babylonjs/core/Lights/Shadows/cascadedShadowGenerator.js";
import { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { DaylightLamps } from "./daylight-lamps.js";
import { hostSunOf } from "./view-lights.js";

/**
 * The shadow map's radius, and how far ahead of the camera its centre is, as shares of the quality's range. It covers
 * that range across a wide field of view, and wastes few texels behind the camera.
 */
const [RADIUS_SHARE, AHEAD_SHARE] = [0.8, 0.4];
/** Metres that the shadow frustum extends beyond that radius, toward the sun and away from it. */
const EXTRA_DEPTH = 100;
/** Texels by which a caster is moved from the sun, and in along its normal, which keep a surface from shading itself. */
const [BIAS_TEXELS, NORMAL_BIAS_TEXELS] = [2, 0.6];

/** The view's own daylight, if it has any, and the shadow map of that or of the host's sun. */
export class Sun implements RenderLayer {
  private readonly context: RenderContext;
  private readonly settings: ViewSettings;
  private readonly lamps: DaylightLamps | undefined;
  private readonly side = new Vector3();
  private readonly up = new Vector3();

  constructor(context: RenderContext, settings: ViewSettings) {
    this.context = context;
    this.settings = settings;
    this.lamps = settings.sun ? new DaylightLamps(context, settings.environment) : undefined;
    if (this.lamps && settings.shadows && context.quality.shadowMapSize > 0)
      context.shared.ownShadows = this.createShadows(this.lamps.sunlight);
  }

  update(): void {
    this.lamps?.update();
  }

  flush(): Promise<void> {
    return this.context.flushTasks(() => this.update());
  }

  /** Each camera has the shadow map drawn round it. A mirror or a probe makes do with the baked shade. */
  aimShadowsAt(context: RenderContext): void {
    const { shared, quality, uniforms } = context;
    if (context.isOffscreen) return;
    const generator = this.findGenerator();
    shared.shadowCasters.castInto(generator);
    const hostsRange = (generator as CascadedShadowGenerator | undefined)?.shadowMaxZ ?? Infinity;
    uniforms.skShadowRange = generator ? Math.min(quality.shadowRange, hostsRange) : 0;
    if (!this.lamps || !generator || generator !== shared.ownShadows) return;
    this.centreShadowMap(this.lamps.sunlight, context);
    // Babylon draws shadow maps only before the first camera.
    if (!context.isMain) Reflect.get(context.scene, "_renderTargets").pushNoDuplicate(generator.getShadowMap());
  }

  dispose(): void {
    this.context.shared.shadowCasters.castInto(undefined);
    this.lamps?.dispose();
  }

  /**
   * Cascades fit the camera, so the island's casters can join them. A host's plain shadow map fits its casters, and a
   * forest would blur it. A frame graph draws no shadow map that is not one of its tasks.
   */
  private findGenerator(): ShadowGenerator | undefined {
    const { scene, shared } = this.context;
    const light = this.lamps?.sunlight ?? hostSunOf(scene);
    if (!this.settings.shadows || !scene.shadowsEnabled || !light?.shadowEnabled) return undefined;
    const generators = [...(light.getShadowGenerators()?.values() ?? [])] as ShadowGenerator[];
    const cascades = generators.find((generator) => generator.getClassName() === "CascadedShadowGenerator");
    return cascades ?? (scene.frameGraph ? undefined : shared.ownShadows);
  }

  private createShadows(sunlight: DirectionalLight): ShadowGenerator {
    const { shadowMapSize, shadowRange } = this.context.quality;
    sunlight.shadowFrustumSize = 2 * RADIUS_SHARE * shadowRange;
    sunlight.shadowMinZ = 0;
    sunlight.shadowMaxZ = sunlight.shadowFrustumSize + 2 * EXTRA_DEPTH;
    // Only its depth is read, so its colour is given the smallest format.
    const shadows = new ShadowGenerator(shadowMapSize, sunlight, false, null, true);
    shadows.usePercentageCloserFiltering = true;
    shadows.filteringQuality = ShadowGenerator.QUALITY_MEDIUM;
    // Some sun always filters through leaves.
    shadows.darkness = 0.1;
    const texel = sunlight.shadowFrustumSize / shadowMapSize;
    const clipDepth = sunlight.getEngine().isNDCHalfZRange ? 1 : 2;
    shadows.bias = (BIAS_TEXELS * texel * clipDepth) / sunlight.shadowMaxZ;
    shadows.normalBias = NORMAL_BIAS_TEXELS * texel;
    shadows.frustumEdgeFalloff = 0.2;
    return shadows;
  }

  /** The shadow map is snapped to whole texels, or the edges of shadows would shimmer as the camera moves. */
  private centreShadowMap(sunlight: DirectionalLight, { eye, forward, quality }: RenderContext): void {
    const { position, direction } = sunlight;
    const texel = sunlight.shadowFrustumSize / quality.shadowMapSize;
    Vector3.CrossToRef(Vector3.UpReadOnly, direction, this.side).normalize();
    Vector3.CrossToRef(direction, this.side, this.up);
    forward.scaleAndAddToRef(AHEAD_SHARE * quality.shadowRange, position.copyFrom(eye));
    for (const axis of [this.side, this.up]) axis.scaleAndAddToRef(-(position.dot(axis) % texel), position);
    direction.scaleAndAddToRef(-(sunlight.shadowFrustumSize / 2 + EXTRA_DEPTH), position);
  }
}
