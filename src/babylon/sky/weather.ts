import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { approach, smoothstep } from "../../core/maths.js";
import type { ViewSettings } from "../options.js";
import type { Layer, Stage } from "../stage.js";
import { colourAt, MOONRISE, sunDirection } from "./daylight.js";

/** Half the light is lost to haze in about four kilometres. */
const HAZE_PER_METRE = 1.7e-4;
/** Rain of this many millimetres a tick hides the sun, and adds this many times the haze. */
const [DOWNPOUR, RAIN_HAZE] = [0.4, 5];
const CLOUDING_SECONDS = 5;

/** Tells the shaders where the sun is, what colour the sky is, how the wind blows, and whether the eye is under water. */
export class Weather implements Layer {
  private readonly stage: Stage;
  private readonly settings: ViewSettings;
  private readonly sun = new Vector3();

  constructor(stage: Stage, settings: ViewSettings) {
    this.stage = stage;
    this.settings = settings;
  }

  update(): void {
    const { uniforms, world, lagSeconds, daylight } = this.stage;
    const { haze, sea } = this.settings;
    this.setLight();
    this.setWater();
    const { endless, seaDepth, reach } = world.terrain.plan.settings;
    const hazePerMetre = haze ? HAZE_PER_METRE * (1 + RAIN_HAZE * daylight.overcast) : 0;
    uniforms.air.set(hazePerMetre, reach, Number(sea), endless && sea ? seaDepth : 0);
    const { prevailing, carried } = world.wind;
    uniforms.wind.set(
      prevailing.x,
      prevailing.z,
      carried.x - prevailing.x * lagSeconds,
      carried.z - prevailing.z * lagSeconds,
    );
  }

  private setLight(): void {
    const { uniforms, daylight } = this.stage;
    const sun = this.findSun();
    daylight.height = sun.y;
    daylight.overcast = this.findOvercast();
    // The moon is always full, and a little higher than opposite the sun.
    if (sun.y < MOONRISE) sun.set(-sun.x, 0.12 - sun.y, -sun.z).normalize();
    uniforms.sun.set(sun.x, sun.y, sun.z, daylight.overcast);
    colourAt(daylight, "sun", uniforms.sunColour);
    for (const part of ["zenith", "horizon", "glow"] as const) colourAt(daylight, part, uniforms[part]);
    uniforms.zenith.w = smoothstep(-0.05, -0.2, daylight.height);
    uniforms.glow.w = smoothstep(0.55, 0.08, daylight.height) * smoothstep(MOONRISE, -0.05, daylight.height);
  }

  private setWater(): void {
    const { eye, uniforms, world } = this.stage;
    const { sea, freshWater, sky } = this.settings;
    const depth = world.ground.waterAt(eye.x, eye.z);
    const level = world.ground.heightAt(eye.x, eye.z) + depth;
    const isInFresh = freshWater && depth > 0 && level > 0.01 && eye.y < level;
    uniforms.water.set(isInFresh ? level : 0, Number(isInFresh || (sea && eye.y < 0)), Number(isInFresh), Number(sky));
  }

  private findOvercast(): number {
    const { world, daylight, frameSeconds, settling } = this.stage;
    const wanted = Math.sqrt(Math.min(1, world.elements.rain / DOWNPOUR));
    return settling > 0 ? wanted : approach(daylight.overcast, wanted, frameSeconds / CLOUDING_SECONDS);
  }

  /** Without a sun of its own, the view follows the host's directional light, if there is one. */
  private findSun(): Vector3 {
    const { scene, world, toIsland } = this.stage;
    const light =
      !this.settings.sun && scene.lights.find((each) => each instanceof DirectionalLight && each.isEnabled());
    if (!(light instanceof DirectionalLight))
      return sunDirection(this.settings.timeOfDay, world.terrain.plan.north, this.sun);
    const direction = light.computeTransformedInformation() ? light.transformedDirection : light.direction;
    return Vector3.TransformNormalToRef(direction, toIsland, this.sun).normalize().negateInPlace();
  }
}
