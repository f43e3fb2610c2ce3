import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { smoothstep } from "../../core/maths.js";
import type { Layer, Stage } from "../stage.js";
import { colourAt } from "./daylight.js";

/** Crisp shadows are drawn this far from the camera. Beyond it, the shade map takes over. */
export const SHADOW_RANGE = 70;
const SHADOW_DEPTH = 150;

/** Sunlight, skylight, and the shadows of what is near. These light the host's meshes too. */
export class Sun implements Layer {
  private readonly stage: Stage;
  private readonly sunlight: DirectionalLight;
  private readonly skylight: HemisphericLight;
  private readonly side = new Vector3();
  private readonly up = new Vector3();

  constructor(stage: Stage, hasShadows: boolean) {
    this.stage = stage;
    this.sunlight = new DirectionalLight("skerry:sun", Vector3.Down(), stage.scene);
    this.skylight = new HemisphericLight("skerry:skylight", Vector3.Up(), stage.scene);
    for (const light of [this.sunlight, this.skylight]) {
      light.parent = stage.root;
      light.metadata = { skerry: "light" };
    }
    this.skylight.specular.set(0, 0, 0);
    if (hasShadows && stage.quality.shadowMapSize > 0) stage.shadows = this.createShadows();
  }

  update(): void {
    const { sun } = this.stage.uniforms;
    const { sunlight, skylight } = this;
    sunlight.direction.set(-sun.x, -sun.y, -sun.z);
    colourAt(this.stage.daylight, "sun", sunlight.diffuse);
    sunlight.intensity = smoothstep(-0.03, 0.03, sun.y);
    colourAt(this.stage.daylight, "skylight", skylight.diffuse);
    // What the ground throws back is dimmer and warmer than the sky.
    skylight.groundColor.set(0.5 * skylight.diffuse.r, 0.42 * skylight.diffuse.g, 0.25 * skylight.diffuse.b);
    if (this.stage.shadows) this.centreShadowsOnEye();
  }

  private createShadows(): ShadowGenerator {
    this.sunlight.shadowFrustumSize = 2 * SHADOW_RANGE;
    this.sunlight.shadowMinZ = 0;
    this.sunlight.shadowMaxZ = 2 * SHADOW_DEPTH;
    const shadows = new ShadowGenerator(this.stage.quality.shadowMapSize, this.sunlight);
    shadows.usePercentageCloserFiltering = true;
    shadows.filteringQuality = ShadowGenerator.QUALITY_MEDIUM;
    // Some sun always filters through leaves.
    shadows.darkness = 0.1;
    shadows.bias = 0.0004;
    shadows.frustumEdgeFalloff = 0.3;
    return shadows;
  }

  /** It moves by whole texels, or the edges of shadows would crawl as the camera does. */
  private centreShadowsOnEye(): void {
    const { position, direction } = this.sunlight;
    const texel = (2 * SHADOW_RANGE) / this.stage.quality.shadowMapSize;
    Vector3.CrossToRef(Vector3.UpReadOnly, direction, this.side).normalize();
    Vector3.CrossToRef(direction, this.side, this.up);
    position.copyFrom(this.stage.eye);
    for (const axis of [this.side, this.up]) axis.scaleAndAddToRef(-(position.dot(axis) % texel), position);
    direction.scaleAndAddToRef(-SHADOW_DEPTH, position);
  }
}
