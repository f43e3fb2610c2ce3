import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { createVector } from "../../core/geometry.js";
import { maxWindSpeed } from "../../wind/sample.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createDynamicTexture } from "../shading/raw-texture.js";

/** Texels along a side. */
const MAP_SIZE = 64;
const TEXEL_METRES = 2.5;
export const WIND_MAP_METRES = MAP_SIZE * TEXEL_METRES;
/** Metres above the ground. */
const SAMPLE_HEIGHT = 10;
/** Between samplings the map slides along with the prevailing wind, as the gusts in it do. */
const REFRESH_SECONDS = 0.2;

/** The island's own wind field round the camera, as a texture for vertex shaders. */
export class WindMap implements RenderLayer {
  private readonly texture: RawTexture;
  private readonly context: RenderContext;
  private readonly pixels = new Uint8Array(4 * MAP_SIZE * MAP_SIZE);
  private readonly wind = createVector();
  /** The fastest wind that the texture can hold. */
  private readonly maxSpeed: number;
  /** The map's centre, in coordinates that move with the prevailing wind, and when it was sampled. */
  private readonly lastSample = { x: 0, z: 0, seconds: -Infinity };
  /** The sampling in progress, which does a few rows in each frame. */
  private sampling: FrameTask | undefined;

  constructor(context: RenderContext) {
    this.context = context;
    this.maxSpeed = 0.1 + maxWindSpeed(context.world.wind.settings);
    this.texture = context.own(createDynamicTexture(context.scene, "wind", MAP_SIZE));
    Object.assign(context.uniforms, { skWindMap: this.texture, skMaxWindSpeed: this.maxSpeed });
  }

  update(): void {
    const { eye, renderOrigin, uniforms, world, isFlushing } = this.context;
    const { lastSample } = this;
    // How far the prevailing wind has carried the air.
    const { gustOffset } = world.wind;
    const mustRecentre =
      Math.hypot(lastSample.x + gustOffset.x - eye.x, lastSample.z + gustOffset.z - eye.z) > 4 * TEXEL_METRES;
    const isStale = mustRecentre || world.clock.seconds - lastSample.seconds >= REFRESH_SECONDS;
    if (isStale && (!this.sampling || isFlushing)) this.sampling = this.sample();
    // A slow frame does more rows, and `view.ready()` does them all.
    const slices = isFlushing ? MAP_SIZE : Math.ceil((MAP_SIZE * this.context.frameSeconds) / REFRESH_SECONDS);
    for (let slice = 0; slice <= slices && this.sampling; slice++)
      if (this.sampling.next().done) this.sampling = undefined;
    // The drift is that same displacement, at the moment that is drawn.
    uniforms.skWindMapCentre
      .set(lastSample.x - renderOrigin.x, lastSample.z - renderOrigin.z)
      .addInPlace(uniforms.skWindDrift);
  }

  /** The grid travels with the air, so that each sampling finds a gust on the same texels and nothing shimmers. */
  private *sample(): FrameTask {
    const { eye, world } = this.context;
    const { gustOffset } = world.wind;
    const [x, z] = [eye.x - gustOffset.x, eye.z - gustOffset.z].map(
      (coordinate) => TEXEL_METRES * Math.round(coordinate / TEXEL_METRES),
    );
    const { seconds } = world.clock;
    for (let row = 0; row < MAP_SIZE; row++) {
      this.sampleRow(row, x + gustOffset.x, z + gustOffset.z + TEXEL_METRES * (row + 0.5 - MAP_SIZE / 2));
      yield;
    }
    this.texture.update(this.pixels);
    Object.assign(this.lastSample, { x, z, seconds });
  }

  private sampleRow(row: number, middleX: number, z: number): void {
    const { pixels, wind, maxSpeed } = this;
    for (let column = 0, offset = 4 * MAP_SIZE * row; column < MAP_SIZE; column++, offset += 4) {
      this.context.world.air.windAt(middleX + TEXEL_METRES * (column + 0.5 - MAP_SIZE / 2), z, SAMPLE_HEIGHT, wind);
      pixels[offset] = 128 + (127 * wind.x) / maxSpeed;
      pixels[offset + 1] = 128 + (127 * wind.z) / maxSpeed;
    }
  }
}
