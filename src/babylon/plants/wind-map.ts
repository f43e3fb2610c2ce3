import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { createVector } from "../../core/geometry.js";
import { fastestWind } from "../../wind/sample.js";
import { createMapTexture } from "../shading/raw-texture.js";
import type { Layer, Stage } from "../stage.js";

const SIDE = 64;
const CELL = 2.5;
const SAMPLE_HEIGHT = 10;
/** Between samplings the map slides along with the prevailing wind, as the gusts in it do. */
const REFRESH_SECONDS = 0.15;

/** The island's own wind field round the camera, as a texture for vertex shaders. */
export class WindMap implements Layer {
  readonly texture: RawTexture;
  private readonly stage: Stage;
  private readonly pixels = new Uint8Array(4 * SIDE * SIDE);
  /** The fastest wind that the texture can hold. */
  private readonly fastest: number;
  /** The map's centre, measured in the air that carries it, and when it was sampled. */
  private readonly sampled = { x: Infinity, z: 0, seconds: 0 };

  constructor(stage: Stage) {
    this.stage = stage;
    this.fastest = 0.1 + fastestWind(stage.world.wind.settings);
    this.texture = stage.own(createMapTexture(stage.scene, "wind", SIDE));
  }

  update(): void {
    const { eye, anchor, uniforms, world } = this.stage;
    const { sampled } = this;
    const { carried } = world.wind;
    const hasLeft = Math.hypot(sampled.x + carried.x - eye.x, sampled.z + carried.z - eye.z) > 4 * CELL;
    if (hasLeft || world.clock.seconds - sampled.seconds >= REFRESH_SECONDS) this.sample();
    const [x, z] = [sampled.x + uniforms.wind.z - anchor.x, sampled.z + uniforms.wind.w - anchor.z];
    uniforms.windMap.set(x, z, 1 / (SIDE * CELL), this.fastest);
  }

  /** Its grid travels with the air, so that each sampling finds a gust on the same texels and nothing shimmers. */
  private sample(): void {
    const { eye, world } = this.stage;
    const { sampled, pixels } = this;
    const { carried } = world.wind;
    sampled.x = CELL * Math.round((eye.x - carried.x) / CELL);
    sampled.z = CELL * Math.round((eye.z - carried.z) / CELL);
    sampled.seconds = world.clock.seconds;
    const wind = createVector();
    for (let row = 0, at = 0; row < SIDE; row++) {
      for (let column = 0; column < SIDE; column++, at += 4) {
        const x = sampled.x + carried.x + CELL * (column + 0.5 - SIDE / 2);
        world.air.windAt(x, sampled.z + carried.z + CELL * (row + 0.5 - SIDE / 2), SAMPLE_HEIGHT, wind);
        pixels[at] = 128 + (127 * wind.x) / this.fastest;
        pixels[at + 1] = 128 + (127 * wind.z) / this.fastest;
      }
    }
    this.texture.update(pixels);
  }
}
