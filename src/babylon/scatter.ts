import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { distanceToBounds } from "../core/geometry.js";
import type { Chore } from "./chores.js";
import type { RegionLooks } from "./ground/region-looks.js";
import type { Instances } from "./instances.js";
import type { Layer, Stage } from "./stage.js";

type Visitor = (x: number, y: number, z: number, size: number) => void;

/** Things that lie still on the ground, and that can be found again from their place alone. */
export interface Strewing {
  readonly lists: readonly Pick<Instances, "begin" | "end">[];
  /** Metres from the eye, and the side of the squares that are found at a time. */
  readonly reach: number;
  readonly side: number;
  find(minX: number, minZ: number, side: number, found: Visitor): void;
  /** Adds one to a list. */
  readonly lay: Visitor;
}

/** Keeps what is strewn round the camera listed. It remembers the squares in reach, until the ground changes. */
export class Scatter implements Layer {
  /** The lists are made again when the camera has moved this many metres, so they reach that much further. */
  static readonly SLACK = 12;
  private readonly stage: Stage;
  private readonly looks: RegionLooks;
  private readonly strewing: Strewing;
  private squares = new Map<string, number[]>();
  private readonly listed = { eye: new Vector3(), ground: -1, shade: -1 };

  constructor(stage: Stage, looks: RegionLooks, strewing: Strewing) {
    this.stage = stage;
    this.looks = looks;
    this.strewing = strewing;
  }

  update(): void {
    const { stage, listed } = this;
    const { eye, world } = stage;
    if (stage.chores.has(this)) return;
    const ground = world.terrain.regions.changes + world.forest.exclusions.changes;
    const shade = this.looks.at(eye.x, eye.z)?.shadeRevision ?? 0;
    if (ground === listed.ground && shade === listed.shade && Vector3.Distance(eye, listed.eye) < Scatter.SLACK) return;
    if (ground !== listed.ground) this.squares.clear();
    Object.assign(listed, { ground, shade }).eye.copyFrom(eye);
    stage.chores.set(this, this.list());
  }

  settle(): Promise<void> {
    return this.stage.settleChores(() => this.update());
  }

  private *list(): Chore {
    const { lists, side, lay } = this.strewing;
    const { x, y, z } = this.listed.eye;
    const height = Math.max(0, y - Math.max(0, this.stage.world.ground.heightAt(x, z)) - this.strewing.reach / 2);
    const reach = Math.sqrt(Math.max(0, (this.strewing.reach + Scatter.SLACK) ** 2 - height ** 2));
    const known = this.squares;
    this.squares = new Map();
    for (const list of lists) list.begin(this.stage.anchor);
    for (let minZ = side * Math.floor((z - reach) / side); minZ < z + reach; minZ += side) {
      for (let minX = side * Math.floor((x - reach) / side); minX < x + reach; minX += side) {
        if (distanceToBounds({ minX, minZ, maxX: minX + side, maxZ: minZ + side }, x, z) >= reach) continue;
        const found = known.get(`${minX} ${minZ}`) ?? this.find(minX, minZ);
        this.squares.set(`${minX} ${minZ}`, found);
        for (let at = 0; at < found.length; at += 4) lay(found[at], found[at + 1], found[at + 2], found[at + 3]);
        yield;
      }
    }
    for (const list of lists) list.end();
  }

  private find(minX: number, minZ: number): number[] {
    const found: number[] = [];
    this.strewing.find(minX, minZ, this.strewing.side, (...item) => found.push(...item));
    return found;
  }
}
