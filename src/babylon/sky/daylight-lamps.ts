import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import type { Light } from "@babylonjs/core/Lights/light.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { smoothstep } from "../../core/maths.js";
import type { RenderContext } from "../render-context.js";
import { EXPOSURE, HOST_EXPOSURE } from "../shading/shader.js";
import { daylightColour } from "./daylight.js";
import { SkyEnvironment } from "./environment.js";
import { addViewLight } from "./view-lights.js";

/** A PBR material matches the ground beside it under this many times the light. It also divides direct light by π. */
const PBR_GAIN = EXPOSURE * HOST_EXPOSURE;

type MaterialSort = "standard" | "pbr" | "included pbr";

/** Sunlight, skylight and the sky's reflection. In a scene's oldest view, they light the host's meshes too. */
export class DaylightLamps {
  readonly sunlight: DirectionalLight;
  private readonly skylight: HemisphericLight;
  private readonly context: RenderContext;
  private readonly environment: SkyEnvironment | undefined;

  constructor(context: RenderContext, hasEnvironment: boolean) {
    const { scene, shared } = context;
    this.context = context;
    this.sunlight = new DirectionalLight("skerry:sun", Vector3.Down(), scene);
    this.skylight = new HemisphericLight("skerry:skylight", Vector3.Up(), scene);
    for (const light of [this.sunlight, this.skylight]) addViewLight(light, shared.root);
    this.skylight.specular.set(0, 0, 0);
    const canFilter = scene.getEngine().getCaps().textureHalfFloatLinearFiltering;
    const environment = hasEnvironment && canFilter ? new SkyEnvironment(context, this.skylight) : undefined;
    this.environment = environment;

    scaleForPbr(this.sunlight, (isIncluded) => (isIncluded || environment?.isInUse ? Math.PI * PBR_GAIN : 1));
    // The environment holds the skylight already.
    scaleForPbr(this.skylight, (isIncluded) =>
      environment?.isInUse ? 0 : isIncluded && !scene.environmentTexture ? PBR_GAIN : 1,
    );
  }

  update(): void {
    const { sunlight, skylight } = this;
    const { uniforms, shared } = this.context;
    uniforms.skToSun.negateToRef(sunlight.direction);
    sunlight.diffuse.copyFrom(uniforms.skSunColour);
    sunlight.intensity = smoothstep(-0.03, 0.03, uniforms.skToSun.y);
    daylightColour(shared.daylight, "skylight", skylight.diffuse);
    // Light that bounces off the ground is dimmer and warmer than the sky's.
    skylight.groundColor.set(0.5 * skylight.diffuse.r, 0.42 * skylight.diffuse.g, 0.25 * skylight.diffuse.b);
    this.environment?.update();
  }

  dispose(): void {
    this.environment?.dispose();
    this.sunlight.dispose();
    this.skylight.dispose();
  }
}

const sortsByEffect = new WeakMap<Effect, MaterialSort>();

function sortOf(effect: Effect): MaterialSort {
  const { defines } = effect;
  const sort =
    sortsByEffect.get(effect) ??
    (!/#define PBR\b/.test(defines) ? "standard" : defines.includes("#define SKERRY_HOST") ? "included pbr" : "pbr");
  sortsByEffect.set(effect, sort);
  return sort;
}

/**
 * Standard and PBR materials read a light's intensity in different units, so no one value suits both. A second sun
 * would need a second shadow map, so the light is given each its own value as it is bound.
 */
function scaleForPbr(light: Light, gainFor: (isIncluded: boolean) => number): void {
  const bindLight = light._bindLight.bind(light);
  const scaledIntensity = light.getScaledIntensity.bind(light);
  let [gain, boundGain] = [1, 1];
  light.getScaledIntensity = (): number => gain * scaledIntensity();
  light._bindLight = (index, scene, effect, ...rest): void => {
    const sort = sortOf(effect);
    gain = sort === "standard" ? 1 : gainFor(sort === "included pbr");
    // Babylon otherwise sends a light's values only once in a pass.
    if (gain !== boundGain) light._renderId = -1;
    bindLight(index, scene, effect, ...rest);
    [gain, boundGain] = [1, gain];
  };
}
