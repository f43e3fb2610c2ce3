import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { hashPoint, randomAt } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { WOOD } from "../../elements/automaton/materials.js";
import { CENTIMETRES_PER_METRE } from "../../elements/land/sample-ground.js";
import { boundsOfCell } from "../../elements/land/sparse-grid.js";
import { TICKS_TO_KILL_TREES } from "../../elements/land/spread.js";
import { secondsPerTick } from "../../elements/land/world.js";
import { treesIn } from "../../forest/find-trees.js";
import { fireResistanceOf } from "../../forest/tree-fuel.js";
import type { FrameTask } from "../frame-tasks.js";
import type { InstanceBatch } from "../instance-batch.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { EMBER_SHADER, FLAME_SHADER, SMOKE_SECONDS, SMOKE_SHADER } from "./fire-shaders.js";
import { createSprites } from "./sprites.js";

/** Metres within which a fire has all its particles, and that the camera may move before they are rebuilt. */
const FULL_DETAIL_RANGE = 150;
const REBUILD_DISTANCE = 25;
/** How long a crown burns before its tree dies, and after. */
const [SECONDS_BEFORE_DEATH, SECONDS_AFTER_DEATH] = [3.5, 5];
/** How long the ground smokes after its fire is out. */
const SMOULDER_SECONDS = 6;
/** An end time for a fire that still burns, since a shader cannot be given Infinity. */
const NEVER = 1e9;

/** One cell that burns, or whose smoke is still in the air. */
interface BurningCell {
  readonly cell: number;
  readonly distance: number;
  readonly startTime: number;
  readonly endTime: number;
  /** The cell's random numbers, which are the same at each rebuild. */
  readonly random: (index: number, part: number) => number;
}

/** Flames on the ground and in the crowns, with their smoke and embers. */
export class FireLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly smoke: InstanceBatch<"life">;
  private readonly flames: InstanceBatch<"life">;
  private readonly embers: InstanceBatch<"life">;
  private readonly lastBuild = { revision: -1, eye: new Vector3() };

  constructor(context: RenderContext) {
    this.context = context;
    [this.smoke, this.flames, this.embers] = [SMOKE_SHADER, FLAME_SHADER, EMBER_SHADER].map((shader, index) =>
      createSprites(context, shader, 3 + index),
    );
  }

  update(): void {
    const { context, lastBuild } = this;
    const { revision } = context.world.elements;
    if (
      context.tasks.has(this) ||
      (revision === lastBuild.revision && Vector3.Distance(lastBuild.eye, context.eye) < REBUILD_DISTANCE)
    )
      return;
    lastBuild.revision = revision;
    lastBuild.eye.copyFrom(context.eye);
    context.tasks.set(this, this.rebuild());
  }

  private *rebuild(): FrameTask {
    const batches = [this.smoke, this.flames, this.embers];
    for (const sprites of batches) sprites.begin(this.context.renderOrigin);
    // Furthest first, so that nearer ones are blended over them.
    for (const fire of this.findBurningCells().reverse()) {
      this.addSmoke(fire);
      if (this.context.world.clock.seconds - fire.endTime < SECONDS_AFTER_DEATH) this.addFlames(fire);
      yield;
    }
    for (const sprites of batches) sprites.end();
  }

  /** The burning cells nearest the camera, up to the quality's limit, nearest first. */
  private findBurningCells(): BurningCell[] {
    const { world, quality } = this.context;
    const { byPosition, cells, column, row, ignitedAt, burntOutAt } = world.elements.sparseGrid;
    const fires: BurningCell[] = [];
    for (const cell of byPosition.values()) {
      if (
        ignitedAt[cell] > world.clock.seconds + 1 ||
        world.clock.seconds - burntOutAt[cell] > SMOULDER_SECONDS + SMOKE_SECONDS
      )
        continue;
      const key = hashPoint(world.elements.hashKey, column[cell], row[cell]);
      const distance = this.context.distanceFromEye(
        column[cell] * cells.cellSize,
        cells.height[cell] / CENTIMETRES_PER_METRE,
        row[cell] * cells.cellSize,
      );
      fires.push({
        cell,
        distance,
        startTime: ignitedAt[cell],
        endTime: Math.min(NEVER, burntOutAt[cell]),
        random: (index, part) => randomAt(key, index, part),
      });
    }
    return fires.sort((a, b) => a.distance - b.distance).slice(0, quality.maxFireCells);
  }

  private addSmoke(fire: BurningCell): void {
    const { cells } = this.context.world.elements.sparseGrid;
    const isWood = cells.material[fire.cell] === WOOD;
    const puffs = Math.ceil(this.context.quality.smokePuffs * (isWood ? 1 : 0.7) * Math.min(1, cells.cellSize / 10));
    for (let puff = 0; puff < puffs; puff++)
      this.addSprite(
        this.smoke,
        { ...fire, endTime: fire.endTime + SMOULDER_SECONDS },
        1000 + puff,
        isWood ? 7 : 2,
        isWood ? 11 : 8,
      );
  }

  private addFlames(fire: BurningCell): void {
    const { cellSize, material } = this.context.world.elements.sparseGrid.cells;
    const isNear = fire.distance < FULL_DETAIL_RANGE;
    const count = Math.min(60, Math.ceil(cellSize * cellSize * (isNear ? 0.16 : 0.05)));
    const maxHeight = (material[fire.cell] === WOOD ? 4.6 : 3.2) * (isNear ? 1 : 1.6);
    for (let flame = 0; flame < count; flame++) {
      this.addSprite(this.flames, fire, flame, 0, maxHeight * lerp(0.35, 1, fire.random(flame, 4) ** 2));
      if (isNear) this.addSprite(this.embers, fire, 2000 + flame, 1, 6 * maxHeight);
    }
    this.addCrownFires(fire, isNear ? 5 : 2);
  }

  /** Each crown burns hardest as its tree dies, which hides the swap to the dead tree's model. */
  private addCrownFires({ cell, startTime, endTime }: BurningCell, perTree: number): void {
    const { world } = this.context;
    const { cells, column, row } = world.elements.sparseGrid;
    const { Identity, Position, Tree } = world.components;
    for (const tree of treesIn(world, boundsOfCell(cells, column[cell], row[cell]))) {
      const deathTime =
        startTime + (fireResistanceOf(world, tree) * TICKS_TO_KILL_TREES + 0.5) * secondsPerTick(world.elements);
      const height = Tree.height[tree];
      for (let flame = 0; flame < perTree && height > 2; flame++) {
        const random = (part: number): number => randomAt(Identity.id[tree] | 0, flame, part);
        const heightShare = (flame + random(0)) / perTree;
        const spread = 0.3 * height * (1 - 0.7 * heightShare);
        const [x, z] = [Position.x[tree] + spread * (random(1) - 0.5), Position.z[tree] + spread * (random(2) - 0.5)];
        const offset = this.flames.add(
          x,
          Position.y[tree] + height * lerp(0.1, 0.7, heightShare),
          z,
          height * (perTree > 2 ? 0.42 : 0.62),
        );
        const flameEnd = Math.min(endTime, deathTime + SECONDS_AFTER_DEATH * (1.6 - heightShare));
        this.flames.set(
          "life",
          offset,
          Math.max(startTime, deathTime - SECONDS_BEFORE_DEATH * (1.2 - 0.5 * heightShare)),
          flameEnd,
          random(3),
          random(4),
        );
      }
    }
  }

  /** Adds a sprite at a random point over a cell, which shows for as long as the cell burns. */
  private addSprite(
    sprites: InstanceBatch<"life">,
    { cell, startTime, endTime, random }: BurningCell,
    index: number,
    above: number,
    size: number,
  ): void {
    const { ground, elements } = this.context.world;
    const { cells, column, row } = elements.sparseGrid;
    const x = (column[cell] + random(index, 0) - 0.5) * cells.cellSize;
    const z = (row[cell] + random(index, 1) - 0.5) * cells.cellSize;
    sprites.set(
      "life",
      sprites.add(x, ground.heightAt(x, z) + above, z, size),
      startTime,
      endTime,
      random(index, 2),
      random(index, 3),
    );
  }
}
