import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { approach, smoothstep } from "../../core/maths.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { viewSupplying } from "../scene-views.js";
import { daylightColour, MOONRISE_SUN_HEIGHT, sunDirection } from "./daylight.js";
import { isViewLight } from "./view-lights.js";

/** Half the light is lost to haze in about four kilometres. */
const HAZE_PER_METRE = 1.7e-4;
/** Rain of this many millimetres a tick hides the sun, and adds this many times the haze. */
const [OVERCAST_RAIN, RAIN_HAZE_FACTOR] = [0.4, 5];
const OVERCAST_FADE_SECONDS = 5;

/** Sets the shared uniforms for the sun, the sky's colours, the haze, the wind, and whether the eye is under water. */
export class WeatherLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly settings: ViewSettings;
  private readonly sun = new Vector3();

  constructor(context: RenderContext, settings: ViewSettings) {
    this.context = context;
    this.settings = settings;
  }

  update(): void {
    const { uniforms, world, lagSeconds, daylight } = this.context;
    const { haze, sea } = this.settings;
    this.setLight();
    this.setWater();
    const { endless, seaDepth, reach } = world.terrain.plan.settings;
    const hazePerMetre = haze ? HAZE_PER_METRE * (1 + RAIN_HAZE_FACTOR * daylight.overcast) : 0;
    uniforms.air.set(hazePerMetre, reach, Number(sea), endless && sea ? seaDepth : 0);
    const { prevailing, gustOffset } = world.wind;
    uniforms.wind.set(
      prevailing.x,
      prevailing.z,
      gustOffset.x - prevailing.x * lagSeconds,
      gustOffset.z - prevailing.z * lagSeconds,
    );
  }

  private setLight(): void {
    const { uniforms, daylight } = this.context;
    const sun = this.findSun();
    daylight.sunHeight = sun.y;
    daylight.overcast = this.findOvercast();
    // The moon is always full, and a little higher than opposite the sun.
    if (sun.y < MOONRISE_SUN_HEIGHT) sun.set(-sun.x, 0.12 - sun.y, -sun.z).normalize();
    uniforms.sun.set(sun.x, sun.y, sun.z, daylight.overcast);
    daylightColour(daylight, "sun", uniforms.sunColour);
    for (const part of ["zenith", "horizon", "glow"] as const) daylightColour(daylight, part, uniforms[part]);
    // How far it is night, and the strength of the glow round a low sun.
    uniforms.zenith.w = smoothstep(-0.05, -0.2, daylight.sunHeight);
    uniforms.glow.w =
      smoothstep(0.55, 0.08, daylight.sunHeight) * smoothstep(MOONRISE_SUN_HEIGHT, -0.05, daylight.sunHeight);
  }

  private setWater(): void {
    const { eye, uniforms, world } = this.context;
    const { sea, freshWater, sky } = this.settings;
    const depth = world.ground.waterAt(eye.x, eye.z);
    const level = world.ground.heightAt(eye.x, eye.z) + depth;
    const isInFresh = freshWater && depth > 0 && level > 0.01 && eye.y < level;
    uniforms.water.set(isInFresh ? level : 0, Number(isInFresh || (sea && eye.y < 0)), Number(isInFresh), Number(sky));
  }

  private findOvercast(): number {
    const { world, daylight, frameSeconds, isFlushing } = this.context;
    const target = Math.sqrt(Math.min(1, world.elements.rain / OVERCAST_RAIN));
    return isFlushing ? target : approach(daylight.overcast, target, frameSeconds / OVERCAST_FADE_SECONDS);
  }

  /** The direction to the sun, in island space. */
  private findSun(): Vector3 {
    const { world, toIsland } = this.context;
    const borrowed = this.settings.sun ? undefined : this.findBorrowedSun();
    if (!borrowed) return sunDirection(this.settings.timeOfDay, world.terrain.plan.north, this.sun);
    return Vector3.TransformNormalToRef(borrowed, toIsland, this.sun).normalize();
  }

  /** A view with no sun follows the host's directional light, or else another view's sun. In the scene's space. */
  private findBorrowedSun(): Vector3 | undefined {
    const { scene } = this.context;
    const light = scene.lights.find(
      (each) => each instanceof DirectionalLight && each.isEnabled() && !isViewLight(each),
    );
    if (light instanceof DirectionalLight)
      return (light.computeTransformedInformation() ? light.transformedDirection : light.direction).negateToRef(
        this.sun,
      );
    // By night a view's light comes from the moon, so its hour is read and not its light.
    const other = viewSupplying(scene, "sun");
    if (!other) return undefined;
    sunDirection(other.settings.timeOfDay, other.north, this.sun);
    return Vector3.TransformNormalToRef(this.sun, other.root.getWorldMatrix(), this.sun);
  }
}
