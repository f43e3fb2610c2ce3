import { clamp, smoothstep } from "../../core/maths.js";
import { FLOODED } from "../../elements/automaton/water.js";
import type { Layer, Stage } from "../stage.js";
import { SCORCH_SIDE as SIDE } from "./scorch-texture.js";

/** Cells that the camera may stray from the middle. */
const SLACK = 24;
const REPAINT_SECONDS = 0.1;
/** Seconds for the ground to blacken, and for its embers to die. */
const [CHARRING, SMOULDERING] = [5, 25];
/** A cell that a fire has warmed by this many degrees is fully lit by it. */
const FIRELIT = 900;
/** Ground this much wetter than usual looks soaked. */
const SOAKED = 400;

/** What fire and water have done to the ground round the camera, with a texel for each cell. */
export class ScorchMap implements Layer {
  private readonly stage: Stage;
  private pixels: Uint8Array | undefined;
  /** The first texel's cell. */
  private readonly painted = { column: 0, row: 0, revision: 0, seconds: 0, isFading: false };

  constructor(stage: Stage) {
    this.stage = stage;
  }

  update(): void {
    const { eye, anchor, uniforms, world } = this.stage;
    const { painted } = this;
    const { revision, settings } = world.elements;
    const size = settings.cellSize;
    const [column, row] = [Math.round(eye.x / size) - SIDE / 2, Math.round(eye.z / size) - SIDE / 2];
    const hasLeft = Math.max(Math.abs(column - painted.column), Math.abs(row - painted.row)) > SLACK;
    if (hasLeft) Object.assign(painted, { column, row });
    const isDue = painted.isFading && uniforms.eye.w - painted.seconds >= REPAINT_SECONDS;
    if (revision !== painted.revision || isDue || (hasLeft && world.elements.tract.byPlace.size > 0)) this.paint();
    uniforms.scorch.set(
      (painted.column - 0.5) * size - anchor.x,
      (painted.row - 0.5) * size - anchor.z,
      1 / (SIDE * size),
      size,
    );
  }

  private paint(): void {
    const { world, uniforms, scorch } = this.stage;
    const { byPlace, cells, column, row, caught, ended, ash, usualWetness, directed } = world.elements.tract;
    const now = uniforms.eye.w;
    const painted = Object.assign(this.painted, { revision: world.elements.revision, seconds: now, isFading: false });
    this.pixels ??= new Uint8Array(4 * SIDE * SIDE);
    const pixels = this.pixels.fill(0);
    for (const cell of byPlace.values()) {
      const [x, y] = [column[cell] - painted.column, row[cell] - painted.row];
      // The rim stays clear, since it is what lies beyond the map too.
      if (x < 1 || y < 1 || x >= SIDE - 1 || y >= SIDE - 1) continue;
      const at = 4 * (y * SIDE + x);
      if (ash[cell] > 0) {
        const embers = 1 - clamp((now - ended[cell]) / SMOULDERING, 0, 1);
        pixels[at] = 255 * smoothstep(0, 0.7, ash[cell]) * smoothstep(0, CHARRING, now - caught[cell]);
        const glow = embers * embers * (1 - 0.5 * smoothstep(CHARRING, 3 * CHARRING, now - caught[cell]));
        pixels[at + 1] = cells.temperature[cell] > 0 ? 255 * glow : 0;
        painted.isFading ||= embers > 0;
      } else pixels[at + 1] = 255 * smoothstep(0, FIRELIT, cells.temperature[cell]);
      // What a director has wetted is its secret.
      const damp = directed.has(cell) && cells.water[cell] === 0 ? 0 : cells.wetness[cell] - usualWetness[cell];
      pixels[at + 2] = 255 * smoothstep(0, SOAKED, damp);
      pixels[at + 3] = 255 * smoothstep(FLOODED, 10 * FLOODED, cells.water[cell]);
    }
    scorch.update(pixels);
  }
}
