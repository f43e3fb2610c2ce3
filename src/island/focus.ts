import { requireFinite, requireInRange } from "../core/arguments.js";
import type { Point, Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import type { Viewpoint } from "../terrain/chunks/select.js";
import type { TerrainWorld } from "../terrain/world.js";

export interface FocusOptions extends Point {
  /** Left out, it is on the ground. */
  readonly y?: number;
  /** Ground is refined until its error, seen from here, is under 1 ÷ `detail` radians. */
  readonly detail?: number;
  /** How many terrain chunks it may add, beyond those at full resolution right round it. */
  readonly maxChunks?: number;
}

/** A point that terrain streams round. */
export interface Focus extends Readonly<Vector> {
  moveTo(x: number, y: number, z: number): void;
  remove(): void;
}

export function addFocus({ streaming, ground }: TerrainWorld, options: FocusOptions): Focus & Viewpoint {
  const { x, z, detail = 300, maxChunks = 100 } = options;
  requireFinite("addFocus", { x, y: options.y ?? 0, z });
  requireInRange("addFocus", "detail", detail, 0, 1e6);
  requireInRange("addFocus", "maxChunks", maxChunks, 0, 10_000);
  const focus = {
    x,
    y: options.y ?? ground.heightAt(x, z),
    z,
    detail,
    maxChunks,
    moveTo(toX: number, toY: number, toZ: number): void {
      if (!Number.isFinite(toX + toY + toZ)) requireFinite("moveTo", { x: toX, y: toY, z: toZ });
      focus.x = toX;
      focus.y = toY;
      focus.z = toZ;
    },
    remove(): void {
      removeFrom(streaming.viewpoints, focus);
    },
  };
  streaming.viewpoints.push(focus);
  return focus;
}
