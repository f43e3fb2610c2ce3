import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { approach, smoothstep } from "../../core/maths.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { viewSupplying } from "../scene-views.js";
import { daylightColour, MOONRISE_SUN_HEIGHT, sunDirection } from "./daylight.js";
import { hostSunOf } from "./view-lights.js";

/** Half the light is lost to haze in about four kilometres. */
const HAZE_PER_METRE = 1.7e-4;
/** Rain of this many millimetres a tick hides the sun, and adds this many times the haze. */
const [OVERCAST_RAIN, RAIN_HAZE_FACTOR] = [0.4, 5];
const OVERCAST_FADE_SECONDS = 5;
/** The share of the daylight that deep water scatters back: to an eye above it, in the sea, and in a lake. */
const DEEP_WATER = {
  fromAbove: new Color3(0.003, 0.038, 0.062),
  inSea: new Color3(0.011, 0.122, 0.167),
  inLake: new Color3(0.023, 0.099, 0.081),
};

/** Sets the shared uniforms for the sun, the sky's colours, the haze, the wind, and whether the eye is under water. */
export class WeatherLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly settings: ViewSettings;

  constructor(context: RenderContext, settings: ViewSettings) {
    this.context = context;
    this.settings = settings;
  }

  update(): void {
    const { uniforms, world, lagSeconds } = this.context;
    const { haze, sea, sky } = this.settings;
    this.setLight();
    this.setWater();
    const { endless, seaDepth, reach } = world.terrain.plan.settings;
    uniforms.skHasClouds = Number(sky);
    uniforms.skHazePerMetre = haze ? HAZE_PER_METRE * (1 + RAIN_HAZE_FACTOR * uniforms.skOvercast) : 0;
    uniforms.skViewDistance = reach;
    uniforms.skSinkDepth = endless && sea ? seaDepth : 0;
    const { prevailing, gustOffset } = world.wind;
    uniforms.skWind.set(prevailing.x, prevailing.z);
    uniforms.skWindDrift.set(gustOffset.x - prevailing.x * lagSeconds, gustOffset.z - prevailing.z * lagSeconds);
  }

  private setLight(): void {
    const { uniforms, shared, isMain } = this.context;
    const { daylight } = shared;
    const toSun = this.findSun(uniforms.skToSun);
    daylight.sunHeight = toSun.y;
    if (isMain) daylight.overcast = this.findOvercast();
    // The moon is always full, and a little higher than opposite the sun.
    if (toSun.y < MOONRISE_SUN_HEIGHT) toSun.set(-toSun.x, 0.12 - toSun.y, -toSun.z).normalize();
    daylightColour(daylight, "sun", uniforms.skSunColour);
    daylightColour(daylight, "zenith", uniforms.skZenith);
    daylightColour(daylight, "horizon", uniforms.skHorizon);
    daylightColour(daylight, "glow", uniforms.skGlow);
    uniforms.skOvercast = daylight.overcast;
    uniforms.skNight = smoothstep(-0.05, -0.2, daylight.sunHeight);
    uniforms.skGlowStrength =
      smoothstep(0.55, 0.08, daylight.sunHeight) * smoothstep(MOONRISE_SUN_HEIGHT, -0.05, daylight.sunHeight);
    uniforms.skDaylight.copyFrom(uniforms.skZenith);
    uniforms.skHorizon.scaleAndAddToRef(0.3, uniforms.skDaylight);
    uniforms.skSunColour.scaleAndAddToRef(0.55 * Math.sqrt(Math.max(toSun.y, 0)), uniforms.skDaylight);
  }

  private setWater(): void {
    const { uniforms, world, shared, isMirrored } = this.context;
    const { sea, freshWater } = this.settings;
    // A level mirror's eye is under the ground, but it shows the air that the camera is in.
    const { eye } = isMirrored ? shared.contexts[0] : this.context;
    const depth = world.ground.waterAt(eye.x, eye.z);
    const level = world.ground.heightAt(eye.x, eye.z) + depth;
    const isInLake = freshWater && depth > 0 && level > 0.01 && eye.y < level;
    const isUnderwater = isInLake || (sea && eye.y < 0);
    uniforms.skHasSea = Number(sea);
    uniforms.skWaterLevel = isInLake ? level : 0;
    uniforms.skIsUnderwater = Number(isUnderwater);
    uniforms.skIsInFreshWater = Number(isInLake);
    // Under water the eye adapts to the gloom, and the water has taken the sunset's red out.
    if (isUnderwater)
      DEEP_WATER[isInLake ? "inLake" : "inSea"].scaleToRef(uniforms.skDaylight.g ** 0.7, uniforms.skDeepWater);
    else DEEP_WATER.fromAbove.multiplyToRef(uniforms.skDaylight, uniforms.skDeepWater);
  }

  private findOvercast(): number {
    const { world, shared, frameSeconds, isFlushing } = this.context;
    const target = Math.sqrt(Math.min(1, world.elements.rain / OVERCAST_RAIN));
    return isFlushing ? target : approach(shared.daylight.overcast, target, frameSeconds / OVERCAST_FADE_SECONDS);
  }

  /** The direction to the sun, in island space. */
  private findSun(out: Vector3): Vector3 {
    const { world, shared } = this.context;
    if (this.settings.sun || !this.findBorrowedSun(out))
      return sunDirection(this.settings.timeOfDay, world.terrain.plan.north, out);
    return Vector3.TransformNormalToRef(out, shared.toIsland, out).normalize();
  }

  /** A view with no sun follows the host's directional light, or else another view's sun. In the scene's space. */
  private findBorrowedSun(out: Vector3): Vector3 | undefined {
    const { scene } = this.context;
    const light = hostSunOf(scene);
    if (light)
      return (light.computeTransformedInformation() ? light.transformedDirection : light.direction).negateToRef(out);
    // By night a view's light comes from the moon, so its hour is read and not its light.
    const other = viewSupplying(scene, "sun");
    if (!other) return undefined;
    sunDirection(other.settings.timeOfDay, other.north, out);
    return Vector3.TransformNormalToRef(out, other.root.getWorldMatrix(), out);
  }
}
