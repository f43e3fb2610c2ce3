import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { createVector } from "../../core/geometry.js";
import { fastestWind } from "../../wind/sample.js";
import type { Chore } from "../chores.js";
import { createMapTexture } from "../shading/raw-texture.js";
import type { Layer, Stage } from "../stage.js";

const SIDE = 64;
const CELL = 2.5;
const SAMPLE_HEIGHT = 10;
/** Between samplings the map slides along with the prevailing wind, as the gusts in it do. */
const REFRESH_SECONDS = 0.2;

/** The island's own wind field round the camera, as a texture for vertex shaders. */
export class WindMap implements Layer {
  readonly texture: RawTexture;
  private readonly stage: Stage;
  private readonly pixels = new Uint8Array(4 * SIDE * SIDE);
  private readonly wind = createVector();
  /** The fastest wind that the texture can hold. */
  private readonly fastest: number;
  /** The map's centre, measured in the air that carries it, and when it was sampled. */
  private readonly sampled = { x: 0, z: 0, seconds: -Infinity };
  /** It is sampled a few rows in each frame. */
  private sampling: Chore | undefined;

  constructor(stage: Stage) {
    this.stage = stage;
    this.fastest = 0.1 + fastestWind(stage.world.wind.settings);
    this.texture = stage.own(createMapTexture(stage.scene, "wind", SIDE));
  }

  update(): void {
    const { eye, anchor, uniforms, world, settling } = this.stage;
    const { sampled } = this;
    const { carried } = world.wind;
    const hasLeft = Math.hypot(sampled.x + carried.x - eye.x, sampled.z + carried.z - eye.z) > 4 * CELL;
    const isStale = hasLeft || world.clock.seconds - sampled.seconds >= REFRESH_SECONDS;
    if (isStale && (!this.sampling || settling > 0)) this.sampling = this.sample();
    // Slow frames, and one that must be whole, do it all at once.
    const slices = settling > 0 ? SIDE : Math.ceil((SIDE * this.stage.frameSeconds) / REFRESH_SECONDS);
    for (let slice = 0; slice <= slices && this.sampling; slice++)
      if (this.sampling.next().done) this.sampling = undefined;
    const [x, z] = [sampled.x + uniforms.wind.z - anchor.x, sampled.z + uniforms.wind.w - anchor.z];
    uniforms.windMap.set(x, z, 1 / (SIDE * CELL), this.fastest);
  }

  /** Its grid travels with the air, so that each sampling finds a gust on the same texels and nothing shimmers. */
  private *sample(): Chore {
    const { eye, world } = this.stage;
    const { carried } = world.wind;
    const [x, z] = [eye.x - carried.x, eye.z - carried.z].map((place) => CELL * Math.round(place / CELL));
    const { seconds } = world.clock;
    for (let row = 0; row < SIDE; row++) {
      this.sampleRow(row, x + carried.x, z + carried.z + CELL * (row + 0.5 - SIDE / 2));
      yield;
    }
    this.texture.update(this.pixels);
    Object.assign(this.sampled, { x, z, seconds });
  }

  private sampleRow(row: number, middleX: number, z: number): void {
    const { pixels, wind, fastest } = this;
    for (let column = 0, at = 4 * SIDE * row; column < SIDE; column++, at += 4) {
      this.stage.world.air.windAt(middleX + CELL * (column + 0.5 - SIDE / 2), z, SAMPLE_HEIGHT, wind);
      pixels[at] = 128 + (127 * wind.x) / fastest;
      pixels[at + 1] = 128 + (127 * wind.z) / fastest;
    }
  }
}
