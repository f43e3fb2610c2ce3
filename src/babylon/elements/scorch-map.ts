import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { FLOOD_DEPTH_MM } from "../../elements/automaton/water.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createDynamicTexture } from "../shading/raw-texture.js";
import { SCORCH_MAP_SIZE } from "./scorch-texture.js";

/** The map is recentred when the camera is this many cells from its middle. */
const RECENTRE_CELLS = 24;
const REPAINT_SECONDS = 0.1;
/** Seconds for the ground to blacken, and for its embers to die. */
const [CHAR_SECONDS, EMBER_SECONDS] = [5, 25];
/** A cell that a fire has warmed by this many degrees is fully lit by it. */
const FULL_GLOW_DEGREES = 900;
/** Ground this much wetter than usual looks soaked. */
const SOAKED_WETNESS = 400;

/**
 * Paints the scorch map: a texture round the camera with a texel for each cell of the fire and water simulation. Red is
 * ash, green is fire and embers, blue is damp, and alpha is standing water.
 */
export class ScorchMapLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly texture: RawTexture;
  private pixels: Uint8Array | undefined;
  /** The cell of the first texel, and the state of things when the map was last painted. */
  private readonly lastPaint = { column: 0, row: 0, revision: 0, seconds: 0, isFading: false };

  constructor(context: RenderContext) {
    this.context = context;
    this.texture = context.own(createDynamicTexture(context.scene, "scorch", SCORCH_MAP_SIZE));
    context.uniforms.skScorchMap = this.texture;
  }

  update(): void {
    const { eye, renderOrigin, uniforms, world } = this.context;
    const { lastPaint } = this;
    const { revision, settings } = world.elements;
    const size = settings.cellSize;
    const [column, row] = [
      Math.round(eye.x / size) - SCORCH_MAP_SIZE / 2,
      Math.round(eye.z / size) - SCORCH_MAP_SIZE / 2,
    ];
    const mustRecentre = Math.max(Math.abs(column - lastPaint.column), Math.abs(row - lastPaint.row)) > RECENTRE_CELLS;
    if (mustRecentre) Object.assign(lastPaint, { column, row });
    const isDue = lastPaint.isFading && uniforms.skTime - lastPaint.seconds >= REPAINT_SECONDS;
    if (revision !== lastPaint.revision || isDue || (mustRecentre && world.elements.sparseGrid.byPosition.size > 0))
      this.paint();
    uniforms.skScorchMapCorner.set(
      (lastPaint.column - 0.5) * size - renderOrigin.x,
      (lastPaint.row - 0.5) * size - renderOrigin.z,
    );
    uniforms.skScorchCellSize = size;
  }

  private paint(): void {
    const { world, uniforms } = this.context;
    const { byPosition, cells, column, row, ignitedAt, burntOutAt, ash, usualWetness, pathCells } =
      world.elements.sparseGrid;
    const now = uniforms.skTime;
    const lastPaint = Object.assign(this.lastPaint, {
      revision: world.elements.revision,
      seconds: now,
      isFading: false,
    });
    this.pixels ??= new Uint8Array(4 * SCORCH_MAP_SIZE * SCORCH_MAP_SIZE);
    const pixels = this.pixels.fill(0);
    for (const cell of byPosition.values()) {
      const [x, y] = [column[cell] - lastPaint.column, row[cell] - lastPaint.row];
      // The border stays clear, since it also stands for everything beyond the map.
      if (x < 1 || y < 1 || x >= SCORCH_MAP_SIZE - 1 || y >= SCORCH_MAP_SIZE - 1) continue;
      const offset = 4 * (y * SCORCH_MAP_SIZE + x);
      if (ash[cell] > 0) {
        const embers = 1 - clamp((now - burntOutAt[cell]) / EMBER_SECONDS, 0, 1);
        pixels[offset] = 255 * smoothstep(0, 0.7, ash[cell]) * smoothstep(0, CHAR_SECONDS, now - ignitedAt[cell]);
        const glow = embers * embers * (1 - 0.5 * smoothstep(CHAR_SECONDS, 3 * CHAR_SECONDS, now - ignitedAt[cell]));
        pixels[offset + 1] = cells.temperature[cell] > 0 ? 255 * glow : 0;
        lastPaint.isFading ||= embers > 0;
      } else pixels[offset + 1] = 255 * smoothstep(0, FULL_GLOW_DEGREES, cells.temperature[cell]);
      // Wetness that was set to steer a scripted fire is not shown.
      const damp = pathCells.has(cell) && cells.water[cell] === 0 ? 0 : cells.wetness[cell] - usualWetness[cell];
      pixels[offset + 2] = 255 * smoothstep(0, SOAKED_WETNESS, damp);
      pixels[offset + 3] = 255 * smoothstep(FLOOD_DEPTH_MM, 10 * FLOOD_DEPTH_MM, cells.water[cell]);
    }
    this.texture.update(pixels);
  }
}
