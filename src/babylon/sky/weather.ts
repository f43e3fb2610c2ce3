import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { approach } from "../../core/maths.js";
import type { Layer, Stage } from "../stage.js";
import { colourAt, sunDirection } from "./daylight.js";

/** Half the light is lost to haze in about six kilometres. */
const HAZE_PER_METRE = 1.1e-4;

/** Rain of this many millimetres a tick hides the sun, and adds this many times the haze. */
const [DOWNPOUR, RAIN_HAZE] = [0.4, 8];
const CLOUDING_SECONDS = 5;

export interface WeatherOptions {
  readonly haze: boolean;
  readonly sea: boolean;
  /** Take the sun's direction from the host's own directional light, if it has one. */
  readonly followHost: boolean;
}

/** Tells the shaders where the sun is, what colour the sky is, and how the wind blows. */
export class Weather implements Layer {
  /** Hours after midnight. */
  hour = 12;
  private readonly stage: Stage;
  private readonly options: WeatherOptions;
  private readonly sun = new Vector3();

  constructor(stage: Stage, options: WeatherOptions) {
    this.stage = stage;
    this.options = options;
  }

  update(): void {
    const { uniforms, world, lagSeconds } = this.stage;
    const { x, y, z } = this.findSun();
    uniforms.sun.set(x, y, z, this.findOvercast());
    colourAt(uniforms.sun, "sun", uniforms.sunColour);
    colourAt(uniforms.sun, "zenith", uniforms.zenith);
    colourAt(uniforms.sun, "horizon", uniforms.horizon);
    const { settings } = world.terrain.plan;
    const sinking = settings.endless && this.options.sea ? settings.seaDepth : 0;
    uniforms.air.set(
      this.options.haze ? HAZE_PER_METRE * (1 + RAIN_HAZE * uniforms.sun.w) : 0,
      settings.reach,
      Number(this.options.sea),
      sinking,
    );
    const { prevailing, carried } = world.wind;
    uniforms.wind.set(
      prevailing.x,
      prevailing.z,
      carried.x - prevailing.x * lagSeconds,
      carried.z - prevailing.z * lagSeconds,
    );
  }

  private findOvercast(): number {
    const { world, uniforms, frameSeconds, settling } = this.stage;
    const wanted = Math.sqrt(Math.min(1, world.elements.rain / DOWNPOUR));
    return settling > 0 ? wanted : approach(uniforms.sun.w, wanted, frameSeconds / CLOUDING_SECONDS);
  }

  private findSun(): Vector3 {
    const { scene, world, toIsland } = this.stage;
    const light =
      this.options.followHost && scene.lights.find((each) => each instanceof DirectionalLight && each.isEnabled());
    if (!(light instanceof DirectionalLight)) return sunDirection(this.hour, world.terrain.plan.north, this.sun);
    const direction = light.computeTransformedInformation() ? light.transformedDirection : light.direction;
    return Vector3.TransformNormalToRef(direction, toIsland, this.sun).normalize().negateInPlace();
  }
}
