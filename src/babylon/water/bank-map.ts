import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Chore } from "../chores.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer, Stage } from "../stage.js";
import { BANK_CELL, BANK_SIDE, HIGHEST_BANK } from "./reflection.js";

/** It is painted again when the camera has moved this many metres. */
const SLACK = 120;

/** The land round the camera as water mirrors it: how high its top is, how sunny, and how wooded. */
export class BankMap implements Layer {
  private readonly stage: Stage;
  private readonly looks: RegionLooks;
  private readonly pixels = new Uint8Array(4 * BANK_SIDE * BANK_SIDE);
  private readonly painted = { eye: new Vector3(), shade: -1, minX: 0, minZ: 0 };

  constructor(stage: Stage, looks: RegionLooks) {
    this.stage = stage;
    this.looks = looks;
  }

  update(): void {
    const { eye, anchor, chores, uniforms } = this.stage;
    const { painted } = this;
    uniforms.banks.set(painted.minX - anchor.x, painted.minZ - anchor.z, 1 / (BANK_SIDE * BANK_CELL), 0);
    const shade = this.looks.shadeRevisions;
    if (
      chores.has(this) ||
      (shade === painted.shade && Math.hypot(eye.x - painted.eye.x, eye.z - painted.eye.z) < SLACK)
    )
      return;
    Object.assign(painted, { shade }).eye.copyFrom(eye);
    chores.set(this, this.paint());
  }

  async settle(): Promise<void> {
    await this.stage.settleChores(() => this.update());
  }

  private *paint(): Chore {
    const { pixels, painted } = this;
    const [minX, minZ] = [painted.eye.x, painted.eye.z].map(
      (middle) => BANK_CELL * (Math.round(middle / BANK_CELL) - BANK_SIDE / 2),
    );
    for (let row = 0, at = 0; row < BANK_SIDE; row++) {
      for (let column = 0; column < BANK_SIDE; column++, at += 4) {
        const x = minX + (column + 0.5) * BANK_CELL;
        const z = minZ + (row + 0.5) * BANK_CELL;
        // The rim is open sea, since it is what lies beyond the map too.
        const shade =
          row % (BANK_SIDE - 1) > 0 && column % (BANK_SIDE - 1) > 0 ? this.looks.at(x, z)?.shade : undefined;
        const texel = shade?.texelAt(x, z) ?? 0;
        pixels[at] = shade ? 255 * Math.sqrt(Math.min(1, shade.topOf(texel) / HIGHEST_BANK)) : 0;
        pixels[at + 1] = shade ? shade.sunOnTopOf(texel) * 255 : 255;
        pixels[at + 2] = shade ? shade.image.pixels[4 * texel + 2] : 0;
      }
      yield;
    }
    this.stage.banks.update(pixels);
    Object.assign(painted, { minX, minZ });
    this.update();
  }
}
