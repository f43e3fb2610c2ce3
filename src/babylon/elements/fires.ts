import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { hashPoint, randomAt } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { WOOD } from "../../elements/automaton/materials.js";
import { TICKS_TO_KILL } from "../../elements/land/spread.js";
import { CENTIMETRES } from "../../elements/land/survey.js";
import { boundsOfCell } from "../../elements/land/tract.js";
import { secondsPerTick } from "../../elements/land/world.js";
import { treesIn } from "../../forest/find-trees.js";
import { enduranceOf } from "../../forest/tree-fuel.js";
import type { Chore } from "../chores.js";
import type { Instances } from "../instances.js";
import type { Layer, Stage } from "../stage.js";
import { EMBER, FLAME, SMOKE, SMOKE_SECONDS } from "./fire-shaders.js";
import { createSprites } from "./sprites.js";

/** Within this many metres a fire is drawn in full. The list is made again when the camera has moved by the slack. */
const NEAR = 150;
const SLACK = 25;
/** Seconds for which a crown blazes before its tree dies, and after. */
const [BEFORE_DEATH, AFTER_DEATH] = [3.5, 5];
/** Seconds that ground goes on smoking. */
const SMOULDERING = 6;
/** A shader's stand-in for a time that has not come. */
const FAR_OFF = 1e9;

/** One cell that burns, or whose smoke is still in the air. */
interface Blaze {
  readonly cell: number;
  readonly range: number;
  readonly from: number;
  readonly to: number;
  /** Its own random numbers, the same at each listing. */
  readonly draw: (index: number, part: number) => number;
}

/** Flames on the ground and in the crowns, with their smoke and embers. */
export class Fires implements Layer {
  private readonly stage: Stage;
  private readonly smoke: Instances<"life">;
  private readonly flames: Instances<"life">;
  private readonly embers: Instances<"life">;
  private readonly listed = { revision: -1, eye: new Vector3() };

  constructor(stage: Stage) {
    this.stage = stage;
    [this.smoke, this.flames, this.embers] = [SMOKE, FLAME, EMBER].map((shader, index) =>
      createSprites(stage, shader, 3 + index),
    );
  }

  update(): void {
    const { stage, listed } = this;
    const { revision } = stage.world.elements;
    if (stage.chores.has(this) || (revision === listed.revision && Vector3.Distance(listed.eye, stage.eye) < SLACK))
      return;
    listed.revision = revision;
    listed.eye.copyFrom(stage.eye);
    stage.chores.set(this, this.list());
  }

  private *list(): Chore {
    const all = [this.smoke, this.flames, this.embers];
    for (const sprites of all) sprites.begin(this.stage.anchor);
    // Furthest first, so that nearer ones are blended over them.
    for (const blaze of this.findBlazes().reverse()) {
      this.addSmoke(blaze);
      if (this.stage.world.clock.seconds - blaze.to < AFTER_DEATH) this.addFlames(blaze);
      yield;
    }
    for (const sprites of all) sprites.end();
  }

  /** The nearest, nearest first. */
  private findBlazes(): Blaze[] {
    const { world, quality } = this.stage;
    const { byPlace, cells, column, row, caught, ended } = world.elements.tract;
    const blazes: Blaze[] = [];
    for (const cell of byPlace.values()) {
      if (caught[cell] > world.clock.seconds + 1 || world.clock.seconds - ended[cell] > SMOULDERING + SMOKE_SECONDS)
        continue;
      const key = hashPoint(world.elements.key, column[cell], row[cell]);
      const range = this.stage.rangeTo(
        column[cell] * cells.size,
        cells.height[cell] / CENTIMETRES,
        row[cell] * cells.size,
      );
      blazes.push({
        cell,
        range,
        from: caught[cell],
        to: Math.min(FAR_OFF, ended[cell]),
        draw: (index, part) => randomAt(key, index, part),
      });
    }
    return blazes.sort((a, b) => a.range - b.range).slice(0, quality.fireCells);
  }

  private addSmoke(blaze: Blaze): void {
    const { cells } = this.stage.world.elements.tract;
    const isWood = cells.material[blaze.cell] === WOOD;
    const puffs = Math.ceil(this.stage.quality.smokePuffs * (isWood ? 1 : 0.7) * Math.min(1, cells.size / 10));
    for (let puff = 0; puff < puffs; puff++)
      this.scatter(this.smoke, { ...blaze, to: blaze.to + SMOULDERING }, 1000 + puff, isWood ? 7 : 2, isWood ? 11 : 8);
  }

  private addFlames(blaze: Blaze): void {
    const { size, material } = this.stage.world.elements.tract.cells;
    const isNear = blaze.range < NEAR;
    const count = Math.min(60, Math.ceil(size * size * (isNear ? 0.16 : 0.05)));
    const tallest = (material[blaze.cell] === WOOD ? 4.6 : 3.2) * (isNear ? 1 : 1.6);
    for (let flame = 0; flame < count; flame++) {
      this.scatter(this.flames, blaze, flame, 0, tallest * lerp(0.35, 1, blaze.draw(flame, 4) ** 2));
      if (isNear) this.scatter(this.embers, blaze, 2000 + flame, 1, 6 * tallest);
    }
    this.addCrownFires(blaze, isNear ? 5 : 2);
  }

  /** Each crown is at its fiercest as its tree dies, which hides the change to a snag. */
  private addCrownFires({ cell, from, to }: Blaze, perTree: number): void {
    const { world } = this.stage;
    const { cells, column, row } = world.elements.tract;
    const { Identity, Position, Tree } = world.components;
    for (const tree of treesIn(world, boundsOfCell(cells, column[cell], row[cell]))) {
      const dies = from + (enduranceOf(world, tree) * TICKS_TO_KILL + 0.5) * secondsPerTick(world.elements);
      const height = Tree.height[tree];
      for (let flame = 0; flame < perTree && height > 2; flame++) {
        const draw = (part: number): number => randomAt(Identity.id[tree] | 0, flame, part);
        const up = (flame + draw(0)) / perTree;
        const out = 0.3 * height * (1 - 0.7 * up);
        const [x, z] = [Position.x[tree] + out * (draw(1) - 0.5), Position.z[tree] + out * (draw(2) - 0.5)];
        const at = this.flames.add(
          x,
          Position.y[tree] + height * lerp(0.1, 0.7, up),
          z,
          height * (perTree > 2 ? 0.42 : 0.62),
        );
        const ends = Math.min(to, dies + AFTER_DEATH * (1.6 - up));
        this.flames.set("life", at, Math.max(from, dies - BEFORE_DEATH * (1.2 - 0.5 * up)), ends, draw(3), draw(4));
      }
    }
  }

  /** Adds a sprite somewhere over a cell, for as long as that burns. */
  private scatter(
    sprites: Instances<"life">,
    { cell, from, to, draw }: Blaze,
    index: number,
    above: number,
    size: number,
  ): void {
    const { ground, elements } = this.stage.world;
    const { cells, column, row } = elements.tract;
    const x = (column[cell] + draw(index, 0) - 0.5) * cells.size;
    const z = (row[cell] + draw(index, 1) - 0.5) * cells.size;
    sprites.set(
      "life",
      sprites.add(x, ground.heightAt(x, z) + above, z, size),
      from,
      to,
      draw(index, 2),
      draw(index, 3),
    );
  }
}
